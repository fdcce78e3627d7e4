/** One run of one server callback, from the values that it reads to its last report. */
import { inspect, stripVTControlCharacters } from "node:util";
import type { Context } from "../api/callback-types.ts";
import type { CallbackParts } from "../api/callback.ts";
import type { DashConfig } from "../api/config.ts";
import type { Definition } from "../api/definition.ts";
import { idText, targetOf } from "../api/refs.ts";
import { isUserError, messageOf } from "../graph/errors.ts";
import { describeCall, follow, obstacleTo, writesOf, writesOfProps } from "../graph/outcome.ts";
import type { Write } from "../graph/page.ts";
import { Changes, isPatch } from "../graph/patch.ts";
import type { Run } from "../graph/scheduler.ts";
import { randomId } from "../wire/envelope.ts";
import { exitDigestOf } from "../wire/exit.ts";
import type { Report } from "../wire/messages.ts";
import { checkValues } from "./check-values.ts";
import type { LayoutReader } from "./read-layout.ts";

export interface HandlerJob {
  readonly parts: CallbackParts;
  readonly run: Run;
  readonly values: Record<string, unknown>;
  readonly signal: AbortSignal;
  readonly url: URL;
  readonly config: DashConfig;
  readonly reader: LayoutReader;
  /** Throws if the writes cannot be made or sent. */
  readonly report: (kind: Report["kind"], writes: readonly Write[]) => void;
}

/** Resolves to the failure or the exit, if the run ends in one. Otherwise the run has reported that it is done, or was aborted. */
export async function runHandler(job: HandlerJob): Promise<Pick<Report, "failure" | "exit"> | undefined> {
  const { parts, run, signal, config, reader } = job;

  async function read(value: unknown): Promise<unknown> {
    if (!isPatch(value)) return reader.read(value);
    return new Changes(
      await Promise.all(value.operations.map(async (step) => ({ ...step, value: await reader.read(step.value) }))),
    );
  }

  // Reading layout takes time, and reports must leave in the order in which the handler made them.
  let sending: Promise<void> = Promise.resolve();
  function send(
    kind: Report["kind"],
    writes: readonly Write[],
    definitionOf: (id: string) => Definition | undefined,
  ): Promise<void> {
    async function prepare([id, prop, value]: Write): Promise<Write> {
      const definition = definitionOf(id);
      if (definition) reader.inspect(definition, id, { [prop]: value });
      return [id, prop, (definition?.info.slots ?? ["children"]).includes(prop) ? await read(value) : value];
    }
    sending = sending.then(async () => {
      const ready = await Promise.all(writes.map(prepare));
      if (!signal.aborted) job.report(kind, ready);
    });
    return sending;
  }

  const definitions = new Map(
    run.instance.outputs.flatMap(({ ids, dependency }) =>
      ids.map((id) => [id, parts.targets.get(dependency)?.definition] as const),
    ),
  );
  const sendResult = (kind: Report["kind"], result: unknown) =>
    send(kind, writesOf(run.instance, result), (id) => definitions.get(id));

  const ctx: Context = {
    ...describeCall(run.instance, run.call),
    signal,
    url: new URL(job.url),
    setProps(target: unknown, props: Readonly<Record<string, unknown>>) {
      // A failure here surfaces with the run's next report.
      send("set", writesOfProps(idText(target), props), () => targetOf(target)?.definition).catch(() => undefined);
    },
  };

  try {
    const obstacle = obstacleTo(run);
    if (obstacle) throw obstacle;
    const values = await checkValues(parts, run.instance, job.values);
    const result = await follow(await parts.handler(values, ctx), signal, async (value) => {
      await sendResult("yield", value);
      // A generator that never waits must not keep the process from all else.
      await new Promise(setImmediate);
    });
    await sendResult("done", result);
    return undefined;
  } catch (error) {
    if (signal.aborted && isAbort(error)) return undefined;
    const exit = exitDigestOf(error);
    if (exit) return { exit };
    const { label } = parts.signature;
    const reference = randomId().slice(0, 8);
    const log = (what: string, cause: unknown) => {
      console.error("[tsdash] %s: the %s %s.", reference, label, what, cause);
    };
    if (!isUserError(error)) log("failed", error);
    if (signal.aborted) return undefined;

    for (const recover of [
      () => parts.onError?.(error, ctx),
      () => config.onError?.(error, { ...ctx, callback: label, reference }),
    ]) {
      try {
        sending = sending.catch(() => undefined);
        const outputs = await recover();
        if (outputs === undefined) continue;
        await sendResult("done", outputs);
        return undefined;
      } catch (second) {
        if (exitDigestOf(second)) return { exit: exitDigestOf(second) };
        if (isUserError(second)) return { failure: { kind: "callback", message: second.message } };
        log("failed again in onError", second);
      }
    }
    if (isUserError(error)) return { failure: { kind: "callback", message: error.message } };
    const message =
      process.env.NODE_ENV === "production"
        ? "Something went wrong on the server."
        : `The ${label} failed: ${messageOf(error)}`;
    // In development, Next.js maps an error's stack to the source when the error is inspected.
    const stack = process.env.NODE_ENV === "development" && { stack: stripVTControlCharacters(inspect(error)) };
    return { failure: { kind: "callback", message, reference, ...stack } };
  }
}

function isAbort(error: unknown): boolean {
  return error instanceof Error && error.name === "AbortError";
}
