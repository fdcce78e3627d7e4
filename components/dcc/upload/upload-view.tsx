"use client";
import { useId, useMemo, useRef, useState, type CSSProperties, type MouseEvent, type ReactNode } from "react";
import { useDropzone, type FileRejection } from "react-dropzone";
import { useIsRead, useMaxRequestSize, type ViewProps } from "../../../dash-runtime/client/index.ts";
import { classNames } from "../../class-names.ts";
import { useLabel } from "../../controls/use-label.ts";
import { FileProblems } from "../../files/file-problems.tsx";
import { readFile } from "./read-files.ts";
import { acceptedBy, explain, fitRequest, forDropzone, isExtension } from "./upload-rules.ts";

export interface UploadProps {
  /** The files of the latest upload, always as a list. They reach the server as bytes. Default: `[]`. */
  files: readonly File[];
  /** The file as a base64 data URL, or a list of those with `multiple`. It is made only if a callback reads it. Default: none. */
  contents?: string | readonly string[];
  /** The file's name, or a list of names with `multiple`. A file of a folder has its path. Default: none. */
  filename?: string | readonly string[];
  /** When the file was last changed, in seconds since 1970, or a list of those with `multiple`. Default: none. */
  last_modified?: number | readonly number[];
  /** What the area shows. Default: an invitation to drop or choose a file. */
  children?: ReactNode;
  /** The media types and extensions that it takes, such as `"image/*,.csv"`. Default: all. */
  accept?: string;
  /** Takes no files. Default: `false`. */
  disabled: boolean;
  /** Takes only dropped files, and opens no dialog. Default: `false`. */
  disable_click: boolean;
  /** The largest file that it takes, in bytes. With `-1`, only the app's request limit applies. Default: `-1`. */
  max_size: number;
  /** The smallest file that it takes, in bytes. Default: `0`. */
  min_size: number;
  /** Takes several files at once, and dropped folders. Default: `false`. */
  multiple: boolean;
  /** With `multiple`, the dialog chooses a folder instead of files. Default: `false`. */
  enable_folder_selection: boolean;
  /** Its class. Default: none. */
  className?: string;
  /** A class that is added while files are dragged over it. Default: none. */
  className_active?: string;
  /** A class that is added in place of that one if it would refuse them. Default: none. */
  className_reject?: string;
  /** A class that is added while it is disabled. Default: none. */
  className_disabled?: string;
  /** Its inline styles. Default: none. */
  style?: CSSProperties;
  /** Styles that are added while files are dragged over it. Default: none. */
  style_active?: CSSProperties;
  /** Styles that are added in place of those if it would refuse the files. Default: none. */
  style_reject?: CSSProperties;
  /** Styles that are added while it is disabled. Default: none. */
  style_disabled?: CSSProperties;
  /** Its name for assistive technology. Default: its label, or else its content. */
  "aria-label"?: string;
}

export function UploadView(props: ViewProps<UploadProps>): ReactNode {
  const { id, accept, disabled, disable_click, max_size, min_size, multiple, children, setProps } = props;
  const isRead = useIsRead(id);
  const limit = useMaxRequestSize();
  const entries = useMemo(() => acceptedBy(accept), [accept]);
  const [problems, setProblems] = useState<readonly string[]>([]);
  const [reading, setReading] = useState(0);
  const [tooMany, setTooMany] = useState(false);

  async function take(accepted: readonly File[], rejected: readonly FileRejection[]): Promise<void> {
    const copy = isRead("files", "server");
    const copies = Number(copy) + Number(isRead("contents", "server"));
    const { fitting, problems: tooLarge } = fitRequest(accepted, limit, copies);
    const results = await Promise.allSettled(
      fitting.map((file) => readFile(file, { copy, contents: isRead("contents") })),
    );
    const unreadable = fitting.filter((_, at) => results[at]?.status === "rejected");
    setProblems([
      ...tooLarge,
      ...unreadable.map(({ name }) => `"${name}" could not be read. Close it in other programs, and choose it again.`),
      ...rejected.map((rejection) => explain(rejection, { entries, min: min_size, max: max_size })),
    ]);

    const read = results.flatMap((result) => (result.status === "fulfilled" ? [result.value] : []));
    if (read.length === 0) return;
    const files = read.map(({ file }) => file);
    const shape = <T,>(values: T[]) => (multiple ? values : values[0]);
    setProps({
      files,
      contents: isRead("contents") ? shape(read.map(({ contents = "" }) => contents)) : null,
      filename: shape(files.map(({ name }) => name)),
      last_modified: shape(files.map(({ lastModified }) => lastModified / 1000)),
    });
  }

  // A small file must not overtake a large one that was dropped before it.
  const queue = useRef(Promise.resolve());
  const { getRootProps, getInputProps, rootRef, inputRef, isDragActive, isDragReject } = useDropzone({
    accept: useMemo(() => forDropzone(entries), [entries]),
    minSize: min_size,
    maxSize: max_size < 0 ? Infinity : max_size,
    multiple,
    disabled,
    // The file input has the focus and the keys, so that the content may hold a button of its own.
    noClick: true,
    noKeyboard: true,
    onDragEnter: ({ dataTransfer }) => setTooMany(!multiple && dataTransfer.items.length > 1),
    onDrop(accepted, rejected) {
      // A browser reports no change if the same file is chosen again.
      inputRef.current.value = "";
      setReading((count) => count + 1);
      queue.current = queue.current
        .then(() => take(accepted, rejected))
        .finally(() => setReading((count) => count - 1));
    },
    onError: () => setProblems(["The files could not be read. Choose them again."]),
  });

  // A browser does not tell the names of files until they are dropped.
  const refuses = isDragReject && (tooMany || !entries.some(isExtension));
  const state = disabled ? "disabled" : refuses ? "reject" : isDragActive ? "active" : undefined;
  const folders = multiple && props.enable_folder_selection;
  const [contentId, problemsId] = [useId(), useId()];
  const labelId = useLabel(rootRef, id, "input[type=file]");
  const openDialog = (event: MouseEvent) => {
    if (!disable_click && event.target !== inputRef.current) inputRef.current.click();
  };
  return (
    <>
      <div
        {...getRootProps({ onClick: openDialog })}
        role={undefined}
        id={id}
        className={classNames("dash-upload", props.className, state && props[`className_${state}`])}
        style={{ ...props.style, ...(state && props[`style_${state}`]) }}
        data-state={state}
        data-clickable={disable_click || disabled ? undefined : ""}
        data-reading={reading > 0 ? "" : undefined}
      >
        <input
          {...getInputProps()}
          {...(folders && { webkitdirectory: "" })}
          accept={entries.join() || undefined}
          className="dash-visually-hidden"
          style={undefined}
          tabIndex={undefined}
          hidden={disable_click}
          disabled={disabled}
          aria-label={props["aria-label"]}
          aria-labelledby={props["aria-label"] ? undefined : (labelId ?? contentId)}
          aria-describedby={problems.length > 0 ? problemsId : undefined}
        />
        <div id={contentId} className="dash-upload-content">
          {children ?? invitation(folders ? "a folder" : multiple ? "files" : "a file", disable_click)}
        </div>
      </div>
      <FileProblems id={problemsId} problems={problems} />
    </>
  );
}

function invitation(what: string, dropOnly: boolean): string {
  return `Drop ${what} here${dropOnly ? "" : ", or click to choose"}`;
}
