/** Between a request and the argument of the server action. */
import { DashError } from "../graph/errors.ts";
import { isList, isRecord } from "../graph/plain.ts";
import type { Envelope } from "./messages.ts";
import type { Packed } from "./packed.ts";

/** Up to this length a text goes as it is, which spares the server a multipart body. */
const SHORT_TEXT = 100_000;

export function seal({ json, bytes, refs }: Packed): Envelope {
  const files = refs as readonly Blob[];
  return {
    json: json.length > SHORT_TEXT ? new Blob([json]) : json,
    ...(bytes.length > 0 && {
      bytes: new Blob(bytes as Uint8Array<ArrayBuffer>[]),
      sizes: bytes.map(({ length }) => length),
    }),
    ...(files.length > 0 && { files: new Blob([...files]), fileSizes: files.map(({ size }) => size) }),
  };
}

export function sizeOf({ json, bytes, files }: Envelope): number {
  return (
    (typeof json === "string" ? new TextEncoder().encode(json).length : json.size) +
    (bytes?.size ?? 0) +
    (files?.size ?? 0)
  );
}

export function describeSize(bytes: number): string {
  const [unit, name] = bytes >= 2 ** 20 ? [2 ** 20, "MB"] : [2 ** 10, "kB"];
  return `${Number((bytes / unit).toFixed(1))} ${name}`;
}

export function tooLarge(size: number, limit: number): string {
  return `The request is ${describeSize(size)}, over the limit of ${describeSize(limit)}. Send less, or raise limits.maxRequestSize in dash.config.ts.`;
}

function isEnvelope(value: unknown): value is Envelope {
  if (!isRecord(value) || !(typeof value.json === "string" || value.json instanceof Blob)) return false;
  const fits = (blob: unknown, sizes: unknown) =>
    (blob === undefined && sizes === undefined) ||
    (blob instanceof Blob && isList(sizes) && sizes.every((size) => Number.isInteger(size) && (size as number) >= 0));
  return fits(value.bytes, value.sizes) && fits(value.files, value.fileSizes);
}

function split<Part>(sizes: readonly number[] = [], cut: (start: number, end: number) => Part): Part[] {
  let end = 0;
  return sizes.map((size) => cut(end, (end += size)));
}

export async function unseal(envelope: unknown, limit: number): Promise<Packed> {
  if (!isEnvelope(envelope)) throw new DashError("bad-request", "It is not in the form that tsdash sends.");
  const size = sizeOf(envelope);
  if (size > limit) throw new DashError("bad-request", tooLarge(size, limit));
  const { json, sizes, files, fileSizes } = envelope;
  const bytes = new Uint8Array(envelope.bytes ? await envelope.bytes.arrayBuffer() : new ArrayBuffer(0));
  return {
    json: typeof json === "string" ? json : await json.text(),
    bytes: split(sizes, (start, end) => bytes.subarray(start, end)),
    refs: split(fileSizes, (start, end) => files?.slice(start, end)),
  };
}

/** 128 random bits. `crypto.randomUUID` is missing from pages served without TLS. */
export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join("");
}
