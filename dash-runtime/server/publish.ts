import { createHash } from "node:crypto";
import type { Packed } from "../wire/packed.ts";
import { encode } from "../wire/encode.ts";
import type { PageDefinition } from "./dash-page.ts";

const known = new WeakMap<PageDefinition, { signatures: Packed; graph: string }>();

/** A page's callbacks as the browser gets them, and a hash by which a later deployment can tell that they have changed. */
export function publish(definition: PageDefinition): { signatures: Packed; graph: string } {
  let published = known.get(definition);
  if (!published) {
    const signatures = encode(definition.signatures, { name: "A callback's running option" });
    const shape = definition.signatures.map(({ inputs, state, outputs, inBrowser }) => [
      inputs,
      state,
      outputs,
      inBrowser,
    ]);
    published = {
      signatures,
      graph: createHash("sha256").update(JSON.stringify(shape)).digest("base64url").slice(0, 12),
    };
    known.set(definition, published);
  }
  return published;
}
