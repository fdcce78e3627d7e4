/**
 * Random pages under random edits, delays and faults, through the real session, transport and server.
 * A source holds a version. Every result records which versions of which sources it was made from.
 */
import fc from "fast-check";
import { callback, clientCallback, dashPage, noUpdate, patch } from "tsdash";
import { openPage } from "tsdash/testing";
import { expect, test } from "vitest";
import { captureLog, Cell, cells } from "../support/harness.tsx";

const SOURCES = 3;
const source = (n) => Cell.id(`source-${n}`);
const derived = (n) => Cell.id(`derived-${n}`);
const [box, command, log] = ["box", "command", "log"].map((name) => Cell.id(name));
const [item, out, above] = ["item", "out", "above"].map((name) => Cell.family<number>(name));

const version = (id, n) => ({ from: [`${id}=${n}`], newest: n });

function combine(name, values) {
  const parts = values.flat().filter(Boolean);
  const text = values
    .map((value) => JSON.stringify([value].flat().map((part) => part && [part.hash, part.from])))
    .join();
  const hash = [...(name + text)].reduce((sum, char) => (Math.imul(sum, 31) + char.charCodeAt(0)) >>> 0, 7);
  return {
    from: [...new Set(parts.flatMap(({ from }) => from))].sort(),
    newest: Math.max(0, ...parts.map(({ newest }) => newest)),
    hash,
  };
}

const scenario = fc.record({
  callbacks: fc.array(
    fc.record({
      reads: fc.array(fc.nat(30), { minLength: 1, maxLength: 3 }),
      readsFamily: fc.boolean(),
      kind: fc.constantFrom("server", "server", "server", "browser", "queue", "debounce", "throttle"),
      fault: fc.constantFrom("none", "none", "none", "throw", "noUpdate"),
    }),
    { minLength: 1, maxLength: 8 },
  ),
  rowReads: fc.nat(SOURCES - 1),
  rowsInBrowser: fc.boolean(),
  edits: fc.array(
    fc.record({
      sources: fc.uniqueArray(fc.nat(SOURCES - 1), { maxLength: 2 }),
      row: fc.option(fc.tuple(fc.constantFrom("edit", "append", "prepend", "remove", "replace"), fc.nat(5))),
      pause: fc.nat(12),
    }),
    { minLength: 1, maxLength: 10 },
  ),
  delays: fc.array(fc.nat(8), { minLength: 7, maxLength: 23 }),
});

async function turns(count) {
  for (let n = 0; n < count; n++) await new Promise(setImmediate);
}

async function play({ callbacks, rowReads, rowsInBrowser, edits, delays }, { faults, drops }) {
  let drawn = 0;
  const delay = () => delays[drawn++ % delays.length];
  let clock = 0;
  const row = (key, n) => (
    <div key={key}>
      <Cell id={item.at(key)} value={version(item.at(key), n)} />
      {cells(out.at(key), above.at(key))}
    </div>
  );

  const specs = callbacks.map(({ reads, readsFamily, kind, fault }, at) => {
    const props = reads
      .map((n) => n % (SOURCES + at))
      .map((n) => (n < SOURCES ? source(n) : derived(n - SOURCES)).value);
    const inputs = Object.fromEntries([...props, ...(readsFamily ? [above.all.value] : [])].entries());
    const evaluate = (values) => {
      const result = combine(`c${at}`, Object.values(values));
      if (!faults || fault === "none" || result.hash % 3 > 0) return result;
      if (fault === "throw") throw new Error("planned");
      return noUpdate;
    };
    return { inputs, output: derived(at).value, kind, evaluate };
  });
  const late = (evaluate) => (values) => {
    const wait = delay();
    return wait === 0 ? evaluate(values) : turns(wait).then(() => evaluate(values));
  };
  const options = { queue: { concurrency: "queue" }, debounce: { debounce: 1 }, throttle: { throttle: 1 } };

  const app = dashPage({
    layout: [
      Array.from({ length: SOURCES }, (_, n) => <Cell key={n} id={source(n)} value={version(source(n), 0)} />),
      cells(...specs.map((_, at) => derived(at)), command, log),
      <Cell key="box" id={box}>
        {[row(-1, 0), row(-2, 0)]}
      </Cell>,
    ],
    callbacks: [
      specs.map(({ inputs, output, kind, evaluate }) =>
        (kind === "browser" ? clientCallback : callback)({ inputs, output, ...options[kind] }, late(evaluate)),
      ),
      (rowsInBrowser ? clientCallback : callback)(
        { inputs: { item: item.match.value, source: source(rowReads).value }, output: out.match.value },
        late(({ item, source }) => combine("out", [item, source])),
      ),
      callback(
        { inputs: { own: out.match.value, before: out.allSmaller.value }, output: above.match.value },
        late(({ own, before }) => combine("above", [own, before])),
      ),
      callback(
        {
          inputs: { command: command.value },
          outputs: { rows: box.children, log: log.value },
          concurrency: "queue",
          preventInitialCall: true,
        },
        late(({ command: { verb, key, n } }) => ({
          rows:
            verb === "replace"
              ? [row(key, n), row(n, n)].slice(key === n ? 1 : 0)
              : verb === "remove"
                ? patch().remove(key)
                : patch()[verb](row(n, n)),
          log: patch().append(n),
        })),
      ),
    ],
  });

  let online = !drops;
  const relay = async (steps) => {
    const { step, next } = await steps;
    await turns(delay());
    if (!online && delay() === 8) throw new Error("cut");
    const rest = next && relay(next);
    rest?.catch(() => undefined);
    return { step, next: rest };
  };
  const network = (action) => async (envelope) => {
    await turns(delay());
    if (!online && delay() === 7) throw new Error("cut");
    const answer = await action(envelope);
    const steps = answer.steps && relay(answer.steps);
    steps?.catch(() => undefined);
    await turns(delay());
    return steps ? { steps } : answer;
  };
  const page = await openPage(app, {
    network,
    allowFailures: true,
    settle: false,
    timeout: 30_000,
    config: { limits: { initialWait: delay() } },
  });

  // Every state of the sources that the page has had, and every result that it has shown.
  const states: Set<string>[] = [];
  const glitches: string[] = [];
  const shown = new Map();
  const remember = () => {
    const sources = [
      ...Array.from({ length: SOURCES }, (_, n) => page.get(source(n).value)),
      ...page.get(item.all.value),
    ];
    states.push(new Set(sources.flatMap(({ from }) => from)));
  };
  remember();
  const write = page.session.write.bind(page.session);
  page.session.write = (writes, origin) => {
    const change = write(writes, origin);
    remember();
    for (const [id, , value] of change.written) {
      if (value?.hash === undefined) continue;
      if (!faults && !drops && !states.some((state) => value.from.every((part) => state.has(part))))
        glitches.push(`${id} mixes ${value.from}`);
      const sources = value.from.filter((part) => part.startsWith("source"));
      for (const name of new Set(sources.map((part) => part.split("=")[0]))) {
        const newest = Math.max(
          ...sources.filter((part) => part.startsWith(`${name}=`)).map((part) => Number(part.split("=")[1])),
        );
        if (!faults && !drops && newest < (shown.get(id + name) ?? 0))
          glitches.push(`${id} went back to ${name}=${newest}`);
        shown.set(id + name, newest);
      }
    }
    return change;
  };

  const commands = [];
  for (const { sources, row, pause } of edits) {
    clock++;
    for (const n of sources) page.set(source(n).value, version(source(n), clock));
    const keys = page.get(item.all.key);
    const key = keys[(row?.[1] ?? 0) % keys.length] ?? 0;
    if (row?.[0] === "edit" && keys.length > 0) page.set(item.at(key).value, version(item.at(key), clock));
    else if (row && row[0] !== "edit") {
      page.set(command.value, { verb: row[0], key, n: clock });
      commands.push(clock);
    }
    await turns(pause + 1);
  }
  await page.settle();
  online = true;
  if (drops) await page.retry().settle();

  expect(glitches).toEqual([]);
  if (!drops) expect(page.get(log.value) ?? []).toEqual(commands);

  // The plain evaluator: each callback in turn, on the page's current inputs.
  const outs = page.get(item.all.value).map((value) => combine("out", [value, page.get(source(rowReads).value)]));
  expect(page.get(out.all.value)).toEqual(outs);
  expect(page.get(above.all.value)).toEqual(outs.map((own, at) => combine("above", [own, outs.slice(0, at)])));
  for (const { inputs, output, evaluate } of specs) {
    const values = Object.fromEntries(Object.entries(inputs).map(([name, prop]) => [name, page.get(prop)]));
    // An initial call is dropped when nothing ever wrote its inputs.
    if (Object.values(values).every((value) => value === null)) continue;
    const expected = await Promise.resolve(values)
      .then(evaluate)
      .catch(() => noUpdate);
    if (expected !== noUpdate) expect(page.get(output)).toEqual(expected);
  }
  expect(page.session.page.all().filter(({ id }) => page.isLoading(id))).toEqual([]);
  page.close();
}

const numRuns = Number(process.env.PROPERTY_RUNS ?? 150);

test.each([
  ["delays", { faults: false, drops: false }],
  ["callbacks that throw or write nothing", { faults: true, drops: false }],
  ["connections that drop", { faults: false, drops: true }],
])(
  "settled means right, and there is no glitch, under %s",
  async (_, options) => {
    captureLog();
    captureLog("warn");
    await fc.assert(
      fc.asyncProperty(scenario, (drawn) => play(drawn, options)),
      { seed: 20_240_229, numRuns },
    );
  },
  600_000,
);
