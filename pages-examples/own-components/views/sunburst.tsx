"use client";
/** D3 does the arithmetic and React draws, so the server can render it. */
import { partition, stratify, type HierarchyRectangularNode } from "d3-hierarchy";
import { arc } from "d3-shape";
import type { ViewProps } from "tsdash/client";

export interface Row {
  readonly id: number;
  readonly name: string;
  /** The root has none. */
  readonly parent?: number;
  readonly size?: number;
}

export interface SunburstProps {
  /** A tree, as a table. */
  rows: readonly Row[];
  /** The id of the row that was last clicked. */
  clicked?: number;
}

type Node = HierarchyRectangularNode<Row>;

const RING = 80;
const RINGS = 3;

const slice = arc<Node>()
  .startAngle(({ x0 }) => x0)
  .endAngle(({ x1 }) => x1)
  .innerRadius(({ depth }) => depth * RING)
  .outerRadius(({ depth }) => (depth + 1) * RING);

/** A slice has the colour of its ancestor in the first ring. */
function colorOf(node: Node): string {
  const branch = node.ancestors().at(-2);
  return branch
    ? `var(--dash-series-${1 + ((branch.parent?.children?.indexOf(branch) ?? 0) % 8)})`
    : "var(--dash-border)";
}

function labelPlace({ x0, x1, depth }: Node): string {
  const degrees = Math.round(((x0 + x1) * 90) / Math.PI);
  return depth === 0
    ? ""
    : `rotate(${degrees - 90}) translate(${(depth + 0.5) * RING}) rotate(${degrees < 180 ? 0 : 180})`;
}

export function SunburstView({ id, rows, clicked, setProps }: ViewProps<SunburstProps>) {
  if (rows.length === 0) return <svg id={id} />;
  const tree = stratify<Row>()
    .id((row) => String(row.id))
    .parentId((row) => row.parent?.toString())([...rows])
    .sum(({ size }) => size ?? 0)
    .sort((one, other) => (other.value ?? 0) - (one.value ?? 0));
  const nodes = partition<Row>()
    .size([2 * Math.PI, 1])(tree)
    .descendants()
    .filter(({ depth }) => depth < RINGS);
  const radius = RING * Math.min(RINGS, tree.height + 1);

  return (
    <svg
      id={id}
      role="group"
      aria-label="Sunburst"
      viewBox={`${-radius} ${-radius} ${2 * radius} ${2 * radius}`}
      style={{ maxWidth: 560 }}
    >
      {nodes.map((node) => (
        <path
          key={node.data.id}
          d={slice(node) ?? ""}
          style={{ fill: colorOf(node), stroke: "var(--dash-background)", cursor: "pointer" }}
          fillOpacity={node.data.id === clicked ? 0.85 : 0.75 - 0.17 * node.depth}
          role="button"
          tabIndex={0}
          onClick={() => setProps({ clicked: node.data.id })}
          onKeyDown={(event) => {
            if (event.key !== "Enter" && event.key !== " ") return;
            event.preventDefault();
            setProps({ clicked: node.data.id });
          }}
        >
          <title>{node.data.name}</title>
        </path>
      ))}
      <g aria-hidden fill="currentColor" fontSize={10} textAnchor="middle" pointerEvents="none">
        {nodes
          .filter(({ x0, x1, depth }) => (x1 - x0) * (depth + 0.5) * RING > 11)
          .map((node) => (
            <text key={node.data.id} dy="0.35em" transform={labelPlace(node) || undefined}>
              {node.data.name.length > 13 ? `${node.data.name.slice(0, 12)}…` : node.data.name}
            </text>
          ))}
      </g>
    </svg>
  );
}
