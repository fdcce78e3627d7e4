/** What a Dropdown does. downshift opens, closes and highlights; what is chosen and searched for is in the props. */
import { useCombobox } from "downshift";
import { useEffect, useEffectEvent, useLayoutEffect, useMemo, useRef, useState, type KeyboardEvent } from "react";
import type { ViewProps } from "../../../dash-runtime/client/index.ts";
import { isComposing } from "../../controls/is-composing.ts";
import { chosenIn, readOptions, toggled, type Option, type OptionValue } from "../../controls/options.ts";
import type { DropdownProps } from "./dropdown-view.tsx";
import { createSearch, fold, textOf } from "./search.ts";
import { useChosenOptions } from "./use-chosen-options.ts";
import { usePruning } from "./use-pruning.ts";

/** Letters typed within this many milliseconds of each other are one word. */
const TYPE_AHEAD = 700;

export function useDropdown(props: ViewProps<DropdownProps>) {
  const { id, multi, clearable, searchable, disabled, search_order, closeOnSelect = !multi, setProps } = props;
  const search = props.search_value ?? "";
  const { byValue, find } = useMemo(() => {
    const options = readOptions(props.options);
    return { byValue: new Map(options.map((option) => [option.value, option])), find: createSearch(options) };
  }, [props.options]);
  const shown = useMemo(() => find(search, search_order), [find, search, search_order]);

  // With `debounce`, what is chosen waits here until the list closes.
  const [draft, setDraft] = useState<readonly OptionValue[]>();
  const chosen = useMemo(() => draft ?? chosenIn(props.value), [draft, props.value]);
  const chosenSet = useMemo(() => new Set(chosen), [chosen]);
  const chosenOptions = useChosenOptions(chosen, byValue);
  const send = (values: readonly OptionValue[]) => setProps({ value: multi ? values : (values[0] ?? null) });
  usePruning({ id, byValue, search, chosen, onPrune: (kept) => change(kept) });

  const firstOpen = () => shown.findIndex((option) => !option.disabled);
  const combobox = useCombobox<Option>({
    items: shown as Option[],
    inputValue: search,
    selectedItem: null,
    itemToString: () => "",
    isItemDisabled: (option: Option | undefined) => option?.disabled === true,
    scrollIntoView: () => undefined,
    stateReducer(state, { type, changes, index }) {
      const types = useCombobox.stateChangeTypes;
      const picked = type === types.ItemClick || type === types.InputKeyDownEnter;
      if (picked && !closeOnSelect) return { ...state, highlightedIndex: index ?? state.highlightedIndex };
      if (type === types.InputChange) return { ...changes, highlightedIndex: firstOpen() };
      // A search shrinks the list away from a resting pointer, and Enter must still find the best match.
      if (type === types.MenuMouseLeave && search) return state;
      if (state.isOpen || !changes.isOpen) return changes;
      const current = shown.findIndex((option) => chosenSet.has(option.value) && !option.disabled);
      return current < 0 ? changes : { ...changes, highlightedIndex: current };
    },
  });
  const { isOpen, highlightedIndex } = combobox;

  // The rows have changed under the highlight. It goes to the best match, or else stays with its option.
  const before = useRef(shown);
  const rehighlight = useEffectEvent(() => {
    const { value } = before.current[highlightedIndex] ?? {};
    before.current = shown;
    if (!isOpen) return;
    combobox.setHighlightedIndex(search ? firstOpen() : shown.findIndex((option) => option.value === value));
  });
  useLayoutEffect(() => rehighlight(), [shown]);

  const wasOpen = useRef(false);
  const settle = useEffectEvent(() => {
    if (isOpen && disabled) combobox.closeMenu();
    if (wasOpen.current && !isOpen) {
      if (draft) send(draft);
      setDraft(undefined);
      clearSearch();
    }
    wasOpen.current = isOpen;
  });
  useEffect(() => settle(), [isOpen, disabled]);

  function change(values: readonly OptionValue[]): void {
    if (props.debounce && isOpen) setDraft(values);
    else send(values);
  }

  function clearSearch(): void {
    if (search) setProps({ search_value: "" });
  }

  /** The user may not empty a Dropdown that is not clearable. */
  function choose(values: readonly OptionValue[]): void {
    if (clearable || values.length > 0) change(values);
  }

  function pick({ value }: Option): void {
    choose(multi ? toggled(chosen, value) : [value]);
    clearSearch();
  }

  const available = () => shown.filter((option) => !option.disabled).map(({ value }) => value);
  const selectAll = () => choose([...new Set([...chosen, ...available()])]);
  function deselectAll(): void {
    const leaving = new Set(available());
    choose(chosen.filter((value) => !leaving.has(value)));
  }

  /** A chosen option that is disabled could not be chosen again, so in a list it stays. */
  const clear = () => choose(multi ? chosen.filter((value) => byValue.get(value)?.disabled) : []);

  const typed = useRef({ text: "", at: 0 }).current;
  function typeAhead(key: string, now: number): void {
    typed.text = (now - typed.at < TYPE_AHEAD ? typed.text : "") + fold(key);
    typed.at = now;
    const index = shown.findIndex((option) => !option.disabled && fold(textOf(option)).startsWith(typed.text));
    combobox.openMenu();
    if (index >= 0) combobox.setHighlightedIndex(index);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key, timeStamp } = event;
    const command = event.ctrlKey || event.metaKey;
    const highlighted = isOpen ? shown[highlightedIndex] : undefined;
    const inWord = typed.text !== "" && timeStamp - typed.at < TYPE_AHEAD;
    // In a search, these keys are for the text.
    if (isComposing(event.nativeEvent) || (search && (key === "Home" || key === "End")))
      Object.assign(event.nativeEvent, { preventDownshiftDefault: true });
    else if (key === "Enter" || (key === "ArrowUp" && event.altKey)) {
      if (highlighted && !highlighted.disabled) pick(highlighted);
    } else if (search) return;
    else if (key === " " && !inWord) {
      event.preventDefault();
      if (highlighted) pick(highlighted);
      if (!isOpen || (highlighted && closeOnSelect)) combobox.toggleMenu();
    } else if (key === "Backspace" && multi) {
      const last = chosenOptions.findLast((option) => !option.disabled);
      if (last) pick(last);
    } else if (key === "Backspace" || key === "Delete") {
      if (clearable && chosen.length > 0) clear();
    } else if (key === "a" && command && multi && isOpen) selectAll();
    else if (!searchable && key.length === 1 && !command) typeAhead(key, timeStamp);
  }

  return {
    combobox,
    search,
    shown,
    chosenSet,
    chosenOptions,
    pick,
    clear,
    clearSearch,
    selectAll,
    deselectAll,
    onKeyDown,
  };
}
