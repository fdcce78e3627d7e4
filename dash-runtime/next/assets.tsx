import type { ReactNode } from "react";
import type { Assets } from "../api/config.ts";
import { Scripts } from "../client/react/scripts.tsx";
import type { ModuleFacts } from "./module-facts.ts";

interface AssetTagsProps {
  readonly files: ModuleFacts["assets"];
  readonly settings: Assets | undefined;
  readonly basePath: string;
  readonly nonce: string | undefined;
}

/** The tags for an app's stylesheets, scripts and favicon. */
export function assetTags({ files, settings = {}, basePath, nonce }: AssetTagsProps): ReactNode {
  const { ignore, baseUrl = `${basePath}/assets`, stylesheets = [], scripts = [] } = settings;
  const urlsOf = (kind: RegExp) =>
    files
      .filter(([file]) => kind.test(file) && !(ignore && file.search(ignore) >= 0))
      .map(
        ([file, hash]) =>
          `${baseUrl.replace(/\/$/, "")}/${file.split("/").map(encodeURIComponent).join("/")}?v=${hash}`,
      );

  const links = [...stylesheets, ...urlsOf(/\.css$/)].map((link) => (typeof link === "string" ? { href: link } : link));
  const sources = [...scripts, ...urlsOf(/\.m?js$/)].map((script) =>
    typeof script === "string" ? { src: script, ...(/\.mjs(\?|$)/.test(script) && { type: "module" }) } : script,
  );
  // React moves a stylesheet with a precedence to the head, and never takes it out. In development an edit must replace it.
  const precedence = process.env.NODE_ENV === "development" ? undefined : "tsdash-assets";
  return (
    <>
      {links.map((link) => (
        <link key={link.href} rel="stylesheet" precedence={precedence} nonce={nonce} {...link} />
      ))}
      {urlsOf(/^favicon\./).map((href) => (
        <link key={href} rel="icon" href={href} />
      ))}
      {sources.length > 0 && <Scripts scripts={sources} nonce={nonce} />}
    </>
  );
}
