import { callback, dcc } from "tsdash";
import { expectTypeOf, test } from "vitest";

test("the value of Tabs can be narrowed, and may be empty", () => {
  const view = dcc.Tabs.id<"chart" | "table">("view");
  callback({ inputs: { shown: view.value } }, ({ shown }) => {
    expectTypeOf(shown).toEqualTypeOf<"chart" | "table" | null>();
  });
  // @ts-expect-error -- not one of its values
  void (<dcc.Tabs id={view} value="map" />);
});

test("the resolved theme is never the system's, and is empty at first", () => {
  const theme = dcc.ThemeSwitch.id("theme");
  callback({ inputs: { choice: theme.value, shown: theme.resolved } }, ({ choice, shown }) => {
    expectTypeOf(choice).toEqualTypeOf<"light" | "dark" | "system">();
    expectTypeOf(shown).toEqualTypeOf<"light" | "dark" | null>();
  });
});
