import { callback, dcc, defineComponent } from "tsdash";
import { expect, test } from "vitest";
import { z } from "zod";
import { a, b, box, c, captureLog, Cell, cells, lazy, open } from "../support/harness.tsx";

const copy = callback({ inputs: { a: a.value }, output: b.value }, ({ a }) => a);
const saved = (type, props = {}) => [
  <Cell key="a" id={a} value="start" persistence persistence_type={type} {...props} />,
  cells(b, c),
];

test.each(["local", "session"])(
  "rule 38: a value in %s storage is restored before the initial call that reads it",
  async (type) => {
    const page = await open(saved(type), [copy]);
    await page.set(a.value, new Date(5)).settle();
    await page.reload();
    await page.settle();
    expect([page.get(b.value), page.calls()]).toEqual([new Date(5), 1]);

    const tab = await page.openTab();
    await tab.settle();
    expect(tab.get(b.value)).toEqual(type === "local" ? new Date(5) : "start");
  },
);

test("rule 38: memory outlasts the component but not a reload", async () => {
  const page = await open(cells(box, c, b), [
    callback({ inputs: { hide: c.value }, output: box.children }, ({ hide }) => !hide && saved("memory")[0]),
    copy,
  ]);
  await page.set(a.value, "edited").settle();
  await page.set(c.value, true).settle();
  await page.set(c.value, false).settle();
  expect([page.get(a.value), page.get(b.value), page.calls(copy)]).toEqual(["edited", "edited", 3]);
  await page.reload();
  await page.settle();
  expect(page.get(a.value)).toBe("start");
});

test("rule 38: what a callback wrote is saved too", async () => {
  const page = await open(saved("local"), [
    callback({ inputs: { c: c.value }, output: a.value, ...lazy }, ({ c }) => c),
  ]);
  await page.set(c.value, "written").settle();
  await page.reload();
  expect(page.get(a.value)).toBe("written");
});

test("rule 38: a saved value is restored only while the layout's own is unchanged", async () => {
  let value = "start";
  const page = await open(() => saved("local", { value }));
  await page.set(a.value, "edited").settle();
  value = "changed";
  await page.reload();
  expect(page.get(a.value)).toBe("changed");
});

test("each value of persistence has a memory of its own", async () => {
  const page = await open(saved("local", { persistence: "Norway" }), [
    callback({ inputs: { c: c.value }, output: a.persistence, ...lazy }, ({ c }) => c),
    copy,
  ]);
  await page.set(a.value, "Oslo").settle();
  await page.set(c.value, "Peru").settle();
  expect(page.get(b.value)).toBe("start");
  await page.set(c.value, "Norway").settle();
  expect(page.get(b.value)).toBe("Oslo");
});

test("a path saves one field of each item", async () => {
  let width = 1;
  const page = await open(() => saved("local", { value: [{ name: "old", width }], persisted_props: ["value.name"] }));
  await page.set(a.value, [{ name: "new", width: 9 }]).settle();
  width = 2;
  await page.reload();
  expect(page.get(a.value)).toEqual([{ name: "new", width: 2 }]);
});

test.each([
  ["São Paulo & more", "start", "?a=S%C3%A3o+Paulo+%26+more"],
  [2005, 1990, "?a=2005"],
  ["2005", "start", "?a=%222005%22"],
  [false, true, "?a=false"],
  [null, "start", "?a=null"],
  ["", "start", "?a="],
  [["x", "y"], null, "?a=x&a=y"],
  [["x"], [], "?a=x"],
  [["x"], null, "?a=%5B%22x%22%5D"],
  [[], ["x"], "?a=%5B%5D"],
])(
  "rule 39: %j goes into the query readably, and the server renders that link complete",
  async (value, original, search) => {
    const page = await open(saved("url", { value: original }), [copy]);
    await page.set(a.value, value).settle();
    expect(page.url.search).toBe(search);
    await page.reload();
    await page.settle();
    expect([page.get(b.value), page.requests, page.url.search]).toEqual([value, 0, search]);
    await page.set(a.value, original).settle();
    expect(page.url.search).toBe("");
  },
);

test("rule 39: Back and Forward restore a view, and other parameters stay", async () => {
  const page = await open([saved("url"), <Cell key="box" id={box} persistence persistence_type="url" />], [copy], {
    url: "/p?keep=1#top",
  });
  await page.set(a.value, "one").settle();
  await page.set(box.value, 2).settle();
  expect(page.url.href).toBe("http://localhost/p?keep=1&a=one&box=2#top");
  await page.back().settle();
  expect([page.get(b.value), page.get(box.value)]).toEqual(["one", null]);
  await page.back().settle();
  expect(page.get(b.value)).toBe("start");
  await page.forward().settle();
  expect(page.get(b.value)).toBe("one");
});

test("rule 39: a password stays out of the URL, in both directions", async () => {
  const page = await open(saved("url", { type: "password" }), [], { url: "/?a=planted" });
  expect(page.get(a.value)).toBe("start");
  await page.set(a.value, "secret").settle();
  expect(page.url.href).not.toContain("secret");
});

const Dial = defineComponent({
  name: "Dial",
  view: (() => null) as (props: { value: number; max: number }) => null,
  main: "value",
  defaults: { value: 1, max: 10 },
  kinds: { value: "number" },
  persisted: ["value"],
  accepts: (_, value, { max }) => (value as number) <= max,
});
const dial = Dial.id("dial", z.number().int());

test.each(["text", "11", "2.5", "null", "[[[", "1&dial=2"])(
  "rule 39: dial=%s does not fit, and falls back to the default",
  async (text) => {
    const page = await open(<Dial id={dial} persistence persistence_type="url" />, [], { url: `/?dial=${text}` });
    expect([page.get(dial.value), page.url.search]).toEqual([1, ""]);
  },
);

test.each(["full", "blocked"])(
  "rule 40: with %s storage a warning is given, and the value lives on in memory",
  async (fault) => {
    const log = captureLog("warn");
    const page = await open(cells(box, c), [
      callback({ inputs: { c: c.value }, output: box.children }, () => saved("local")[0]),
    ]);
    const refuse = () => {
      throw new Error(fault);
    };
    page.browser.storage =
      fault === "blocked" ? refuse : () => ({ getItem: () => null, setItem: refuse, removeItem() {} });
    await page.set(a.value, "edited").settle();
    await page.set(c.value, "rebuild").settle();
    expect(page.get(a.value)).toBe("edited");
    expect(log()).toMatch(new RegExp(`could not be saved.*${fault}`));
  },
);

test.each(["{", "null", '{"version":2,"json":"{}","bytes":[]}'])(
  "rule 40: the corrupt entry %s gives a warning and the layout's value",
  async (text) => {
    const log = captureLog("warn");
    const page = await open(saved("local"));
    page.browser.profile.local.set('tsdash:props:["a","value",true]', text);
    await page.reload();
    expect(page.get(a.value)).toBe("start");
    expect(log()).toContain("could not be read");
  },
);

test("rule 40: entries in format 1 keep opening", async () => {
  const store = dcc.Store.id("store");
  const page = await open([saved("local"), <dcc.Store key="store" id={store} storage_type="local" />]);
  const { local } = page.browser.profile;
  const entries = {
    'tsdash:props:["a","value",true]': String.raw`{"version":1,"json":"{\"value\":{\"$\":\"date\",\"v\":5},\"original\":\"start\"}","bytes":[]}`,
    "tsdash:store:store": String.raw`{"version":1,"json":"{\"value\":{\"$\":\"view\",\"v\":[\"Uint8Array\",0]}}","bytes":["AQI="]}`,
  };
  await page
    .set(a.value, new Date(5))
    .set(store.data, new Uint8Array([1, 2]))
    .settle();
  expect(Object.fromEntries(local)).toEqual(entries);
  await page.reload();
  expect([page.get(a.value), page.get(store.data)]).toEqual([new Date(5), new Uint8Array([1, 2])]);
});

test("a local Store follows other tabs, and its data beats the layout's", async () => {
  const store = dcc.Store.id("store");
  let data = "first";
  const page = await open(
    () => [<dcc.Store key="store" id={store} storage_type="local" data={data} />, cells(b)],
    [callback({ inputs: { data: store.data }, output: b.value }, ({ data }) => data)],
  );
  const tab = await page.openTab();
  await tab.set(store.data, "shared").settle();
  await page.settle();
  expect(page.get(b.value)).toBe("shared");
  data = "second";
  await page.reload();
  await page.settle();
  expect([page.get(b.value), page.calls()]).toEqual(["shared", 1]);
});

test("persistence without an id is an error", async () => {
  await expect(open(<Cell persistence />)).rejects.toThrow(/has persistence but no id/);
});
