import { useMemo, useRef } from "react";
import type { Option, OptionValue } from "../../controls/options.ts";

/** The option of each chosen value. One that has left the options keeps its label, and an unknown value is its own. */
export function useChosenOptions(chosen: readonly OptionValue[], byValue: ReadonlyMap<OptionValue, Option>): Option[] {
  const known = useRef(new Map<OptionValue, Option>());
  return useMemo(() => {
    const options = chosen.map(
      (value) => byValue.get(value) ?? known.current.get(value) ?? { value, label: String(value) },
    );
    known.current = new Map(options.map((option) => [option.value, option]));
    return options;
  }, [chosen, byValue]);
}
