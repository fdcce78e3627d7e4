import { Children, isValidElement, type ReactNode } from "react";
import type { Option } from "../../controls/options.ts";

/** Without case and accents, so that "montreal" finds "Montréal". */
export const fold = (text: string) =>
  text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();

/** The text inside plain tags counts. That of a component is not known until it has rendered. */
function textIn(node: ReactNode): string {
  if (typeof node === "string" || typeof node === "number") return String(node);
  try {
    // JSX from the server may come in a lazy wrapper, which this opens.
    return Children.toArray(node)
      .map((child) => (isValidElement<{ children?: ReactNode }>(child) ? textIn(child.props.children) : textIn(child)))
      .join("");
  } catch {
    // It has yet to arrive, or it is the data that some component takes as its children.
    return "";
  }
}

export const textOf = ({ label, value }: Option) => textIn(label).trim() || String(value);

/**
 * A search for the options that hold every word of a query. By `"index"`, an exact match comes first, then those that
 * start with the query. The texts are prepared by the first search, as most dropdowns are never searched.
 */
export function createSearch(options: readonly Option[]) {
  let entries: { option: Option; name: string; text: string }[] | undefined;
  return (query: string, order: "index" | "original"): readonly Option[] => {
    const whole = fold(query).trim();
    if (whole === "") return options;
    const words = whole.split(/\s+/);
    entries ??= options.map((option) => {
      const name = fold(option.search ?? textOf(option));
      return { option, name, text: `${name} ${fold(String(option.value))}` };
    });
    const [exact, starting, others]: [Option[], Option[], Option[]] = [[], [], []];
    for (const { option, name, text } of entries) {
      if (!words.every((word) => text.includes(word))) continue;
      if (order === "original" || !name.startsWith(whole)) others.push(option);
      else (name === whole ? exact : starting).push(option);
    }
    return exact.concat(starting, others);
  };
}
