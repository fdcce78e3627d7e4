"use client";
import { createContext } from "react";
import type { Scope } from "../scope.ts";

export const ScopeContext = createContext<Scope | undefined>(undefined);

/** Hears which props of a component below it are loading. */
export type Watcher = (id: string, props: readonly string[]) => void;

export const WatcherContext = createContext<Watcher | null>(null);
