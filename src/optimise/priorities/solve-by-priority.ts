// A linear program, goal by goal. Once a goal is at its least, each variable that would raise it is fixed where it
// stands. What is left is that goal's optimal face, on which the next solve starts from the last basis.
import { type Bounds, boundsOf, withBounds } from '../../solver/analysis/restriction';
import { secondsLeft } from '../../solver/clock';
import type { LpRunOptions } from '../../solver/lp-run';
import { AT_LOWER, AT_UPPER, BASIC } from '../../solver/problem';
import type { Basis, LpOptions, LpSolution, OptimalLp, Problem, SolverOptions } from '../../solver/problem';
import { solveLp } from '../../solver/solve-lp';
import { joinVectors } from '../../solver/sparse/vector';
import { CHECK_TOLERANCE, RESULT_NOISE } from '../../solver/tolerances';
import { aimingAt, costsOf, type Goals, holding } from './goals';

/** Below this many rows each solve is quick from any basis. */
const LARGE = 2000;
/** In the guess the last goal counts this many times the largest price, and each one before it so much more. */
const GUESS = { overPrices: 15, step: 25, span: 625 };
/** After more steps than this share of the rows, a basis says too little about the next goal to start from. */
const FAR = 0.5;

export interface InTurn {
  /** That of `problem`. It has counted the steps of all the solves. */
  readonly solution: LpSolution;
  /** With an optimum or no limit to the objective: each goal is held at its least. */
  readonly problem: Problem;
  /** The optimum of each goal, whose prices say what stands in its way. */
  readonly stages: readonly OptimalLp[];
}

export interface PriorityOptions extends SolverOptions, Pick<LpRunOptions, 'takeSimplex'> {
  /** Only the columns and the rows' sums are wanted. That spares the solve that gives the true prices and objective. */
  readonly isUnpriced?: boolean;
}

/** Without goals this is one plain solve, and only then is its simplex handed over. The time limit is for all the solves together. */
export function solveByPriority(problem: Problem, goals: Goals, options: PriorityOptions = {}): InTurn {
  if (goals.length === 0) return { solution: solveLp(problem, options), problem, stages: [] };
  const solves = new Solves(problem, options);
  const face = boundsOf(problem);
  const stages: OptimalLp[] = [];
  const ending = (solution: LpSolution, held = problem): InTurn => ({ solution, problem: held, stages });
  // The first goal can mostly be met in full, which is quick to find, and its weight would swamp the others.
  const guessAt = problem.matrix.rows < LARGE ? -1 : Number(goals.length > 1 && !options.basis);
  let guess: { readonly problem: Problem; readonly basis: Basis } | undefined;
  for (const [at, goal] of goals.entries()) {
    if (at === guessAt) {
      const blended = blend(problem, goals.slice(at));
      const solution = solves.guess(withBounds(blended, face), at === 0 ? options.basis : undefined);
      if (solution.status === 'optimal') guess = { problem: blended, basis: solution.basis };
    }
    const least = solves.next(aimingAt(withBounds(problem, face), goal));
    if (least.status !== 'optimal') return ending(stages.length > 0 ? inaccurate(least) : least);
    stages.push(least);
    keepOptimal(face, least);
  }
  // On the face the blend differs from the objective by a constant, so the dual simplex can go on from its optimum.
  const best = guess
    ? solves.from(withBounds(guess.problem, face), guess.basis)
    : solves.next(withBounds(problem, face));
  const reached = best.status === 'optimal' ? best : stages[stages.length - 1];
  const sums = goals.map((row, at) => Math.min(reached.rowActivity[row], stages[at].objective + CHECK_TOLERANCE));
  const held = holding(problem, goals, sums);
  if (best.status !== 'optimal' || options.isUnpriced) return ending(inaccurate(best), held);
  // The face's own prices mean nothing to a planner, so it gives way to bounds on the goals alone.
  return ending(inaccurate(solves.from(held, basisOffFace(problem, face, best.basis))), held);
}

/** A point is known by now, so a verdict that there is none comes of rounding. */
function inaccurate(solution: LpSolution): LpSolution {
  return solution.status === 'infeasible' ? { status: 'failed', iterations: solution.iterations } : solution;
}

/** The clock, the count of steps and the last basis. */
class Solves {
  private readonly deadline: number;
  private readonly farSteps: number;
  private iterations = 0;
  private basis: Basis | undefined;

  constructor(
    { matrix }: Problem,
    private readonly options: SolverOptions,
  ) {
    this.deadline = performance.now() + 1000 * (options.timeLimit ?? Infinity);
    this.farSteps = matrix.rows >= LARGE ? FAR * matrix.rows : Infinity;
    this.basis = options.basis;
  }

  guess(problem: Problem, basis: Basis | undefined): LpSolution {
    const solution = this.solve(problem, { basis, method: 'first-order' });
    if (solution.status === 'optimal') this.basis = solution.basis;
    return solution;
  }

  next(problem: Problem): LpSolution {
    const before = this.iterations;
    const solution = this.solve(problem, {
      basis: this.basis,
      method: this.farSteps < Infinity ? 'first-order' : 'auto',
    });
    const isNear = this.iterations - before <= this.farSteps;
    this.basis = solution.status === 'optimal' && isNear ? solution.basis : undefined;
    return solution;
  }

  from(problem: Problem, basis: Basis): LpSolution {
    return this.solve(problem, { basis });
  }

  private solve(problem: Problem, start: LpOptions): LpSolution {
    const solution = solveLp(problem, {
      ...start,
      timeLimit: secondsLeft(this.deadline),
      onProgress: (news) => this.options.onProgress?.({ ...news, iterations: this.iterations + news.iterations }),
    });
    this.iterations += solution.iterations;
    return { ...solution, iterations: this.iterations };
  }
}

/** All the objectives at once, with modest weights. Its optimum only gives a basis that is near the one that is sought. */
function blend(problem: Problem, goals: Goals): Problem {
  const largest = problem.cost.reduce((most, cost) => Math.max(most, Math.abs(cost)), 0) || 1;
  const step = Math.min(GUESS.step, GUESS.span ** (1 / Math.max(1, goals.length - 1)));
  const weights = goals.map((_, at) => GUESS.overPrices * largest * step ** (goals.length - 1 - at));
  return { ...problem, cost: costsOf(problem, goals, weights).map((cost, column) => cost + problem.cost[column]) };
}

function keepOptimal({ lower, upper }: Bounds, { reducedCost, rowDual, basis }: OptimalLp): void {
  joinVectors(reducedCost, rowDual).forEach((price, variable) => {
    if (basis[variable] === AT_LOWER && price > RESULT_NOISE) upper[variable] = lower[variable];
    else if (basis[variable] === AT_UPPER && price < -RESULT_NOISE) lower[variable] = upper[variable];
  });
}

/** A variable that the face has fixed rests on whichever of its own bounds it was fixed at. */
function basisOffFace(problem: Problem, face: Bounds, basis: Basis): Basis {
  const { lower } = boundsOf(problem);
  return basis.map((state, variable) => {
    if (state === BASIC || face.lower[variable] !== face.upper[variable]) return state;
    return face.lower[variable] === lower[variable] ? AT_LOWER : AT_UPPER;
  });
}
