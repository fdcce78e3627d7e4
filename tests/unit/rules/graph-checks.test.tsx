import { callback, dashPage, html, MATCH, patch } from "tsdash";
import { expect, test } from "vitest";
import { a, b, box, c, captureLog, Cell, cells, d, drain, lazy, manual, open } from "../support/harness.tsx";

const link = (name, from, to, options = {}) =>
  callback({ name, inputs: { from }, output: to, ...options }, ({ from }) => from);
const define =
  (...callbacks) =>
  () =>
    dashPage({ layout: null, callbacks });
const row = Cell.family<number>("row");

test("rule 28: a callback may read and write one prop, and its own write does not run it again", async () => {
  const page = await open(cells(a, b, c), [
    callback(
      { inputs: { a: a.value, b: b.value }, outputs: { a: a.value, b: b.value }, ...lazy },
      ({ a, b }, { triggered }) => (triggered.includes("a") ? { a, b: a * 2 } : { a: b / 2, b }),
    ),
    link("follow", b.value, c.value, lazy),
  ]);
  await page.set(a.value, 4).settle();
  expect([page.get(c.value), page.calls(a.value)]).toEqual([8, 1]);
  await page.set(b.value, 2).settle();
  expect([page.get(a.value), page.calls(a.value)]).toEqual([1, 2]);
});

test("rule 29: a longer cycle is an error that prints the path", () => {
  expect(
    define(
      link("in", d.value, a.other),
      link("x", a.value, b.value),
      link("y", b.value, c.value),
      link("z", c.value, a.value),
    ),
  ).toThrow(
    'callback "x" → b.value → callback "y" → c.value → callback "z" → a.value → callback "x". Move one of the inputs to state',
  );
  expect(define(link("x", row.all.value, a.value), link("y", a.value, row.at(1).value))).toThrow(/cycle/);
});

test("rule 30: two writers of a prop are an error that names both", () => {
  expect(define(link("x", a.value, c.value), link("y", b.value, c.value))).toThrow(
    'c.value has two writers: the callback "x" and the callback "y". Merge them into one callback, or give the later one allowDuplicate: true.',
  );
  expect(define(link("x", a.value, row.at(1).value), link("y", row.match.other, row.match.value))).toThrow(
    /two writers/,
  );
  expect(define(link("x", a.value, row.at(1).value), link("y", a.value, row.at(2).value))).not.toThrow();
});

test("rule 30: duplicate writers may have the same inputs, and what is downstream waits for both", async () => {
  const slow = manual();
  const page = await open(cells(a, b, c), [
    callback({ inputs: { a: a.value }, output: b.value, ...lazy }, () => "fast"),
    callback({ inputs: { a: a.value }, output: b.value, allowDuplicate: true, ...lazy }, slow),
    link("after", b.value, c.value, lazy),
  ]);
  await drain(page.set(a.value, 1));
  expect([page.get(b.value), page.calls("after")]).toEqual(["fast", 0]);
  slow.calls[0].resolve("slow");
  await page.settle();
  expect([page.get(c.value), page.calls("after"), page.requests]).toEqual(["slow", 1, 1]);
});

test("of duplicate writers, an older result does not replace a newer one, but its patch applies", async () => {
  const slow = manual();
  const page = await open(cells(a, b, c), [
    callback({ inputs: { a: a.value }, output: c.value, ...lazy }, slow),
    link("newer", b.value, c.value, { allowDuplicate: true, ...lazy }),
  ]);
  for (const [at, result] of ["older", patch().append("older")].entries()) {
    await drain(page.set(a.value, at));
    await drain(page.set(b.value, [at]));
    slow.calls[at].resolve(result);
    await page.settle();
    expect(page.get(c.value)).toEqual(at === 0 ? [0] : [1, "older"]);
  }
});

test("rule 31: two components with one id are an error that names it", async () => {
  await expect(open([<div key="1">{cells(a)}</div>, <Cell key="2" id="a" />])).rejects.toThrow(
    'Two components have the id "a". Rename one',
  );
});

test("rule 31: inserted layout with an id that is taken fails, and changes nothing", async () => {
  captureLog();
  const page = await open(
    [
      cells(a, b),
      <Cell key="box" id={box}>
        {cells(c)}
      </Cell>,
    ],
    [
      callback({ inputs: { a: a.value }, outputs: { box: box.children, a: a.other }, ...lazy }, () => ({
        box: cells(d, b),
        a: 1,
      })),
    ],
    { allowFailures: true },
  );
  await page.set(a.value, 1).settle();
  expect(page.failures[0].message).toContain('Two components have the id "b"');
  expect([page.has(c), page.has(d), page.get(a.other)]).toEqual([true, false, null]);
});

test("an unknown id is an error that names the callback and the remedy", async () => {
  const out = html.P.id("out");
  await expect(open(<html.P id={out} />, [link("greet", a.value, out.children)])).rejects.toThrow(
    'The callback "greet" uses the id "a", which is not in the layout. Give a component in the layout that id',
  );
  await expect(
    open([cells(a), <Cell key="x" id="start_year" />], [link("plot", a.value, Cell.id("start-year").value)]),
  ).rejects.toThrow('Did you mean "start_year"?');
});

test.each(["otu", "outs", "Out"])("%s is taken for a misspelling of out", async (id) => {
  await expect(open(cells(a, id), [link("x", a.value, Cell.id("out").value)])).rejects.toThrow(`Did you mean "${id}"?`);
});

test("an id on the wrong kind of component is an error, in either form", async () => {
  await expect(open(<html.P id={a} />)).rejects.toThrow('"a" was made by Cell.id() and is placed on a html.P');
  await expect(open([<html.P key="a" id="a" />, cells(b)], [link("x", a.value, b.value)])).rejects.toThrow(
    'takes "a" for a Cell, but the layout has a html.P',
  );
});

const cell = Cell.family<{ row: number }>("cell");
test.each([
  [{ inputs: { a } }, /input "a" must be one prop of an id, such as year\.value, and is the id "a" alone/],
  [{ output: undefined }, /output "output" must be one prop of an id.*is undefined/],
  [{ input: { a: a.value } }, /unknown option "input"/],
  [{ output: a.value, outputs: {} }, /both output and outputs/],
  [{ inputs: { a: a.value }, state: { a: b.value } }, /"a" in both inputs and state/],
  [{ outputs: { x: a.value, y: a.value } }, /lists a\.value twice/],
  [{ debounce: -1 }, /debounce: -1\. Give a time in milliseconds/],
  [{ debounce: 1, throttle: 1 }, /both debounce and throttle/],
  [{ concurrency: "first" }, /concurrency other than/],
  [{ output: row.allSmaller.value }, /allSmaller can only be read/],
  [{ inputs: { x: row.allSmaller.value }, output: a.value }, /needs a match to be smaller than/],
  [{ output: row.match.key }, /a key can only be read/],
  [{ inputs: { x: row.match.value }, output: cell.where({ row: MATCH }).value }, /mixes \.match with MATCH/],
])("a faulty spec is refused when the page is defined (%#)", (spec, message) => {
  expect(() => dashPage({ layout: null, callbacks: [callback(spec, () => undefined)] })).toThrow(message);
});

test("an id must be fit for the DOM, and a key must be flat", () => {
  expect(() => Cell.id("two words")).toThrow(/"two words" cannot be an id/);
  expect(() => row.at({ deep: {} })).toThrow(/flat object/);
  expect(() => row.at(NaN)).toThrow(/finite number/);
});

test("without withDash a page says so", async () => {
  await expect(dashPage({ layout: null })({})).rejects.toThrow(/Wrap the Next\.js config in withDash/);
});
