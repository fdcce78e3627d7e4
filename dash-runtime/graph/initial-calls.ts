import { emptyCall, type Call } from "./call.ts";
import { readsOf, sameComponents, type Binding, type Instance, type Wiring } from "./wiring.ts";

/**
 * The calls that follow when components come, leave or move:
 * - an initial call for each instance that reads or writes a new component, or that has woken;
 * - a trigger for each input that is a list and has changed, whatever `preventInitialCall` says.
 */
export function* callsAfterRearranging(
  before: Wiring,
  after: Wiring,
  inserted: ReadonlySet<string>,
): Generator<[Instance, Call]> {
  const hasNew = ({ ids }: Binding) => ids.some((id) => inserted.has(id));

  for (const instance of after.instances.values()) {
    const { inputs, outputs, signature } = instance;
    const earlier = before.instances.get(instance.key);
    const differs = (input: Binding, at: number) => hasNew(input) || !sameComponents(input, earlier?.inputs[at]);

    const call = emptyCall();
    inputs.forEach((input, at) => {
      if (earlier && input.list && differs(input, at)) call.triggers.set(input.dependency.name, new Set());
    });

    const initial =
      !signature.preventInitialCall &&
      (!earlier ||
        outputs.some(hasNew) ||
        inputs.some(
          (input, at) => !input.list && (hasNew(input) || (input.dependency.optional && differs(input, at))),
        ) ||
        readsOf(earlier).some((read) => read.missing && !read.dependency.optional && hasNew(read)));

    if (initial || call.triggers.size > 0) yield [instance, { ...call, initial }];
  }
}
