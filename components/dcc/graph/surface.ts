/** One plotly.js plot, and the ways of changing it. Each method must end before the next is called. */
import { equal } from "../../../dash-runtime/client/index.ts";
import { carryChanges, read, type Attributes } from "./attributes.ts";
import type { EventValues, RelayoutData, RestyleData, SelectedData } from "./event-types.ts";
import { listen } from "./listen.ts";
import type { Drawing, PlotElement, Plotly } from "./plotly-types.ts";
import { outlinesOf, selectedIndices } from "./selection.ts";
import type { Size } from "./size.ts";
import { poseOf, tweenLayout, tweenTraces, type Pose, type Timing } from "./tween.ts";

export class Surface {
  plotly: Plotly | undefined;
  /** While it draws, plotly.js reports changes as if the user had made them. They are collected here instead. */
  private echoes: EventValues | undefined;
  private config: Attributes | undefined;
  /** The figure behind the steps of an animation. */
  private goal: Drawing | undefined;

  constructor(
    readonly element: PlotElement,
    private readonly report: (events: EventValues) => void,
    private readonly onUnhover: () => void,
  ) {}

  /** Draws from scratch if this is the first figure, or needs another bundle or config. The user's changes carry over. */
  async open(plotly: Plotly, config: Attributes, figure: () => Drawing): Promise<void> {
    if (plotly === this.plotly && equal(config, this.config)) return;
    const { element } = this;
    const first = figure();
    const edits = this.plotly && element._fullLayout;
    // `uirevision` finds the user's changes to a trace by its uid, which plotly.js would make anew.
    const data = edits ? element.data.map((trace, at) => ({ ...trace, uid: element._fullData[at]?.uid })) : first.data;
    const layout = edits ? element.layout : first.layout;
    this.close();
    [this.plotly, this.config] = [plotly, config];
    await plotly.newPlot(element, { data, layout, frames: first.frames, config: { ...config } });
    if (edits) Object.assign(element._fullLayout, { _preGUI: edits._preGUI, _tracePreGUI: edits._tracePreGUI });
    listen(element, {
      pointed: this.report,
      changed: (events) => (this.echoes ? Object.assign(this.echoes, events) : this.report(events)),
      unhovered: this.onUnhover,
      goal: () => this.goal,
    });
  }

  close(): void {
    this.plotly?.purge(this.element);
    this.plotly = undefined;
  }

  /** Draws a new figure. `uirevision` decides what stays of the user's changes. Gives what a remaining box or lasso holds. */
  replace(drawing: Drawing): Promise<SelectedData | undefined> {
    // Frames that are playing belong to the old figure.
    this.element._transitionData?._frameQueue?.splice(0);
    return this.reselecting((plotly) => plotly.react(this.element, drawing));
  }

  /** Draws what differs between two forms of one figure, and keeps all of the user's changes. */
  touchUp(before: Drawing, after: Drawing): Promise<SelectedData | undefined> {
    carryChanges(this.element.data, before.data, after.data);
    carryChanges(this.element.layout, before.layout, after.layout);
    return this.reselecting((plotly) => plotly.redraw(this.element));
  }

  async resize({ width, height }: Size): Promise<void> {
    const { layout } = this.element;
    if (width === layout.width && height === layout.height) return;
    await this.quietly((plotly) => plotly.relayout(this.element, { width, height }));
  }

  /** Makes the next figure undo the user's zoom, whatever its `uirevision`. */
  forgetView(): void {
    const { _fullLayout: layout } = this.element;
    layout._preGUI = Object.fromEntries(
      Object.entries(layout._preGUI).filter(([path]) => path.startsWith("selections")),
    );
  }

  async relayout(changes: RelayoutData): Promise<void> {
    await this.quietly((plotly) => this.asUser(() => plotly.relayout(this.element, changes)));
  }

  async restyle([changes, traces]: RestyleData): Promise<void> {
    if (traces.some((trace) => trace >= this.element.data.length)) return;
    await this.quietly((plotly) => this.asUser(() => plotly.restyle(this.element, changes, traces)));
  }

  /** Draws a selection, or else only the figure's own. Gives the selection as it is drawn. */
  async select(selected: SelectedData | null, figure: Drawing): Promise<SelectedData | null> {
    const { element } = this;
    const own = figure.data.map(({ selectedpoints }) => selectedpoints ?? null);
    // What plotly.js notes when the user selects, for `uirevision` to go by. It has no such note for a restyle of a list.
    element._fullData.forEach(({ uid }, at) => {
      (element._fullLayout._tracePreGUI[uid as string] ??= {}).selectedpoints = own[at];
    });
    const draw = (selectedpoints: unknown[], selections: unknown) =>
      this.reselecting(async (plotly) => {
        await this.asUser(() => plotly.relayout(element, { selections }));
        await plotly.restyle(element, { selectedpoints }, [...element.data.keys()]);
      });
    if (!selected) {
      await draw(structuredClone(own), structuredClone(figure.layout.selections ?? []));
      return null;
    }
    const indices = () => selectedIndices(selected, element.data.length);
    const outlined = await draw(indices(), outlinesOf(selected));
    if (!outlined) return selected;
    if (selected.points.length === 0) return outlined;
    // The outline may come from a graph of other columns. The points are what counts.
    if (!equal(selectedIndices(outlined, element.data.length), indices())) await draw(indices(), []);
    return selected;
  }

  /** Moves from an earlier pose to the figure that is drawn. If it is stopped, it gives the pose that it had reached. */
  async animate(from: Pose, { duration, ease }: Timing, stopped: () => boolean): Promise<Pose | undefined> {
    const { element } = this;
    const goal = (this.goal = { data: element.data, layout: element.layout });
    const to = poseOf(element);
    const traces = tweenTraces(from, to);
    const show = (step: Drawing) => this.quietly((plotly) => plotly.redraw(Object.assign(element, step)));
    try {
      const start = performance.now();
      for (let time = 0; time < 1; time = (performance.now() - start) / duration) {
        await show({ data: traces(ease(time)), layout: tweenLayout(element, goal.layout, from, to, ease(time)) });
        await nextFrame();
        if (stopped()) return poseOf(element);
      }
      return undefined;
    } finally {
      await show(goal);
      this.goal = undefined;
    }
  }

  private async quietly(change: (plotly: Plotly) => Promise<unknown>): Promise<EventValues> {
    const echoes = (this.echoes = {});
    try {
      if (this.plotly) await change(this.plotly);
    } finally {
      this.echoes = undefined;
    }
    return echoes;
  }

  private async reselecting(change: (plotly: Plotly) => Promise<unknown>): Promise<SelectedData | undefined> {
    // Without these flags, plotly.js says what an outline holds only when the outline itself has changed.
    Object.assign(this.element._fullLayout, { _reselect: true, _noEmitSelectedAtStart: false });
    const { selectedData } = await this.quietly(change);
    this.element._fullLayout._reselect = false;
    return (read(this.element.layout, "selections.length") ? selectedData : undefined) ?? undefined;
  }

  /** `uirevision` keeps only the changes that were made under this flag. */
  private asUser(change: () => Promise<unknown>): Promise<unknown> {
    this.element._fullLayout._guiEditing = true;
    try {
      return change();
    } finally {
      this.element._fullLayout._guiEditing = false;
    }
  }
}

/** A tab in the background gets no frames, and its animation must end all the same. */
function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, 100);
  });
}
