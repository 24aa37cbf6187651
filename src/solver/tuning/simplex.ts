// Tuning figures of the choice of method, scaling, the LU factors, the simplex and its first-order start.
// They decide how long an answer takes, not whether it is right.
// The kernel compiles this file too, and takes a number without a point as an integer.

// Ways to an answer
/** Work, for each entry and variable, after which a warm start is unlikely to beat a cold one. */
export const WARM_WORK = 3000;
/** Where a cold solve's work is known, in shares of it: a warm start's first pivots, and the most that it may take then. */
export const WARM_PROBE_SHARE = 0.05;
export const WARM_SHARE = 0.6;
export const LEAST_WARM_WORK = 2e7;
/** Likewise for the dual simplex's search for a proof that there is no feasible point. */
export const PROOF_WORK = 500;
export const LEAST_ATTEMPT_WORK = 1e8;
export const MILLISECONDS_BETWEEN_REPORTS = 200;

// Scaling
export const GEOMETRIC_PASSES = 4;
export const LARGEST_SCALE_EXPONENT = 30;
/** Costs are scaled so that the typical one lies between 1 and this. */
export const LARGEST_TYPICAL_COST = 100.0;
/** A matrix whose entries all lie within this factor of 1 is left as it is. */
export const WELL_SCALED = 5.0;

// Instances of the kernel
/** Idle instances are kept for the next problem, unless they hold much memory, which never shrinks. */
export const MOST_IDLE_KERNELS = 8;
export const MOST_IDLE_BYTES = 64 << 20;

// LU factors
export const MARKOWITZ_LINES = 4;
export const NUCLEUS_SPARE_ROOM = 4;
export const DENSE_BLOCK_SHARE = 0.5;
export const DENSE_BLOCK_ROWS = 12;
export const UPPER_SPARE_ROOM = 2;
/** Above this share of non-zeros, marking them costs more than looking at every entry. */
export const DENSE_RESULT = 0.1;
/** A visit to one eta takes about as long as a flat loop over this many entries. */
export const ENTRIES_PER_ETA_VISIT = 30.0;
/** How many times as long a unit of a refactorisation's work takes as one of a transformation's. */
export const REFACTOR_WORK_RATIO = 2.0;
/** The weight of the latest result in the running mean of their densities. */
export const DENSITY_FOLLOWING = 0.1;
/** The eta file has room for this many updates, and one more for every eight rows up to the most. */
export const LEAST_UPDATE_ROOM = 100;
export const MOST_UPDATE_ROOM = 4000;
export const FEWEST_UPDATES = 20;

// Both simplex methods
/** Reading the clock costs about as much as a small iteration. */
export const WORK_BETWEEN_TICKS = 200_000;
export const CYCLING_ITERATIONS_EACH = 200.0;
export const CYCLING_REPAIRS = 100;
export const MOST_METHOD_CHANGES = 30;
/** How far a free variable may move in the first phase; far, so that it soon becomes basic. */
export const FREE_BOX = 1000.0;
export const FEWEST_CANDIDATES = 24;
export const CANDIDATE_SAMPLE = 64;
/** Above this share of non-zeros, marking them costs more than looking at every column. */
export const DENSE_ROW = 0.15;
/** In multiples of the tolerance. */
export const COST_PERTURBATION = 5.0;
export const BOUND_PERTURBATION = 5.0;
/** Room in the eta file for the pivots of a trial, so that they can be taken back without a refactorisation. */
export const TRIAL_ROOM = 40;

// Dual simplex
/** Steps without gain after which the costs are perturbed. */
export const DUAL_STALL = 50;
/** After that, this many more are let pass. */
export const DUAL_STALL_GRACE = 500;
/** A weight that was estimated at less than this share of its value was far too low. */
export const LOW_WEIGHT_SHARE = 0.25;
/** Entries of the rows of the inverse that one step may put back for such a weight. Each row has cost a BTRAN. */
export const MOST_ENTRIES_PUT_BACK = 40_000;
/** What a row's merit is multiplied by, to put it behind the others. */
export const POSTPONEMENT = 1e-12;
/** A pivot smaller than this share of the largest passed is refused in favour of a shorter step. */
export const STABLE_PIVOT_SHARE = 0.1;

// Primal simplex
/** Steps without gain after which the bounds are perturbed. */
export const PRIMAL_STALL = 20;
/** Weights found too high by this factor so many times are started afresh. */
export const DEVEX_ERROR = 9.0;
export const DEVEX_ERRORS_ALLOWED = 25;

// Turns between the simplex and the first-order method
/** Below this much work the simplex is left to itself. */
export const SIMPLEX_ALONE_WORK = 1_000_000;
export const ROWS_OF_SMALL_PROBLEM = 4000.0;
/** The point is this many times more accurate at each further crossover, and at the first of a large problem. */
export const CROSSOVER_ERROR_STEP = 10.0;
/** The pivots that the dual simplex is expected to need yet. */
export const PIVOTS_PER_ROW = 0.05;
export const PIVOTS_PER_VIOLATION = 7.0;
// The rest are in first-order steps, or their worth of work.
export const FIRST_TURN_STEPS = 80.0;
/** The first-order method joins in once the simplex looks like needing this much. */
export const FIRST_ORDER_BREAK_EVEN = 2000.0;
/** As many as the first-order method usually needs, at most. */
export const USUAL_STEPS = 8000.0;
/** It may do this many times the work that the simplex is expected to need, since pivots grow dearer as they go. */
export const EXPECTED_WORK_MARGIN = 2.0;
/** After a crossover the simplex has this share of the first-order method's work to show that its violations fall. */
export const PROBATION_SHARE = 0.1;
/** If they do, it has this share more before the point is improved. */
export const FINISHING_SHARE = 0.5;

// The first-order method and crossover
export const STEP_SIZE = 0.998;
/** A problem seems to have no optimum if, after so many steps, its error is far out at several restarts in a row. */
export const SETTLING_STEPS = 400;
export const FAR_ERROR = 100.0;
export const FAR_RESTARTS = 3;
/** Or if it has not been fair in the second half of so many. */
export const PATIENT_STEPS = 6400;
export const FAIR_ERROR = 0.1;
export const STEPS_BETWEEN_MEASURES = 16;
/** A restart is due when the step has shrunk to the first share, or to the second and is growing again. */
export const SUFFICIENT_FALL = 0.2;
export const NECESSARY_FALL = 0.8;
/** Or after this many steps, or this share of all so far: only a restart adapts the step sizes. */
export const LONGEST_RUN = 500.0;
export const LONGEST_SHARE = 0.36;
export const WEIGHT_FOLLOWING = 0.4;
/** The weight of the latest move in the running mean of them. */
export const STRIDE_FOLLOWING = 0.3;
/** As a share of the mean, so that a variable at rest can start to move again. */
export const LEAST_STRIDE = 0.03;
/** Until then the point moves too much to tell which variables rest. */
export const STEPS_BEFORE_RESTING = 150;
/** A variable rests if its margin is this many times its own recent drift, plus this many times the mean drift. */
export const OWN_DRIFT_MARGIN = 2.0;
export const MEAN_DRIFT_MARGIN = 1.0;
/** What is left of an earlier drift after this many steps is a half. */
export const DRIFT_HALF_LIFE = 200.0;
/** The matrix is not laid out again to leave out a smaller share of its variables. */
export const LEAST_RESTING_GAIN = 0.05;
export const RUIZ_PASSES = 4;
/** In multiples of the tolerance: how far each price is kept from 0, against ties in the dual simplex. */
export const CROSSOVER_PRICE_MARGIN = 5.0;
