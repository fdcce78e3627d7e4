"use client";
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { FileProblems } from "../../files/file-problems.tsx";
import { download, type DownloadData } from "./download-data.ts";

export interface DownloadProps {
  /** Set it to save a file: `{ filename, content }`, `{ filename, rows }` or a `File`. It then turns `null` again. Default: none. */
  data?: DownloadData;
  /** Takes a text `content` for base64, unless `data` says otherwise. Default: `false`. */
  base64: boolean;
  /** The file's media type, unless `data` has one. Default: `"text/plain"`. */
  type: string;
}

/** A component without an id gets its layout's data again each time that it is mounted. */
const saved = new WeakSet<object>();

export function DownloadView({ id, data, base64, type, setProps }: ViewProps<DownloadProps>): ReactNode {
  const [problems, setProblems] = useState<readonly string[]>([]);
  const save = useEffectEvent((wanted: DownloadData) => {
    download(wanted, { base64, type }).then(
      () => setProblems([]),
      (error: unknown) => setProblems([`The file could not be saved. ${error instanceof Error ? error.message : ""}`]),
    );
  });

  const wasEmpty = useRef(false);
  useEffect(() => {
    const isNew = wasEmpty.current;
    wasEmpty.current = !data;
    if (!data) return;
    if (isNew || !saved.has(data)) save(data);
    if (typeof data === "object") saved.add(data);
    // The data leaves the page's memory, and the same data is a change when it comes again.
    setProps({ data: null });
  }, [data, setProps]);
  return <FileProblems id={id} problems={problems} />;
}
