"use client";
import { createContext } from "react";
import type { Session } from "../session.ts";

export const SessionContext = createContext<Session | null>(null);

/** Hears which props of a component below it are loading. */
export type Watcher = (id: string, props: readonly string[]) => void;

export const WatcherContext = createContext<Watcher | null>(null);
