import type { Metadata } from "next";
import Link from "next/link";
import { readFile } from "node:fs/promises";
import path from "node:path";
import type { ComponentType } from "react";
import { highlight } from "sugar-high";
import { findExample } from "./catalog.ts";
import "./gallery.css";
import { Header } from "./header.tsx";

async function Source({ file }: { readonly file: string }) {
  const source = await readFile(path.join(process.cwd(), "pages-examples", file), "utf8");
  return (
    <figure className="gallery-file">
      <figcaption>pages-examples/{file}</figcaption>
      <pre tabIndex={0}>
        <code dangerouslySetInnerHTML={{ __html: highlight(source.trimEnd()) }} />
      </pre>
    </figure>
  );
}

export function metadataOf(name: string): Metadata {
  const { title, summary } = findExample(name).example;
  return { title, description: summary };
}

/** A route that shows an example beside its source. */
export function showcase<Props extends object>(name: string, Page: ComponentType<Props>) {
  const { section, example } = findExample(name);
  return function Showcase(props: Props) {
    return (
      <div className="gallery">
        <Header>
          <Link href={`/#${section.name}`}>{section.title}</Link>
          <span aria-current="page">{example.title}</span>
        </Header>
        <div className="gallery-split">
          <div className="gallery-app">
            <Page {...props} />
          </div>
          <aside className="gallery-source" aria-label="Source">
            <p>{example.summary}</p>
            {[`${name}.tsx`, ...(example.files ?? [])].map((file) => (
              <Source key={file} file={file} />
            ))}
          </aside>
        </div>
      </div>
    );
  };
}
