// Tuning figures of the primal heuristics.
// They decide how long an answer takes, not whether it is right.

// Scheduling
/** Shares of the other work. */
export const DIVING_SHARE = 0.05;
export const LEAST_NEIGHBOURHOOD_SHARE = 0.1;
/** The longer a search has run, the likelier a limit will end it, and the more its best solution matters. */
export const LONG_RUN_SHARE = 3;
export const LONG_RUN_WORK = 2e9;
/** After this many tries in a row without gain, that share is down to a quarter. */
export const FADING_FAILURES = 30;
/** A neighbourhood that closes some share of the gap earns this many times that share of all the work so far. */
export const REWARD = 2;
export const MOST_TRIES_EARNED = 4;
/** A root this cheap is finished before any neighbourhood is searched. */
export const CHEAP_ROOT_WORK = 1e8;
export const LEAST_WORK_PER_TRY = 1.5e7;
/** A search with no solution after this much work is stuck. */
export const STUCK_WORK = 2e8;
/** Relax-and-fix is for when the incumbent may be this far off. */
export const FAR_OFF = 0.05;

// Diving
/** A dive by pseudocosts rounds no further than this. */
export const FARTHEST_ROUNDING = 0.7;
/** Added to costs, so that columns without any are still told apart. */
export const LEAST_DIVING_COST = 1e-6;
/** With many fractional columns, this share of them is rounded between two solves. */
export const DIVING_BATCH_SHARE = 0.05;

// Slope scaling
/** It ends when no charge changes by more than this share. */
export const LEAST_SLOPE_CHANGE = 0.01;
export const LEAST_SLOPE_ROUNDS = 3;
export const MOST_SLOPE_ROUNDS = 12;
/** An indicator that is on by less than this is charged as if it were on by this much. */
export const LEAST_CHARGED_LEVEL = 1e-3;

// Soft capacities
/** Passing a limit by its own size costs this many times the objective. */
export const EXCESS_PENALTY = 20;

// Subproblems
/** The gap to which relax-and-fix solves a window. */
export const WINDOW_GAP = 1e-3;
export const MOST_SUBPROBLEM_NODES = 300;
/** Relax-and-fix settles about this many integer columns at a time, and looks as many ahead. */
export const WINDOW_COLUMNS = 40;

// Large neighbourhood search
export const FIRST_NEIGHBOURHOOD_SIZE = 40;
/** What is left of a kind's record after each further try of it. */
export const RECORD_DECAY = 0.8;
/** A kind that has gained nothing lately still counts as gaining this share of the gap. */
export const EXPLORATION_SHARE = 0.02;
/** Each try in a row that fails lets the next work this much longer, and so be larger. */
export const WORK_GROWTH_PER_FAILURE = 0.03;
/** A local try frees this many times its decisions' share of the columns. */
export const SURROUNDINGS = 4;
/** In models with fewer columns, a local try saves too little. */
export const LEAST_COLUMNS_FOR_LOCAL = 1000;
/** Rows up to this length tie their columns into one item, as equations do. Longer ones are shared capacities. */
export const LONGEST_TYING_ROW = 3;
/** Crossing a row takes one step, and one more for each so many entries. */
export const ENTRIES_PER_STEP = 6;
export const MOST_STEPS_PER_ROW = 4;
