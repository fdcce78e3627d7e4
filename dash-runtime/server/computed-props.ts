/** In the browser a view keeps its computed props in step. Until it has mounted, the server does that for it. */
import type { CallbackParts } from "../api/callback.ts";
import type { Definition } from "../api/definition.ts";
import { selects } from "../graph/ids.ts";
import { withDefaults, type Props } from "../graph/layout.ts";
import type { Page, Write } from "../graph/page.ts";
import { applyPatch, isPatch } from "../graph/patch.ts";
import { equal, own, pushTo } from "../graph/plain.ts";
import type { Signature } from "../graph/signature.ts";

/** The props that must change for a component to agree with itself. `before` is what it had before a callback's writes. */
export function computeProps(
  { info, compute }: Definition,
  id: string,
  signatures: readonly Signature[],
  props: Props,
  before?: Props,
): Props {
  if (!compute) return {};
  const isRead = (name: string) =>
    signatures.some(({ inputs, state }) =>
      [...inputs, ...state].some(({ selector, prop }) => prop === name && selects(selector, id)),
    );
  const filled = withDefaults(info, props);
  const changes = Object.entries(compute(filled, isRead, before && withDefaults(info, before)));
  return Object.fromEntries(changes.filter(([prop, value]) => !equal(value ?? null, own(filled, prop) ?? null)));
}

/** A callback's writes with those that follow from them, for the components of which the server has every prop. */
export function withComputed(
  writes: readonly Write[],
  { targets }: CallbackParts,
  page: Page,
  signatures: readonly Signature[],
): readonly Write[] {
  const byId = new Map<string, Write[]>();
  for (const write of writes) if (page.info(write[0])?.computed?.from.includes(write[1])) pushTo(byId, write[0], write);

  const following = [...byId].flatMap(([id, sources]) => {
    const definition = [...targets.values()].find(({ selector }) => selects(selector, id))?.definition;
    const before = page.node(id)?.props;
    if (!definition || !before) return [];
    const props = { ...before };
    for (const [, prop, value] of sources)
      props[prop] = isPatch(value) ? applyPatch(page.value(id, prop), value, `${id}.${prop}`) : value;
    const changes = computeProps(definition, id, signatures, props, before);
    return Object.entries(changes).map(([prop, value]): Write => [id, prop, value]);
  });
  return following.length > 0 ? [...writes, ...following] : writes;
}
