import { callback, dashPage, dcc, html } from "tsdash";

const more = html.Button.id("more");
const series = dcc.Markdown.id("series");

const syntax = `
  ## Headings and emphasis

  ### A smaller heading

  Text can be *italic*, **bold**, **_both_** or ~~struck out~~.

  ## Lists, quotes and links

  * Fruit
    * Apples
    * Pears
  * Bread

  1. Load the data
  2. Draw it

  - [x] A finished task
  - [ ] An open one

  > A quote sets a passage apart.

  The syntax is [CommonMark](https://commonmark.org), with tables and footnotes.[^1]

  ## Code

  A name such as \`dashPage\` stands in the line. A block is coloured by its language:

  ~~~ts
  // The mean of a list
  function mean(values: number[]) {
    if (values.length === 0) throw new Error("No values");
    return values.reduce((sum, value) => sum + value) / values.length;
  }
  ~~~

  [^1]: Both are written as on GitHub.
`;

export default dashPage({
  layout: (
    <main>
      <h1>Markdown</h1>
      <dcc.Markdown link_target="_blank">{syntax}</dcc.Markdown>

      <h2>HTML</h2>
      <dcc.Markdown dangerously_allow_html>
        {"Tags can <mark>mark</mark> text, name a key such as <kbd>Tab</kbd>, or write H<sub>2</sub>O."}
      </dcc.Markdown>

      <h2>Maths and a table from a callback</h2>
      <html.Button id={more}>Add a term</html.Button>
      <dcc.Markdown id={series} mathjax />
    </main>
  ),
  callbacks: [
    callback({ inputs: { clicks: more.n_clicks }, output: series.children }, ({ clicks }) => {
      const terms = Math.min(clicks + 2, 50);
      let sum = 0;
      const rows = Array.from({ length: terms }, (_, at) => `| ${at + 1} | ${(sum += (at + 1) ** -2).toFixed(4)} |`);
      return [
        String.raw`$$\sum_{k=1}^{${terms}} \frac{1}{k^2} \approx ${sum.toFixed(4)}$$`,
        "",
        String.raw`With more terms, the sum nears $\pi^2/6$.`,
        "",
        "| Terms | Sum |",
        "| ----: | --: |",
        ...rows,
      ];
    }),
  ],
});
