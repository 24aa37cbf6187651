// Tuning figures of ranges, parametric sweeps and the IIS.
// They decide how long an answer takes, not whether it is right.

// Ranges and prices
/** The most work for all bounds, which are few, grows with the problem. That for costs is the caller's to set. */
export const LEAST_BOUND_WORK = 100_000_000;
export const BOUND_WORK_PER_VARIABLE = 5_000;
/** Following each range through further bases takes two solves, which only so few variables can afford. */
export const MOST_VARIABLES_FOLLOWED = 600;
export const DENSITY_SAMPLES = 4;
export const SAMPLED_SHARE = 1 / 256;
export const HITS_WHEN_DENSE = 3;
export const IDLE_PRICING_WORK = 20_000_000;
/** Equivalences can put any number of bases on one straight stretch. */
export const MOST_BASES = 50;

// Infeasibility
/** Above this, the members of the groups are not filtered one by one. The groups themselves always are. */
export const MOST_MEMBERS_FILTERED = 100;
/** A repair within this share of the smallest is small enough. */
export const REPAIR_GAP = 0.01;
/** A search that has a point by then is not left to prove that it is the best. */
export const SECONDS_TO_IMPROVE = 5;
