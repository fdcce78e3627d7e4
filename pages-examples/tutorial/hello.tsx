import { dashPage, dcc } from "tsdash";

const planets = ["Mercury", "Venus", "Earth", "Mars"];

export default dashPage({
  layout: (
    <main>
      <h1>Hello, tsdash</h1>
      <p>A page is JSX: plain tags, and components such as this graph. Drag to zoom, and double-click to go back.</p>
      <dcc.Graph
        id="planets"
        figure={{
          data: [
            { type: "bar", name: "Surface gravity", x: planets, y: [0.38, 0.9, 1, 0.38] },
            { type: "bar", name: "Diameter", x: planets, y: [0.38, 0.95, 1, 0.53] },
          ],
          layout: { title: "The inner planets", yaxis: { title: "Relative to Earth" } },
        }}
      />
    </main>
  ),
});
