import { Block } from "../graph/layout.ts";

/** An encoded value. The JSON points into the two lists by position. */
export interface Packed {
  readonly json: string;
  readonly bytes: readonly Uint8Array[];
  /** JSX, client components and files, which React serialises. */
  readonly refs: readonly unknown[];
}

export const TAG = "$";

export const BYTE_VIEWS = {
  Float64Array,
  Float32Array,
  Int32Array,
  Int16Array,
  Int8Array,
  Uint32Array,
  Uint16Array,
  Uint8Array,
  Uint8ClampedArray,
  BigInt64Array,
  BigUint64Array,
  DataView,
};

/** On the server, a piece of JSX that stayed in the browser. A handler can move it, drop it or hand it back, but not look inside. */
export class Held extends Block {
  constructor(
    readonly position: number,
    serial: string,
  ) {
    super(serial, null, []);
  }
}
