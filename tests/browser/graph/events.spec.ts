import type { SelectedData } from "tsdash";
import { expect, test } from "../support/test.ts";
import { dots, openLab } from "./lab.ts";

const numbers = (...list: number[]) => ({ points: list.map((pointNumber) => ({ curveNumber: 0, pointNumber })) });

test("hovers and clicks reach the server, and last as long as their points", async ({ page }) => {
  const lab = await openLab(page);
  const trace = { ids: ["a", "b", "c", "d"], customdata: [[1], [2, { deep: true }], [3], [4]] };
  const annotations = [{ text: "Note", x: 4, y: 1, captureevents: true }];
  await lab.write({ figure: dots({ annotations }, trace) });
  expect(await lab.triggers()).toEqual([]);

  await page.getByText("Note", { exact: true }).click({ force: true });
  await lab.expectProp("clickAnnotationData").toMatchObject({ index: 0, annotation: { text: "Note" } });
  await lab.click([2, 2]);
  const point = { curveNumber: 0, pointNumber: 1, x: 2, y: 2, id: "b", customdata: [2, { deep: true }] };
  await lab.expectProp("clickData").toMatchObject({ points: [point] });
  await expect(page.locator("#echo")).toContainText('"deep":true');
  await page.mouse.move(0, 0);

  await lab.write({ figure: dots({ annotations }, { ...trace, marker: { color: ["red", "blue", "red", "red"] } }) });
  expect(await lab.prop("clickData")).toMatchObject({ points: [point] });
  expect(await lab.prop("clickAnnotationData")).not.toBeNull();

  await lab.write({ figure: dots({}, { ids: ["c", "d", "b", "a"] }) });
  await lab.expectProp("clickData").toBeNull();
  await lab.expectProp("clickAnnotationData").toBeNull();
  await lab.expectProp("hoverData").toMatchObject({ points: [{ id: "b", pointNumber: 2, x: 3, y: 3 }] });
  await lab.write({ figure: dots({}, { y: [4, 4, 4, 4] }), clear_on_unhover: true });
  await lab.expectProp("hoverData").toBeNull();

  await lab.hover([1, 4]);
  await lab.expectProp("hoverData").toMatchObject({ points: [{ x: 1, y: 4 }] });
  await lab.write({ figure: dots({}, { y: [4.01, 4, 4, 4] }) });
  await lab.expectProp("hoverData").toMatchObject({ points: [{ x: 1, y: 4.01 }] });
  await page.mouse.move(0, 0);
  await lab.expectProp("hoverData").toBeNull();
});

test("a selection goes with its figure, unless uirevision or the figure's selectedpoints keep it", async ({ page }) => {
  const lab = await openLab(page);
  const select = async () => {
    await lab.drag([1.5, 1.5], [3.5, 3.5]);
    await lab.expectProp("selectedData").toMatchObject(numbers(1, 2));
  };
  await lab.write({ figure: dots({ dragmode: "select" }) });
  await select();
  expect((await lab.prop<SelectedData>("selectedData")).range?.x?.[0]).toBeCloseTo(1.5, 1);
  await lab.write({ figure: dots({ dragmode: "select" }) });
  await lab.expectProp("selectedData").toBeNull();
  expect(await lab.read("data.0.selectedpoints")).toBeUndefined();

  await select();
  await lab.write({ figure: dots({ dragmode: "select" }, { selectedpoints: [2] }) });
  expect(await lab.prop("selectedData")).toMatchObject(numbers(1, 2));

  const kept = { dragmode: "select", uirevision: 1 };
  await lab.write({ figure: dots(kept) });
  await lab.expectProp("selectedData").toBeNull();
  await select();
  const triggers = await lab.triggers();
  await lab.write({ figure: dots(kept, { marker: { color: ["red", "blue", "blue", "red"] } }) });
  expect(await lab.triggers()).toEqual(triggers);
  await lab.write({ figure: dots(kept, { y: [1, 3, 5, 4] }) });
  await lab.expectProp("selectedData").toMatchObject({ points: [{ pointNumber: 1, y: 3 }] });
  expect(await lab.read("data.0.selectedpoints")).toEqual([1]);
  await lab.doubleClick([4.5, 0.5]);
  await lab.expectProp("selectedData").toBeNull();

  await lab.write({ figure: dots({ dragmode: "lasso" }) });
  await lab.drag([0.5, 0.5], [0.5, 2.5], [2.5, 2.5], [2.5, 0.5]);
  await lab.expectProp("selectedData").toMatchObject({ ...numbers(0, 1), lassoPoints: { x: expect.any(Array) } });
});

test("what a callback writes to selectedData, relayoutData and restyleData is drawn", async ({ page }) => {
  const lab = await openLab(page);
  const figure = dots({ uirevision: 1 });
  await lab.write({ figure, selectedData: numbers(0, 3) });
  expect(await lab.read("data.0.selectedpoints")).toEqual([0, 3]);
  await lab.write({ figure });
  expect(await lab.read("data.0.selectedpoints")).toEqual([0, 3]);
  expect(await lab.prop("selectedData")).toEqual(numbers(0, 3));

  const range = { x: [1.5, 3.5], y: [0, 5] };
  await lab.write({ selectedData: { points: [], range } });
  await lab.expectProp("selectedData").toMatchObject(numbers(1, 2));
  await lab.write({ selectedData: { ...numbers(0), range } });
  expect(await lab.read("data.0.selectedpoints")).toEqual([0]);
  await lab.write({ selectedData: { ...numbers(1, 2), range } });
  await expect(lab.plot.locator(".selectionlayer path").first()).toBeAttached();
  await lab.write({ selectedData: null });
  await expect(lab.plot.locator(".selectionlayer path")).toHaveCount(0);
  expect(await lab.read("data.0.selectedpoints")).toBeUndefined();

  await lab.write({ relayoutData: { "xaxis.range[0]": 2, "xaxis.range[1]": 3 } });
  await lab.write({ figure });
  expect(await lab.read("_fullLayout.xaxis.range")).toEqual([2, 3]);
  await lab.write({ relayoutData: null, restyleData: [{ visible: ["legendonly"] }, [0]] });
  expect(await lab.read("_fullLayout.xaxis.range")).toEqual([0, 5]);
  expect(await lab.read("_fullData.0.visible")).toBe("legendonly");
});

test("a zoom and a hidden trace are reported for as long as they are drawn", async ({ page }) => {
  const lab = await openLab(page);
  const figure = (uirevision: number, type = "scatter") => ({
    layout: dots({ uirevision }).layout,
    data: [...dots().data, { type, name: "Other", y: [2, 1] }],
  });
  await lab.write({ figure: figure(1) });
  await lab.drag([1, 1], [3, 3]);
  const zoom = { "xaxis.range[0]": expect.closeTo(1, 1), "xaxis.range[1]": expect.closeTo(3, 1) };
  await lab.expectProp("relayoutData").toMatchObject(zoom);
  await lab.plot.locator(".legendtoggle").last().click();
  await lab.expectProp("restyleData").toEqual([{ visible: ["legendonly"] }, [1]]);

  // The same revision, then in another bundle, then with another config.
  for (const props of [{ figure: figure(1) }, { figure: figure(1, "box") }, { config: { scrollZoom: true } }]) {
    await lab.write(props);
    expect(await lab.read("_fullLayout.xaxis.range.0")).toBeCloseTo(1, 1);
    expect(await lab.read("_fullData.1.visible")).toBe("legendonly");
    expect(await lab.prop("relayoutData")).toMatchObject(zoom);
    expect(await lab.prop("restyleData")).not.toBeNull();
  }
  expect(await lab.read("_context.scrollZoom")).toBe(true);

  await lab.write({ figure: figure(2) });
  expect(await lab.read("_fullLayout.xaxis.range")).toEqual([0, 5]);
  await lab.expectProp("relayoutData").toBeNull();
  await lab.expectProp("restyleData").toBeNull();
});
