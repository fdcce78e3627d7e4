/** Keeps a plot in step with its props, its size and the theme: one change at a time, and always towards the newest. */
import { equal } from "../../../dash-runtime/client/index.ts";
import { isAttributes, read, type Attributes } from "./attributes.ts";
import type { EventValues, RelayoutData, RestyleData, SelectedData } from "./event-types.ts";
import { continues } from "./extend.ts";
import type { Figure } from "./figure-types.ts";
import type { GraphProps } from "./graph-view.tsx";
import { loadMathJax, loadOutlines, loadPlotly } from "./load.ts";
import { Palette } from "./palette.ts";
import type { Drawing, PlotElement } from "./plotly-types.ts";
import { checkFigure, convert, prepare, typesIn } from "./prepare.ts";
import { reconcile } from "./reconcile.ts";
import { followsContainer, isBlank, ownSize, type Size } from "./size.ts";
import { Surface } from "./surface.ts";
import { poseOf, timingOf, type Pose, type Timing } from "./tween.ts";

/** The event props that are drawn when a callback writes them. */
const WRITABLE = ["relayoutData", "restyleData", "selectedData"] as const;
const EVENTS = [...WRITABLE, "clickData", "hoverData", "clickAnnotationData"] as const;

export interface PainterListeners {
  readonly report: (events: EventValues) => void;
  /** Called after each attempt to draw, with the error if it failed. */
  readonly settle: (error?: unknown) => void;
}

export class Painter {
  private readonly surface: Surface;
  private readonly palette: Palette;
  private readonly stopWatching: () => void;
  private props: GraphProps | undefined;
  /** The event props, which are ahead of React's between a report and the next render. */
  private readonly events: EventValues = {};
  private readonly written = new Set<(typeof WRITABLE)[number]>();
  private drawn: { figure: Figure; drawing: Drawing; size: Size } | undefined;
  /** Where an animation was when the next figure came. */
  private pose: Pose | undefined;
  private due = false;
  private busy = false;
  private restyled = false;
  private grabbed = false;
  private closed = false;

  constructor(
    private readonly frame: HTMLElement,
    private readonly listeners: PainterListeners,
  ) {
    const element = frame.appendChild(document.createElement("div"));
    const probe = frame.appendChild(document.createElement("span"));
    this.palette = new Palette(probe);
    this.surface = new Surface(element as HTMLElement as PlotElement, this.report, () => {
      if (this.props?.clear_on_unhover) this.report({ hoverData: null });
    });

    const resizes = new ResizeObserver(this.schedule);
    resizes.observe(frame);
    const unwatch = this.palette.watch(() => {
      if (!this.palette.refresh()) return;
      this.restyled = true;
      this.schedule();
    });
    // A drag or a scroll needs axes that stand still.
    for (const type of ["pointerdown", "wheel"])
      element.addEventListener(type, () => (this.grabbed = true), { capture: true, passive: true });
    this.stopWatching = () => {
      resizes.disconnect();
      unwatch();
      element.remove();
      probe.remove();
    };
  }

  update(props: GraphProps): void {
    const old = this.props;
    this.props = props;
    for (const name of EVENTS) {
      if (props[name] === old?.[name] || equal(props[name] ?? null, this.events[name] ?? null)) continue;
      Object.assign(this.events, { [name]: props[name] });
      for (const writable of WRITABLE) if (name === writable) this.written.add(writable);
    }
    const drawnFrom = ["figure", "config", "responsive", "mathjax"] as const;
    if (this.written.size > 0 || drawnFrom.some((name) => props[name] !== old?.[name])) this.schedule();
  }

  close(): void {
    this.closed = true;
    this.stopWatching();
    if (!this.busy) this.surface.close();
  }

  readonly schedule = (): void => {
    this.due = true;
    if (!this.busy) void this.work();
  };

  private readonly report = (events: EventValues): void => {
    if (this.closed) return;
    Object.assign(this.events, events);
    this.listeners.report(events);
  };

  private async work(): Promise<void> {
    this.busy = true;
    this.frame.setAttribute("data-drawing", "");
    // Lets the commit end that asked for this, and all that it changes come in.
    await Promise.resolve();
    while (this.due && this.props && !this.closed) {
      this.due = false;
      await this.paint(this.props).catch(this.listeners.settle);
    }
    this.busy = false;
    if (this.closed) this.surface.close();
    else this.frame.removeAttribute("data-drawing");
  }

  /** The size to draw at. A hidden graph has none, and is drawn when it shows. */
  private measure(props: GraphProps): Size | undefined {
    const { clientWidth, clientHeight } = this.frame;
    if (clientWidth === 0 || clientHeight === 0) return undefined;
    const room = (!followsContainer(props) && this.drawn?.size) || { width: clientWidth, height: clientHeight };
    return { ...room, ...ownSize(props) };
  }

  private async paint(props: GraphProps): Promise<void> {
    const { figure, mathjax } = props;
    const { surface } = this;
    checkFigure(figure);
    if (!this.measure(props) || (!this.drawn && isBlank(figure))) return;

    const config: Attributes = { displaylogo: false, ...props.config, responsive: false, typesetMath: mathjax };
    const [plotly] = await Promise.all([
      loadPlotly(typesIn(figure), surface.plotly),
      mathjax && loadMathJax(),
      !config.topojsonURL && loadOutlines(figure),
    ]);
    const size = this.measure(props);
    if (this.closed || !size || props.figure !== this.props?.figure) return;

    const { drawn, events } = this;
    const written = new Set(this.written);
    this.written.clear();
    const restyled = this.palette.refresh() || this.restyled;
    this.restyled = false;
    const copy = () => {
      const drawing = prepare(figure, this.palette.resolve);
      return { ...drawing, layout: { ...drawing.layout, ...size, autosize: false } };
    };
    const resetsView = drawn && written.has("relayoutData") && !events.relayoutData;
    const isNew = drawn && ((figure !== drawn.figure && !continues(figure, drawn.figure)) || resetsView);
    const isChanged = !drawn || isNew || restyled || figure !== drawn.figure;
    const drawing = isChanged ? copy() : drawn.drawing;
    const timing = isNew ? this.timing(props) : undefined;
    const from = timing && (this.pose ?? poseOf(surface.element));
    this.pose = undefined;

    let outlined: SelectedData | undefined;
    try {
      await surface.open(plotly, config, copy);
      if (resetsView) surface.forgetView();
      if (isNew) outlined = await surface.replace(copy());
      else if (drawn && isChanged) outlined = await surface.touchUp(drawn.drawing, copy());
      else if (drawn && !equal(size, drawn.size)) await surface.resize({ ...size });
      this.drawn = { figure, drawing, size };
    } catch (error) {
      // A plot that failed half way cannot be built on.
      surface.close();
      this.drawn = undefined;
      throw error;
    }

    await this.drawWritten(written, drawing);
    if (drawn && (isNew || figure !== drawn.figure)) {
      const now = reconcile(events, { element: surface.element, before: drawn.drawing, after: drawing, outlined });
      // What a callback has written along with the figure, or since, is meant for this one.
      const isFresh = (name: string) => [...written, ...this.written].some((other) => other === name);
      const stale = EVENTS.filter((name) => !isFresh(name) && (now[name] ?? null) !== (events[name] ?? null));
      if (stale.length > 0) this.report(Object.fromEntries(stale.map((name) => [name, now[name]])));
    }
    this.listeners.settle();

    if (!from) return;
    this.grabbed = false;
    const stopped = () => this.closed || this.grabbed || this.written.size > 0 || this.props?.figure !== figure;
    const reached = await surface.animate(from, timing, stopped);
    if (this.props.figure !== figure) this.pose = reached;
  }

  private async drawWritten(written: ReadonlySet<string>, drawing: Drawing): Promise<void> {
    const { relayoutData, restyleData, selectedData = null } = this.events;
    const copy = (value: unknown) => convert(value, this.palette.resolve);
    if (written.has("relayoutData") && relayoutData) await this.surface.relayout(copy(relayoutData) as RelayoutData);
    if (written.has("restyleData") && restyleData) await this.surface.restyle(copy(restyleData) as RestyleData);
    if (!written.has("selectedData")) return;
    const selected = await this.surface.select(selectedData, drawing);
    if (selected !== selectedData && !this.written.has("selectedData")) this.report({ selectedData: selected });
  }

  /** How to move to this figure, if at all. */
  private timing({ figure, animate, animation_options }: GraphProps): Timing | undefined {
    const transition = read(figure, "layout.transition");
    const options = isAttributes(transition)
      ? { transition: { duration: 500, ...transition } }
      : animate && animation_options;
    const timing = options && timingOf(options);
    return timing && timing.duration > 0 && !matchMedia("(prefers-reduced-motion: reduce)").matches
      ? timing
      : undefined;
  }
}
