import { useState, type ChangeEvent, type KeyboardEvent } from "react";
import { isComposing } from "../../controls/is-composing.ts";

/** A field that shows `text`, except while the user types. Enter or a move elsewhere commits the draft, and Escape drops it. */
export function useDraft(text: string, commit: (draft: string) => void) {
  const [draft, setDraft] = useState<string>();
  const drop = () => setDraft(undefined);
  function finish() {
    if (draft !== undefined) commit(draft);
    drop();
  }
  const field = {
    value: draft ?? text,
    autoComplete: "off",
    spellCheck: false,
    onChange: (event: ChangeEvent<HTMLInputElement>) => setDraft(event.target.value),
    onBlur: finish,
    onKeyDown: ({ key, nativeEvent }: KeyboardEvent) => {
      if (isComposing(nativeEvent)) return;
      if (key === "Enter") finish();
      if (key === "Escape") drop();
    },
  };
  return { field, draft, drop };
}
