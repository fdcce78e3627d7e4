import { callback, daq, dashPage, html } from "tsdash";
import { Shelf } from "./shelf.tsx";

const paint = daq.ColorPicker.id("paint");
const tank = daq.Tank.id("tank");
const report = html.P.id("report");

export default dashPage({
  layout: (
    <main>
      <h1>Colour picker</h1>
      <Shelf>
        <daq.ColorPicker id={paint} label="Paint" value={{ hex: "#119dff" }} />
        <daq.Tank id={tank} label="Mixer" value={7} />
      </Shelf>
      <html.P id={report} />

      <Shelf title="Variations">
        <daq.ColorPicker label="Small" size={164} />
        <daq.ColorPicker label="From RGB" labelPosition="bottom" value={{ rgb: { r: 255, g: 80, b: 0, a: 0.5 } }} />
        <daq.ColorPicker label="Disabled" value={{ hex: "#0000ff" }} disabled />
      </Shelf>
    </main>
  ),
  callbacks: [
    callback(
      { inputs: { paint: paint.value }, outputs: { color: tank.color, report: report.children } },
      ({ paint }) => {
        if (!paint?.hex || !paint.rgb) return {};
        const { r, g, b, a = 1 } = paint.rgb;
        return { color: `rgb(${r} ${g} ${b} / ${a})`, report: `The paint is ${paint.hex}, with an opacity of ${a}.` };
      },
    ),
  ],
});
