/**
 * An open response, and the waves that answer on it. A browser has six connections to an HTTP/1.1
 * server, so a later wave may ask to share one. This, and cancelling, work within one process;
 * a wave that reaches another process answers on its own response, and nothing is lost.
 */
import type { Step, Steps } from "../wire/messages.ts";
import type { PageDefinition } from "./dash-page.ts";
import type { ServerWave } from "./server-wave.ts";

const REGISTRY = Symbol.for("tsdash.waves");
type Registry = Map<string, { wave: ServerWave; channel: Channel }>;
const shared = globalThis as { [REGISTRY]?: Registry };
/** The waves under way, by id. It is global because each route may have its own copy of this module. */
const open = (shared[REGISTRY] ??= new Map() as Registry);

function link(): [Steps, (link: Awaited<Steps>) => void] {
  let resolve!: (link: Awaited<Steps>) => void;
  const steps: Steps = new Promise((settle) => (resolve = settle));
  return [steps, resolve];
}

export class Channel {
  private readonly waves = new Set<ServerWave>();
  private resolve: ((link: Awaited<Steps>) => void) | undefined;

  /** The response that a wave of this page is answering on, if it is still open in this process. */
  static of(id: string | undefined, definition: PageDefinition): Channel | undefined {
    const entry = id === undefined ? undefined : open.get(id);
    return entry?.wave.setting.definition === definition ? entry.channel : undefined;
  }

  static cancel(id: string, run: number): void {
    open.get(id)?.wave.cancel(run);
  }

  static isOpen(id: string): boolean {
    return open.has(id);
  }

  /** The steps from now on. The channel keeps no hold on those that it has passed. */
  listen(): Steps {
    const [steps, resolve] = link();
    this.resolve = resolve;
    return steps;
  }

  add(wave: ServerWave): void {
    this.waves.add(wave);
    open.set(wave.setting.id, { wave, channel: this });
    wave.begin((step) => {
      this.pass(wave, step);
    });
  }

  /** The response has closed. */
  close(): void {
    for (const wave of this.waves) wave.abandon();
  }

  private pass(wave: ServerWave, step: Step): void {
    if (step.last) {
      this.waves.delete(wave);
      open.delete(wave.setting.id);
    }
    const { resolve } = this;
    resolve?.({ step, next: this.waves.size > 0 ? this.listen() : null });
  }
}
