import { callback, clientCallback, patch } from "tsdash";
import { expect, test } from "vitest";
import { a, b, box, c, captureLog, Cell, cells, d, drain, e, lazy, manual, open } from "../support/harness.tsx";

/** A generator that yields what the test feeds it, until it is fed `undefined`. */
function feed() {
  const next = manual();
  const state = { open: 0, push: (value?) => next.calls.at(-1).resolve(value), next };
  async function* stream(values, ctx) {
    state.open++;
    try {
      for (;;) {
        const aborted = new Promise((resolve) => ctx.signal.addEventListener("abort", () => resolve("ignored")));
        const value = await Promise.race([next(values, ctx), aborted]);
        if (value === undefined) return;
        if (value instanceof Error) throw value;
        yield value;
      }
    } finally {
      state.open--;
    }
  }
  return Object.assign(state, { stream });
}

test("each yield updates the page, and callbacks downstream follow", async () => {
  const source = feed();
  const page = await open(cells(a, b, c), [
    callback({ inputs: { a: a.value }, output: b.value, ...lazy }, source.stream),
    callback({ inputs: { b: b.value }, output: c.value, ...lazy }, ({ b }) => `saw ${b}`),
  ]);
  await drain(page.set(a.value, 1));
  expect(page.isLoading(b)).toBe(true);
  for (const value of [1, 2]) {
    source.push(value);
    await drain(page);
    expect([page.get(b.value), page.get(c.value), page.isLoading(b)]).toEqual([value, `saw ${value}`, false]);
  }
  source.push();
  await page.settle();
  expect(page.calls(c.value)).toBe(2);
});

test("a callback slower than the stream above it shows results, and ends on the last value", async () => {
  const [source, slow] = [feed(), manual()];
  const page = await open(cells(a, b, c), [
    callback({ inputs: { a: a.value }, output: b.value, ...lazy }, source.stream),
    callback({ inputs: { b: b.value }, output: c.value, ...lazy }, slow),
  ]);
  await drain(page.set(a.value, 1));
  for (const value of [1, 2, 3]) {
    source.push(value);
    await drain(page);
  }
  slow.calls[0].resolve("first");
  await drain(page);
  expect([page.get(c.value), slow.calls.map(({ values }) => values.b)]).toEqual(["first", [1, 3]]);
});

test("every patch that a stream yields is applied, and a list that it keeps changing is sent as it was", async () => {
  const page = await open(cells(a, b), [
    callback({ outputs: { a: a.value, b: b.value } }, async function* () {
      const same = [];
      for (let n = 0; n < 50; n++) {
        same.push(n);
        yield { a: patch().append(n), b: same };
      }
    }),
  ]);
  const all = Array.from({ length: 50 }, (_, n) => n);
  expect([page.get(a.value), page.get(b.value)]).toEqual([all, all]);
});

test.each([
  ["it is superseded", (page) => page.set(a.value, 2), 1],
  ["its outputs leave", (page) => page.set(c.value, "hide"), 0],
  ["the page closes", (page) => page.close(), 0],
])("a stream stops on the server when %s", async (_, act, left) => {
  const source = feed();
  const page = await open(cells(a, c, box), [
    callback({ inputs: { hide: c.value }, output: box.children }, ({ hide }) => !hide && cells(b)),
    callback({ inputs: { a: a.value }, output: b.value, ...lazy }, source.stream),
  ]);
  await drain(page.set(a.value, 1));
  source.push(1);
  await drain(page);
  act(page);
  await drain(page);
  expect([source.next.calls[0].ctx.signal.aborted, source.open]).toEqual([true, left]);
});

test("a stream that throws keeps what it has yielded", async () => {
  captureLog();
  const source = feed();
  const page = await open(cells(b), [callback({ output: b.value }, source.stream)], {
    settle: false,
    allowFailures: true,
  });
  for (const value of [1, new Error("no")]) {
    await drain(page);
    source.push(value);
  }
  await page.settle();
  expect([page.get(b.value), page.failures.length]).toEqual([1, 1]);
});

test("ten streams share two responses, and each still gets its own values", async () => {
  const row = Cell.family<number>("row");
  const keys = Array.from({ length: 10 }, (_, key) => key);
  const source = feed();
  let responses = 0;
  const network = (action) => async (envelope) => {
    const answer = await action(envelope);
    if (answer.steps) responses++;
    return answer;
  };
  const page = await open(
    cells(...keys.map(row.at)),
    [callback({ inputs: { go: row.match.value }, output: row.match.other, ...lazy }, source.stream)],
    { network },
  );
  for (const key of keys) await drain(page.set(row.at(key).value, 1));
  for (const { ctx, resolve } of [...source.next.calls]) resolve(ctx.match);
  await drain(page);
  expect([responses, page.get(row.all.other)]).toEqual([2, keys]);

  // The stream whose response carries the others ends first.
  for (const { resolve } of source.next.calls.slice(10, 12)) resolve();
  await drain(page);
  source.push("still here");
  await drain(page);
  expect([source.open, page.get(row.at(9).other)]).toEqual([8, "still here"]);
});

test("browser and server callbacks mix in one chain", async () => {
  const add = (declare, from, to) => declare({ inputs: { n: from.value }, output: to.value }, ({ n }) => n + 1);
  const page = await open(cells(a, b, c, d, e), [
    add(clientCallback, a, b),
    add(callback, b, c),
    add(clientCallback, c, d),
    add(callback, d, e),
  ]);
  const before = page.requests;
  await page.set(a.value, 10).settle();
  expect([page.get(e.value), page.requests - before, page.calls()]).toEqual([14, 2, 8]);
});

test("a browser callback needs no request, and what it triggers joins the wave of its own trigger", async () => {
  const page = await open(cells(a, b, c, d, e), [
    clientCallback({ inputs: { a: a.value, e: e.value }, output: b.value, ...lazy }, ({ a }) => a),
    callback({ inputs: { a: a.value }, output: c.value, ...lazy }, ({ a }) => a),
    callback({ inputs: { a: a.value }, state: { b: b.value }, output: d.value, ...lazy }, ({ b }) => b),
  ]);
  await page.set(e.value, 1).settle();
  expect(page.requests).toBe(0);
  await page.set(a.value, 7).settle();
  expect([page.get(d.value), page.requests]).toEqual([7, 1]);
});

test("a browser callback may be async or a generator, is superseded, and has onError", async () => {
  captureLog();
  const [slow, source] = [manual(), feed()];
  const page = await open(cells(a, b, c), [
    clientCallback({ inputs: { a: a.value }, output: b.value, onError: (error) => error.message, ...lazy }, slow),
    clientCallback({ inputs: { a: a.value }, output: c.value, ...lazy }, source.stream),
  ]);
  await drain(page.set(a.value, 1));
  await drain(page.set(a.value, 2));
  slow.calls[1].reject(new Error("recovered"));
  slow.calls[0].resolve("stale");
  source.push("streamed");
  await page.until(() => page.get(c.value) === "streamed");
  expect([page.get(b.value), slow.calls[0].ctx.signal.aborted, source.open, page.requests]).toEqual([
    "recovered",
    true,
    1,
    0,
  ]);
});

test("a browser callback that closes a dialog does not swallow the click that saves it", async () => {
  const page = await open(
    [
      <Cell key="box" id={box}>
        {cells(a)}
      </Cell>,
      cells(b),
    ],
    [
      clientCallback({ inputs: { a: a.value }, output: box.children, ...lazy }, () => null),
      callback({ inputs: { a: a.value }, output: b.value, ...lazy }, ({ a }) => `saved ${a}`),
    ],
  );
  await page.set(a.value, 1).settle();
  expect([page.has(a), page.get(b.value)]).toEqual([false, "saved 1"]);
});
