"use client";
import { useEffect } from "react";

interface ScriptsProps {
  readonly scripts: readonly (Readonly<Record<string, string | boolean>> & { readonly src: string })[];
  readonly nonce: string | undefined;
}

const started = new Set<string>();

/** Runs scripts in order, once in a document. They wait for hydration, which their changes to the page would upset. */
export function Scripts({ scripts, nonce }: ScriptsProps): null {
  useEffect(() => {
    for (const attributes of scripts) {
      if (started.has(attributes.src)) continue;
      started.add(attributes.src);
      const script = document.createElement("script");
      script.async = attributes.async === true;
      // The document's policy holds, not that of a later navigation's response.
      script.nonce = document.querySelector<HTMLScriptElement>("script[nonce]")?.nonce ?? nonce ?? "";
      for (const [name, value] of Object.entries(attributes))
        if (value !== false) script.setAttribute(name, value === true ? "" : value);
      document.head.append(script);
    }
  }, [scripts, nonce]);
  return null;
}
