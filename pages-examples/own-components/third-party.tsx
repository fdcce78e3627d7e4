import { callback, dashPage, dcc, defineComponent } from "tsdash";
import { PaletteView, QrCodeView } from "./views/wrapped.tsx";

const hexColor = (value: unknown) => typeof value === "string" && /^#[\da-f]{6}$/i.test(value);

const Palette = defineComponent({ name: "Palette", view: PaletteView, kinds: { color: hexColor } });
const QrCode = defineComponent({
  name: "QrCode",
  view: QrCodeView,
  defaults: { text: "", ink: "#000000" },
  kinds: { text: "string", ink: hexColor },
});

const network = dcc.Input.id<string>("network");
const palette = Palette.id("palette");
const code = QrCode.id("code");

export default dashPage({
  layout: (
    <main>
      <h1>React components from npm</h1>
      <p>The picker is from react-colorful, and the code from qrcode.react.</p>
      <label>
        Open Wi-Fi network <dcc.Input id={network} value="Guests" maxLength={32} />
      </label>
      <div style={{ display: "flex", flexWrap: "wrap", gap: 24, marginTop: 16 }}>
        <Palette id={palette} color="#1d3a8a" />
        <QrCode id={code} />
      </div>
    </main>
  ),
  callbacks: [
    callback(
      { inputs: { name: network.value, ink: palette.color }, outputs: { text: code.text, ink: code.ink } },
      ({ name, ink }) => ({ text: `WIFI:S:${(name ?? "").replace(/[\\;,:"]/g, "\\$&")};;`, ink }),
    ),
  ],
});
