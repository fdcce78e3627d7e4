import type { ComponentProps } from "react";
import { dashPage, dcc } from "tsdash";
import "./tab-styles.css";

const SPANS = { Day: "The last 24 hours.", Week: "The last 7 days.", Year: "The last 365 days." };

function Spans(props: Omit<ComponentProps<typeof dcc.Tab>, "id">) {
  return Object.entries(SPANS).map(([label, text]) => (
    <dcc.Tab key={label} label={label} {...props}>
      {text}
    </dcc.Tab>
  ));
}

export default dashPage({
  layout: (
    <main>
      <h1>Styling tabs</h1>

      <h2>With classes</h2>
      <dcc.Tabs id="classes" className="pills">
        <Spans className="pill" selected_className="pill-selected" />
      </dcc.Tabs>

      <h2>With inline styles</h2>
      <dcc.Tabs id="inline" style={{ maxWidth: 360 }} content_style={{ fontStyle: "italic" }} mobile_breakpoint={0}>
        <Spans style={{ padding: 4 }} selected_style={{ background: "#14663c", color: "white", boxShadow: "none" }} />
      </dcc.Tabs>

      <h2>With colours</h2>
      <dcc.Tabs
        id="colors"
        colors={{ border: "goldenrod", primary: "orangered", background: "light-dark(#fff6dd, #2b2412)" }}
      >
        <Spans />
      </dcc.Tabs>

      <h2>Vertical</h2>
      <dcc.Tabs id="vertical" vertical>
        <Spans />
        <dcc.Tab label="Decade" disabled />
      </dcc.Tabs>
    </main>
  ),
});
