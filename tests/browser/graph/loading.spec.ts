import type { Page } from "@playwright/test";
import { graphOn, recordBundles } from "../support/graph.ts";
import { expect, open, test } from "../support/test.ts";
import { dots, openLab } from "./lab.ts";

/** Refuses every request to another host, and lists them. */
async function refuseOtherHosts(page: Page) {
  const refused: string[] = [];
  await page.route(
    ({ protocol, hostname }) => protocol.startsWith("http") && hostname !== "127.0.0.1",
    (route) => {
      refused.push(route.request().url());
      return route.abort();
    },
  );
  return refused;
}

test("a page that draws nothing fetches no plotly.js", async ({ page }) => {
  const bundles = recordBundles(page);
  await open(page, "/examples/tutorial/state");
  await page.waitForLoadState("load");
  const lab = await openLab(page);
  await expect(page.locator(".dash-graph-frame:not([data-drawing])")).toBeVisible();
  expect(bundles).toEqual([]);
  await lab.write({ figure: dots() });
  expect(bundles).toEqual(["basic"]);
});

test("each figure fetches the smallest bundle, unless the page has one that will do", async ({ page }) => {
  test.slow();
  const refused = await refuseOtherHosts(page);
  const bundles = recordBundles(page);
  const lab = await openLab(page);
  const z = [
    [1, 2],
    [3, 4],
  ];
  const place = { lat: [0], lon: [0] };
  const geojson = {
    type: "Feature",
    id: "a",
    geometry: {
      type: "Polygon",
      coordinates: [
        [
          [0, 0],
          [0, 9],
          [9, 9],
          [0, 0],
        ],
      ],
    },
  };
  const steps: [trace: { type: string; [name: string]: unknown }, layout: object, drawn: string, bundle?: string][] = [
    [{ type: "indicator", value: 3 }, {}, ".indicatorlayer .number", "finance"],
    [{ type: "heatmap", z }, {}, ".heatmaplayer image", "cartesian"],
    [{ type: "pie", values: [1] }, {}, ".pielayer .slice"],
    [{ type: "choropleth", locations: ["FRA"], z: [1] }, {}, ".choroplethlocation[d]", "geo"],
    [
      { type: "choropleth", locationmode: "USA-states", locations: ["TX"], z: [1] },
      { geo: { scope: "usa" } },
      ".choroplethlocation[d]",
    ],
    [
      { type: "choropleth", geojson, locations: ["a"], z: [1] },
      { geo: { resolution: 50, scope: "africa" } },
      ".choroplethlocation[d]",
    ],
    [{ type: "scattergeo", ...place }, { geo: { scope: "oceania" } }, ".geo .land path[d]"],
    [{ type: "scattergl", y: [1, 2] }, {}, ".gl-canvas-context", "gl2d"],
    [{ type: "surface", z }, {}, "#scene canvas", "gl3d"],
    [{ type: "scattermapbox", ...place }, { mapbox: { style: "white-bg" } }, ".mapboxgl-canvas", "mapbox"],
    [{ type: "scattermap", ...place }, { map: { style: "white-bg" } }, ".maplibregl-canvas", "full"],
    [
      { type: "sankey", node: { label: ["a", "b"] }, link: { source: [0], target: [1], value: [1] } },
      {},
      ".sankey-link",
    ],
    [{ type: "bar", y: [1] }, {}, ".barlayer .point"],
  ];
  for (const [trace, layout, drawn, bundle] of steps) {
    await lab.write({ figure: { data: [trace], layout } });
    expect(await lab.read("_fullData.0.type")).toBe(trace.type);
    await expect(lab.plot.locator(drawn).first()).toBeVisible();
    await expect(page.locator(".no-webgl, .dash-broken")).toHaveCount(0);
    expect(bundles.splice(0)).toEqual(bundle ? [bundle] : []);
  }
  expect(refused).toEqual([]);
});

test.describe("under a policy of a nonce and strict-dynamic", () => {
  // The large bundles add a style sheet for tile maps, which has no nonce.
  test.use({ allowErrors: /Applying inline style/ });

  test("WebGL draws without eval, and plotly.js has its styles", async ({ page }) => {
    const policy = {
      "content-security-policy": "script-src 'nonce-dGVzdA==' 'strict-dynamic'; style-src-elem 'self' 'nonce-dGVzdA=='",
    };
    // As a proxy.ts does: Next.js takes the nonce from the request, and the browser from the response.
    await page.route("**/fixtures/graph/webgl", async (route) => {
      const response = await route.fetch({ headers: policy });
      await route.fulfill({ response, headers: { ...response.headers(), ...policy } });
    });
    await open(page, "/fixtures/graph/webgl");
    const graph = graphOn(page);
    await graph.hover([2, 3]);
    await expect(graph.plot.locator(".main-svg").first()).toHaveCSS("position", "absolute");
  });
});

test.describe("without a connection", () => {
  test.use({ allowErrors: /ERR_FAILED/ });

  test("a graph says that plotly.js did not load, and tries again", async ({ page }) => {
    const lab = await openLab(page);
    await page.route(/plotly-basic/, (route) => route.abort());
    await lab.send({ figure: dots() });
    const alert = page.locator("#chart").getByRole("alert");
    await expect(alert).toContainText("plotly.js did not load");
    await expect(page.locator("[data-drawing]")).toHaveCount(0);
    await page.unrouteAll();
    await alert.getByRole("button", { name: "Try again" }).click();
    await expect(lab.plot.locator(".point")).toHaveCount(4);
    await expect(alert).toHaveCount(0);
  });
});
