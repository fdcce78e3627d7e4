export interface Copy {
  readonly text: string;
  readonly html?: string | undefined;
}

/** What a field holds, or what any other element says. */
export function textOf(id: string): string {
  const element = document.getElementById(id);
  if (!element) throw new Error(`no element has the id "${id}". Check its target_id`);
  return element.matches("input, textarea, select") ? (element as HTMLInputElement).value : element.innerText;
}

/** Browsers allow a write only just after a click, so it starts at once, with a promise of what to write. */
export async function writeClipboard(copy: Promise<Copy>, withHtml: boolean): Promise<void> {
  if (!isSecureContext || typeof ClipboardItem === "undefined") {
    writeByCommand(await copy);
    return;
  }
  const part = async (type: string, read: (copy: Copy) => string) => new Blob([read(await copy)], { type });
  const parts = {
    "text/plain": part("text/plain", ({ text }) => text),
    ...(withHtml && { "text/html": part("text/html", ({ text, html }) => html ?? asHtml(text)) }),
  };
  await Promise.all([...Object.values(parts), navigator.clipboard.write([new ClipboardItem(parts)])]);
}

function asHtml(text: string): string {
  return Object.assign(document.createElement("pre"), { textContent: text }).outerHTML;
}

/** A page on plain HTTP, as many are inside a company, has no `navigator.clipboard`. */
function writeByCommand({ text, html }: Copy): void {
  const fill = (event: ClipboardEvent) => {
    event.preventDefault();
    event.stopImmediatePropagation();
    event.clipboardData?.setData("text/plain", text);
    if (html !== undefined) event.clipboardData?.setData("text/html", html);
  };
  window.addEventListener("copy", fill, true);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing replaces it on plain HTTP
  const done = document.execCommand("copy");
  window.removeEventListener("copy", fill, true);
  if (!done) throw new Error("the browser refused. Serve the page over HTTPS");
}
