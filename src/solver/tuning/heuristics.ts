// Tuning figures of the primal heuristics.
// They decide how long an answer takes, not whether it is right.

// Scheduling
/** Shares of the other work. */
export const DIVING_SHARE = 0.05;
export const LEAST_NEIGHBOURHOOD_SHARE = 0.1;
export const ROUGH_ROOT_SHARE = 0.2;
/** From this much work on, a run is long, and the neighbourhoods may have all of `mostHeuristicShare`. */
export const LONG_RUN_WORK = 2e9;
/** Up to that share, the work follows what the incumbent and the bound have gained in this last share of the run. */
export const RECENT_SHARE = 0.6;
/** The incumbent's gain counts for at most this share of the gap that is left. */
export const MOST_INCUMBENT_SHARE = 0.3;
/** After this many tries in a row without gain, it counts for a quarter. */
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
/** Before the exact root of a large model: that root's work for each row and entry, and the share of the gap that counts as a gain. */
export const EXACT_ROOT_WORK = 20;
export const NOTABLE_GAIN = 0.05;

// Diving
/** A dive by pseudocosts rounds no further than this. */
export const FARTHEST_ROUNDING = 0.7;
/** Added to costs, so that columns without any are still told apart. */
export const LEAST_DIVING_COST = 1e-6;
/** With many fractional columns, this share of them is rounded between two solves. */
export const DIVING_BATCH_SHARE = 0.05;

// The core of a wide problem
export const LEAST_WIDE_DECISIONS = 1000;
/** Decisions for each row: from which a problem is wide, and in its core. */
export const WIDE_PER_ROW = 6;
export const CORE_PER_ROW = 3;
/** Rounds of cuts end once reduced costs can fix this share of the decisions. */
export const FIXABLE_SHARE = 0.5;

// Slope scaling
/** It ends when no charge changes by more than this share. */
export const LEAST_SLOPE_CHANGE = 0.01;
export const LEAST_SLOPE_ROUNDS = 3;
export const MOST_SLOPE_ROUNDS = 12;
/** An indicator that is on by less than this is charged as if it were on by this much. */
export const LEAST_CHARGED_LEVEL = 1e-3;
/** On rough optima: the rounds before any cuts and after them, and the first-order steps of each. */
export const FIRST_SLOPE_ROUNDS = 12;
export const LATER_SLOPE_ROUNDS = 30;
export const STEPS_PER_SLOPE_ROUND = 100;
/** Where the rounding gives no first solution: the rounds that fix setups and solve again, and their steps. */
export const MOST_ROUGH_REPAIRS = 6;
export const STEPS_PER_REPAIR = 400;
/** Each of n rounds moves a charge this many n-ths of the way, on a scale of logarithms. */
export const SLOPE_PACE = 8;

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
/** A try that closes more of the gap than this has had an easy start, which any kind would have had. */
export const MOST_CREDITED_GAIN = 0.1;
/** A kind that has gained nothing lately still counts as gaining this share of what the best kind gains. */
export const EXPLORATION_SHARE = 0.05;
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
/** Between two checks of its solutions it works this many times as long as a check takes. */
export const WORK_BETWEEN_CHECKS = 5;

// Local search on setups
/** A setup's related ones are this many nearest, among at most so many columns. */
export const RELATED_SETUPS = 10;
export const MOST_COLUMNS_CROSSED = 600;
/** A setup that the root uses less than this is made in only this share of the moves that would. */
export const UNUSED_LEVEL = 0.02;
export const UNUSED_SHARE = 0.1;
/** A move that is known to lose is tried again this often, since distant changes matter too. */
export const RETRY_SHARE = 0.1;
/** Annealing cools to this share of its first temperature. */
export const LAST_HEAT_SHARE = 0.1;
/** Where setups cost nothing, each counts as this many times the gap over the number of decisions. */
export const GAP_PER_CHARGE = 8;
/** A move is given up after this many pivots, and one more for each row. */
export const MOST_MOVE_ITERATIONS = 100;
export const WORK_PER_MOVE = 3000;
export const WORK_PER_DRAW = 300;
/** However little a kind of move has done, it is drawn this often for each draw of the best. */
export const LEAST_MOVE_SHARE = 0.1;
/** Moves drawn for each setup: in the first pass, which doubles with each, and at most. */
export const FIRST_DRAWS = 6;
export const MOST_DRAWS = 200;
/** The first temperature of a pass with this many draws or more, in setup costs. Shorter passes start cooler. */
export const FULL_HEAT = 0.6;
export const DRAWS_AT_FULL_HEAT = 70;
/** A model with many more columns is annealed in windows of about this size. */
export const MOST_ANNEALED_COLUMNS = 12_000;
