import Script from "next/script.js";
import type { ReactNode } from "react";
import { bundleUrl, mathJaxUrl } from "./assets.ts";
import { bundlesFor } from "./bundles.ts";
import type { Figure } from "./figure-types.ts";
import { typesIn } from "./prepare.ts";
import { isBlank } from "./size.ts";

/**
 * Makes the scripts of a figure load along with the document. On the server, `Script` leaves nothing but a preload link,
 * and unlike React's `preload` it knows the request's nonce, without which a strict policy refuses the link.
 */
export function Preload({ figure, mathjax }: { readonly figure: Figure; readonly mathjax: boolean }): ReactNode {
  if (typeof window !== "undefined" || isBlank(figure)) return null;
  return (
    <>
      <Script src={bundleUrl(bundlesFor(typesIn(figure))[0])} />
      {mathjax && <Script src={mathJaxUrl()} />}
    </>
  );
}
