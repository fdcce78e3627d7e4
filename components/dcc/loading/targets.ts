import type { LoadingOutputs } from "../../../dash-runtime/client/index.ts";

export type LoadingTargets = Readonly<Record<string, string | readonly string[]>>;

/** The outputs that count, each as `id.prop`. A family's name stands for all of its members. */
export function watchedOutputs(outputs: LoadingOutputs, targets: LoadingTargets | undefined): string[] {
  const counts = (id: string, prop: string) =>
    !targets ||
    Object.entries(targets).some(
      ([name, props]) =>
        (id === name || id.startsWith(`${name}[`)) && [props].flat().some((one) => one === "*" || one === prop),
    );
  return [...outputs].flatMap(([id, props]) => props.filter((prop) => counts(id, prop)).map((prop) => `${id}.${prop}`));
}
