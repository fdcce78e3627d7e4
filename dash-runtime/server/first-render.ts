/** A visit: the layout is read, and the initial wave runs for as long as the page can wait. */
import type { ReactNode } from "react";
import { encode } from "../wire/encode.ts";
import { randomId } from "../wire/envelope.ts";
import type { Boot, Step, Steps } from "../wire/messages.ts";
import type { Packed } from "../wire/packed.ts";
import type { Host } from "./answer.ts";
import { Channel } from "./channel.ts";
import { checkIds } from "./check-ids.ts";
import type { LayoutRequest, PageDefinition } from "./dash-page.ts";
import { resolveLimits } from "./limits.ts";
import { publish } from "./publish.ts";
import { LayoutReader } from "./read-layout.ts";
import { ServerWave } from "./server-wave.ts";

export interface Visit extends LayoutRequest {
  readonly url: URL;
  /** False for a render that may be a prefetch. The browser then starts the initial wave when it shows the page. */
  readonly runCallbacks: boolean;
  /** The element for layout that arrives after the page. */
  readonly late?: (id: string, layout: Packed) => ReactNode;
}

const warned = new WeakSet<PageDefinition>();

export async function firstRender(definition: PageDefinition, visit: Visit, { config, onClose }: Host): Promise<Boot> {
  const { url, params, searchParams, late } = visit;
  const limits = resolveLimits(config.limits);
  const pack = (layout: unknown) => encode(layout, { name: "The layout", share: true });
  const reader = new LayoutReader({
    url,
    widgets: definition.widgets,
    signatures: definition.signatures,
    late: late && ((id, layout) => late(id, pack(layout))),
  });
  const layout = await reader.read(
    typeof definition.layout === "function" ? definition.layout({ params, searchParams }) : definition.layout,
  );
  const packed = pack(layout);

  const id = randomId();
  const wave = ServerWave.initial({ id, definition, config, url }, layout);
  const { page, wiring } = wave.scheduler;
  const doubts = checkIds(definition, page, wiring, reader.late === 0);
  if (process.env.NODE_ENV === "development" && !warned.has(definition))
    for (const doubt of doubts) console.warn("[tsdash] %s", doubt);
  warned.add(definition);

  let progress: Pick<Boot, "steps" | "rest"> = { steps: [], rest: null };
  if (visit.runCallbacks) {
    const channel = new Channel();
    const steps = channel.listen();
    onClose(() => {
      channel.close();
    });
    channel.add(wave);
    progress = await collect(steps, limits.initialWait);
  }

  const handlers = definition.callbacks.map(({ signature, handler, onError }) =>
    signature.inBrowser ? { handler, onError } : null,
  );
  return {
    id,
    url: url.href,
    maxRequestSize: limits.maxRequestSize,
    ...publish(definition),
    handlers,
    layout: packed,
    late: reader.late,
    ...progress,
  };
}

async function collect(first: Steps, wait: number): Promise<Pick<Boot, "steps" | "rest">> {
  let timer: NodeJS.Timeout | undefined;
  // After a handler that kept the processor past the deadline, its step is due and still makes it.
  const deadline = new Promise<undefined>(
    (resolve) => (timer = setTimeout(() => setImmediate(resolve, undefined), wait)),
  );
  const steps: Step[] = [];
  let rest: Steps | null = first;
  while (rest) {
    const link: Awaited<Steps> | undefined = await Promise.race([rest, deadline]);
    if (!link) break;
    steps.push(link.step);
    rest = link.next;
  }
  clearTimeout(timer);
  return { steps, rest };
}
