"use client";
import { createContext } from "react";

/** Tabs draws its children twice, and tells each Tab which of its two parts to be. */
export interface TabPlace {
  readonly part: "trigger" | "panel";
  readonly position: number;
  /** Unique to this Tab, and the same for both parts. */
  readonly name: string;
  /** The `value` of the Tabs. */
  readonly chosen: string | undefined;
  readonly choose: (value: string) => void;
}

export const TabContext = createContext<TabPlace | null>(null);
