import { callback, dcc, html } from "tsdash";
import { expect, onTestFinished, test, vi } from "vitest";
import { a, b, c, Cell, cells, d, drain, lazy, manual, open } from "../support/harness.tsx";

const button = html.Button.id("button");
const timer = dcc.Interval.id("timer");

function fakeTimers() {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
}

test("rule 22: a new trigger supersedes the running call, and aborts its signal", async () => {
  const slow = manual();
  const page = await open(cells(a, b, c), [callback({ inputs: { a: a.value }, output: b.value, ...lazy }, slow)]);
  await drain(page.set(a.value, 1));
  await drain(page.set(a.value, 2));
  expect(slow.calls.map(({ ctx }) => ctx.signal.aborted)).toEqual([true, false]);
  expect(page.requests).toBe(2);

  slow.calls[1].resolve("new");
  await page.settle();
  slow.calls[0].ctx.setProps(c, { value: "old" });
  slow.calls[0].resolve("old");
  await drain(page);
  expect([page.get(b.value), page.get(c.value)]).toEqual(["new", null]);
});

test("rule 23: queue runs every trigger in order, each seeing the last one's writes", async () => {
  const slow = manual();
  const page = await open(
    [<html.Button key="button" id={button} />, <Cell key="b" id={b} value={[]} />],
    [
      callback(
        { inputs: { n: button.n_clicks }, state: { log: b.value }, output: b.value, concurrency: "queue", ...lazy },
        slow,
      ),
    ],
  );
  for (let n = 0; n < 3; n++) await drain(page.click(button));
  for (let n = 0; n < 3; n++) {
    expect(slow.calls).toHaveLength(n + 1);
    const { values, resolve } = slow.calls[n];
    resolve([...values.log, values.n]);
    await drain(page);
  }
  expect(page.get(b.value)).toEqual([1, 2, 3]);
});

test("rule 23: skip ignores triggers while it is busy", async () => {
  const slow = manual();
  const page = await open(cells(a, b), [
    callback({ inputs: { a: a.value }, output: b.value, concurrency: "skip", ...lazy }, slow),
  ]);
  for (const n of [1, 2, 3]) await drain(page.set(a.value, n));
  slow.calls[0].resolve("first");
  await page.settle();
  expect([page.get(b.value), page.calls()]).toEqual(["first", 1]);
});

test("rule 24: a callback slower than its Interval shows results, does not pile up, and delays no other", async () => {
  const slow = manual();
  const page = await open(
    [<dcc.Interval key="timer" id={timer} />, cells(a, b)],
    [
      callback({ inputs: { n: timer.n_intervals }, output: a.value, ...lazy }, slow),
      callback({ inputs: { n: timer.n_intervals }, output: b.value, ...lazy }, ({ n }) => n),
    ],
  );
  for (let n = 1; n <= 5; n++) await drain(page.set(timer.n_intervals, n));
  expect([slow.calls.length, page.get(b.value)]).toEqual([1, 5]);
  slow.calls[0].resolve("one");
  await drain(page);
  expect([page.get(a.value), slow.calls.map(({ values }) => values.n)]).toEqual(["one", [1, 5]]);
});

test("rule 24: it also holds for a slow callback further down, and for the foot of a diamond", async () => {
  const slow = manual();
  const page = await open(
    [<dcc.Interval key="timer" id={timer} />, cells(a, b, c)],
    [
      callback({ inputs: { n: timer.n_intervals }, output: a.value, ...lazy }, ({ n }) => n),
      callback({ inputs: { n: a.value }, output: b.value, ...lazy }, slow),
      callback({ inputs: { n: timer.n_intervals, b: b.value }, output: c.value, ...lazy }, ({ n, b }) => [n, b]),
    ],
  );
  for (let n = 1; n <= 5; n++) await drain(page.set(timer.n_intervals, n));
  slow.calls[0].resolve(1);
  await drain(page);
  expect(page.get(c.value)).toEqual([1, 1]);
  slow.calls[1].resolve(5);
  await page.settle();
  expect([page.get(c.value), page.requests]).toEqual([[5, 5], 2]);
});

test("rule 25: debounce waits for a pause and then sends the last value", async () => {
  const page = await open(cells(a, b), [
    callback({ inputs: { a: a.value }, output: b.value, debounce: 100 }, ({ a }) => a),
  ]);
  fakeTimers();
  for (const n of [1, 2, 3]) {
    await drain(page.set(a.value, n));
    vi.advanceTimersByTime(99);
  }
  await drain(page);
  expect([page.requests, page.isLoading(b)]).toEqual([0, true]);
  vi.advanceTimersByTime(1);
  await page.settle();
  expect([page.get(b.value), page.requests]).toEqual([3, 1]);
});

test("rule 25: throttle starts at once, then once a period, and the last value arrives", async () => {
  const seen = [];
  const page = await open(cells(a, b), [
    callback({ inputs: { a: a.value }, output: b.value, throttle: 100, ...lazy }, ({ a }) => (seen.push(a), a)),
  ]);
  fakeTimers();
  for (let n = 1; n <= 7; n++) {
    await drain(page.set(a.value, n));
    vi.advanceTimersByTime(25);
    await drain(page);
  }
  vi.advanceTimersByTime(25);
  await page.settle();
  expect([seen, page.get(b.value)]).toEqual([[1, 4, 7], 7]);
});

test("rule 26: instances with different keys never supersede each other", async () => {
  const row = Cell.family<number>("row");
  const slow = manual();
  const page = await open(cells(row.at(1), row.at(2)), [
    callback({ inputs: { v: row.match.value }, output: row.match.other, ...lazy }, slow),
  ]);
  await drain(page.set(row.at(1).value, "x"));
  await drain(page.set(row.at(2).value, "y"));
  for (const { values, resolve } of slow.calls.toReversed()) resolve(values.v);
  await page.settle();
  expect(page.get(row.all.other)).toEqual(["x", "y"]);
});

test("rule 26: a slow callback delays no unrelated one, in its wave or a later one", async () => {
  const page = await open(cells(a, b, c, d), [
    callback({ inputs: { a: a.value }, output: b.value, ...lazy }, manual()),
    callback({ inputs: { a: a.value, c: c.value }, output: d.value, ...lazy }, ({ a, c }) => [a, c]),
  ]);
  await drain(page.set(a.value, 1));
  expect(page.get(d.value)).toEqual([1, null]);
  await drain(page.set(c.value, 2));
  expect([page.get(d.value), page.isLoading(b)]).toEqual([[1, 2], true]);
});

test.each(["latest", "queue", "skip"])(
  "rule 27: with %s, an answer to earlier keystrokes does not overwrite what is typed",
  async (concurrency) => {
    const slow = manual();
    const page = await open(cells(a), [
      callback({ inputs: { a: a.value }, output: a.value, concurrency, ...lazy }, slow),
    ]);
    for (const text of ["h", "he", "hel"]) await drain(page.set(a.value, text));
    for (const { values, resolve } of slow.calls) {
      if (values.a === "hel") break;
      resolve(values.a.toUpperCase());
      await drain(page);
      expect(page.get(a.value)).toBe("hel");
    }
  },
);

test("rule 27: a callback that clears a field leaves it alone once the user types on", async () => {
  const submit = manual();
  const page = await open(cells(a, b, c), [
    callback(
      { inputs: { go: b.value }, state: { text: a.value }, outputs: { text: a.value, sent: c.value }, ...lazy },
      submit,
    ),
  ]);
  await drain(page.set(a.value, "first").set(b.value, 1));
  page.set(a.value, "second");
  submit.calls[0].resolve({ text: "", sent: "first" });
  await page.settle();
  expect([page.get(a.value), page.get(c.value)]).toEqual(["second", "first"]);
});
