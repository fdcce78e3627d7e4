/** Why an instance is to run. */
export interface Call {
  /** The inputs that fired, by name, each with the ids of the components that changed. */
  readonly triggers: Map<string, Set<string>>;
  readonly initial: boolean;
  /** The inputs that other initial calls could have written and did not. */
  readonly unwritten: Set<string>;
  /** How many insertions of layout and `setProps` led here. Those can loop, as no check sees them. */
  readonly depth: number;
  /** For a queued call: inputs as they were when it was triggered. */
  pinned?: Record<string, unknown>;
}

/** A call deeper than this is taken for a loop, and fails. */
export const DEEPEST_CALL = 100;

export function emptyCall(): Call {
  return { triggers: new Map(), initial: false, unwritten: new Set(), depth: 0 };
}

export function triggerCall(input: string, id: string, depth: number): Call {
  return { ...emptyCall(), triggers: new Map([[input, new Set([id])]]), depth };
}

/** One call that answers both. It is a new object, so that its owner can tell a call that was triggered again. */
export function mergeCalls(earlier: Call | undefined, later: Call): Call {
  if (!earlier) return later;
  const { triggers } = earlier;
  for (const [input, ids] of later.triggers) {
    const known = triggers.get(input) ?? new Set();
    for (const id of ids) known.add(id);
    triggers.set(input, known);
  }
  return {
    triggers,
    initial: earlier.initial || later.initial,
    unwritten: later.initial ? later.unwritten : earlier.unwritten,
    depth: later.depth,
  };
}
