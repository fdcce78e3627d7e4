/** Keeps a plot in step with its props, its size and the theme: one change at a time, and always towards the newest. */
import type { Attributes } from "./attributes.ts";
import type { EventValues, RelayoutData, RestyleData, SelectedData } from "./event-types.ts";
import { continues } from "./extend.ts";
import type { Figure } from "./figure-types.ts";
import type { GraphProps } from "./graph-view.tsx";
import { loadMathJax, loadOutlines, loadPlotly } from "./load.ts";
import { Palette } from "./palette.ts";
import type { Drawing, PlotElement, Plotly } from "./plotly-types.ts";
import { checkFigure, convert, prepare, typesIn } from "./prepare.ts";
import { reconcile } from "./reconcile.ts";
import { followsContainer, isBlank, ownSize, type Size } from "./size.ts";
import { Surface } from "./surface.ts";
import { poseOf, timingFor, type Pose } from "./tween.ts";

const EVENTS = [
  "clickData",
  "clickAnnotationData",
  "hoverData",
  "selectedData",
  "relayoutData",
  "restyleData",
] as const;
type EventName = (typeof EVENTS)[number];

interface Order {
  readonly plotly: Plotly;
  readonly config: Attributes;
  readonly figure: Figure;
  readonly size: Size;
  /** It takes the place of the figure that is drawn, rather than being another form of it. */
  readonly isNew: boolean;
  readonly resetsView: boolean;
}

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
  /** Those that a callback has written since the last drawing. */
  private readonly written = new Set<EventName>();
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
      if (props[name] === old?.[name] || (props[name] ?? null) === (this.events[name] ?? null)) continue;
      Object.assign(this.events, { [name]: props[name] });
      this.written.add(name);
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
    if (!this.measure(props) || (!this.drawn && isBlank(figure))) {
      this.listeners.settle();
      return;
    }

    const config: Attributes = { displaylogo: false, ...props.config, responsive: false, typesetMath: mathjax };
    const [plotly] = await Promise.all([
      loadPlotly(typesIn(figure), surface.plotly),
      mathjax && loadMathJax(),
      !config.topojsonURL && loadOutlines(figure),
    ]);
    const size = this.measure(props);
    if (this.closed || !size || figure !== this.props?.figure) return;

    const { drawn } = this;
    const events = { ...this.events };
    const written = new Set(this.written);
    this.written.clear();
    const resetsView = written.has("relayoutData") && !events.relayoutData;
    const isNew = drawn !== undefined && (resetsView || (figure !== drawn.figure && !continues(figure, drawn.figure)));
    const timing = isNew ? timingFor(props) : undefined;
    const from = timing && (this.pose ?? poseOf(surface.element));
    this.pose = undefined;

    const { drawing, outlined } = await this.draw({ plotly, config, figure, size, isNew, resetsView });
    await this.drawWritten(written, drawing);
    if (drawn && (isNew || figure !== drawn.figure)) {
      const now = reconcile(events, { element: surface.element, before: drawn.drawing, after: drawing, outlined });
      // What came along with the figure, or has happened since, is about this one already.
      const isOld = (name: EventName) => !written.has(name) && events[name] === this.events[name];
      const stale = EVENTS.filter((name) => isOld(name) && (now[name] ?? null) !== (events[name] ?? null));
      if (stale.length > 0) this.report(Object.fromEntries(stale.map((name) => [name, now[name]])));
    }
    this.listeners.settle();

    if (!from) return;
    this.grabbed = false;
    const stopped = () => this.closed || this.grabbed || this.written.size > 0 || this.props?.figure !== figure;
    const reached = await surface.animate(from, timing, stopped);
    if (this.props.figure !== figure) this.pose = reached;
  }

  /** Does the least that brings the plot to this figure, size and theme. */
  private async draw({ plotly, config, figure, size, isNew, resetsView }: Order) {
    const { surface, drawn } = this;
    const isChanged = this.palette.refresh() || this.restyled || figure !== drawn?.figure;
    this.restyled = false;
    // plotly.js changes what it is given, so the drawing that later ones are compared with is a copy of its own.
    const copy = () => prepare(figure, this.palette.resolve);
    const sized = () => {
      const { layout, ...rest } = copy();
      return { ...rest, layout: { ...layout, ...size, autosize: false } };
    };
    const drawing = !drawn || isChanged ? copy() : drawn.drawing;

    let outlined: SelectedData | undefined;
    try {
      await surface.open(plotly, config, sized);
      if (resetsView) surface.forgetView();
      if (isNew) outlined = await surface.replace(sized());
      else if (drawn && isChanged) outlined = await surface.touchUp(drawn.drawing, copy());
      await surface.resize(size);
    } catch (error) {
      // A plot that failed half way cannot be built on.
      surface.close();
      this.drawn = undefined;
      throw error;
    }
    this.drawn = { figure, drawing, size };
    return { drawing, outlined };
  }

  private async drawWritten(written: ReadonlySet<EventName>, drawing: Drawing): Promise<void> {
    const { relayoutData, restyleData, selectedData = null } = this.events;
    const copy = (value: unknown) => convert(value, this.palette.resolve);
    if (written.has("relayoutData") && relayoutData) await this.surface.relayout(copy(relayoutData) as RelayoutData);
    if (written.has("restyleData") && restyleData) await this.surface.restyle(copy(restyleData) as RestyleData);
    if (!written.has("selectedData")) return;
    const selected = await this.surface.select(selectedData, drawing);
    if (selected !== selectedData && !this.written.has("selectedData")) this.report({ selectedData: selected });
  }
}
