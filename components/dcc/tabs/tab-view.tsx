"use client";
import { Trigger } from "@radix-ui/react-tabs";
import { Children, use, type CSSProperties, type ReactNode } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { classNames } from "../../class-names.ts";
import { valueAt } from "./positions.ts";
import { TabContext } from "./tab-context.ts";

export interface TabProps {
  /** What the tab says: text or layout. Default: none. */
  label?: ReactNode;
  /** What shows while the tab is selected. It stays mounted, and keeps its state, while it is not. Default: none. */
  children?: ReactNode;
  /** The `value` that the Tabs takes when this tab is selected. Default: by its position, "tab-1", "tab-2" and so on. */
  value?: string;
  /** The user cannot select it. Default: `false`. */
  disabled: boolean;
  /** A fixed width, in pixels or as a CSS length. Default: an equal share of the row. */
  width?: number | string;
  /** A class for the tab. Default: none. */
  className?: string;
  /** Styles for the tab. Default: none. */
  style?: CSSProperties;
  /** A class that is added while the tab is selected. Default: none. */
  selected_className?: string;
  /** Styles that are added while the tab is selected. Default: none. */
  selected_style?: CSSProperties;
  /** A class that is added while the tab is disabled. Default: none. */
  disabled_className?: string;
  /** Styles that are added while the tab is disabled. Default: none. */
  disabled_style?: CSSProperties;
}

/** Tabs cannot read the value of its first Tab. So each Tab decides whether it is selected, and tells Radix by this. */
export const SELECTED = "selected";

export function TabView(props: ViewProps<TabProps>): ReactNode {
  const { children, disabled, width } = props;
  const place = use(TabContext);
  // A throw on the server would fail the whole response.
  if (!place)
    return (
      <span id={props.id} role="alert" className="dash-broken">
        This Tab is not a child of a dcc.Tabs. Put it directly inside one.
      </span>
    );
  const { part, position, name, chosen } = place;
  const value = valueAt(position, props.value);
  const selected = chosen === undefined ? position === 0 : chosen === value;
  const triggerId = props.id ?? `${name}-tab`;
  const panelId = Children.toArray(children).length > 0 ? `${name}-panel` : undefined;

  if (part === "panel")
    return (
      panelId && (
        <div
          id={panelId}
          role="tabpanel"
          aria-labelledby={triggerId}
          tabIndex={0}
          hidden={!selected}
          className="dash-tab-panel"
        >
          <TabContext value={null}>{children}</TabContext>
        </div>
      )
    );

  const choose = () => place.choose(value);
  const style = {
    ...(width !== undefined && { "--dash-tab-width": typeof width === "number" ? `${width}px` : width }),
    ...props.style,
    ...(disabled && props.disabled_style),
    ...(selected && props.selected_style),
  };
  return (
    <Trigger
      id={triggerId}
      value={selected ? SELECTED : name}
      aria-controls={panelId}
      disabled={disabled}
      className={classNames(
        "dash-tab",
        props.className,
        disabled && props.disabled_className,
        selected && props.selected_className,
      )}
      style={style}
      data-fixed-width={width === undefined ? undefined : ""}
      onClick={choose}
      // The arrow keys move the focus, and the selection follows. Tabbing into the row changes nothing.
      onFocus={({ currentTarget, relatedTarget }) => {
        if (relatedTarget?.parentElement === currentTarget.parentElement) choose();
      }}
    >
      {props.label}
    </Trigger>
  );
}
