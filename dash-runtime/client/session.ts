/** One visit to a page, in the browser: the props, the scheduler, and the loop that starts what is ready. No React. */
import type { Props } from "../graph/layout.ts";
import { obstacleTo } from "../graph/outcome.ts";
import { Page, ROOT, type Change, type Write } from "../graph/page.ts";
import { equal } from "../graph/plain.ts";
import { Scheduler, type Run } from "../graph/scheduler.ts";
import type { Signature } from "../graph/signature.ts";
import { missingReads, propsOf, type Instance } from "../graph/wiring.ts";
import { decode } from "../wire/decode.ts";
import { randomId } from "../wire/envelope.ts";
import type { Boot, Failure } from "../wire/messages.ts";
import type { Batch, Engine, Source } from "./batch.ts";
import type { Browser } from "./browser.ts";
import { Gates } from "./gates.ts";
import { Listeners } from "./listeners.ts";
import { LocalBatch, type LocalHandler } from "./local-batch.ts";
import { Persistence } from "./persistence.ts";
import { RemoteWave } from "./remote-wave.ts";
import { RunningProps } from "./running-props.ts";
import { Status, type FailedCall } from "./status.ts";
import { CONNECTION_LOST, Transport, type Connection } from "./transport.ts";
import { UrlStore } from "./url-store.ts";

export class Session implements Engine {
  readonly page = new Page();
  readonly scheduler: Scheduler;
  readonly status = new Status();
  /** Who to tell when a component's props change. */
  readonly listeners = new Listeners();
  /** Each component's props as the server rendered them, which hydration must see however late it comes. */
  readonly rendered = new Map<string, Props>();
  readonly transport: Transport;
  readonly gates = new Gates(() => {
    this.flushSoon();
  });
  readonly url: UrlStore;
  private readonly persistence: Persistence;
  private readonly running = new RunningProps();
  private readonly locals = new Set<LocalBatch>();
  /** How many Suspense boundaries have yet to deliver their layout. */
  private late: number;
  private readRest: (() => void) | undefined;
  private disconnect: (() => void) | undefined;
  private connected = false;
  private flushing = false;

  /** Replays what the server has done, and has no effect outside itself, so it is safe in a render. */
  constructor(
    readonly boot: Boot,
    connection: Connection,
    browser: Browser,
  ) {
    this.late = boot.late;
    this.scheduler = new Scheduler(decode(boot.signatures) as Signature[], this.page, {
      onStop: (run) => {
        for (const batch of this.batches()) batch.stop(run);
      },
    });
    this.transport = new Transport(connection, boot, () => {
      this.flushSoon();
    });
    this.url = new UrlStore(browser, boot.url);
    this.persistence = new Persistence(this.page, browser, this.url, (writes, source) => this.write(writes, source));

    this.scheduler.load([ROOT, "children", decode(boot.layout)]);
    const initial = new RemoteWave(this, boot.id);
    this.transport.waves.set(initial.id, initial);
    for (const step of boot.steps) {
      initial.follow(step);
      this.syncRunning();
    }
    const { rest } = boot;
    if (rest) this.readRest = () => void this.transport.read(initial, rest);
    else this.transport.waves.delete(initial.id);

    for (const id of [ROOT, ...this.page.all().map((node) => node.id)])
      this.rendered.set(id, this.page.node(id)?.props ?? {});
  }

  /** Nothing is waiting, running or on its way. */
  get settled(): boolean {
    return !this.flushing && !this.transport.busy && this.scheduler.size === 0 && this.url.idle;
  }

  /** The page is on screen. The returned function says that it has gone. */
  connect(): () => void {
    this.connected = true;
    this.disconnect ??= this.persistence.connect();
    this.readRest?.();
    this.readRest = undefined;
    this.flushSoon();
    return () => {
      this.connected = false;
      // React connects, disconnects and connects again in development.
      queueMicrotask(() => {
        if (!this.connected) this.leave();
      });
    };
  }

  /** A component's `setProps`. */
  edit(id: string, changes: Props): void {
    const { ticks = [], events = [] } = this.page.info(id) ?? {};
    const writes = Object.entries(changes)
      .filter(
        ([prop, value]) => value !== undefined && (events.includes(prop) || !equal(value, this.page.value(id, prop))),
      )
      .map(([prop, value]): Write => [id, prop, value]);
    const paced = writes.every(([, prop]) => ticks.includes(prop));
    if (writes.length > 0) this.write(writes, { user: true, paced });
  }

  /** The content of a Suspense boundary has arrived. */
  fill(id: string, layout: unknown): void {
    if (!this.page.node(id) || this.page.value(id, "children") !== null) return;
    this.late--;
    this.write([[id, "children", [layout]]], {});
  }

  retry(failed: readonly FailedCall[]): void {
    for (const { key, call } of failed) {
      const instance = this.scheduler.wiring.instances.get(key);
      if (instance) this.scheduler.request(instance, { ...call, depth: 0 });
    }
    this.dismiss(failed);
  }

  dismiss(failed: readonly FailedCall[]): void {
    for (const { key } of failed) this.status.clear(key);
    this.flushSoon();
  }

  write(writes: readonly Write[], source: Source): Change {
    const change = this.scheduler.write(writes, source);
    const { batch: from, by, user, paced, undeclared } = source;
    for (const batch of this.batches()) {
      if (batch === from || batch.onlyStreams) continue;
      const isNewer = from && from.serial > batch.serial && !undeclared;
      batch.drift.notice(change, { user, paced, newer: isNewer ? by?.instance.callback : undefined });
    }
    for (const { id } of change.removed) this.rendered.delete(id);
    if (this.disconnect) this.persistence.notice(change, source);
    for (const id of new Set([...change.written.map(([id]) => id), ...change.inserted.map(({ id }) => id)]))
      this.listeners.notify(id);
    this.flushSoon();
    return change;
  }

  finish(run: Run, failure?: Failure): void {
    if (!this.scheduler.isLive(run)) return;
    this.scheduler.finish(run);
    if (failure) this.status.fail(run, failure);
    else {
      this.status.clear(run.instance.key);
      this.running.finished(run);
    }
    this.flushSoon();
  }

  private batches(): Batch[] {
    return [...this.transport.waves.values(), ...this.locals];
  }

  /** All changes of one tick are started together. */
  private flushSoon(): void {
    if (this.flushing || !this.disconnect) return;
    this.flushing = true;
    queueMicrotask(() => {
      this.flushing = false;
      if (this.connected) this.flush();
    });
  }

  private flush(): void {
    for (const batch of this.locals) if (batch.ended) this.locals.delete(batch);

    // Browser callbacks go first, so that what they trigger joins this wave. One that replaces
    // layout goes last, or it could take away the button whose click a server callback has yet to read.
    const replacesLayout = ({ outputs }: Instance) =>
      [...propsOf(outputs)].some(([id, prop]) => this.page.node(id)?.slots?.has(prop));
    let ready = this.ready();
    while (this.runLocally(ready.filter((instance) => this.isLocal(instance) && !replacesLayout(instance))))
      ready = this.ready();
    if (!this.transport.busy) this.send(ready.filter((instance) => !this.isLocal(instance)));
    this.runLocally(ready.filter((instance) => this.isLocal(instance)));

    this.syncRunning();
    this.url.flush();
    this.status.update(this.scheduler);
  }

  private ready(): Instance[] {
    const { scheduler } = this;
    const ready = scheduler.ready();
    const complete = ready.filter((instance) => missingReads(instance).length === 0);
    // A missing input may yet be inserted by something that is pending. Only when nothing is, is it an error.
    const mayArrive = complete.length > 0 || this.late > 0 || scheduler.runs().some(({ flowing }) => !flowing);
    return (mayArrive ? complete : ready).filter((instance) => {
      const call = scheduler.next(instance);
      return call && this.gates.isOpen(instance, call);
    });
  }

  private isLocal(instance: Instance): boolean {
    const call = this.scheduler.next(instance);
    return (
      call !== undefined && (instance.signature.inBrowser === true || obstacleTo({ instance, call }) !== undefined)
    );
  }

  private start(instance: Instance): Run {
    this.gates.started(instance);
    return this.scheduler.start(instance);
  }

  private runLocally(instances: readonly Instance[]): boolean {
    if (instances.length === 0) return false;
    const batch = new LocalBatch(this);
    this.locals.add(batch);
    const { href } = this.url.url();
    // All start before any runs, so that what one writes supersedes another as it would anywhere else.
    for (const run of instances.map((instance) => this.start(instance)))
      if (this.scheduler.isLive(run))
        batch.run(run, this.boot.handlers[run.instance.callback] as LocalHandler | null, href);
    return true;
  }

  private send(instances: readonly Instance[]): void {
    if (instances.length > 0) {
      const wave = new RemoteWave(this, randomId());
      const runs = instances.map((instance) => this.start(instance));
      this.transport.send(wave, wave.describe(runs, this.url.url().href));
    } else if (this.transport.hasCancels) this.transport.send();
  }

  private syncRunning(): void {
    const writes = this.running
      .writesFor(this.scheduler.runs())
      .filter(([id, prop, value]) => !equal(value, this.page.value(id, prop)));
    if (writes.length > 0) this.write(writes, {});
  }

  /** What is under way is stopped. Should the page come back, it shows these calls as failed. */
  private leave(): void {
    this.disconnect?.();
    this.disconnect = undefined;
    for (const batch of this.batches()) {
      for (const run of [...batch.runs()]) {
        this.finish(run, CONNECTION_LOST);
        batch.stop(run);
      }
    }
    if (this.transport.hasCancels) this.transport.send();
  }
}
