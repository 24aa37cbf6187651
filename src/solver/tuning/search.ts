// Tuning figures of branch and bound.
// They decide how long an answer takes, not whether it is right.

// The whole solve
export const DEFAULT_GAP = 1e-4;
/** Until this much work is done, a few hundredths of a second, the default gap is not made use of. */
export const EXACT_WORK = 5e6;
export const OPEN_NODE_BYTES = 128 * 2 ** 20;
/** A solution that is found just before the time limit is still checked. */
export const CHECK_GRACE_SECONDS = 0.25;
/** From this size on, a check is quicker from the last one's basis than through presolve. */
export const WARM_CHECK_ROWS = 3000;
/** Unless more whole numbers than this have changed. */
export const WARM_CHECK_CHANGES = 100;
/** From this size on, a first solve gains by the presolve and the starting methods of `solveLp`. */
export const LARGE_ROWS = 1000;
/** Any warm solve of a relaxation may take this much work. */
export const LEAST_NODE_WORK = 1e8;

/** The work allowed for completing a guess: this much, and the next figure for each entry of the matrix. */
export const LEAST_GUESS_WORK = 1e7;
export const GUESS_WORK_PER_ENTRY = 5000;

/** How a search divides its work between the root, the cuts and the tree. */
export interface Emphasis {
  readonly hasCapacityCuts: boolean;
  readonly mostCutRounds: number;
  /** The root's rounds end after so many in a row that each add less than this share of the gain since paths last sufficed. */
  readonly mostStalls: number;
  readonly stallingShare: number;
  /** Cuts in the tree may take this share of the work, and go after they have been slack for so many plunges. */
  readonly treeCutShare: number;
  readonly oldestCut: number;
  /** A plunge goes on while its bound is within this share of the way from the tree's bound to the cutoff. */
  readonly plungeShare: number;
  /** A column's pseudocosts are trusted after this many branches each way. */
  readonly reliableBranches: number;
  /** In a long run, the neighbourhoods may take this many times the other work, since a limit is then likely to end it. */
  readonly mostHeuristicShare: number;
}

export const USUAL_EMPHASIS: Emphasis = {
  hasCapacityCuts: false,
  mostCutRounds: 60,
  mostStalls: 3,
  stallingShare: 0.015,
  treeCutShare: 0.05,
  oldestCut: 10,
  plungeShare: 0.5,
  reliableBranches: 2,
  mostHeuristicShare: 3,
};

/** Cuts on capacities gain a little in each of many rounds. With fewer setups, a tree is quicker than those. */
export const LOT_SIZING_EMPHASIS: Emphasis = { ...USUAL_EMPHASIS, hasCapacityCuts: true, mostStalls: 10 };
export const LEAST_LOT_SIZING_SETUPS = 60;

/** Within this gap a proof is in reach. For lot sizing it takes few nodes, each of them dear. */
export const NEAR_PROOF_GAP = 0.009;
export const LOT_SIZING_PROOF_EMPHASIS: Emphasis = {
  ...LOT_SIZING_EMPHASIS,
  mostCutRounds: 150,
  stallingShare: 0.004,
  treeCutShare: 0.02,
  oldestCut: 3,
  plungeShare: 0.25,
  reliableBranches: 5,
  mostHeuristicShare: 0.25,
};

// Restarts and separate parts
/** The problem is presolved again once this share of its integer columns is fixed. */
export const RESTART_SHARE = 0.2;
export const MOST_RESTARTS = 5;
/** A tree that has cost more than this many roots is not thrown away. */
export const LATEST_RESTART = 5;
export const COMPONENT_WORK = 2e7;
/** After this many parts that a short search could not prove, the larger ones are not tried. */
export const MOST_UNPROVED_COMPONENTS = 2;

// The tree
/** The branch up is searched first if the fraction, plus the move since the root, is at least this. */
export const UP_FIRST = 0.3;
/** Nodes that a plunge may take beyond those on its way down. */
export const MOST_BACKTRACKS = 10;
export const MOST_BACKTRACKS_WITHOUT_SOLUTION = 100;
/** Only whole numbers without bounds lead deeper than this, beyond one level for each column. */
export const SPARE_DEPTH = 20_000;
export const WORK_PER_NODE = 3000;
/** Strong branching could push the bounds of unbounded columns on for ever. */
export const SPARE_PASSES = 100;
export const BYTES_PER_NODE = 350;

// Branching
/** Strong branching ends after this many candidates in a row that are no better. */
export const STRONG_BRANCH_LOOKAHEAD = 6;
export const STRONG_BRANCH_ITERATIONS = 15;
/** Strong branching may take this share of the other work in the tree, after a free start. */
export const STRONG_BRANCH_SHARE = 0.5;
export const LEAST_BRANCH_GAIN = 1e-6;
export const CONFLICT_GROWTH = 1.001;

// Propagation
/** Rows looked at in one call, for each row of the model. Whole numbers without bounds could rise for ever. */
export const VISITS_PER_ROW = 20;
export const LEAST_SHARE_OF_RANGE = 0.3;

// Conflict analysis
export const LONGEST_NOGOOD = 40;
/** Dead ends are analysed this many times, and this many more for each use that a nogood has had. */
export const FREE_ANALYSES = 50;
export const ANALYSES_PER_USE = 2;
/** Beyond that, only one in so many is. */
export const DEAD_ENDS_PER_ANALYSIS = 20;
export const LONGEST_NOGOOD_LIFE = 1000;

// The first-order root
/** The first-order method stops early at this relative error. */
export const APPROXIMATION_ERROR = 1e-5;
/** A cut is removed after this many rounds in a row without a price. */
export const OLDEST_IDLE_CUT = 2;
/** It is used from this many rows and columns on, of which this many are decisions. */
export const LEAST_FIRST_ORDER_DECISIONS = 40;
export const LEAST_FIRST_ORDER_VARIABLES = 2500;
/** First-order steps: at first, after each round of cuts, and between two bounds at the end. */
export const FIRST_STEPS = 600;
export const STEPS_PER_ROUND = 500;
export const POLISH_STEPS = 1000;
export const MOST_ROUGH_ROUNDS = 40;
/** A phase ends when its last three rounds have closed less than this share of the gap. */
export const ROUGH_STALLING_SHARE = 0.03;
export const MOST_POLISHES = 5;
export const POLISHES_BETWEEN_PHASES = 3;
/** The bound is good enough once it trails the rough objective by this share of the gap. */
export const POLISHED_SHARE = 0.03;
/** A Lagrangian bound is given up after this many repairs of its duals for each column. */
export const REPAIRS_PER_COLUMN = 10;
