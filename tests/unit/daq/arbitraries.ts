import fc from "fast-check";

export const RUNS = { seed: 17, numRuns: 1500 };

/** What a broken sensor gives, as often as what a sound one does. */
export const anyNumber = fc.oneof(
  fc.constantFrom(NaN, Infinity, -Infinity, 0, -0, 1, -1, Number.MAX_VALUE, -Number.MAX_VALUE, Number.MIN_VALUE),
  fc.double(),
  fc.integer({ min: -20, max: 200 }),
  fc.integer({ min: -2000, max: 2000 }).map((hundredths) => hundredths / 100),
);

export const anyLimits = fc.record({ min: anyNumber, max: anyNumber, logarithmic: fc.boolean(), base: anyNumber });

export const anyScaleOptions = fc.record(
  { start: anyNumber, interval: anyNumber, labelInterval: anyNumber },
  { requiredKeys: [] },
);

export const anyColor = fc.record({
  gradient: fc.boolean(),
  ranges: fc.dictionary(fc.constantFrom("red", "green", "blue"), fc.array(anyNumber, { maxLength: 3 })),
});
