import { defineComponent } from "../../../dash-runtime/client/index.ts";
import { MarkdownView } from "./markdown-view.tsx";

/** Text written in Markdown: CommonMark with tables, highlighted code and maths. It runs no script, whoever wrote it. */
export const Markdown = defineComponent({
  name: "Markdown",
  view: MarkdownView,
  defaults: { mathjax: false, dangerously_allow_html: false, dedent: true },
  kinds: {
    children: ["string", "string[]"],
    mathjax: "boolean",
    dangerously_allow_html: "boolean",
    link_target: "string",
    dedent: "boolean",
    highlight_config: "object",
    containerProps: "object",
    className: "string",
    style: "object",
  },
});
