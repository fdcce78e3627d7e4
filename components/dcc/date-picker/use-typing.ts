import { useState } from "react";
import { readDay, type Day } from "./days.ts";
import { formatDay } from "./format-day.ts";
import { isAllowed, refusalOf, refusalOfEnd, type Limits } from "./limits.ts";
import { couldGoOn, parseDay } from "./parse-day.ts";
import type { Days } from "./use-days.ts";

interface Draft {
  /** What the user typed. Without it the field shows its day. */
  readonly text?: string;
  readonly problem?: string;
  /** The field's day when this was typed. Any other, as from a callback, ends the draft. */
  readonly over: Day | undefined;
  /** The last day that the field had, for the parts that the format hides. */
  readonly near: Day | undefined;
}

interface TypingOptions {
  readonly days: Days;
  readonly format: string;
  readonly limits: Limits;
  readonly nights: number;
  /** Refused text leaves the day as it is, where it would otherwise empty it. */
  readonly keepsDay: boolean;
  readonly onChange: (days: Days, isFinished: boolean) => void;
}

/** The text in a picker's fields, and what is wrong with it. An edge is a field: 0 for the date or start, 1 for the end. */
export function useTyping({ days, format, limits, nights, keepsDay, onChange }: TypingOptions) {
  const [drafts, setDrafts] = useState<readonly (Draft | undefined)[]>([]);
  if (drafts.some((draft, edge) => draft && draft.over !== days[edge]))
    setDrafts(drafts.map((draft, edge) => (draft?.over === days[edge] ? draft : undefined)));
  const setDraft = (edge: number, draft?: Draft) =>
    setDrafts((old) => days.map((_, at) => (at === edge ? draft : old[at])));

  const nearOf = (edge: number) => drafts[edge]?.near ?? readDay(days[edge]);
  const notADate = (text: string, edge: number) => {
    const day = nearOf(edge) ?? (limits.max < "2024-12-31" ? limits.max : "2024-12-31");
    const example = formatDay(day, format);
    const quoted = text.length > 40 ? `${text.slice(0, 40)}…` : text;
    return `“${quoted}” is not a date. Write it like ${parseDay(example, format, nearOf(edge)) ? example : day}.`;
  };
  const refusal = (day: Day, edge: number, leastNights: number) =>
    refusalOf(day, limits, format) ?? (edge === 1 ? refusalOfEnd(readDay(days[0]), day, leastNights) : undefined);

  function read(edge: number, text: string): { day?: Day; problem?: string } {
    if (text.trim() === "") return {};
    const near = nearOf(edge);
    // A format such as "MMMM Y" shows less than the day. The same text is still the same day.
    const day = near && text.trim() === formatDay(near, format) ? near : parseDay(text, format, near);
    const problem = day ? refusal(day, edge, nights) : notADate(text.trim(), edge);
    return problem ? { problem } : { day };
  }

  /** A new start empties an end that it leaves no room for, and lets in a typed end that only the old start kept out. */
  function withDay(edge: number, day: Day | undefined): Days {
    if (days.length === 1) return [day];
    if (edge === 1) return [days[0], day];
    const waiting = day && drafts[1]?.problem && drafts[1].text && parseDay(drafts[1].text, format, nearOf(1));
    const end = waiting && isAllowed(waiting, limits) ? waiting : days[1];
    return [day, refusalOfEnd(day, readDay(end), nights) ? undefined : end];
  }

  const fields = days.map((value, edge) => {
    const draft = drafts[edge];
    // A callback can write anything. It is shown as it is, and flagged.
    const day = readDay(value);
    const given = day ? refusal(day, edge, 0) : value && notADate(value, edge);
    return {
      text: draft?.text ?? (day ? formatDay(day, format) : (value ?? "")),
      problem: draft ? draft.problem : given,
      day: (draft?.text === undefined ? undefined : read(edge, draft.text).day) ?? day,
    };
  });

  return {
    fields,
    withDay,
    /** A date that is typed out in full counts at once, unless it would cost the range its end. */
    type(edge: number, text: string) {
      const near = nearOf(edge);
      const { day } = read(edge, text);
      const counts =
        day !== undefined &&
        text === formatDay(day, format) &&
        !couldGoOn(text, format, near) &&
        (edge === 1 || !refusalOfEnd(day, readDay(days[1]), nights));
      setDraft(edge, { text, over: counts ? day : days[edge], near });
      if (counts) onChange(withDay(edge, day), edge === 1);
    },
    commit(edge: number, byEnter: boolean) {
      const text = drafts[edge]?.text;
      if (text === undefined) return;
      const near = nearOf(edge);
      const { day, problem } = read(edge, text);
      if (problem && keepsDay) {
        setDraft(edge, { text: byEnter ? text : undefined, problem, over: days[edge], near });
        return;
      }
      setDraft(edge, problem ? { text, problem, over: undefined, near } : undefined);
      onChange(withDay(edge, day), byEnter || edge === 1);
    },
    discard: (edge?: number) => (edge === undefined ? setDrafts([]) : setDraft(edge)),
  };
}
