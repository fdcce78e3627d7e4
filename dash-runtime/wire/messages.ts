/** What the browser and the server say to each other. */
import type { Call } from "../graph/call.ts";
import type { ExcerptNode } from "../graph/page.ts";
import type { Packed } from "./packed.ts";

/** One action call. */
export interface Request {
  /** The fingerprint of the callbacks that the browser was given. */
  readonly graph: string;
  /** Runs of earlier waves that are no longer wanted. */
  readonly cancel: readonly (readonly [wave: string, run: number])[];
  readonly wave?: Wave;
}

export type InstanceCall = readonly [instance: string, call: Call];

/** The part of the browser's scheduler that one change reaches. */
export interface Wave {
  /** Random, as it is all that a later request needs to cancel this wave or to share its response. */
  readonly id: string;
  /** An open response that should carry the answers, because connections are running short. */
  readonly via?: string;
  readonly url: string;
  readonly nodes: readonly ExcerptNode[];
  /** The calls that start at once. Their runs are numbered from 0, in this order. */
  readonly starts: readonly InstanceCall[];
  /** The instances downstream that the server may start when they become ready. */
  readonly ahead: readonly string[];
  /** Those of them that already have a call waiting. */
  readonly waiting: readonly InstanceCall[];
  /** Those of them that are running in an earlier wave. */
  readonly running: readonly string[];
}

export interface Failure {
  readonly kind: "callback" | "connection" | "outdated" | "refused";
  /** Safe to show to whoever uses the page. */
  readonly message: string;
  /** Also stands in the server's log line. */
  readonly reference?: string;
}

/** News of one run. */
export interface Report {
  readonly run: number;
  /** `set` is a `ctx.setProps`. `done` is the last of a run. */
  readonly kind: "set" | "yield" | "done";
  /** A list of `Write`s. */
  readonly writes?: Packed;
  readonly failure?: Failure;
}

/** The browser takes a step whole, so it never starts a call that the server has started. */
export interface Step {
  readonly wave: string;
  readonly reports: readonly Report[];
  /** What the server started once it had made the reports' writes. */
  readonly started: readonly (readonly [instance: string, run: number])[];
  /** The wave has nothing more to say. */
  readonly last: boolean;
}

/** Steps as a chain of promises, which React streams and which can be read more than once. */
export type Steps = Promise<{ readonly step: Step; readonly next: Steps | null }>;

export type Answer =
  | { readonly steps: Steps }
  /** No steps here: there was no wave, or they come on the response that `via` named. */
  | { readonly steps: null }
  | { readonly failure: Failure };

/** A request as the action's argument. React refuses large lists and texts there, so they go as blobs. */
export interface Envelope {
  readonly json: string | Blob;
  readonly bytes?: Blob;
  readonly sizes?: readonly number[];
  readonly files?: Blob;
  readonly fileSizes?: readonly number[];
}

export type Action = (envelope: Envelope) => Promise<Answer>;

/** All that the browser needs to take a page over. */
export interface Boot {
  /** Names this render. It is also the id of its initial wave. */
  readonly id: string;
  readonly url: string;
  readonly graph: string;
  readonly maxRequestSize: number;
  /** A list of `Signature`s. */
  readonly signatures: Packed;
  /** For each callback that runs in the browser, its functions. */
  readonly handlers: readonly ({ readonly handler: unknown; readonly onError: unknown } | null)[];
  readonly layout: Packed;
  /** How many Suspense boundaries of the layout are still being read. */
  readonly late: number;
  /** The initial wave as far as it got before the page was sent, and the rest of it. */
  readonly steps: readonly Step[];
  readonly rest: Steps | null;
}

export const OUTDATED: Failure = { kind: "outdated", message: "This app has been updated. Reload the page to go on." };
