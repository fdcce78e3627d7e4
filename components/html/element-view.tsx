"use client";
import { createElement, type ReactNode, type SyntheticEvent } from "react";
import type { ViewProps } from "../../dash-runtime/client/index.ts";
import { useCounter } from "../use-counter.ts";
import { safeUrl } from "../safe-url.ts";

export interface ClickProps {
  /** How often the element has been clicked. Default: `0`. */
  n_clicks: number;
  /** When it was last clicked, in milliseconds since 1970. Default: `-1`. */
  n_clicks_timestamp: number;
  /** Stops counting clicks. Default: `false`. */
  disable_n_clicks: boolean;
}

const URL_PROPS = ["href", "src", "action", "formAction", "cite", "data", "poster"];
const EMPTY_TAGS = new Set("area base br col embed hr img keygen link meta param source track wbr".split(" "));

export function ElementView({
  tag,
  n_clicks,
  n_clicks_timestamp,
  disable_n_clicks,
  setProps,
  children,
  ...rest
}: ViewProps<ClickProps & { tag: string; children?: ReactNode }>): ReactNode {
  const count = useCounter(n_clicks);
  const attributes: Record<string, unknown> = { ...rest };
  for (const prop of URL_PROPS) {
    const url = attributes[prop];
    if (typeof url === "string") attributes[prop] = safeUrl(url, tag === "img" || prop === "poster");
  }

  // Nothing can read the clicks of an element without an id.
  if (rest.id !== undefined && !disable_n_clicks)
    attributes.onClick = () => setProps({ n_clicks: count(), n_clicks_timestamp: Date.now() });
  // A form with nowhere to go would reload the page, and with it lose every value.
  if (tag === "form" && !attributes.action) attributes.onSubmit = (event: SyntheticEvent) => event.preventDefault();
  // React holds these to their props, so the user's change has to become one.
  if (tag === "textarea" || tag === "select") {
    const { value, defaultValue } = attributes;
    if (tag === "textarea") attributes.value = value ?? children ?? defaultValue ?? "";
    if (tag === "textarea") delete attributes.defaultValue;
    attributes.onChange = ({ currentTarget: field }: SyntheticEvent<HTMLSelectElement | HTMLTextAreaElement>) =>
      report({
        value:
          "multiple" in field && field.multiple
            ? Array.from(field.selectedOptions, (option) => option.value)
            : field.value,
      });
  }
  if (tag === "details" || tag === "dialog")
    attributes.onToggle = ({ currentTarget }: SyntheticEvent<HTMLDetailsElement>) =>
      report({ open: currentTarget.open });

  function report(changes: object): void {
    setProps(changes);
  }

  return createElement(tag, attributes, EMPTY_TAGS.has(tag) || tag === "textarea" ? undefined : children);
}
