import { useMemo } from "react";
import { bandsOf, type ScaleColor } from "./bands.ts";
import { createScale, type Limits } from "./scale.ts";

/** A scale and its bands, which stay the same objects while only the value changes, so that a dial is not drawn again. */
export function useScale({ min, max, logarithmic, base, color }: Limits & { readonly color?: ScaleColor }) {
  return useMemo(() => {
    const scale = createScale({ min, max, logarithmic, base });
    return { scale, bands: bandsOf(scale, color) };
  }, [min, max, logarithmic, base, color]);
}
