/** The mistakes that can be found in a page's callbacks alone, before any layout is read. */
import { DashError } from "./errors.ts";
import { fieldsWith, overlap, WHOLE_KEY } from "./ids.ts";
import {
  dependenciesOf,
  describeDependency,
  KEY_PROP,
  matchFieldsOf,
  type Dependency,
  type Signature,
} from "./signature.ts";

export function checkSignatures(signatures: readonly Signature[]): void {
  signatures.forEach(checkShape);
  checkWriters(signatures);
  checkCycles(signatures);
}

function shared(ours: readonly Dependency[], theirs: readonly Dependency[]): Dependency | undefined {
  return ours.find((a) => theirs.some((b) => a !== b && a.prop === b.prop && overlap(a.selector, b.selector)));
}

function checkShape(signature: Signature): void {
  const refuse = (problem: string) => new DashError("bad-callback", `The ${signature.label} ${problem}`);
  const { inputs, state, outputs } = signature;

  const twice = inputs.find(({ name }) => state.some((other) => other.name === name));
  if (twice) throw refuse(`has "${twice.name}" in both inputs and state. Rename one of them.`);

  const repeated = shared(outputs, outputs);
  if (repeated) throw refuse(`lists ${describeDependency(repeated)} twice in its outputs. Remove one.`);

  for (const output of outputs) {
    if (output.prop === KEY_PROP) throw refuse(`writes ${describeDependency(output)}, but a key can only be read.`);
    if (fieldsWith(output.selector, "allSmaller").length > 0)
      throw refuse(`writes ${describeDependency(output)}, but allSmaller can only be read. Write to match or all.`);
  }

  const fields = matchFieldsOf(signature);
  const all = dependenciesOf(signature);
  const unanchored = all.find(({ selector }) =>
    fieldsWith(selector, "allSmaller").some((field) => !fields.includes(field)),
  );
  if (unanchored)
    throw refuse(
      `reads ${describeDependency(unanchored)}, which needs a match to be smaller than. Add a match output.`,
    );
  if (fields.length > 1 && fields.includes(WHOLE_KEY))
    throw refuse("mixes .match with MATCH in .where(). Use .where() for each of its families.");
  if (fields.length > 0 && !all.some(({ selector }) => fieldsWith(selector, "match").length === fields.length))
    throw refuse(
      `matches on ${fields.join(" and ")}, but none of its families has all of these fields. Give one of them a MATCH for each.`,
    );
}

function checkWriters(signatures: readonly Signature[]): void {
  signatures.forEach((later, position) => {
    if (later.allowDuplicate) return;
    for (const earlier of signatures.slice(0, position)) {
      const output = shared(later.outputs, earlier.outputs);
      if (!output) continue;
      throw new DashError(
        "duplicate-output",
        `${describeDependency(output)} has two writers: the ${earlier.label} and the ${later.label}. Merge them into one callback, or give the later one allowDuplicate: true.`,
      );
    }
  });
}

function checkCycles(signatures: readonly Signature[]): void {
  const cleared = new Set<Signature>();
  const path: { writer: Signature; output: Dependency }[] = [];

  function visit(writer: Signature): void {
    if (cleared.has(writer)) return;
    const start = path.findIndex((step) => step.writer === writer);
    if (start >= 0) {
      const steps = path.slice(start).map((step) => `${step.writer.label} → ${describeDependency(step.output)}`);
      throw new DashError(
        "cycle",
        `These callbacks trigger each other in a cycle: ${steps.join(" → ")} → ${writer.label}. Move one of the inputs to state, or merge them into one callback, which may read and write the same prop.`,
      );
    }
    for (const reader of signatures) {
      const output = reader === writer ? undefined : shared(writer.outputs, reader.inputs);
      if (!output) continue;
      path.push({ writer, output });
      visit(reader);
      path.pop();
    }
    cleared.add(writer);
  }

  signatures.forEach(visit);
}
