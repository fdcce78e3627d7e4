import { childProps, defineComponent } from "../../../dash-runtime/client/index.ts";
import { valueAt } from "./positions.ts";
import { TabView } from "./tab-view.tsx";
import { TabsView } from "./tabs-view.tsx";

/** A row of `Tab`s, of which one is selected. Its content is the Tab's children, or comes from a callback on `value`. */
export const Tabs = defineComponent({
  name: "Tabs",
  view: TabsView,
  main: "value",
  defaults: { vertical: false, mobile_breakpoint: 800 },
  kinds: {
    children: "layout",
    value: "string",
    vertical: "boolean",
    mobile_breakpoint: "number",
    colors: "object",
    className: "string",
    style: "object",
    parent_className: "string",
    parent_style: "object",
    content_className: "string",
    content_style: "object",
    "aria-label": "string",
  },
  persisted: ["value"],
  derive: ({ value, children }) => {
    const [first] = childProps(children);
    return value === undefined && first ? { value: valueAt(0, first.value) } : {};
  },
  accepts: (prop, value, { children }) => {
    const tabs = childProps(children);
    // Where the Tabs are not known, or are yet to come from a callback, any value may be one of theirs.
    if (prop !== "value" || tabs.length === 0) return true;
    return tabs.some((tab, position) => !tab || (!tab.disabled && valueAt(position, tab.value) === value));
  },
});

/** One tab of a `Tabs`: its label, and the content that shows while it is selected. */
export const Tab = defineComponent({
  name: "Tab",
  view: TabView,
  defaults: { disabled: false },
  kinds: {
    label: "layout",
    children: "layout",
    value: "string",
    disabled: "boolean",
    width: ["number", "string"],
    className: "string",
    style: "object",
    selected_className: "string",
    selected_style: "object",
    disabled_className: "string",
    disabled_style: "object",
  },
  persisted: ["disabled"],
});
