import { callback, dashPage, dcc, html } from "tsdash";

const PARTS = Array.from({ length: 50_000 }, (_, at) => `Part ${String(at + 1).padStart(5, "0")}`);

const part = dcc.Dropdown.id<string>("part");
const order = dcc.Dropdown.id<string[]>("order");
const summary = html.P.id("summary");

export default dashPage({
  layout: (
    <main>
      <h1>Long lists</h1>
      <p>
        <html.Label htmlFor={part}>All 50,000 options, searched in the browser</html.Label>
      </p>
      <dcc.Dropdown id={part} options={PARTS} value="Part 25000" />
      <p>
        <html.Label htmlFor={order}>The same, searched on the server</html.Label>
      </p>
      <dcc.Dropdown id={order} multi placeholder="Type part of a number" />
      <html.P id={summary} />
    </main>
  ),
  callbacks: [
    callback({ inputs: { search: order.search_value }, output: order.options }, ({ search }) =>
      search ? PARTS.filter((name) => name.toLowerCase().includes(search.toLowerCase())).slice(0, 20) : [],
    ),
    callback(
      { inputs: { part: part.value, order: order.value }, output: summary.children },
      ({ part, order }) => `Chosen: ${[part ?? [], order ?? []].flat().join(", ") || "nothing"}`,
    ),
  ],
});
