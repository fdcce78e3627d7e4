import type { ReactElement, ReactNode } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { dcc, html } from "tsdash";
import { describe, expect, test } from "vitest";
import { ElementView } from "../../../components/html/element-view.tsx";
import { definitionOf } from "../../../dash-runtime/api/definition.ts";
import { restoreFromUrl } from "../../../dash-runtime/server/restore-from-url.ts";

/** The value that a control has when its page is opened with this query. */
async function valueFor(query: string, { type, props }: ReactElement<object>) {
  const definition = definitionOf(type as never);
  if (!definition) throw new Error("Not a tsdash component.");
  const given = { ...props, persistence: true, persistence_type: "url" };
  return (await restoreFromUrl("x", definition, given, undefined, new URL(`http://app.test/?${query}`))).props.value;
}

describe("a value from a link", () => {
  test.each<[string, ReactElement<object>, Record<string, unknown>]>([
    [
      "Slider",
      <dcc.Slider min={1} max={2} step={0.1} />,
      { "x=1.3": 1.3, "x=3": 1, "x=1.25": 1, "x=a": 1, "x=null": 1 },
    ],
    ["RangeSlider", <dcc.RangeSlider max={9} />, { "x=5&x=2": [2, 5], "x=2": [0, 9], "x=2&x=10": [0, 9] }],
    ["RangeSlider that pushes", <dcc.RangeSlider max={9} pushable={3} />, { "x=2&x=5": [2, 5], "x=2&x=4": [0, 9] }],
    ["Dropdown", <dcc.Dropdown options={["1", 2]} value={2} />, { "x=1": "1", "x=3": 2, "x=null": null }],
    ["Dropdown that is not clearable", <dcc.Dropdown options={[1]} value={1} clearable={false} />, { "x=null": 1 }],
    ["Dropdown without options", <dcc.Dropdown />, { "x=later": "later" }],
    ["multi Dropdown", <dcc.Dropdown options={["a", "b"]} multi />, { "x=a": ["a"], "x=a&x=c": undefined }],
    [
      "RadioItems",
      <dcc.RadioItems options={[1, { value: 2, label: "", disabled: true }]} />,
      { "x=1": 1, "x=2": undefined },
    ],
    ["Checklist", <dcc.Checklist options={[1, 2]} value={[1]} />, { "x=2": [2], "x=2&x=2": [1], "x=[]": [] }],
    ["text Input", <dcc.Input maxLength={3} value="a" />, { "x=007": "007", "x=12": "12", "x=long": "a" }],
    [
      "number Input",
      <dcc.Input type="number" min={0} step={0.1} value={1} />,
      { "x=0.3": 0.3, "x=-1": 1, "x=0.35": 1 },
    ],
    ["password", <dcc.Input type="password" />, { "x=secret": undefined }],
    ["Textarea", <dcc.Textarea maxLength={3} />, { "x=abc": "abc", "x=abcd": undefined }],
  ])("reaches a %s only if the user could have given it", async (_, control, cases) => {
    for (const [query, value] of Object.entries(cases)) expect(await valueFor(query, control), query).toEqual(value);
  });
});

describe("the server's HTML", () => {
  test("holds a Dropdown's label and a Slider's handle", () => {
    expect(renderToStaticMarkup(<dcc.Dropdown options={[{ value: 0, label: "Nought" }]} value={0} />)).toContain(
      "Nought",
    );
    expect(renderToStaticMarkup(<dcc.Slider min={0} max={8} value={2} />)).toMatch(/aria-valuenow="2"[^>]*left:25%/);
  });

  test.each(["href", "src", "formAction", "data"])("has no script URL in %s", (name) => {
    for (const url of ["javascript:alert(1)", ["\u0001vbscript:x"], "data:text/html,x"])
      expect(renderToStaticMarkup(<html.ObjectEl {...{ [name]: url }} />)).toContain('="about:blank"');
  });
});

test("content that an element cannot hold is an error that says what to do", () => {
  const draw = (tag: string, props: { children?: ReactNode; dangerouslySetInnerHTML?: object }) => () =>
    renderToStaticMarkup(
      <ElementView tag={tag} n_clicks={0} n_clicks_timestamp={-1} disable_n_clicks setProps={() => {}} {...props} />,
    );
  expect(draw("img", { children: "caption" })).toThrow("Put them beside it");
  expect(draw("textarea", { children: <b /> })).toThrow("Give it a string");
  expect(draw("div", { dangerouslySetInnerHTML: { __html: "<b>" } })).toThrow("no raw HTML");
});
