import { dashPage, defineComponent } from "tsdash";
import type { ViewProps } from "tsdash/client";
import { openPage, type TestPage } from "tsdash/testing";
import { onTestFinished, vi } from "vitest";

/* eslint-disable @typescript-eslint/no-explicit-any */
type CellProps = { value?: any; other?: any; count: number; type?: string; children?: React.ReactNode };

/** A component that holds anything, so that these tests depend on no built-in. */
export const Cell = defineComponent({
  name: "Cell",
  view: (() => null) as (props: ViewProps<CellProps>) => null,
  main: "value",
  defaults: { count: 0 },
  kinds: { count: "number" },
  persisted: ["value"],
  secretWhen: { type: "password" },
});

export const [a, b, c, d, e, box] = ["a", "b", "c", "d", "e", "box"].map((name) => Cell.id(name));

export const cells = (...ids) => ids.map((id) => <Cell key={String(id)} id={id} />);

/** Opens a page that is closed again when the test ends. */
export async function open(layout, callbacks = [], options = {}): Promise<TestPage> {
  const page = await openPage(dashPage({ layout, callbacks }), options);
  onTestFinished(() => page.close());
  return page;
}

/** A handler whose calls finish when, and in the order in which, the test says so. */
export function manual() {
  const calls: { values: any; ctx: any; resolve: (result?: any) => void; reject: (error: unknown) => void }[] = [];
  const handler = (values, ctx) => new Promise<any>((resolve, reject) => calls.push({ values, ctx, resolve, reject }));
  return Object.assign(handler, { calls });
}

/** Lets everything happen that needs no timer and no held call. */
export async function drain(page: TestPage) {
  let turns = 0;
  await page.until(() => ++turns > 20);
}

/** Collects what is logged, and keeps it out of the test's output. */
export function captureLog(level: "error" | "warn" = "error") {
  const spy = vi.spyOn(console, level).mockImplementation(() => undefined);
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.map((call) => call.map(String).join(" ")).join("\n");
}

/** The requests that a page sends, as the server reads them. */
export function recordRequests() {
  const requests: any[] = [];
  const network = (action) => (envelope) => {
    requests.push(JSON.parse(envelope.json));
    return action(envelope);
  };
  return { requests, network };
}

export const lazy = { preventInitialCall: true };
