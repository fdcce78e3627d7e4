"use client";
import type { ReactNode } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { themeAttributes, type Theme } from "../panel/theme.ts";

export interface DarkThemeProviderProps {
  /** The layout that takes the theme. Default: none. */
  children?: ReactNode;
  /** The colours: `{ dark, primary, secondary, detail }`. It is dark unless `dark` is `false`. Default: none. */
  theme?: Theme;
}

export function DarkThemeProviderView({ id, theme, children }: ViewProps<DarkThemeProviderProps>) {
  return (
    <div id={id} className="dash-daq-theme" {...themeAttributes({ ...theme, dark: theme?.dark ?? true })}>
      {children}
    </div>
  );
}
