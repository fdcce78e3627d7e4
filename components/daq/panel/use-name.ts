import { useEffect, useId, useRef, useState } from "react";
import { useLabel } from "../../controls/use-label.ts";
import { nameOf, type PanelProps } from "./props.ts";

/**
 * Names an instrument by its own label, or else by a `<label>` of the author's, or else by its kind.
 * `name` holds attributes for the element with the role, and `frame` is a ref for the Frame.
 */
export function useName(props: Pick<PanelProps, "label" | "aria-label"> & { readonly id?: string }, kind: string) {
  const frame = useRef<HTMLDivElement>(null);
  const spareId = useId();
  const own = nameOf(props);
  const labelId = useLabel(frame, own ? undefined : props.id, "[role=slider]");
  // A label around a button or a field names it, unless an `aria-label` is in the way.
  const [isWrapped, setWrapped] = useState(false);
  useEffect(() => setWrapped(Boolean(frame.current?.closest("label")?.control)), []);
  const name = {
    id: props.id ?? spareId,
    "aria-label": own ?? (isWrapped ? undefined : kind),
    "aria-labelledby": own ? undefined : labelId,
  };
  return { name, frame };
}
