import { daq } from "tsdash";
import { AMBER, GREEN, RED } from "../shelf.tsx";
import { pressureOf, type Boiler, type Plant } from "./plant.ts";

const pressure = daq.Gauge.family<number>("pressure");
const temperature = daq.Thermometer.family<number>("temperature");
const level = daq.Tank.family<number>("level");
const steam = daq.LEDDisplay.family<number>("steam");
const feed = daq.GraduatedBar.family<number>("feed");
const burner = daq.GraduatedBar.family<number>("burner");
const flame = daq.Indicator.family<number>("flame");
const pump = daq.Indicator.family<number>("pump");
const lowWater = daq.Indicator.family<number>("low-water");
const highPressure = daq.Indicator.family<number>("high-pressure");

/** Ten lists, with one item for each boiler. */
export const instruments = {
  pressure: pressure.all.value,
  temperature: temperature.all.value,
  level: level.all.value,
  steam: steam.all.value,
  feed: feed.all.value,
  burner: burner.all.value,
  flame: flame.all.value,
  pump: pump.all.value,
  lowWater: lowWater.all.value,
  highPressure: highPressure.all.value,
};

export function readings({ boilers }: Plant) {
  const each = <T,>(read: (boiler: Boiler) => T) => boilers.map(read);
  return {
    pressure: each(pressureOf),
    temperature: each(({ temperature }) => temperature),
    level: each(({ level }) => level),
    steam: each(({ steam }) => steam.toFixed(2).padStart(5)),
    feed: each(({ feed }) => feed),
    burner: each(({ burner }) => burner),
    flame: each(({ burner }) => burner > 0.15),
    pump: each(({ feed }) => feed > 0.15),
    lowWater: each(({ level }) => level < 35),
    highPressure: each((boiler) => pressureOf(boiler) > 13),
  };
}

export const PRESSURES = { ranges: { [GREEN]: [0, 11], [AMBER]: [11, 13], [RED]: [13, 16] } };

export function BoilerPanel({ unit }: { readonly unit: number }) {
  const title = `Boiler ${unit + 1}`;
  const lamp = { size: 11, labelPosition: "right" } as const;
  const bar = { max: 1, step: 0.0625, size: 130, showCurrentValue: true };
  return (
    <section
      aria-label={title}
      style={{
        display: "grid",
        justifyItems: "center",
        gap: 10,
        padding: "12px 6px",
        border: "1px solid var(--dash-border)",
        borderRadius: "var(--dash-radius)",
        background: "var(--dash-surface-muted)",
      }}
    >
      <h2 style={{ margin: 0, fontSize: "1rem" }}>{title}</h2>
      <daq.Gauge
        id={pressure.at(unit)}
        aria-label="Pressure"
        size={164}
        max={16}
        units="bar"
        color={PRESSURES}
        showCurrentValue
      />
      <div style={{ display: "flex" }}>
        <daq.Tank
          id={level.at(unit)}
          label="Water"
          max={100}
          height={110}
          width={32}
          digits={0}
          units="%"
          showCurrentValue
        />
        <daq.Thermometer
          id={temperature.at(unit)}
          label="Drum"
          min={100}
          max={200}
          height={91}
          width={11}
          digits={0}
          units="°C"
          color={RED}
          showCurrentValue
        />
      </div>
      <daq.LEDDisplay id={steam.at(unit)} label="Steam, t/h" size={26} />
      <daq.GraduatedBar id={feed.at(unit)} label="Feed valve" {...bar} />
      <daq.GraduatedBar id={burner.at(unit)} label="Burner" color={AMBER} {...bar} />
      <div style={{ display: "grid", gridTemplateColumns: "auto auto", gap: "6px 14px" }}>
        <daq.Indicator id={flame.at(unit)} label="Flame" color={AMBER} {...lamp} />
        <daq.Indicator id={highPressure.at(unit)} label="Pressure" color={RED} {...lamp} />
        <daq.Indicator id={pump.at(unit)} label="Pump" color={GREEN} {...lamp} />
        <daq.Indicator id={lowWater.at(unit)} label="Low water" color={RED} {...lamp} />
      </div>
    </section>
  );
}
