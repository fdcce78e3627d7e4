import { callback, dashPage, dcc, defineComponent, html } from "tsdash";
import { readVegaJson } from "../data/vega.ts";
import type { Graph } from "./views/draw-network.ts";
import { NetworkView } from "./views/network.tsx";

const Network = defineComponent({
  name: "Network",
  view: NetworkView,
  defaults: { graph: { nodes: [], links: [] } },
  kinds: { graph: "object", selected: "string" },
});

const chapters = dcc.Slider.id("chapters");
const network = Network.id("network");
const summary = html.P.id("summary");

interface Novel {
  readonly nodes: Graph["nodes"];
  readonly links: readonly { readonly source: number; readonly target: number; readonly value: number }[];
}

async function characters(leastChapters: number): Promise<Graph> {
  const novel = await readVegaJson<Novel>("miserables.json");
  const nameAt = (index: number) => novel.nodes[index]?.name ?? "";
  const links = novel.links
    .filter(({ value }) => value >= leastChapters)
    .map(({ source, target, value }) => ({ source: nameAt(source), target: nameAt(target), weight: value }));
  const linked = new Set(links.flatMap(({ source, target }) => [source, target]));
  return {
    nodes: novel.nodes.filter(({ name }) => linked.has(name)).map(({ name, group }) => ({ name, group })),
    links,
  };
}

export default dashPage({
  layout: (
    <main>
      <h1>A D3 force network</h1>
      <label htmlFor="chapters">Join characters of Les Misérables who share at least this many chapters</label>
      <dcc.Slider id={chapters} min={1} max={10} step={1} value={2} />
      <Network id={network} />
      <html.P id={summary} />
      <small>Data: D. E. Knuth, The Stanford GraphBase (1993), from vega-datasets.</small>
    </main>
  ),
  callbacks: [
    callback({ inputs: { least: chapters.value }, output: network.graph }, ({ least }) => characters(least)),
    callback(
      { inputs: { name: network.selected, least: chapters.value }, output: summary.children },
      async ({ name, least }) => {
        if (name === null) return "Click a character, or drag one.";
        const { links } = await characters(least);
        const others = links.flatMap(({ source, target }) =>
          source === name ? [target] : target === name ? [source] : [],
        );
        return `${name} is joined to ${others.join(", ") || "nobody"}.`;
      },
    ),
  ],
});
