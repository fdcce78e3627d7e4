import type { CSSProperties } from "react";

export interface Theme {
  /** Dark or light, whatever the page is. Default: the page's, and dark in a `DarkThemeProvider`. */
  readonly dark?: boolean;
  /** The CSS colour of what is lit or filled. Default: the page's accent. */
  readonly primary?: string;
  /** The CSS colour of tracks, and of what is not lit. Default: a grey. */
  readonly secondary?: string;
  /** The CSS colour of ticks and outlines. Default: a grey. */
  readonly detail?: string;
}

/** Sets the variables that the stylesheets read: `{ color }` becomes `--dash-daq-color`. */
export function variables(values: Readonly<Record<string, string | number | undefined>>): CSSProperties {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [`--dash-daq-${name}`, value]));
}

/** A theme is CSS alone, so it reaches every instrument inside, and the server can render it. */
export function themeAttributes({ dark, primary, secondary, detail }: Theme = {}) {
  return {
    "data-theme": dark === undefined ? undefined : dark ? "dark" : "light",
    style: variables({ primary, secondary, detail }),
  };
}
