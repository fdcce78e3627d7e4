/** A toy model of five boilers that share a demand for steam. A controller on each holds its water level and pressure. */

export interface Boiler {
  /** Water, in percent. */
  readonly level: number;
  /** In °C. */
  readonly temperature: number;
  /** How far the feed valve and the burner are open, from 0 to 1. */
  readonly feed: number;
  readonly burner: number;
  /** In tonnes an hour. */
  readonly steam: number;
}

export interface Plant {
  /** The seconds that it has run. */
  readonly time: number;
  readonly boilers: readonly Boiler[];
}

export interface Settings {
  /** In bar. */
  readonly pressure: number;
  /** In percent. */
  readonly demand: number;
}

export const START: Plant = {
  time: 0,
  boilers: [62, 48, 71, 28, 55].map((level, unit) => ({
    level,
    temperature: 150 + 7 * unit,
    feed: 0,
    burner: 0,
    steam: 0,
  })),
};

/** Of saturated steam, in bar. The fourth power is an engineer's rule of thumb. */
export const pressureOf = ({ temperature }: Boiler) => (temperature / 100) ** 4;

const opening = (wanted: number) => Math.min(1, Math.max(0, wanted));

export function advance({ time, boilers }: Plant, settings: Settings, seconds: number): Plant {
  const approach = (from: number, to: number, lag: number) => from + (to - from) * (1 - Math.exp(-seconds / lag));
  return {
    time: time + seconds,
    boilers: boilers.map((boiler, unit) => {
      const pressure = pressureOf(boiler);
      const swing = 1 + 0.25 * Math.sin(time * (0.7 + 0.13 * unit) + 2 * unit) + 0.05 * Math.sin(time * 4.1 + unit);
      const load = boiler.steam / 50;
      return {
        steam: approach(boiler.steam, 0.13 * settings.demand * Math.sqrt(pressure) * swing, 0.3),
        feed: approach(boiler.feed, opening(0.4 + (55 - boiler.level) / 25), 1.2),
        burner: approach(boiler.burner, opening(0.4 + (settings.pressure - pressure) / 2), 0.8),
        level: 100 * opening((boiler.level + seconds * 22 * (boiler.feed - load)) / 100),
        temperature: Math.max(100, boiler.temperature + seconds * 14 * (boiler.burner - 0.8 * load - 0.05)),
      };
    }),
  };
}
