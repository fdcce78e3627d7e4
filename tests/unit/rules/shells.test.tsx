import { notFound, redirect } from "next/navigation";
import { callback, dashLayout, dashPage, dcc } from "tsdash";
import { openPage } from "tsdash/testing";
import { expect, test } from "vitest";
import { a, b, c, captureLog, Cell, cells, d, drain, lazy, manual, open } from "../support/harness.tsx";

const shellOf = (layout, callbacks = []) =>
  dashLayout({ layout: ({ children }) => <main>{[layout, children]}</main>, callbacks });
const copy = (from, to, options = {}) =>
  callback({ inputs: { from: from.value }, output: to.value, ...options }, ({ from }) => from);

test("callbacks of nested shells and their page form one chain, in the first render and in one request", async () => {
  const outer = shellOf([<Cell key="a" id={a} value="first" />, cells(b)], [copy(a, b)]);
  const inner = dashLayout({ shell: outer, layout: ({ children }) => [cells(c), children], callbacks: [copy(b, c)] });
  const page = await open(cells(d), [copy(c, d)], { shell: inner });
  expect([page.get(d.value), page.calls(), page.requests]).toEqual(["first", 3, 0]);
  await page.set(a.value, "second").settle();
  expect([page.get(d.value), page.requests]).toEqual(["second", 1]);
});

test("a page waits for its shell's slow initial call, and neither is made twice", async () => {
  const slow = manual();
  const shell = shellOf(cells(a), [callback({ output: a.value }, slow)]);
  const page = await open(cells(b), [copy(a, b)], { shell, settle: false, config: { limits: { initialWait: 0 } } });
  await drain(page);
  slow.calls[0].resolve("late");
  await page.settle();
  expect([page.get(b.value), page.calls()]).toEqual(["late", 2]);
});

test("a shell's call goes on across a link, and the old page's does not reach the new one", async () => {
  const [ofShell, ofPage] = [manual(), manual()];
  const shell = shellOf(cells(a, b), [callback({ inputs: { a: a.value }, output: b.value, ...lazy }, ofShell)]);
  const first = dashPage({
    shell,
    layout: cells(c),
    callbacks: [callback({ inputs: { a: a.value }, output: c.value, ...lazy }, ofPage)],
  });
  const second = dashPage({ shell, layout: cells(c), callbacks: [copy(b, c)] });
  const page = await openPage(first);
  await drain(page.set(a.value, 1));
  await page.goTo(second, "/second");
  await drain(page);
  expect([ofShell, ofPage].map(({ calls }) => calls[0].ctx.signal.aborted)).toEqual([false, true]);
  ofPage.calls[0].resolve("stale");
  ofShell.calls[0].resolve("fresh");
  await page.settle();
  expect([page.get(a.value), page.get(c.value), page.url.pathname]).toEqual([1, "fresh", "/second"]);
});

test("a page and its shell are checked together", async () => {
  const shell = shellOf(cells(a, b), [copy(a, b)]);
  expect(() => dashPage({ shell, layout: null, callbacks: [copy(c, b)] })).toThrow(/two writers/);
  await expect(open(cells(a), [], { shell })).rejects.toThrow('Two components have the id "a"');
  expect(() => dashLayout({ layout: <main /> })).toThrow(/must be a function that places the page/);
});

const location = dcc.Location.id("location");
const withLocation = (...more) => [<dcc.Location key="location" id={location} refresh={false} />, cells(a, b), ...more];

test("Location has the path and query on the server, and the hash from the browser without triggering", async () => {
  const page = await open(
    withLocation(),
    [
      callback({ inputs: { path: location.pathname, query: location.search }, output: a.value }, (values) => values),
      callback({ inputs: { hash: location.hash }, output: b.value, ...lazy }, () => "triggered"),
    ],
    { url: "/a%20b?q=1#top" },
  );
  expect([page.get(a.value), page.get(b.value), page.requests]).toEqual([{ path: "/a%20b", query: "?q=1" }, null, 0]);
  expect(page.get(location.href)).toBe("http://localhost/a%20b?q=1#top");
});

test.each([
  [{ pathname: "/next" }, "http://localhost/next?q=1"],
  [{ pathname: "//elsewhere.test/x" }, "http://localhost/elsewhere.test/x?q=1"],
  [{ search: "q=2", hash: "end" }, "http://localhost/start?q=2#end"],
  [{ href: "other" }, "http://localhost/other"],
  [{ href: "javascript:alert(1)" }, "http://localhost/start?q=1"],
])("writing %j to Location goes to %s", async (props, href) => {
  captureLog("warn");
  const go = callback({ inputs: { a: a.value }, ...lazy }, (_, ctx) => ctx.setProps(location, props));
  const page = await open(withLocation(), [go], { url: "/start?q=1" });
  await drain(page.set(a.value, 1));
  expect([page.url.href, page.get(location.href)]).toEqual([href, href]);
});

test("a value that is kept in the URL shows in Location in the same wave", async () => {
  const page = await open(withLocation(<Cell key="c" id={c} persistence persistence_type="url" />), [
    callback({ inputs: { c: c.value, search: location.search }, output: a.value }, ({ search }) => search),
  ]);
  await page.set(c.value, 5).settle();
  expect([page.get(a.value), page.requests]).toEqual(["?c=5", 1]);
});

test("redirect() and notFound() in a callback steer the page, and are no failures", async () => {
  const steer = callback({ inputs: { a: a.value }, output: b.value, onError: () => "caught", ...lazy }, ({ a }) =>
    a ? redirect(a) : notFound(),
  );
  const page = await open(cells(a, b), [steer]);
  await page.set(a.value, "/else;where?x=1").settle();
  expect([page.url.href, page.notFound]).toEqual(["http://localhost/else;where?x=1", false]);
  await page.set(a.value, "").settle();
  expect([page.notFound, page.get(b.value)]).toEqual([true, null]);
});
