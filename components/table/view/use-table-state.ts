import { useLayoutEffect, useRef, useState } from "react";
import { useIsRead, type ViewProps } from "../../../dash-runtime/client/index.ts";
import { Controller } from "../editing/controller.ts";
import type { DataTableProps } from "../props.ts";
import { derive, DERIVED_PROPS, sourcesOf } from "../state/derived.ts";
import { settle } from "../state/settle.ts";
import { sameItems } from "../values.ts";

/** The table with valid state. What that took, and the derived props, go to the page before it starts any callback. */
export function useTableState({ id, setProps, ...given }: ViewProps<DataTableProps>) {
  const [controller] = useState(() => new Controller());
  const [message, say] = useState("");
  const isRead = useIsRead(id);
  const table = settle(given, controller.drawn, controller.modelOf);

  const derivedFrom = useRef<readonly unknown[]>([]);
  useLayoutEffect(() => {
    controller.attach(table, { setProps, say });
    // The derived props themselves count, as a slow initial callback may bring some that the user has overtaken.
    const sources = [...sourcesOf(table), ...DERIVED_PROPS.map((prop) => given[prop])];
    const derived = sameItems(sources, derivedFrom.current) ? {} : derive(table, isRead);
    derivedFrom.current = sources;
    const changes = { ...table.repairs, ...derived };
    if (Object.keys(changes).length > 0) setProps(changes);
  }, [controller, table, given, setProps, isRead]);
  return { table, controller, message };
}
