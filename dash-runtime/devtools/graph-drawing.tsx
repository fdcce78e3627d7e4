import { useMemo, type ReactNode } from "react";
import type { Signature } from "../graph/signature.ts";
import { describeCost } from "./call-details.tsx";
import { BOX, layOut, type Arrow, type Box } from "./graph-layout.ts";
import type { Trace } from "./trace.ts";

interface GraphDrawingProps {
  readonly signatures: readonly Signature[];
  readonly trace: Trace;
  readonly selected: Signature | undefined;
  readonly onSelect: (signature: Signature) => void;
}

const cornerOf = ({ column, row }: Box) => ({ left: column * BOX.across, top: row * BOX.down });

function curve({ from, to }: Arrow): string {
  const forward = to.column > from.column;
  const [x1, x2] = [cornerOf(from).left + (forward ? BOX.width : 0), cornerOf(to).left + (forward ? 0 : BOX.width)];
  const [y1, y2] = [from, to].map((box) => cornerOf(box).top + BOX.height * (forward ? 0.5 : 0.8)) as [number, number];
  return `M${x1} ${y1}C${(x1 + x2) / 2} ${y1} ${(x1 + x2) / 2} ${y2} ${x2} ${y2}`;
}

export function GraphDrawing({ signatures, trace, selected, onSelect }: GraphDrawingProps): ReactNode {
  const { boxes, arrows } = useMemo(() => layOut(signatures), [signatures]);
  if (boxes.length === 0) return <p>This page has no callbacks.</p>;
  const width = Math.max(...boxes.map((box) => cornerOf(box).left)) + BOX.width;
  const height = Math.max(...boxes.map((box) => cornerOf(box).top)) + BOX.height;

  return (
    <div className="dash-dev-graph" style={{ width, height }}>
      <svg width={width} height={height} aria-hidden>
        <marker id="dash-dev-arrow" viewBox="0 0 6 6" refX="6" refY="3" markerWidth="6" markerHeight="6" orient="auto">
          <path d="M0 0l6 3-6 3z" />
        </marker>
        {arrows.map((arrow, at) => (
          <path key={at} d={curve(arrow)} data-kind={arrow.kind} markerEnd="url(#dash-dev-arrow)" />
        ))}
      </svg>
      {boxes.map((box, at) => {
        const style = { ...cornerOf(box), width: BOX.width, height: BOX.height };
        const { signature, text } = box;
        if (!signature)
          return (
            <code key={at} className="dash-dev-prop" style={style} title={text}>
              {text}
            </code>
          );
        const { count, running, calls } = trace.of(signature);
        return (
          <button
            key={at}
            type="button"
            className="dash-dev-callback"
            style={style}
            title={signature.label}
            data-state={running > 0 ? "running" : calls[0]?.state}
            aria-pressed={signature === selected}
            onClick={() => onSelect(signature)}
          >
            {/* A new element for each call starts the flash anew. */}
            {count > 0 && <span key={count} className="dash-dev-flash" />}
            <strong>
              {text} × {count}
            </strong>
            <span>{calls[0] && describeCost(calls[0])}</span>
          </button>
        );
      })}
    </div>
  );
}
