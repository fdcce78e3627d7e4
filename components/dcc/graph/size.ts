/** How large a graph is, which the server must know as well as the browser. */
import { read } from "./attributes.ts";
import type { Figure, GraphConfig } from "./figure-types.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

interface Sizing {
  readonly figure: Figure;
  readonly config?: GraphConfig;
  readonly responsive: boolean | "auto";
}

/** The sides that the figure fixes. */
export function ownSize({ figure, responsive }: Sizing): Partial<Size> {
  const sides = ["width", "height"].map((side) => [side, Number(read(figure, `layout.${side}`))] as const);
  return responsive === true ? {} : Object.fromEntries(sides.filter(([, pixels]) => pixels > 0));
}

export function followsContainer({ figure, config, responsive }: Sizing): boolean {
  return responsive === "auto" ? config?.responsive !== false && read(figure, "layout.autosize") !== false : responsive;
}

/** A figure with nothing in it, as before its callback has answered. It is not worth a download that may be the wrong one. */
export function isBlank(figure: Figure): boolean {
  return !read(figure, "data.length") && Object.keys(read(figure, "layout") ?? {}).length === 0;
}
