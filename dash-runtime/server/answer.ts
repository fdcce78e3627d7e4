/** The server's side of an action call. */
import type { DashConfig } from "../api/config.ts";
import { DashError } from "../graph/errors.ts";
import { OUTDATED, type Answer } from "../wire/messages.ts";
import { Channel } from "./channel.ts";
import type { PageDefinition } from "./dash-page.ts";
import { resolveLimits } from "./limits.ts";
import { publish } from "./publish.ts";
import type { Inspector } from "./read-layout.ts";
import { readRequest } from "./read-request.ts";
import { ServerWave } from "./server-wave.ts";

export interface Host {
  readonly config: DashConfig;
  readonly basePath?: string;
  /** Only in development. */
  readonly inspect?: Inspector;
  /** A name for the page's module that is the same in every process. */
  readonly file?: string;
  /** Calls back when the current response has closed, whether it was finished or not. */
  readonly onClose: (listener: () => void) => void;
}

/** Returns as soon as the wave has begun, because a browser sends no other action until then. */
export async function answer(
  definition: PageDefinition,
  envelope: unknown,
  { config, onClose, basePath = "", inspect }: Host,
): Promise<Answer> {
  const limits = resolveLimits(config.limits);
  try {
    const request = await readRequest(envelope, limits);
    for (const [id, run] of request.cancel) Channel.cancel(id, run);
    if (!request.wave) return { steps: null };
    if (request.graph !== publish(definition).graph) return { failure: OUTDATED };

    const { id, url, via } = request.wave;
    if (Channel.isOpen(id)) throw new DashError("bad-request", "It repeats a wave that is under way.");
    const wave = ServerWave.requested({ id, definition, config, url: new URL(url), basePath, inspect }, request.wave);

    const shared = Channel.of(via, definition);
    const channel = shared ?? new Channel();
    const steps = shared ? null : channel.listen();
    if (!shared)
      onClose(() => {
        channel.close();
      });
    channel.add(wave);
    return { steps };
  } catch (error) {
    if (!(error instanceof DashError)) console.error("[tsdash] A request could not be read.", error);
    const reason = error instanceof DashError ? error.message : "It is malformed.";
    return { failure: { kind: "refused", message: `The server refused the request. ${reason}` } };
  }
}
