import type { Definition } from "../api/definition.ts";
import { checkSchema, fitsKind, type Schema } from "../api/kinds.ts";
import { withDefault, type Placed, type Props } from "../graph/layout.ts";
import { savedPart, savedProps, withSavedPart } from "../wire/saved-props.ts";
import { fromQuery } from "../wire/url-values.ts";

/** A component's props with the values that a link holds for it. A value that does not fit is passed over. */
export async function restoreFromUrl(
  id: string,
  definition: Definition,
  given: Props,
  schema: Schema | undefined,
  url: URL,
): Promise<Pick<Placed, "props" | "originals">> {
  const { info, kindOf, main, accepts } = definition;
  const props = definition.complete(given);

  async function fits(prop: string, value: unknown): Promise<boolean> {
    const kindFits = value === null ? (withDefault(info, prop, null) ?? null) === null : fitsKind(kindOf(prop), value);
    if (!kindFits || accepts?.(prop, value, props) === false) return false;
    return !schema || prop !== main || "value" in (await checkSchema(schema, value));
  }

  const restored: Record<string, unknown> = {};
  const originals: Record<string, unknown> = {};
  for (const saved of savedProps(id, info, props)) {
    if (saved.place !== "url" || !url.searchParams.has(saved.name)) continue;
    const original = withDefault(info, saved.prop, props[saved.prop]) ?? null;
    for (const part of fromQuery(url.searchParams.getAll(saved.name), savedPart(saved, original))) {
      const value = withSavedPart(saved, original, part);
      if (!(await fits(saved.prop, value))) continue;
      restored[saved.prop] = value;
      originals[saved.prop] = original;
      break;
    }
  }
  return Object.keys(restored).length > 0
    ? { props: definition.complete({ ...given, ...restored }), originals }
    : { props };
}
