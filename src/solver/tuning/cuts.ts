// Tuning figures of cutting planes.
// They decide how long an answer takes, not whether it is right.

// Rounds
export const MOST_ROUNDS_IN_SUBPROBLEM = 3;
/** Of the work that a subproblem may do. */
export const SUBPROBLEM_CUT_SHARE = 0.2;
/** A quick round looks for nothing dearer if it finds path inequalities for this share of the fractional columns. */
export const ENOUGH_PATHS_SHARE = 0.1;
/** What one separator may spend in a round, unless the relaxation is large. */
export const ROUND_WORK = 2e6;
/** A round is quick if it adds this share of what all rounds have gained. */
export const QUICK_SHARE = 0.03;

// The pool
/** Cuts at a smaller angle than this cosine's are not added together. */
export const MOST_PARALLEL = 0.5;
/** A cut outside the relaxation is forgotten after this many looks that found it satisfied. */
export const OLDEST_IN_POOL = 30;
export const MOST_POOL_ENTRIES = 400_000;
/** Cuts shallower than this share of the best are left for later. */
export const LEAST_SCORE_SHARE = 0.01;

// Every cut
/** Whole coefficients up to this size are worth having: the cut's slack is then an integer too. */
export const LARGEST_WHOLE_COEFFICIENT = 1000;
export const WORK_PER_TERM = 36;

// Mixed-integer rounding
/** A common step below this share of a weight is not tried as a divisor. */
export const FINEST_DIVISOR_SHARE = 1e-3;
/** A capacity nearer than this to a multiple of the divisor gives a cut that is weak or unsafe. */
export const LEAST_MIR_FRACTION = 0.005;
export const LARGEST_QUOTIENT = 1e8;
export const MOST_DIVISORS = 8;
export const MOST_FLIPS = 12;

// Sums of rows
/** What being an inequality adds to that. */
export const INEQUALITY_PENALTY = 1e-3;
/** Among rows of equal slack, short ones and equations are added first. */
export const ENTRY_PENALTY = 1e-5;
export const MOST_AGGREGATED_ROWS = 6;
export const LARGEST_WEIGHT = 1e5;
/** A row with more slack than this, for its norm, seldom gives a cut. */
export const MOST_SLACK = 0.1;

// Gomory's cuts
export const MOST_GOMORY_ROWS = 200;
export const LEAST_GOMORY_FRACTION = 0.005;

// Implied bounds and cliques
export const PROBING_WORK_PER_ROUND = 3e6;
export const MOST_CLIQUE_SEEDS = 100;

// Path inequalities
/** An inequality counts as a balance only if it is as short as one. */
export const LONGEST_BALANCE_INEQUALITY = 12;

// Inequalities on echelon stock
/** An echelon spans this many periods, or fewer if it would have more rows than the next figure. */
export const ECHELON_PERIODS = 8;
export const MOST_ECHELON_ROWS = 400;
/** A cut must be violated by this share of its first source's flow. */
export const LEAST_ECHELON_VIOLATION = 0.01;
/** A balance stays in a cut that it weakens by less than this share of its inflow, since the cut is then shorter. */
export const PRUNING_MARGIN = 0.01;

// Cuts on shared capacities
/** A capacity counts as full if less than this share of it is idle. */
export const CAPACITY_SLACK_SHARE = 0.1;
/** Each round draws one, so that a level between two lots is rounded now to one and now to the other. */
export const SHORTFALL_WEIGHTS = [0.3, 1, 3];
