import { callback, dashPage, dcc, html } from "tsdash";

const theme = dcc.ThemeSwitch.id("theme");
const report = html.P.id("report");

const x = Array.from({ length: 63 }, (_, at) => at / 10);
const waves = [1, 2, 3].map((n) => ({ name: `sin(${n}x) / ${n}`, x, y: x.map((at) => Math.sin(n * at) / n) }));

export default dashPage({
  layout: (
    <main>
      <h1>Light and dark</h1>
      <dcc.ThemeSwitch id={theme} aria-label="Theme of this example" />
      <html.P id={report} />
      <dcc.Graph id="waves" figure={{ data: waves, layout: { title: "A figure follows with no callback" } }} />
    </main>
  ),
  callbacks: [
    callback(
      { inputs: { choice: theme.value, shown: theme.resolved }, output: report.children },
      ({ choice, shown }) =>
        shown ? `The choice is ${choice}, and the page is ${shown}.` : "Only the browser knows the theme.",
    ),
  ],
});
