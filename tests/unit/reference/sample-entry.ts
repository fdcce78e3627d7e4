import { defineComponent, type ViewProps } from "tsdash/client";

type Unit = "m" | "ft";

interface RulerProps {
  /** Right. Default: `{ from: 0, to: [1] }`. */
  span: { from: number; to: number[] };
  /** Stated wrongly. Default: `"m"`. */
  unit: Unit;
  /** Has a default that it hides. Default: none. */
  ticks: number;
  /** Has none, and claims one. Default: `3`. */
  digits?: number;
  /** Follows another prop. Default: `ticks`. */
  labels?: number;
  /** Says nothing of its default, nor of a <b>|</b>. */
  title?: string;
  color?: string;
  /** Must be given. */
  length: number;
}

/** Measures. */
export const Ruler = defineComponent({
  name: "Ruler",
  view: (props: ViewProps<RulerProps>) => props.title,
  defaults: { span: { from: 0, to: [1] }, unit: "ft", ticks: 10 },
  persisted: ["unit"],
});

export const notAComponent = (props: { id: string }) => props.id;
