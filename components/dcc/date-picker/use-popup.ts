import { useState } from "react";
import type { CalendarPopup } from "./calendar-popup.tsx";

/** The calendar is most of a picker's code, so it loads when the user comes near. Typing works without it. */
export function usePopup() {
  const [state, setState] = useState<{ Popup?: typeof CalendarPopup; hasFailed?: boolean }>({});
  const load = () => {
    if (state.Popup) return;
    import("./calendar-popup.tsx").then(
      ({ CalendarPopup }) => setState({ Popup: CalendarPopup }),
      () => setState({ hasFailed: true }),
    );
  };
  return { ...state, load };
}
