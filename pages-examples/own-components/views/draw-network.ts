/** Plain D3, which knows nothing of React or tsdash. */
import { drag, type D3DragEvent } from "d3-drag";
import {
  forceCollide,
  forceLink,
  forceManyBody,
  forceSimulation,
  forceX,
  forceY,
  type SimulationNodeDatum,
} from "d3-force";
import { select } from "d3-selection";

export interface Graph {
  readonly nodes: readonly { readonly name: string; readonly group: number }[];
  /** Each joins two nodes by their names. */
  readonly links: readonly { readonly source: string; readonly target: string; readonly weight: number }[];
}

type Node = Graph["nodes"][number] & SimulationNodeDatum;

export const RADIUS = 300;
const within = (coordinate = 0) => Math.max(12 - RADIUS, Math.min(RADIUS - 12, coordinate));

export function drawNetwork(svg: SVGSVGElement, onClick: (name: string) => void) {
  const lines = select(svg).append("g").style("stroke", "var(--dash-border-strong)").attr("stroke-opacity", 0.5);
  const dots = select(svg).append("g").style("cursor", "pointer").attr("stroke-width", 2);
  const simulation = forceSimulation<Node>()
    .force("charge", forceManyBody().strength(-170))
    .force("collide", forceCollide(13))
    .force("x", forceX())
    .force("y", forceY());

  const dragging = drag<SVGCircleElement, Node>()
    .clickDistance(4)
    .on("drag", ({ subject, x, y }: D3DragEvent<SVGCircleElement, Node, Node>) => {
      Object.assign(subject, { fx: x, fy: y });
      simulation.alphaTarget(0.3).restart();
    })
    .on("end", ({ subject }: D3DragEvent<SVGCircleElement, Node, Node>) => {
      Object.assign(subject, { fx: null, fy: null });
      simulation.alphaTarget(0);
    });

  function show(graph: Graph) {
    // D3 writes positions into its data, so it gets copies. A node that stays keeps its place.
    const before = new Map(simulation.nodes().map((node) => [node.name, node]));
    const nodes = new Map(
      graph.nodes.map((node) => [node.name, Object.assign(before.get(node.name) ?? {}, node) as Node]),
    );
    const links = graph.links.flatMap((link) => {
      const [source, target] = [nodes.get(link.source), nodes.get(link.target)];
      return source && target ? [{ source, target, weight: link.weight }] : [];
    });

    const line = lines
      .selectAll("line")
      .data(links)
      .join("line")
      .attr("stroke-width", ({ weight }) => Math.sqrt(weight));
    const dot = dots
      .selectAll<SVGCircleElement, Node>("circle")
      .data(nodes.values(), ({ name }) => name)
      .join((enter) => enter.append("circle").call((circle) => circle.append("title").text(({ name }) => name)))
      .attr("r", 8)
      .attr("role", "button")
      .attr("tabindex", 0)
      .style("fill", ({ group }) => `var(--dash-series-${1 + (group % 8)})`)
      .on("click", (_, { name }) => onClick(name))
      .on("keydown", (event: KeyboardEvent, { name }) => {
        if (event.key !== "Enter" && event.key !== " ") return;
        event.preventDefault();
        onClick(name);
      })
      .call(dragging);

    function place() {
      dot.attr("cx", ({ x }) => within(x)).attr("cy", ({ y }) => within(y));
      line
        .attr("x1", ({ source }) => within(source.x))
        .attr("y1", ({ source }) => within(source.y))
        .attr("x2", ({ target }) => within(target.x))
        .attr("y2", ({ target }) => within(target.y));
    }
    simulation
      .force("link", null)
      .nodes([...nodes.values()])
      .force("link", forceLink(links).distance(45))
      .on("tick", place)
      .alpha(0.6);
    if (matchMedia("(prefers-reduced-motion)").matches) simulation.stop().tick(300);
    else simulation.restart();
    place();
  }

  function mark(selected: string | undefined) {
    dots
      .selectAll<SVGCircleElement, Node>("circle")
      .attr("aria-pressed", ({ name }) => name === selected)
      .style("stroke", ({ name }) => (name === selected ? "var(--dash-text)" : "var(--dash-background)"));
  }

  function remove() {
    simulation.stop();
    select(svg).selectChildren().remove();
  }

  return { show, mark, remove };
}
