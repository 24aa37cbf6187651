// Every threshold at which a number counts as zero, equal, whole or too large. Figures that only affect speed are in tuning/.

// The check of an answer
/** The violation of a bound, or of a price's sign, that a checked answer may have in the problem's own units. */
export const CHECK_TOLERANCE = 1e-6;
/** What a checked sum may be out by besides, as a share of the size of its terms. */
export const ROUNDING_SHARE = 1e-10;
/** The relative difference that a checked answer may have between its primal and dual objectives. */
export const GAP_TOLERANCE = 1e-7;
/** The smallest entry of the tableau that a ratio test looks at. */
export const PIVOT_TOLERANCE = 1e-9;
/** Entries of a ray below this share of its largest are not held against it. */
export const RAY_NOISE = 1e-7;
/** What a proof or a duality gap may be out by, as a share of the size of its terms. */
export const PROOF_ROUNDING_SHARE = 1e-13;
/** A least total violation above this proves that there is no feasible point. */
export const PROVED_VIOLATION = 1e-5;

// The simplex and its start
/** How far the simplex lets a scaled value pass its bound. */
export const PRIMAL_TOLERANCE = 1e-7;
/** How far the simplex lets a scaled reduced cost have the wrong sign. */
export const DUAL_TOLERANCE = 1e-7;
/** The least to which the two above are tightened when the unscaled answer needs it. */
export const TIGHTEST_TOLERANCE = 1e-11;
/** An answer that fails its check is solved on with tolerances this many times tighter. */
export const TIGHTENING_STEP = 100;
/** Smaller results of a transformation are rounding error. */
export const DROP_TOLERANCE = 1e-14;
/** A basis with no larger pivot left in a column is singular. */
export const SINGULAR_TOLERANCE = 1e-10;
/** A pivot of the LU factorisation is at least this share of the largest entry of its column. */
export const PIVOT_THRESHOLD = 0.1;
/** Signs of inaccuracy raise it, up to this. */
export const STRICTEST_PIVOT_THRESHOLD = 0.9;
/** An inverse with fewer updates is fresh, and from twice as many it is old. */
export const FRESH_UPDATES = 10;
/** What `PIVOT_TOLERANCE` is multiplied by once the inverse is not fresh, and by the third again once it is old. */
export const DUAL_PIVOT_CAUTION = 30.0;
export const PRIMAL_PIVOT_CAUTION = 10.0;
export const OLD_PIVOT_CAUTION = 10.0;
/** A row proves infeasibility only by more than this share of the primal tolerance. */
export const PROOF_MARGIN = 0.1;
/** In the dual ratio test, no breakpoint is nearer than this share of the tolerance, nor any step shorter than the second. */
export const LEAST_BREAKPOINT = 0.01;
export const LEAST_DUAL_STEP = 1e-30;
/** A pivot found by row and by column must agree to this share, or the basis is refactored. */
export const PIVOT_AGREEMENT = 1e-7;
/** A scaled residual above this, relative to its terms, calls for a refactorisation. */
export const RESIDUAL_TOLERANCE = 1e-9;
/** Rounding can take an updated steepest-edge weight to 0 or below; it is kept above this. */
export const LEAST_EDGE_WEIGHT = 1e-4;
/** The smallest entry that crossover pivots on. Passing one over only leaves the simplex a little more to do. */
export const CROSSOVER_PIVOT = 1e-5;
/** Crossover's first basis leaves out a column whose pivot would be smaller than this. */
export const CROSSOVER_BASIS_PIVOT = 1e-3;
/** A dual pivot smaller than this share of the length of its row of the inverse is taken only as a last resort. */
export const POOR_PIVOT = 1e-7;
/** A limit this large is usually meant as none, and a variable that rested on it would swamp the others' digits. */
export const DISTANT_BOUND = 9e7;
/** The relative error of the first-order point at a small problem's first crossover; a large one's is a tenth. */
export const FIRST_CROSSOVER_ERROR = 2e-4;
/** A first-order point this accurate is not improved further. */
export const LAST_CROSSOVER_ERROR = 1e-9;
/** A simplex step below this share of the tolerance counts as none. */
export const DEGENERATE_STEP = 1e-3;
/** Widens the step of Harris's first pass, so that rounding cannot lose the entry that set it. */
export const RATIO_TIE = 1e-12;
/** With fresh factors, a pivot whose row and column differ by more than this share is refused. */
export const LARGEST_PIVOT_DISAGREEMENT = 0.01;
/** The first-order method takes a smaller length as 0. */
export const TINY_NORM = 1e-12;

// Presolve and propagation
/** The error that summing leaves, as a share of the terms' sizes. */
export const SUMMING_ERROR = 1e-14;
/** Two numbers this close, relative to their size, differ by rounding alone. */
export const PRESOLVE_ROUNDING = 1e-11;
/** The relative margin by which a bound or a sign must hold, or fail, to be beyond doubt. */
export const PRESOLVE_MARGIN = 1e-6;
/** The least share of its row's or its column's largest entry that a substitution may pivot on. */
export const PRESOLVE_PIVOT = 0.01;
/** A running sum is added up afresh once it loses a term this many times its size. */
export const PRESOLVE_CANCELLATION = 1e3;
/** A bound so far out that moving a variable to it would cost the other numbers too many digits. */
export const PRESOLVE_DISTANT = 1e7;
/** A larger implied bound says little, and would swamp the sums that it enters. */
export const LARGEST_USEFUL_BOUND = 1e9;
/** A cut that presolve leaves with a smaller coefficient, for its norm, is dropped. */
export const LEAST_CUT_COEFFICIENT = 1e-7;
/** How far beyond its reach a column's new bound lies, relatively. */
export const BOX_ROOM = 1e-3;
/** A pivot is at least this share of its row's largest entry. */
export const INTEGER_PRESOLVE_PIVOT = 1e-3;

// The search for whole numbers
/** How far from a whole number a value may lie and count as one. Every solution is then rounded and solved again. */
export const INTEGRALITY = 1e-6;
/** How far the search lets a row be broken before it draws a conclusion from it. */
export const SEARCH_FEASIBILITY = 1e-6;
/** Two coefficients or bounds this close, for their size, are the same number to the search. */
export const SAME_NUMBER = 1e-9;
/** A sum that is this small a share of one of its terms has cancelled. */
export const CANCELLED = 1e-12;
/** Objectives this close are equal, whatever gap was asked for. */
export const ABSOLUTE_GAP = 1e-6;
/** The same, as a share of the objective. */
export const LEAST_RELATIVE_GAP = 1e-9;
/** An excess over a row's limit that is beyond the search's tolerance, and can be built on. */
export const CLEAR_EXCESS = 1e-5;
/** A smaller summing error does not widen an implied bound. */
export const NEGLIGIBLE_ERROR = 1e-9;
/** A smaller reduced cost fixes nothing. */
export const LEAST_FIXING_PRICE = 1e-6;
/** The share of the objective's common step by which a bound must pass a multiple of it. */
export const OBJECTIVE_STEP_MARGIN = 1e-3;
/** A coefficient or an implied bound that would tighten by less is left as it is. */
export const LEAST_TIGHTENING = 1e-4;
/** Relative. Decimals typed into a cell and a few products of them stay well within it. */
export const RATIO_ERROR = 1e-13;
/** A continuous bound that would move by less is left as it is. */
export const LEAST_BOUND_MOVE = 1e-4;
/** The reduced cost that a Lagrangian bound gives a column without an upper bound, so that rounding leaves it no gain. */
export const REPAIRED_PRICE = 1e-9;

// Cuts
/** The least distance by which a cut must remove the relaxation's optimum. */
export const CUT_DEPTH = 1e-5;
/** A cut that is violated by less, in its own units, is not worth finishing. */
export const LEAST_VIOLATION = 1e-4;
/** A cut needs a value this far from a whole number, and its limit is rounded down only from this far. */
export const CLEARLY_FRACTIONAL = 1e-4;
/** MIR: divisors, and the depths of their cuts, that agree to this share are the same. */
export const SAME_DIVISOR = 1e-6;
/** No cut is built on a larger slope or weight. */
export const LARGEST_CUT_FACTOR = 1e7;
/** A coefficient below this share of a cut's largest is removed, by way of its column's bound. */
export const LEAST_COEFFICIENT_SHARE = 1e-6;
/** What cancelling leaves of a column in a sum of rows. A row's own activity is never noise: it may be a big-M's. */
export const AGGREGATION_NOISE = 1e-11;
/** Weights below this share of the largest are left out. Any weights give a valid row. */
export const LEAST_WEIGHT_SHARE = 1e-11;

// Ranges, sweeps and certificates
/** A gain below this share of the price is rounding error. */
export const NO_GAIN = 1e-7;
/** How far past a breakpoint, relative to its size, a parameter is put so that the simplex pivots. */
export const BREAKPOINT_STEP = 1e-6;
/** Slopes of the objective that agree to this share are the same. */
export const SLOPE_TOLERANCE = 1e-9;
/** Weights of a certificate or a ray below this share of the largest are rounding error. */
export const SUPPORT_SHARE = 1e-9;
/** The level to which an idle column is forced, to see what it would lose: small, yet well above the tolerances. */
export const TRIAL_LEVEL = 1e-4;

// Plans and their results
/** Smaller amounts and prices in a plan are rounding error, and are shown as 0. */
export const RESULT_NOISE = 1e-9;
/** A limit this close to a whole number of batches is that number. */
export const WHOLE_BATCH_TOLERANCE = 1e-9;
/** The share by which a setup's bound is widened where it rests on a solver's answer. */
export const DERIVED_BOUND_MARGIN = 1e-5;
