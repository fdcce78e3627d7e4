"use client";
import { List, Root } from "@radix-ui/react-tabs";
import { useId, useLayoutEffect, useRef, type CSSProperties, type ReactNode } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { classNames } from "../../class-names.ts";
import { useMediaQuery } from "../../use-media-query.ts";
import { elementsIn } from "./positions.ts";
import { TabContext, type TabPlace } from "./tab-context.ts";
import { SELECTED } from "./tab-view.tsx";

export interface TabsProps {
  /** The `Tab`s, also in lists and Fragments. Default: none. */
  children?: ReactNode;
  /** The `value` of the selected Tab. Default: that of the first Tab. */
  value?: string;
  /** Puts the tabs in a column beside the content. Default: `false`. */
  vertical: boolean;
  /** In a window narrower than this many pixels, the tabs are stacked at full width. `0` is never. Default: `800`. */
  mobile_breakpoint: number;
  /** CSS colours: of the borders, of the selected tab's mark, and behind the other tabs. Default: the theme's. */
  colors?: { readonly border?: string; readonly primary?: string; readonly background?: string };
  /** A class for the row of tabs. Default: none. */
  className?: string;
  /** Styles for the row of tabs. Default: none. */
  style?: CSSProperties;
  /** A class for the element that holds both the tabs and the content. Default: none. */
  parent_className?: string;
  /** Styles for the element that holds both the tabs and the content. Default: none. */
  parent_style?: CSSProperties;
  /** A class for the content. Default: none. */
  content_className?: string;
  /** Styles for the content. Default: none. */
  content_style?: CSSProperties;
  /** The name of the row of tabs, for screen readers. Default: none. */
  "aria-label"?: string;
}

export function TabsView(props: ViewProps<TabsProps>): ReactNode {
  const { id, children, value, vertical, mobile_breakpoint, colors, setProps } = props;
  const prefix = useId();
  const stacked = useMediaQuery(`(width < ${mobile_breakpoint}px)`);
  const tabs = elementsIn(children);
  const choose = (value: string) => setProps({ value });
  const draw = (part: TabPlace["part"]) =>
    tabs.map(({ key, element }, position) => (
      <TabContext key={key} value={{ part, position, name: `${prefix}${position}`, chosen: value, choose }}>
        {element}
      </TabContext>
    ));

  // Only a Tab knows to be one part at a time. Anything else would be on the page twice.
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const stranger = list.current?.querySelector(':scope > :not([role="tab"], .dash-broken, template)');
    if (stranger)
      throw new Error(`its children must be dcc.Tab, and one is a <${stranger.localName}>. Move that into a Tab.`);
  }, [children]);

  const variables = {
    "--dash-tabs-breakpoint": `${mobile_breakpoint}px`,
    "--dash-tabs-border": colors?.border,
    "--dash-tabs-primary": colors?.primary,
    "--dash-tabs-background": colors?.background,
  };
  return (
    <Root asChild value={SELECTED} orientation={vertical || stacked ? "vertical" : "horizontal"}>
      <div
        id={id}
        // Radix would turn the content of a right-to-left page around.
        dir={undefined}
        className={classNames("dash-tabs", props.parent_className)}
        style={{ ...variables, ...props.parent_style }}
        data-vertical={vertical ? "" : undefined}
      >
        <List
          ref={list}
          aria-label={props["aria-label"]}
          className={classNames("dash-tabs-list", props.className)}
          style={props.style}
        >
          {draw("trigger")}
        </List>
        <div className={classNames("dash-tabs-content", props.content_className)} style={props.content_style}>
          {draw("panel")}
        </div>
      </div>
    </Root>
  );
}
