import { useVirtualizer } from "@tanstack/react-virtual";
import type { UseComboboxReturnValue } from "downshift";
import { useEffect, useRef, type ReactNode } from "react";
import type { Option, OptionValue } from "../../controls/options.ts";
import { useFloating } from "./use-floating.ts";

interface MenuProps {
  readonly combobox: UseComboboxReturnValue<Option>;
  readonly options: readonly Option[];
  readonly chosen: ReadonlySet<OptionValue>;
  readonly multi: boolean;
  readonly optionHeight: number | "auto";
  readonly maxHeight: number;
  readonly name: { "aria-label": string | undefined; "aria-labelledby": string | undefined };
  readonly emptyText: string;
  /** What stands above the list. */
  readonly children: ReactNode;
  readonly onChoose: (option: Option) => void;
}

const ROW_HEIGHT = 32;
/** A list up to this length is drawn whole, so that the browser's own search and screen readers see all of it. */
const SHORT_LIST = 100;

/** The open list. Of a long one, only the rows in view exist. */
export function Menu({ combobox, options, chosen, optionHeight, maxHeight, ...props }: MenuProps): ReactNode {
  const { highlightedIndex, getMenuProps, getItemProps } = combobox;
  const popover = useRef<HTMLDivElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const pointedAt = useRef(-1);
  const height = optionHeight === "auto" ? undefined : optionHeight;
  useFloating(popover, Math.min(maxHeight, options.length * (height ?? ROW_HEIGHT)) + ROW_HEIGHT);

  const isShort = options.length <= SHORT_LIST;
  const virtualizer = useVirtualizer({
    count: options.length,
    getScrollElement: () => list.current,
    estimateSize: () => height ?? ROW_HEIGHT,
    initialRect: { width: 0, height: maxHeight },
    overscan: isShort ? SHORT_LIST : 8,
    useFlushSync: false,
  });
  useEffect(() => {
    // A row that moved under the pointer would hand the highlight on to the next.
    if (highlightedIndex >= 0 && highlightedIndex !== pointedAt.current) virtualizer.scrollToIndex(highlightedIndex);
    pointedAt.current = -1;
  }, [virtualizer, highlightedIndex, options]);

  const rows = virtualizer.getVirtualItems();
  return (
    <div ref={popover} popover="manual" className="dash-popover dash-dropdown-menu">
      {props.children}
      <div
        {...getMenuProps({ ref: list, ...props.name }, { suppressRefError: true })}
        aria-multiselectable={props.multi || undefined}
        className="dash-dropdown-list"
        style={{ maxHeight }}
        tabIndex={-1}
      >
        <div style={{ height: virtualizer.getTotalSize(), paddingTop: rows[0]?.start }}>
          {rows.map(({ index }) => {
            const option = options[index];
            if (!option) return null;
            return (
              <div
                key={index}
                {...getItemProps({
                  item: option,
                  index,
                  ref: virtualizer.measureElement,
                  "aria-selected": chosen.has(option.value),
                  onClick: () => props.onChoose(option),
                  onMouseMove: () => (pointedAt.current = index),
                })}
                aria-setsize={options.length}
                aria-posinset={index + 1}
                title={option.title}
                className="dash-dropdown-option"
                style={height === undefined ? undefined : { height, minHeight: 0, paddingBlock: 0 }}
                data-index={index}
                data-highlighted={index === highlightedIndex || undefined}
              >
                <span>{option.label}</span>
              </div>
            );
          })}
        </div>
      </div>
      <div role="status" className="dash-dropdown-empty">
        {options.length === 0 && props.emptyText}
      </div>
    </div>
  );
}
