import { ALL, ALL_SMALLER, callback, MATCH, noUpdate, patch } from "tsdash";
import { expect, test } from "vitest";
import { a, b, box, captureLog, Cell, cells, lazy, open, recordRequests } from "../support/harness.tsx";

const row = Cell.family("row");
const member = (key) => <Cell key={JSON.stringify(key)} id={row.at(key)} value={key} />;

test("rule 32: all and allSmaller follow the page, also after an insert in the middle", async () => {
  const page = await open(
    [
      cells(a, b),
      <Cell key="box" id={box}>
        {[member("z"), member("m")]}
      </Cell>,
      member(1),
    ],
    [
      callback({ inputs: { key: a.value }, output: box.children, ...lazy }, ({ key }) =>
        patch().insert(1, member(key)),
      ),
      callback({ inputs: { keys: row.all.key }, output: b.value }, ({ keys }) => keys),
      callback({ inputs: { before: row.allSmaller.value }, output: row.match.other }, ({ before }) => before.join()),
    ],
  );
  await page.set(a.value, "1").settle();
  expect(page.get(b.value)).toEqual(["z", "1", "m", 1]);
  expect(page.get(row.all.other)).toEqual(["", "z", "z,1", "z,1,m"]);
});

test("rule 32: a callback may read the outputs of its smaller instances, as in a running total", async () => {
  const page = await open([1, 2, 3].map(member), [
    callback(
      { inputs: { n: row.match.value, before: row.allSmaller.other }, output: row.match.other },
      ({ n, before }) => n + (before.at(-1) ?? 0),
    ),
  ]);
  await page.set(row.at(1).value, 10).settle();
  expect([page.get(row.all.other), page.calls(), page.requests]).toEqual([[10, 12, 15], 6, 1]);
});

test("rule 32: object keys take a wildcard for each field", async () => {
  const cell = Cell.family<{ row: number; col: string }>("cell");
  const total = Cell.family<{ row: number }>("total");
  const grid = [1, 2].flatMap((row) =>
    ["x", "y z"].map((col, at) => <Cell key={row + col} id={cell.at({ col, row })} value={row * 10 + at} />),
  );
  const page = await open(
    [grid, cells(total.at({ row: 1 }), total.at({ row: 2 }), a)],
    [
      callback(
        { inputs: { values: cell.where({ row: MATCH, col: ALL }).value }, output: total.where({ row: MATCH }).value },
        ({ values }, ctx) => [ctx.match, values],
      ),
      callback(
        { inputs: { values: cell.where({ row: ALL, col: "y z" }).value }, output: a.value },
        ({ values }) => values,
      ),
      callback(
        {
          inputs: { above: cell.where({ row: ALL_SMALLER, col: MATCH }).value, own: total.where({ row: MATCH }).count },
          output: cell.where({ row: MATCH, col: MATCH }).other,
        },
        ({ above }) => above,
      ),
    ],
  );
  await page.set(cell.at({ row: 2, col: "y z" }).value, 0).settle();
  expect(page.get(total.all.value)).toEqual([
    [{ row: 1 }, [10, 11]],
    [{ row: 2 }, [20, 0]],
  ]);
  expect(page.get(a.value)).toEqual([11, 0]);
  expect(page.get(cell.all.other)).toEqual([[], [], [10], [11]]);
});

test("rule 33: an all output takes a list of its length, in which noUpdate may stand", async () => {
  captureLog();
  const page = await open(
    [cells(a), [1, 2, 3].map(member)],
    [
      callback({ inputs: { n: a.value }, output: row.all.value, ...lazy }, ({ n }) =>
        ["x", noUpdate, patch().add(1)].slice(0, n),
      ),
    ],
    { allowFailures: true },
  );
  await page.set(a.value, 3).settle();
  expect(page.get(row.all.value)).toEqual(["x", 2, 4]);
  await page.set(a.value, 2).settle();
  expect(page.failures[0].message).toMatch(/a list of 2 for row\[all\]\.value, which has 3 members/);
});

test("rule 33: a match input may feed a fixed output, and remove its own row", async () => {
  const page = await open(
    <Cell id={box}>
      {[1, 2, 3].map((key) => (
        <div key={key}>{member(key)}</div>
      ))}
    </Cell>,
    [
      callback({ inputs: { n: row.match.count }, output: box.children, ...lazy }, (_, ctx) =>
        patch(box.children).remove(row.at(ctx.match)),
      ),
    ],
  );
  await page.set(row.at(1).count, 1).set(row.at(3).count, 1).settle();
  expect([page.get(row.all.key), page.calls()]).toEqual([[2], 2]);
});

test("ctx.triggeredKeys names the members that fired", async () => {
  const page = await open(
    [cells(a), [1, 2, 3].map(member)],
    [callback({ inputs: { rows: row.all.count }, output: a.value }, (_, ctx) => ctx.triggeredKeys.rows)],
  );
  await page.set(row.at(3).count, 1).set(row.at(2).count, 1).settle();
  expect(page.get(a.value)).toEqual([2, 3]);
});

test("2,000 match rows load with no request, and a keystroke sends one row", async () => {
  const { requests, network } = recordRequests();
  const keys = Array.from({ length: 2000 }, (_, key) => key);
  const page = await open(
    keys.map(member),
    [callback({ inputs: { n: row.match.value }, output: row.match.other }, ({ n }) => n * 2)],
    { network, timeout: 50_000 },
  );
  expect([page.get(row.all.other), page.requests]).toEqual([keys.map((key) => key * 2), 0]);
  await page.set(row.at(1234).value, 1).settle();
  expect(requests.map(({ wave }) => wave.nodes.map(({ id, props }) => [id, props]))).toEqual([
    [["row[1234]", { value: 1 }]],
  ]);
  expect(page.calls()).toBe(2001);
});
