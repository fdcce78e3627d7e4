import { callback, patch } from "tsdash";
import { expect, test } from "vitest";
import { a, b, box, c, captureLog, Cell, cells, d, drain, lazy, manual, open } from "../support/harness.tsx";

test("rule 34: an output loads from its trigger until the result that is shown", async () => {
  const slow = manual();
  const page = await open(cells(a, b, c, d), [
    callback({ inputs: { a: a.value }, output: b.value, ...lazy }, slow),
    callback({ inputs: { b: b.value }, output: c.value, ...lazy }, ({ b }) => b),
  ]);
  const changes = [];
  page.session.status.listeners.add("b", () => changes.push(page.isLoading(b)));
  await drain(page.set(a.value, 1));
  expect([b, c, d].map((id) => page.isLoading(id))).toEqual([true, true, false]);

  await drain(page.set(a.value, 2));
  slow.calls[0].resolve("stale");
  await drain(page);
  slow.calls[1].resolve("shown");
  await page.settle();
  expect([changes, page.isLoading(c)]).toEqual([[true, false], false]);
});

test.each(["returns", "throws", "loses its connection"])(
  "rule 35: running sets props, and resets them when the call %s",
  async (ending) => {
    captureLog();
    const slow = manual();
    let cut;
    const network = (action) => (envelope) =>
      ending.startsWith("loses") ? new Promise((_, reject) => (cut = reject)) : action(envelope);
    const page = await open(
      cells(a, b, c),
      [callback({ inputs: { a: a.value }, output: b.value, running: [[c.value, "busy", "idle"]], ...lazy }, slow)],
      {
        allowFailures: true,
        network,
      },
    );
    await drain(page.set(a.value, 1));
    expect(page.get(c.value)).toBe("busy");
    if (ending === "returns") slow.calls[0].resolve(1);
    else (cut ?? slow.calls[0].reject)(new Error("no"));
    await page.settle();
    expect(page.get(c.value)).toBe("idle");
  },
);

test("rule 35: running holds for a call further down, and stays set when a call is superseded", async () => {
  const slow = manual();
  const page = await open(cells(a, b, c, d), [
    callback({ inputs: { a: a.value }, output: b.value, ...lazy }, ({ a }) => a),
    callback({ inputs: { b: b.value }, output: d.value, running: [[c.value, "busy", "idle"]], ...lazy }, slow),
  ]);
  const seen = [];
  page.session.listeners.add("c", () => seen.push(page.get(c.value)));
  await drain(page.set(a.value, 1));
  await drain(page.set(a.value, 2));
  slow.calls[1].resolve(1);
  await page.settle();
  expect(seen).toEqual(["busy", "idle"]);
});

test("rule 36: ctx.setProps writes at once and triggers listeners", async () => {
  const slow = manual();
  const page = await open(cells(a, b, c, d, box), [
    callback({ inputs: { a: a.value }, output: b.value, ...lazy }, slow),
    callback({ inputs: { c: c.value }, output: d.value, ...lazy }, ({ c }) => `heard ${c}`),
  ]);
  await drain(page.set(a.value, 1));
  slow.calls[0].ctx.setProps(c, { value: 50 });
  slow.calls[0].ctx.setProps("box", { children: <Cell id="inner">half</Cell> });
  await drain(page);
  expect([page.get(d.value), page.text("inner"), page.isLoading(b)]).toEqual(["heard 50", "half", true]);
});

test("rule 37: a patch applies to the value that the browser then holds, and callbacks downstream see that", async () => {
  const slow = manual();
  const page = await open(
    [cells(a, c), <Cell key="b" id={b} value={["start"]} />],
    [
      callback({ inputs: { a: a.value }, output: b.value, ...lazy }, slow),
      callback({ inputs: { b: b.value }, output: c.value, ...lazy }, ({ b }) => b.join()),
    ],
  );
  await drain(page.set(a.value, 1));
  slow.calls[0].resolve(patch().append("one"));
  await page.settle();
  expect([page.get(c.value), page.requests]).toEqual(["start,one", 1]);

  await drain(page.set(a.value, 2));
  page.set(b.value, ["edited"]);
  slow.calls[1].resolve(patch().append("two"));
  await page.settle();
  expect(page.get(c.value)).toBe("edited,two");
});

const start = () => ({ n: 6, list: [1, 2, 3, 2], inner: { x: 1 }, typed: new Float64Array([1]) });
test.each([
  ["assign", (p) => p.at("inner", "y").assign(2), { inner: { x: 1, y: 2 } }],
  ["assign from the end", (p) => p.at("list", -1).assign(9), { list: [1, 2, 3, 9] }],
  ["assign below a missing field", (p) => p.at("new", "deep").assign(1), { new: { deep: 1 } }],
  ["delete a field", (p) => p.at("inner", "x").delete(), { inner: {} }],
  ["delete an item", (p) => p.at("list", -2).delete(), { list: [1, 2, 2] }],
  ["merge", (p) => p.at("inner").merge({ y: 2 }), { inner: { x: 1, y: 2 } }],
  ["append", (p) => p.at("list").append([4]), { list: [1, 2, 3, 2, [4]] }],
  ["append to a typed array", (p) => p.at("typed").append(2), { typed: new Float64Array([1, 2]) }],
  ["prepend", (p) => p.at("list").prepend(0), { list: [0, 1, 2, 3, 2] }],
  ["extend", (p) => p.at("list").extend([4, 5]), { list: [1, 2, 3, 2, 4, 5] }],
  ["insert", (p) => p.at("list").insert(-1, 7), { list: [1, 2, 3, 7, 2] }],
  ["remove", (p) => p.at("list").remove(2), { list: [1, 3] }],
  ["clear", (p) => p.at("list").clear().at("inner").clear(), { list: [], inner: {} }],
  ["reverse", (p) => p.at("list").reverse(), { list: [2, 3, 2, 1] }],
  ["arithmetic", (p) => p.at("n").add(4).at("n").subtract(1).at("n").multiply(2).at("n").divide(3), { n: 6 }],
  ["add", (p) => p.at("n").add(0.5), { n: 6.5 }],
])("rule 37: %s", async (_, change, changed) => {
  const page = await open(
    [cells(a), <Cell key="b" id={b} value={start()} />],
    [callback({ inputs: { a: a.value }, output: b.value, ...lazy }, () => change(patch()))],
  );
  const before = page.get(b.value);
  await page.set(a.value, 1).settle();
  expect(page.get(b.value)).toStrictEqual({ ...start(), ...changed });
  expect(before).toStrictEqual(start());
});

test("a patch that does not fit names the place, and changes nothing", async () => {
  captureLog();
  const page = await open(
    <Cell id={b} value={start()} />,
    [callback({ output: b.value }, () => patch().at("n").add(1).at("list", 9).assign(0))],
    {
      allowFailures: true,
    },
  );
  expect(page.failures[0].message).toContain("cannot assign at b.value.list.9: the list has 4 items and none at 9");
  expect(page.get(b.value)).toStrictEqual(start());
});

test("a patch cannot reach a prototype", async () => {
  const page = await open(<Cell id={b} value={{}} />, [
    callback({ output: b.value }, () =>
      patch().at("__proto__", "polluted").assign(1).at("constructor", "prototype", "polluted").assign(1),
    ),
  ]);
  expect([{}.polluted, page.get(b.value).polluted]).toEqual([undefined, undefined]);
});
