// Tuning figures of ranges, parametric sweeps and the IIS.
// They decide how long an answer takes, not whether it is right.

// Ranges and prices
/** A larger problem is loaded afresh for them, since the solve's own simplex still holds the memory of its start. */
export const MOST_ENTRIES_TAKEN_OVER = 200_000;
/** Following each range through further bases takes two solves, which only so few variables can afford. */
export const MOST_VARIABLES_FOLLOWED = 600;
/** The kernel's ranging is written for four SIMD pairs. */
export const RANGED_AT_ONCE = 8;
/** Where a block fills more than this share of the rows, every nonbasic column is tested. */
export const DENSE_BLOCK = 0.2;
export const DENSITY_SAMPLES = 4;
export const SAMPLED_SHARE = 1 / 256;
export const HITS_WHEN_DENSE = 3;
/** So many give each steepest-edge weight to about a quarter. */
export const WEIGHT_SAMPLES = 32;
export const IDLE_PRICING_WORK = 20_000_000;
/** Of the rows that gain by one unit more, so many are given. Ties can give any number a price that they do not earn. */
export const MOST_GAINS = 10;
export const MOST_TRIALS = 60;
/** Equivalences can put any number of bases on one straight stretch. */
export const MOST_BASES = 50;

// Infeasibility
/** Above this, the members of the groups are not filtered one by one. The groups themselves always are. */
export const MOST_MEMBERS_FILTERED = 100;
/** A repair within this share of the smallest is small enough. */
export const REPAIR_GAP = 0.01;
/** A search that has a point by then is not left to prove that it is the best. */
export const SECONDS_TO_IMPROVE = 5;
