import { text as readAll } from "node:stream/consumers";
import { createElement } from "react";
import { prerenderToNodeStream } from "react-dom/static";
import { describe, expect, test } from "vitest";
import { MarkdownText, type MarkdownTextProps } from "../../../components/dcc/markdown/markdown-text.tsx";
import { sourceOf } from "../../../components/dcc/markdown/source.ts";

async function draw(text: string, options: Partial<MarkdownTextProps> = {}) {
  const { prelude } = await prerenderToNodeStream(createElement(MarkdownText, { text, ...options }));
  return (await readAll(prelude)).replace(/<!--.*?-->|<link .*?>/g, "");
}

describe("the source", () => {
  test("loses the indentation that its lines share, and keeps the rest", () => {
    expect(sourceOf("\r\n    - a\r\n \n      - b\n  ", true)).toBe("\n- a\n\n  - b\n");
    expect(sourceOf("\ta\n  b", true)).toBe("\ta\n  b");
    expect(sourceOf("    code", false)).toBe("    code");
  });

  test("takes a list for lines, and says what to do with an element", () => {
    expect(sourceOf(["# A", "b"], true)).toBe("# A\nb");
    expect(sourceOf(undefined, true)).toBe("");
    expect(() => sourceOf(createElement("b"), true)).toThrow(/string or a list of strings/);
  });
});

describe("Markdown", () => {
  test("draws tables, task lists and struck text", async () => {
    const html = await draw("| a |\n|--:|\n| 1 |\n\n- [x] ~~old~~ ~5~");
    expect(html).toContain('<td style="text-align:right">1</td>');
    expect(html).toContain('aria-label="Done"');
    expect(html).toContain("<del>old</del> ~5~");
  });

  test("highlights a language that it knows, and leaves any other plain", async () => {
    expect(await draw("```TS\nconst a = 1;\n```")).toContain('<span class="hljs-keyword">const</span>');
    for (const language of ["nothing", "constructor", "__proto__"])
      expect(await draw(`\`\`\`${language}\n<b>\n\`\`\``)).toContain("&lt;b&gt;\n</code>");
  });

  test.each([false, true])("typesets maths only when asked (HTML: %s)", async (allowHtml) => {
    const options = { maths: true, allowHtml };
    expect(await draw("$5 or $6")).toContain("$5 or $6");
    expect(await draw("$a<b$", options)).toMatch(/<math><mrow><mi>a<\/mi><mo>&lt;/);
    for (const block of ["$$a<b$$", "$$\na<b\n$$", "```math\na<b\n```"])
      expect(await draw(block, options)).toContain('<math display="block"');
    expect(await draw("$\\nothing{<b>}$", options)).toMatch(/<code data-invalid="" title=".*">\\nothing\{&lt;b&gt;\}/s);
  });

  test("gives link_target to links that leave the page", async () => {
    const html = await draw("[a](/a) [b](#b)", { linkTarget: "_blank" });
    expect(html).toContain('<a href="/a" target="_blank" rel="noopener noreferrer">');
    expect(html).toContain('<a href="#b">');
  });

  test.each([false, true])("links a footnote to its text and back (HTML: %s)", async (allowHtml) => {
    const html = await draw("a[^1] <b>b</b>\n\n[^1]: note", { allowHtml });
    const targets = Array.from(html.matchAll(/href="#(.*?)"/g), ([, id]) => id);
    expect(targets).toHaveLength(2);
    for (const id of targets) expect(html).toContain(`id="${id}"`);
  });

  test("shows HTML as text unless it is allowed", async () => {
    const text = '<u class="x" style="color:red" id="a">b</u> <a href="tel:1">c</a>';
    expect(await draw(text)).toContain("&lt;u class=");
    expect(await draw(text, { allowHtml: true })).toContain(
      '<u class="x" style="color:red" id="user-content-a">b</u> <a href="tel:1">c</a>',
    );
  });

  test.each([
    "[a](javascript:run())",
    "[a](JaVa&#x53;cript:run())",
    "[a][b]\n\n[b]: vbscript:run()",
    "[a](data:text/html,run())",
    "![a](javascript:run())",
    '<a href=" java\tscript:run()">a</a>',
    '<a href="data:image/svg+xml,run()">a</a>',
    '<img src="/a.png" onerror="run()">',
    '<video poster="javascript:run()" onplay="run()"></video>',
    "<script>run()</script>",
    "<style>run()</style>",
    '<iframe srcdoc="run()"></iframe>',
    '<svg onload="run()"><a xlink:href="javascript:run()">a</a></svg>',
    '<form action="javascript:run()"><button formaction="javascript:run()">a</button></form>',
    '<object data="javascript:run()"></object><meta http-equiv="refresh" content="run()">',
  ])("leaves nothing to run of %j", async (text) => {
    expect(await draw(text, { allowHtml: true })).not.toMatch(/run\(|script/i);
  });

  test("lets maths write no link and no tag", async () => {
    const html = await draw('$\\href{javascript:run()}{a}$ $\\text{<img src="x">}$ $\\ref{"><img>}$', { maths: true });
    expect(html).not.toMatch(/href=["']java|<img/);
  });

  test("takes no HTML through the container's attributes", async () => {
    expect(await draw("a", { container: { lang: "fr", dangerouslySetInnerHTML: { __html: "<b>" } } })).toBe(
      '<div lang="fr" class="dash-markdown"><p>a</p></div>',
    );
  });
});
