import { useState, type ReactNode } from "react";
import { clamp } from "../rows/arrange.ts";
import { numberIn } from "../values.ts";
import { IconButton, type IconName } from "./icon.tsx";
import type { TableParts } from "./use-look.ts";

/** In one locale, so that server and browser agree. */
const count = (number: number) => number.toLocaleString("en-US");

export function Pager({ table: { props, model }, controller }: TableParts): ReactNode {
  const [typed, setTyped] = useState<string>();
  const { current, count: pages, start } = model.page;
  if (pages === 1) return null;

  // Without a page_count, a page that is not full is the last.
  const last = pages === undefined ? (props.data.length < props.page_size ? current : Infinity) : pages - 1;
  const go = (page: number) => controller.update({ page_current: clamp(page, 0, last) });
  const goToTyped = () => {
    const page = numberIn(typed?.replaceAll(",", "").trim() ?? "");
    if (page !== undefined) go(page - 1);
    setTyped(undefined);
  };
  // A button that became `disabled` would drop the focus.
  const button = (icon: IconName, label: string, page: number) => (
    <IconButton icon={icon} label={label} aria-disabled={clamp(page, 0, last) === current} onClick={() => go(page)} />
  );
  return (
    <div className="dash-table-pager" role="group" aria-label="Pages">
      {props.page_action === "native" && (
        <span aria-live="polite">
          {count(start + 1)}–{count(start + model.viewport.length)} of {count(model.order.length)}
        </span>
      )}
      {button("first", "First page", 0)}
      {button("previous", "Previous page", current - 1)}
      <input
        type="text"
        inputMode="numeric"
        className="dash-field"
        aria-label="Page"
        style={{ width: `${String(pages ?? current + 1).length + 3}ch` }}
        value={typed ?? current + 1}
        onChange={(event) => setTyped(event.target.value)}
        onBlur={goToTyped}
        onKeyDown={(event) => {
          if (event.key !== "Enter") return;
          event.preventDefault();
          goToTyped();
        }}
      />
      {pages !== undefined && <span>of {count(pages)}</span>}
      {button("next", "Next page", current + 1)}
      {pages !== undefined && button("last", "Last page", last)}
    </div>
  );
}
