import { useLayoutEffect, useRef, type CSSProperties, type ReactNode } from "react";
import type { Mark } from "./marks.ts";

const GAP = 6;

interface MarkLabelsProps {
  readonly marks: readonly Mark[];
  readonly vertical: boolean;
  readonly positionOf: (value: number) => CSSProperties;
}

/** The labels along the track. One that would run into the one before it is hidden. */
export function MarkLabels({ marks, vertical, positionOf }: MarkLabelsProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const row = ref.current;
    if (!row) return;
    const observer = new ResizeObserver(() => thinOut([...row.children], vertical));
    observer.observe(row);
    return () => observer.disconnect();
  }, [marks, vertical]);

  return (
    <div ref={ref} className="dash-slider-marks">
      {marks.map(({ value, label, style }, at) => (
        <span key={at} className="dash-slider-mark" data-mark={value} style={{ ...positionOf(value), ...style }}>
          {label}
        </span>
      ))}
    </div>
  );
}

function thinOut(labels: readonly Element[], vertical: boolean): void {
  let shown: DOMRect | undefined;
  const crowded = labels.map((label) => {
    const box = label.getBoundingClientRect();
    const isEmpty = box.width === 0 || box.height === 0;
    // A label that its author has turned is meant to fit as it is.
    if (isEmpty || (label as HTMLElement).style.transform) return false;
    const touches =
      shown !== undefined &&
      (vertical
        ? box.top < shown.bottom && shown.top < box.bottom
        : box.left < shown.right + GAP && shown.left < box.right + GAP);
    if (!touches) shown = box;
    return touches;
  });
  labels.forEach((label, at) => label.toggleAttribute("data-crowded", crowded[at]));
}
