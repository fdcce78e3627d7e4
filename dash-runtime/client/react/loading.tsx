"use client";
import { use, useCallback, useState, useSyncExternalStore, type ReactNode } from "react";
import { equal } from "../../graph/plain.ts";
import { NOT_LOADING } from "../status.ts";
import { ScopeContext, WatcherContext, type Watcher } from "./context.ts";

/** The props of the component with this id that a pending callback may still write. */
export function useLoading(id: string | undefined): readonly string[] {
  const scope = use(ScopeContext);
  const subscribe = useCallback(
    (listener: () => void) =>
      (id === undefined ? undefined : scope?.session?.status.listeners.add(id, listener)) ?? (() => undefined),
    [scope, id],
  );
  return useSyncExternalStore(
    subscribe,
    () => (id === undefined ? undefined : scope?.session?.status.loadingProps(id)) ?? NOT_LOADING,
    () => NOT_LOADING,
  );
}

/** The components that are loading, by id, each with its props that are. */
export type LoadingOutputs = ReadonlyMap<string, readonly string[]>;

/** Tells its function child which of the components that it renders, at any depth, are loading. */
export function WatchLoading({ children }: { readonly children: (loading: LoadingOutputs) => ReactNode }): ReactNode {
  const outer = use(WatcherContext);
  const [loading, setLoading] = useState<LoadingOutputs>(new Map());
  const [gathered] = useState(() => ({ outputs: new Map<string, readonly string[]>(), due: false }));
  const watcher = useCallback<Watcher>(
    (id, props) => {
      outer?.(id, props);
      gather(gathered, id, props, () => {
        setLoading((old) => (equal([...old], [...gathered.outputs]) ? old : new Map(gathered.outputs)));
      });
    },
    [outer, gathered],
  );
  return <WatcherContext value={watcher}>{children(loading)}</WatcherContext>;
}

/** A thousand components that start loading together cost one render. */
function gather(
  gathered: { outputs: Map<string, readonly string[]>; due: boolean },
  id: string,
  props: readonly string[],
  then: () => void,
): void {
  if (props.length > 0) gathered.outputs.set(id, props);
  else gathered.outputs.delete(id);
  if (gathered.due) return;
  gathered.due = true;
  queueMicrotask(() => {
    gathered.due = false;
    then();
  });
}
