import { inspect, isDeepStrictEqual } from "node:util";
import { runInThisContext } from "node:vm";
import { definitionOf } from "../../../dash-runtime/api/definition.ts";
import type { ComponentDoc, PropDoc } from "../../../scripts/reference/read-components.mjs";

/** The value of a default that is stated as code alone. Words, or another prop's name, stand for no fixed value. */
function valueOf(stated: string): unknown {
  const code = /^`([^`]+)`$/.exec(stated)?.[1];
  try {
    return code === undefined ? undefined : runInThisContext(`(${code})`);
  } catch {
    return undefined;
  }
}

function problemOf({ description, stated, required }: PropDoc, real: unknown, isDerived: boolean): string | undefined {
  if (description === "") return "has no JSDoc";
  if (stated === undefined) return required ? undefined : 'has a JSDoc that does not end in "Default: ….". Add that';
  if (isDerived && stated !== "none" && valueOf(stated) === undefined) return undefined;
  if (isDeepStrictEqual(valueOf(stated) ?? null, real ?? null)) return undefined;
  return `states the default ${stated}, and defineComponent has ${real === undefined ? "none" : inspect(real)}`;
}

/** Where the JSDoc of a module's components is missing, or differs from what they are at run time. */
export function docProblems(components: readonly ComponentDoc[], module: object): string[] {
  return components.flatMap(({ name, description, props }) => {
    const component = name.split(".").reduce((scope, part) => Reflect.get(scope, part), module);
    const { info, complete } = definitionOf(component)!;
    const derived = complete({});
    const problems = props.flatMap((prop) => {
      const problem = problemOf(prop, derived[prop.name] ?? info.defaults[prop.name], prop.name in derived);
      return problem ? `${name}.${prop.name} ${problem}` : [];
    });
    return description === "" && !name.startsWith("html.") ? [`${name} has no JSDoc`, ...problems] : problems;
  });
}
