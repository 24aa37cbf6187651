// Every threshold at which a figure that is read, explained or drawn counts as zero, equal or whole. Those that
// depend on how exact the solver's answer is are in ../solver/tolerances.ts.

// Reading cells
/** How far a computed value may be from the 0, 1, whole number or other exact figure that it stands for. */
export const FORMULA_NOISE = 1e-9;
/** A date that a formula worked out may fall short of midnight by this much of a day. */
export const DATE_NOISE = 1e-7;
/** A figure that is within this share of the sum of others is their total. */
export const SAME_TOTAL = 1e-9;
/** The share of a sum's size by which adding up its lines may miss it. */
export const LINE_SUM_NOISE = 1e-12;

// Results and explanations
/** What a balance may be out by, for its size, before the rest counts as lost. */
export const BALANCE_NOISE = 1e-7;
/** A load within this share of its capacity is full, and not overtime. */
export const FULL_LOAD_TOLERANCE = 1e-6;
/** Rates of exchange that agree to this share are one rate. */
export const SAME_RATE = 1e-6;
/** A repair that leaves less than this share of the old value sets it to 0. */
export const REPAIRED_TO_ZERO = 1e-9;
/** A repair that passes a round figure by this share of its last digit is that figure. */
export const REPAIR_DIGIT_NOISE = 1e-6;
/** Profits this close are the same in money. */
export const HALF_A_PENNY = 0.005;

// Showing figures
/** A result smaller than this is rounding error, and is written to the sheets as 0. */
export const SHOWN_AS_ZERO = 1e-9;
/** Two scenarios' results this close, for their size, have not moved. */
export const UNMOVED = 1e-9;
/** The command prints a smaller figure as 0. */
export const PRINTED_AS_ZERO = 5e-10;
/** Values on a chart's axis that agree to this share, of their size or of a step, are the same. */
export const AXIS_NOISE = 1e-9;
