/** plotly.js computes with colours, so it needs the values of CSS variables, and new ones when the theme changes. */
import type { ResolveCss } from "./prepare.ts";

type Property = Parameters<ResolveCss>[1];

/** plotly.js reads no `oklch()` or `color()`. A canvas turns any colour into red, green and blue. */
function asRgb(color: string): string {
  if (color.startsWith("rgb")) return color;
  const context = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  if (!context) return color;
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0, alpha = 0] = context.getImageData(0, 0, 1, 1).data;
  return `rgba(${red}, ${green}, ${blue}, ${(alpha / 255).toFixed(2)})`;
}

export class Palette {
  private readonly known = new Map<string, readonly [expression: string, property: Property, value: string]>();

  /** `probe` is an empty element inside the graph. */
  constructor(private readonly probe: HTMLElement) {}

  readonly resolve: ResolveCss = (expression, property) => {
    const key = `${property}:${expression}`;
    const entry = this.known.get(key) ?? [expression, property, this.compute(expression, property)];
    this.known.set(key, entry);
    return entry[2];
  };

  /** Whether any value that was handed out has changed since. From now on it hands out the new ones. */
  refresh(): boolean {
    const changed = [...this.known.values()].some(
      ([expression, property, value]) => this.compute(expression, property) !== value,
    );
    if (changed) this.known.clear();
    return changed;
  }

  /** Calls `listener` on whatever may change a variable, until the returned function is called. */
  watch(listener: () => void): () => void {
    const scheme = matchMedia("(prefers-color-scheme: dark)");
    scheme.addEventListener("change", listener);
    const observer = new MutationObserver(listener);
    for (let above = this.probe.parentElement; above; above = above.parentElement)
      observer.observe(above, { attributeFilter: ["data-theme", "class", "style"] });
    return () => {
      scheme.removeEventListener("change", listener);
      observer.disconnect();
    };
  }

  private compute(expression: string, property: Property): string {
    this.probe.style.removeProperty(property);
    this.probe.style.setProperty(property, expression);
    const value = getComputedStyle(this.probe).getPropertyValue(property);
    return property === "color" ? asRgb(value) : value;
  }
}
