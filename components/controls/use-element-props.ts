import { useCounter } from "../use-counter.ts";
import type { ELEMENT_DEFAULTS } from "./control-props.ts";

type Counts = typeof ELEMENT_DEFAULTS;

/** A view's props as those of an element that counts its clicks and blurs. */
export function useElementProps<Props extends Counts & { setProps: (changes: Partial<Counts>) => void }>({
  n_clicks,
  n_clicks_timestamp,
  n_blur,
  n_blur_timestamp,
  setProps,
  ...attributes
}: Props) {
  const countClick = useCounter(n_clicks);
  const countBlur = useCounter(n_blur);
  return {
    ...attributes,
    suppressContentEditableWarning: true,
    onClick: () => setProps({ n_clicks: countClick(), n_clicks_timestamp: Date.now() }),
    onBlur: () => setProps({ n_blur: countBlur(), n_blur_timestamp: Date.now() }),
  };
}
