import type { ReactNode } from "react";
import { dashPage, dcc } from "tsdash";
import { openPage } from "tsdash/testing";
import { expect, test } from "vitest";

const tabs = dcc.Tabs.id("tabs");

async function valueWith(children: ReactNode, url = "/") {
  const layout = (
    <dcc.Tabs id={tabs} persistence persistence_type="url">
      {children}
    </dcc.Tabs>
  );
  return (await openPage(dashPage({ layout }), { url })).get(tabs.value);
}

test("with no value, Tabs starts with that of its first Tab, however it is nested", async () => {
  const Made = async () => [<dcc.Tab key="a" id="with-id" value="a" />];
  expect(await valueWith(<dcc.Tab />)).toBe("tab-1");
  expect(await valueWith(<dcc.Tab value="" />)).toBe("");
  expect(await valueWith([null, false, [], <Made key="made" />, <dcc.Tab key="b" value="b" />])).toBe("a");
  expect(await valueWith(undefined)).toBe(null);
});

test("a link selects a Tab by its value or position, but none that is missing or disabled", async () => {
  const children = (
    <>
      <dcc.Tab value="first" />
      <dcc.Tab value="2024" />
      <dcc.Tab />
      <dcc.Tab value="locked" disabled />
    </>
  );
  const linked = (value: string) => valueWith(children, `/?tabs=${value}`);
  expect(await linked("2024")).toBe("2024");
  expect(await linked("tab-3")).toBe("tab-3");
  for (const value of ["tab-2", "locked", "nowhere"]) expect(await linked(value)).toBe("first");
});

test("a link's value stands while the Tabs are yet to come from a callback", async () => {
  expect(await valueWith(undefined, "/?tabs=later")).toBe("later");
});
