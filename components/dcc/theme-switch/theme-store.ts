/** The user's choice of theme. Local storage holds it under `tsdash-theme` as `{ "version": 1, "value": "dark" }`. */
export type Theme = "light" | "dark" | "system";

export const THEMES: readonly Theme[] = ["light", "dark", "system"];

const NAME = "tsdash-theme";
const VERSION = 1;
const CHANGED = "tsdash-theme";
const SYSTEM_IS_DARK = "(prefers-color-scheme: dark)";

/** The choice, for as long as storage will not take it. */
let unsaved: Theme | undefined;

export function savedTheme(): Theme | undefined {
  if (unsaved) return unsaved;
  try {
    const text = localStorage.getItem(NAME);
    if (text === null) return undefined;
    const { version, value } = JSON.parse(text) as Record<string, unknown>;
    const theme = THEMES.find((known) => known === value);
    if (version !== VERSION || !theme) throw new Error("its format is unknown");
    return theme;
  } catch (error) {
    console.warn("[tsdash] The theme could not be read from local storage (%s). The layout's value stands.", error);
    return undefined;
  }
}

export function saveTheme(value: Theme): void {
  try {
    localStorage.setItem(NAME, JSON.stringify({ version: VERSION, value }));
    unsaved = undefined;
  } catch (error) {
    unsaved = value;
    console.warn("[tsdash] The theme could not be saved in local storage (%s). It lasts until a reload.", error);
  }
  window.dispatchEvent(new Event(CHANGED));
}

/** Hears of a choice in this tab or another, and of a change in the system's theme. */
export function watchTheme(listener: () => void): () => void {
  const stop = new AbortController();
  const { signal } = stop;
  window.addEventListener(CHANGED, listener, { signal });
  window.addEventListener("storage", ({ key }) => (key === NAME || key === null) && listener(), { signal });
  matchMedia(SYSTEM_IS_DARK).addEventListener("change", listener, { signal });
  return () => stop.abort();
}

/** Puts a theme on the page, and says which of the two it comes to. */
export function applyTheme(theme: Theme): "light" | "dark" {
  const { dataset } = document.documentElement;
  if (theme === "system") {
    delete dataset.theme;
    return matchMedia(SYSTEM_IS_DARK).matches ? "dark" : "light";
  }
  if (dataset.theme !== theme) dataset.theme = theme;
  return theme;
}

/** Does what `savedTheme` and `applyTheme` do, while the HTML is being read and before anything is painted. */
export function earlyScript(fallback: Theme): string {
  // A callback may have written the value, and only a known one can go into a script.
  const known = THEMES.includes(fallback) ? fallback : "system";
  return (
    `{let t="${known}",d=document.documentElement.dataset;` +
    `try{let s=JSON.parse(localStorage.getItem("${NAME}"));` +
    `if(s.version===${VERSION}&&${JSON.stringify(THEMES)}.includes(s.value))t=s.value}catch{}` +
    `t==="system"?delete d.theme:d.theme=t}`
  );
}
