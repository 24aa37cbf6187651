// Tuning figures of the search for sequences.
// They decide how long an answer takes, not whether it is right.

// Annealing
/** Moves drawn for each lot, pass by pass. The first two come before the cuts. */
export const PASS_DRAWS = [0, 40, 400, 1200, 2500];
/** For the first schedule. */
export const SKETCH_DRAWS = 12;
export const MOST_PASS_WORK = 2.5e10;
/** The first temperature, as a share of what a change costs, and the last as a share of the first. */
export const SCHEDULE_HEAT = 0.5;
export const LAST_SCHEDULE_HEAT_SHARE = 0.3;
/** A shorter pass is cooler, by the fourth root of its length. */
export const DRAWS_AT_SCHEDULE_HEAT = 1000;
/** A pass ends with this share of its length at no heat. */
export const DESCENT_SHARE = 0.1;
export const LEAST_DESCENT_DRAWS = 4;
export const DRAWS_BETWEEN_CLOCKS = 16;
/** A lot moves by at most this many periods. */
export const FURTHEST_SHIFT = 2;
/** At least this share of the moves that the estimate rejects is tried all the same. */
export const LEAST_DOUBT = 0.01;
/** What is left of the tallies behind that doubt after each try. */
export const FORGETTING = 0.9995;
/** The share of the moves that have done worse than their estimate, and are tried again. */
export const SCHEDULE_RETRY_SHARE = 0.1;
/** Other setups that are tried as the one that carries over. */
export const LINKS_TRIED = 2;
/** Details of the model are taken in once a schedule is worse with them by this share. */
export const LET_DOWN = 0.002;
/** A row that the sequences cannot yet satisfy is passed at this many times the largest cost. */
export const PENALTY_FACTOR = 100;
export const WORK_PER_SCHEDULE_DRAW = 8000;
export const WORK_PER_TRIAL = 10_000;
/** Passes end when one closes less than this share of the gap. */
export const LEAST_PASS_GAIN = 0.02;
/** Unless the gap is wide, and there are this many lots. */
export const LOTS_BEYOND_THE_TREE = 350;
/** Whole numbers that are no part of a sequence are settled by a search of this much work for each entry of the matrix. */
export const COMPLETION_WORK = 10_000;

// Machines that make one batch in a period
/** Moves for each pair of batches, pass by pass. */
export const SLOT_PASS_DRAWS = [10, 50, 250, 500, 1000];
/** As for annealing. */
export const SLOT_HEAT = 0.3;
export const LAST_SLOT_HEAT_SHARE = 0.1;

// Cuts
/** A start-up inequality spans at most this many demands and periods. */
export const MOST_DEMANDS_SPANNED = 4;
export const MOST_PERIODS_SPANNED = 60;
/** As a share of its last demand. */
export const LEAST_START_UP_VIOLATION = 0.02;
/** Over at most this many periods, it counts the ways into a set of setups in place of the changes to one. */
export const MOST_WALK_PERIODS = 4;
export const LEAST_SUBTOUR_VIOLATION = 0.03;
export const LONGEST_CUT = 300;
export const FIRST_START_UP_STEPS = 600;
export const STEPS_PER_START_UP_ROUND = 700;
export const MOST_ROUNDS = 40;
/** The rounds end when the last few have added less than this share of the gap that is left. */
export const START_UP_STALLING_SHARE = 0.015;
