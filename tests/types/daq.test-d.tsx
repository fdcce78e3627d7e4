import { callback, daq, dcc } from "tsdash";
import { expectTypeOf, test } from "vitest";

test("an instrument's value may be empty only where it has no default", () => {
  const inputs = {
    knob: daq.Knob.id("knob").value,
    on: daq.PowerButton.id("power").on,
    paint: daq.ColorPicker.id("paint").value,
    gauges: daq.Gauge.family<number>("gauge").all.value,
  };
  callback({ inputs }, (values) => {
    expectTypeOf(values).toEqualTypeOf<{
      knob: number | null;
      on: boolean;
      paint: daq.Color | null;
      gauges: (number | null)[];
    }>();
  });
});

test("misuse does not compile", () => {
  // @ts-expect-error a gauge shows a number
  callback({ output: daq.Gauge.id("gauge").value }, () => "5");
  // @ts-expect-error the two sliders are different components
  void (<daq.Slider id={dcc.Slider.id("slider")} />);
  // @ts-expect-error only a ToggleSwitch has two labels
  void (<daq.BooleanSwitch label={["Off", "On"]} />);
});
