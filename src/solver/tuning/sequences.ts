// Tuning figures of the search for sequences.
// They decide how long an answer takes, not whether it is right.

// Annealing
/** Moves drawn for each lot in the first pass, which takes only gains, and by what factor each pass is longer. */
export const FIRST_DRAWS = 4;
export const PASS_GROWTH = 5;
export const MOST_PASS_WORK = 2.5e10;
/** The first temperature, as a share of what a change costs, and the last as a share of the first. */
export const FULL_HEAT = 0.25;
export const LAST_HEAT_SHARE = 0.1;
/** A shorter pass is cooler in proportion to the root of its length. */
export const DRAWS_AT_FULL_HEAT = 500;
/** A lot moves by at most this many periods. */
export const FURTHEST_SHIFT = 2;
/** At least this share of the moves that the estimate rejects is tried all the same. */
export const LEAST_DOUBT = 0.01;
/** A row that the sequences cannot yet satisfy is passed at this many times the largest cost. */
export const PENALTY_FACTOR = 100;
export const WORK_PER_DRAW = 15_000;
export const WORK_PER_TRIAL = 10_000;
/** Passes end when one closes less than this share of the gap. */
export const LEAST_PASS_GAIN = 0.02;
/** Whole numbers that are no part of a sequence are settled by a search of this much work for each entry of the matrix. */
export const COMPLETION_WORK = 10_000;

// Machines that make one batch in a period
/** Moves for each pair of batches in the first pass. */
export const FIRST_SLOT_DRAWS = 10;
export const MOST_SLOT_DRAWS = 3000;
export const SLOT_HEAT = 0.3;
export const LAST_SLOT_HEAT_SHARE = 0.1;

// Cuts
/** A start-up inequality spans at most this many demands. */
export const MOST_DEMANDS_SPANNED = 8;
export const LEAST_SUBTOUR_VIOLATION = 0.03;
export const FIRST_STEPS = 600;
export const STEPS_PER_ROUND = 400;
export const MOST_ROUNDS = 40;
/** The rounds end when the last three have added less than this share of the gap that is left. */
export const STALLING_SHARE = 0.03;
