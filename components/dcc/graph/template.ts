/** The looks of a figure that says nothing of its own, in the theme's tokens. */
const TEXT = "var(--dash-text)";
const MUTED = "var(--dash-text-muted)";
const GRID = "var(--dash-border)";
const LINE = "var(--dash-border-strong)";
const SURFACE = "var(--dash-surface)";
const SHADE = "var(--dash-surface-muted)";
const ACCENT = "var(--dash-accent)";
const CLEAR = "rgba(0, 0, 0, 0)";

const axis = { gridcolor: GRID, linecolor: LINE, tickcolor: LINE, tickfont: { color: MUTED } };
const flatAxis = { ...axis, zerolinecolor: LINE, automargin: true, title: { standoff: 10, font: { size: 13 } } };
const spaceAxis = { ...axis, zerolinecolor: LINE, showbackground: false };
const colorbar = { outlinewidth: 0, thickness: 14 };
const sequential = [
  [0, "var(--dash-accent-soft)"],
  [0.55, "var(--dash-series-1)"],
  [1, "color-mix(in oklab, var(--dash-series-1) 25%, var(--dash-text))"],
];
const shaded = [{ colorbar, colorscale: sequential }];
const rising = {
  increasing: { line: { color: "var(--dash-series-3)" } },
  decreasing: { line: { color: "var(--dash-series-4)" } },
};
const tableCells = (color: string) => ({ fill: { color }, line: { color: GRID }, height: 28 });
const carpetAxis = { color: MUTED, gridcolor: GRID };

export const TEMPLATE = {
  layout: {
    font: { family: "var(--dash-font)", size: 12, color: TEXT },
    title: { x: 0, xref: "paper", xanchor: "left", font: { size: 15, weight: 600 } },
    paper_bgcolor: CLEAR,
    plot_bgcolor: CLEAR,
    margin: { r: 24, b: 48, l: 56 },
    colorway: Array.from({ length: 8 }, (_, at) => `var(--dash-series-${at + 1})`),
    colorscale: {
      sequential,
      sequentialminus: [
        [0, "var(--dash-series-2)"],
        [1, SHADE],
      ],
      diverging: [
        [0, "var(--dash-series-2)"],
        [0.5, SHADE],
        [1, "var(--dash-series-1)"],
      ],
    },
    coloraxis: { colorbar },
    xaxis: flatAxis,
    yaxis: flatAxis,
    scene: { xaxis: spaceAxis, yaxis: spaceAxis, zaxis: spaceAxis },
    polar: { bgcolor: CLEAR, angularaxis: axis, radialaxis: axis },
    ternary: { bgcolor: CLEAR, aaxis: axis, baxis: axis, caxis: axis },
    smith: { bgcolor: CLEAR, realaxis: axis, imaginaryaxis: axis },
    geo: {
      bgcolor: CLEAR,
      showland: true,
      landcolor: SHADE,
      lakecolor: SURFACE,
      coastlinecolor: LINE,
      countrycolor: LINE,
      subunitcolor: LINE,
      framecolor: GRID,
    },
    hoverlabel: { bgcolor: SURFACE, bordercolor: LINE, font: { family: "var(--dash-font)", color: TEXT } },
    modebar: { bgcolor: CLEAR, color: LINE, activecolor: ACCENT },
    newselection: { line: { color: TEXT } },
    newshape: { line: { color: ACCENT } },
    selectiondefaults: { line: { color: TEXT } },
    shapedefaults: { line: { color: MUTED } },
    annotationdefaults: { arrowcolor: MUTED },
    updatemenudefaults: { bgcolor: SURFACE, bordercolor: LINE },
    sliderdefaults: { bgcolor: SHADE, activebgcolor: ACCENT, bordercolor: LINE, tickcolor: LINE },
  },
  data: {
    scatter: [{ marker: { colorbar, line: { color: SURFACE } }, error_x: { color: MUTED }, error_y: { color: MUTED } }],
    bar: [{ marker: { colorbar }, error_x: { color: MUTED }, error_y: { color: MUTED } }],
    pie: [{ automargin: true, marker: { line: { color: SURFACE, width: 1 } } }],
    heatmap: shaded,
    contour: shaded,
    histogram2d: shaded,
    histogram2dcontour: shaded,
    surface: shaded,
    choropleth: [{ colorbar, marker: { line: { color: LINE, width: 0.5 } } }],
    candlestick: [rising],
    ohlc: [rising],
    waterfall: [{ connector: { line: { color: LINE } } }],
    sunburst: [{ leaf: { opacity: 1 }, marker: { line: { color: SURFACE } } }],
    treemap: [{ marker: { line: { color: SURFACE } } }],
    icicle: [{ leaf: { opacity: 1 }, marker: { line: { color: SURFACE } } }],
    sankey: [{ link: { color: "color-mix(in srgb, var(--dash-border-strong) 35%, transparent)" } }],
    table: [{ header: tableCells(SHADE), cells: tableCells(SURFACE) }],
    carpet: [{ aaxis: carpetAxis, baxis: carpetAxis }],
  },
};
