import { expect, test } from "../support/test.ts";
import { dots, openLab } from "./lab.ts";

test.describe("west of Greenwich", () => {
  test.use({ timezoneId: "America/Los_Angeles" });

  test("string titles, dates, typed arrays and LaTeX are drawn", async ({ page }) => {
    const lab = await openLab(page);
    const x = [new Date("2024-03-01"), new Date("2024-03-02T06:30Z")];
    const marker = { color: new Uint8Array([1, 2]), colorbar: { title: "Scale" } };
    const layout = { title: "Top", titlefont: { size: 30 }, xaxis: { title: "Day" }, legend: { title: "Key" } };
    const data = [{ x, y: new Float64Array([1, 2]), marker, showlegend: true }];
    await lab.write({ figure: { data, layout } });
    for (const title of ["Top", "Day", "Key", "Scale"]) await expect(lab.plot.getByText(title)).toBeVisible();
    await expect(page.getByRole("figure", { name: "Top" })).toBeVisible();
    await expect(lab.plot.getByText("Top")).toHaveCSS("font-size", "30px");
    expect(await lab.read("calcdata.0.0.x")).toBe(Date.UTC(2024, 2, 1));
    expect(await lab.read("calcdata.0.1.y")).toBe(2);

    expect(await page.evaluate(() => "MathJax" in window)).toBe(false);
    await lab.write({ mathjax: true, figure: dots({ title: "$\\color{red}{\\sqrt{x}}$" }) });
    await expect(lab.plot.locator(".gtitle-math-group svg")).toBeVisible();
  });
});

test("colours follow the theme under the author's own, and a switch keeps the zoom", async ({ page }) => {
  const lab = await openLab(page);
  const own = { y: [1], marker: { color: "var(--dash-danger)" } };
  const figure = dots({ yaxis: { range: [0, 5], gridcolor: "red" } });
  await lab.write({ figure: { ...figure, data: [...figure.data, own] } });
  await lab.drag([1, 1], [3, 3]);
  const [first, second] = [0, 1].map((at) =>
    lab.plot.locator(".scatterlayer .trace").nth(at).locator(".point").first(),
  );
  await expect(first).toHaveCSS("fill", "rgb(58, 107, 224)");
  await expect(second).toHaveCSS("fill", "rgb(194, 47, 47)");

  await page.emulateMedia({ colorScheme: "dark" });
  await expect(first).toHaveCSS("fill", "rgb(125, 162, 255)");
  await expect(second).toHaveCSS("fill", "rgb(255, 143, 138)");
  await expect(lab.plot.locator(".ygrid").first()).toHaveCSS("stroke", "rgb(255, 0, 0)");
  await page.locator("#box").evaluate((box) => box.setAttribute("data-theme", "light"));
  await expect(first).toHaveCSS("fill", "rgb(58, 107, 224)");
  await page.locator("#box").evaluate((box) => box.style.setProperty("--dash-series-1", "oklch(0 0 0)"));
  await expect(first).toHaveCSS("fill", "rgb(0, 0, 0)");
  expect(await lab.read("_fullLayout.xaxis.range.0")).toBeCloseTo(1, 1);
  expect((await lab.triggers()).filter((name) => name !== "hoverData")).toEqual(["relayoutData"]);
});

test("added points join the figure and keep the zoom, and a mistake loses nothing", async ({ page }) => {
  const lab = await openLab(page);
  await lab.write({ figure: dots() });
  await lab.drag([1, 1], [3, 3]);
  const extendData = [{ x: [[5]], y: [[9]] }, [0], 5];
  await lab.write({ extendData });
  await lab.write({ extendData });
  expect(await lab.read("data.0.y")).toEqual([2, 3, 4, 9, 9]);
  await lab.write({ prependData: { x: [[0]], y: [[7]] } });
  expect(await lab.read("data.0.y")).toEqual([7, 2, 3, 4, 9, 9]);
  expect(await lab.prop("figure")).toMatchObject({ data: [{ y: [7, 2, 3, 4, 9, 9] }] });
  expect(await lab.read("_fullLayout.xaxis.range.0")).toBeCloseTo(1, 1);

  const alert = page.locator("#chart").getByRole("alert");
  await lab.write({ extendData: [{ y: [[1]] }, [3]] });
  await expect(alert).toContainText("extendData names trace 3, which the figure does not have");
  expect(await lab.read("data.0.y")).toHaveLength(6);
  await lab.write({ figure: { data: [{ type: "scater" }] } });
  await expect(alert).toContainText('no trace type "scater"');
  await lab.write({ figure: dots() });
  await expect(alert).toHaveCount(0);
  expect(await lab.read("data.0.y")).toEqual([1, 2, 3, 4]);
});

test("an animation moves points and axes, and ends on the newest figure", async ({ page }) => {
  const lab = await openLab(page);
  const lasting = (duration: number) => ({
    animate: true,
    animation_options: { transition: { duration, easing: "linear" } },
  });
  await lab.write({ figure: dots({}, { name: "Dots" }), ...lasting(600_000) });
  await lab.send({ figure: dots({ yaxis: { range: [0, 50] } }, { name: "Dots", y: [10, 20, 30, 40] }) });
  const isBetween = async (path: string, from: number, to: number) => {
    const value = await lab.read<number>(path);
    return value > from && value < to;
  };
  await expect.poll(() => isBetween("data.0.y.0", 1, 10)).toBe(true);
  await expect.poll(() => isBetween("_fullLayout.yaxis.range.1", 5, 50)).toBe(true);

  const data = [
    { name: "New", y: [1] },
    { name: "Dots", y: [100, 200] },
  ];
  await lab.write({ figure: { data }, ...lasting(200) });
  expect(await lab.read("data")).toEqual(data);
  await expect(lab.plot.locator(".scatterlayer .point")).toHaveCount(3);
  expect(await lab.read("_fullLayout.yaxis.autorange")).toBe(true);
  expect(await lab.read("_fullLayout.yaxis.range.1")).toBeGreaterThan(200);
  expect(await lab.triggers()).toEqual([]);

  await page.emulateMedia({ reducedMotion: "reduce" });
  await lab.write({ figure: dots(), ...lasting(600_000) });
  expect(await lab.read("data.0.y")).toEqual([1, 2, 3, 4]);
});

test("a figure's own button plays its frames", async ({ page }) => {
  const lab = await openLab(page);
  const updatemenus = [{ type: "buttons", buttons: [{ label: "Play", method: "animate", args: [null] }] }];
  const frames = [{ name: "end", data: [{ y: [4, 3, 2, 1] }], layout: { title: "Played" } }];
  await lab.write({ figure: { ...dots({ updatemenus }), frames } });
  await lab.plot.locator(".updatemenu-button").click();
  await lab.expect("data.0.y").toEqual([4, 3, 2, 1]);
  await expect(lab.plot.getByText("Played")).toBeVisible();
});
