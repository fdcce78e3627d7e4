import type { CallbackParts } from "../api/callback.ts";
import { checkSchema, describeKinds, fitsKind } from "../api/kinds.ts";
import type { PropTarget } from "../api/refs.ts";
import { UserError } from "../graph/errors.ts";
import { withDefault } from "../graph/layout.ts";
import { describeKind, isList } from "../graph/plain.ts";
import { KEY_PROP } from "../graph/signature.ts";
import { readsOf, type Instance } from "../graph/wiring.ts";

/** A value that does not fit its prop. The message speaks only of what the user sent, so it may be shown. */
class InvalidValue extends UserError {
  override readonly name = "InvalidValue";
}

async function checkValue({ definition, schema, prop }: PropTarget, id: string, sent: unknown): Promise<unknown> {
  if (prop === KEY_PROP) return sent;
  const value = withDefault(definition.info, prop, sent) ?? null;
  const kind = definition.kindOf(prop);
  if (value !== null && !fitsKind(kind, value))
    throw new InvalidValue(`The ${prop} of "${id}" must be ${describeKinds(kind)}, and is ${describeKind(value)}.`);
  if (!schema || prop !== definition.main) return value;
  const result = await checkSchema(schema, value);
  if ("problem" in result) throw new InvalidValue(`The ${prop} of "${id}" is not valid: ${result.problem}`);
  return result.value;
}

/** A handler's values, each checked against its prop's kind and its id's schema. */
export async function checkValues(
  { targets }: CallbackParts,
  instance: Instance,
  values: Record<string, unknown>,
): Promise<Record<string, unknown>> {
  const checked: Record<string, unknown> = {};
  for (const { dependency, ids, list, missing } of readsOf(instance)) {
    const target = targets.get(dependency);
    const sent = values[dependency.name];
    const items = list && isList(sent) ? sent : [sent];
    const results =
      target && !missing ? await Promise.all(ids.map((id, at) => checkValue(target, id, items[at]))) : [null];
    checked[dependency.name] = list ? results : results[0];
  }
  return checked;
}
