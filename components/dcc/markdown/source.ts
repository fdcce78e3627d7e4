function lineOf(item: unknown): string {
  if (typeof item === "string") return item;
  if (typeof item === "number") return String(item);
  if (item === null || item === undefined || typeof item === "boolean") return "";
  throw new TypeError("Its children must be a string or a list of strings. Put elements beside it, not inside it.");
}

/** Lines that hold only white space have no say in the margin. */
function withoutMargin(text: string): string {
  const lines = text.split(/\r\n?|\n/);
  let margin: string | undefined;
  for (const line of lines) {
    const indent = /^[ \t]*(?=[^ \t])/.exec(line)?.[0];
    if (indent === undefined) continue;
    margin ??= indent;
    let shared = 0;
    while (shared < margin.length && margin[shared] === indent[shared]) shared++;
    margin = margin.slice(0, shared);
  }
  return lines.map((line) => line.slice(margin?.length)).join("\n");
}

/** The Markdown that `children` stands for. */
export function sourceOf(children: unknown, dedent: boolean): string {
  const text = [children].flat().map(lineOf).join("\n");
  return dedent ? withoutMargin(text) : text;
}
