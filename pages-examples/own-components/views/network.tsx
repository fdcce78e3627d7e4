"use client";
/** React makes the `<svg>`, and D3 owns what is inside it. Effects hand it each new prop. */
import { useEffect, useEffectEvent, useRef } from "react";
import type { ViewProps } from "tsdash/client";
import { drawNetwork, RADIUS, type Graph } from "./draw-network.ts";

export interface NetworkProps {
  graph: Graph;
  /** The name of the node that was last clicked. */
  selected?: string;
}

export function NetworkView({ id, graph, selected, setProps }: ViewProps<NetworkProps>) {
  const svg = useRef<SVGSVGElement>(null);
  const drawing = useRef<ReturnType<typeof drawNetwork>>(undefined);
  const onClick = useEffectEvent((name: string) => setProps({ selected: name }));

  useEffect(() => {
    if (svg.current) drawing.current = drawNetwork(svg.current, onClick);
    return drawing.current?.remove;
  }, []);
  useEffect(() => drawing.current?.show(graph), [graph]);
  useEffect(() => drawing.current?.mark(selected), [graph, selected]);

  const box = `${-RADIUS} ${-RADIUS} ${2 * RADIUS} ${2 * RADIUS}`;
  return <svg ref={svg} id={id} role="group" aria-label="Network" viewBox={box} style={{ maxWidth: 600 }} />;
}
