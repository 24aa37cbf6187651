// Tuning figures of both presolves.
// They decide how long an answer takes, not whether it is right.

// Linear programs
/** Between these numbers of entries, a problem is presolved only if this share of it can plainly go. */
export const ALWAYS_PRESOLVED_BELOW = 4000;
export const ALWAYS_PRESOLVED_ABOVE = 500_000;
export const LEAST_PLAIN_REDUCTION = 0.03;
/** The entries that one substitution may add to the matrix. */
export const MOST_SUBSTITUTION_FILL = 10;
export const MOST_PRESOLVE_ROUNDS = 12;
/** A round that removes a smaller share of the rows and columns is the last. */
export const LEAST_ROUND_PROGRESS = 0.01;
/** With more entries than this, a pass that removes a smaller share of the rows and columns is not repeated. */
export const THOROUGHLY_PRESOLVED_BELOW = 40_000;
export const LEAST_PASS_PROGRESS = 0.02;
/** Against chains of substitutions that copy one ever longer row: the entries saved, per entry of the matrix. */
export const MOST_SAVED_PER_ENTRY = 8;
/** Only the shortest few equations of a column are tried, so a long column stays cheap. */
export const MOST_PIVOT_ROWS_TRIED = 3;
export const DUAL_BOUND_SWEEPS = 2;
export const PRIMAL_BOUND_SWEEPS = 2;
export const BOXING_SWEEPS = 4;

// Parallel rows and columns
/** How many earlier lines with its hash a line is compared with. */
export const MOST_COMPARISONS = 8;

// Whole numbers
export const MOST_PRESOLVE_SWEEPS = 60;
export const PRESOLVE_WORK_PER_ENTRY = 15;
/** Whole coefficients beyond this would be worse for the simplex than the fractions they replace. */
export const LARGEST_SCALED_COEFFICIENT = 1e6;
/** Of a continuous column's range, or of its bound if that is less. */
export const LEAST_SHARE_MOVED = 0.05;
/** Dual fixing moves a bound only by more than this share. */
export const LEAST_DUAL_TIGHTENING = 1e-3;
export const MOST_NEW_ENTRIES = 4;
/** Longer rows are not summed again for each of their columns. */
export const LONGEST_SUMMED_ROW = 200;
/** A step that is finer than this share of a row's coefficients says nothing of use. */
export const FINEST_STEP = 1e-3;
export const LARGEST_DENOMINATOR = 1e4;
export const LARGEST_MULTIPLE = 1e9;

// Probing
/** Work allowed for each entry of the matrix: at first, and again for each column that probing removes. */
export const PROBING_WORK_PER_ENTRY = 500;
export const PROBING_WORK_PER_SUCCESS = 50;
export const LEAST_PROBING_WORK = 2e6;
