import type { SolverOptions } from '../../solver/problem';
import { secondsLeft } from '../../solver/clock';
import { solveMip } from '../../solver/integer/solve-mip';
import type { Basis, MipSolution, Problem } from '../../solver/problem';
import { solveLp } from '../../solver/solve-lp';
import { countNonzeros } from '../../solver/sparse/matrix';
import { DERIVED_BOUND_MARGIN } from '../../solver/tolerances';
import type { BigM } from '../matrix/big-m';
import { Entries } from '../matrix/entries';
import { withBigMs } from './with-big-ms';

/** Trial bounds, as multiples of the largest amount in the plan without whole numbers. */
const TRIAL_FACTORS = [20, 5000];
/** A bound within this many times the largest amount in that plan is the size of the business, and stays. */
const PLAUSIBLE_FACTOR = 100;
/** Any plan will do. */
const ANY_GAP = 1e12;
/** The coefficients of all the problems solved for bounds. Beyond it, several levels share one. */
const MOST_COEFFICIENTS_SOLVED = 1e6;

/**
 * Bounds from money: once some plan is known, no better one has a level that only a worse profit allows. This is the
 * fallback for the `loose` big-Ms, those that capacities, supplies and demand leave with a huge bound or none.
 */
export class AffordableLevels {
  private readonly relaxed: Problem;

  constructor(
    private readonly problem: Problem,
    private readonly bigMs: readonly BigM[],
    private readonly known: readonly number[],
    private loose: readonly number[],
    private readonly deadline: number,
    private readonly onProgress: SolverOptions['onProgress'],
  ) {
    const sound = [...known];
    for (const k of loose) sound[k] = Infinity;
    this.relaxed = { ...withBigMs(problem, bigMs, sound), integer: undefined };
  }

  /** A bound for each big-M, still infinite where none was found. */
  find(): number[] {
    const relaxation = solveLp(this.relaxed, this.options());
    if (relaxation.status === 'infeasible') return this.orElse(1);
    if (relaxation.status === 'unbounded') return this.whereUnlimited(relaxation.ray);
    if (relaxation.status !== 'optimal') return [...this.known];
    const largest = relaxation.x.reduce((most, level) => Math.max(most, level), this.largestLeast());
    this.loose = this.loose.filter((k) => this.known[k] > PLAUSIBLE_FACTOR * largest);
    if (this.loose.length === 0) return [...this.known];
    for (const factor of TRIAL_FACTORS) {
      const { best } = this.anyPlan(this.trial(factor * largest));
      if (best) return this.boundsWithin(best.objective);
    }
    // Without a plan even where the unbounded levels need no indicator, the bounds make no difference.
    return this.anyPlan(this.known).status === 'infeasible' ? this.orElse(largest) : [...this.known];
  }

  /** If the profit is unlimited even under some bounds, that is the answer. If not, the levels that grow have none. */
  private whereUnlimited(ray: Float64Array | undefined): number[] {
    const trial = this.orElse(TRIAL_FACTORS[1] * this.largestLeast());
    const bounded = { ...withBigMs(this.problem, this.bigMs, trial), integer: undefined };
    if (solveLp(bounded, this.options()).status === 'unbounded') return trial;
    const grows = this.bigMs.map(({ level }, k) => this.known[k] === Infinity && (ray?.[level] ?? 0) > 0);
    return grows.includes(true) ? trial.map((most, k) => (grows[k] ? Infinity : most)) : [...this.known];
  }

  private boundsWithin(objective: number): number[] {
    const within = withCostLimit(this.relaxed, objective + DERIVED_BOUND_MARGIN * (1 + Math.abs(objective)));
    const most = [...this.known];
    let basis: Basis | undefined;
    const bound = (group: readonly number[]): void => {
      const cost = new Float64Array(within.cost.length);
      for (const k of group) cost[this.bigMs[k].level] = -1;
      const answer = solveLp({ ...within, cost }, { basis, ...this.options() });
      if (answer.status === 'unbounded' && group.length > 1) group.forEach((k) => bound([k]));
      if (answer.status !== 'optimal') return;
      basis = answer.basis;
      const sum = -answer.objective * (1 + DERIVED_BOUND_MARGIN) + DERIVED_BOUND_MARGIN;
      for (const k of group) most[k] = Math.min(most[k], sum);
    };
    const groups = Math.min(this.loose.length, Math.ceil(MOST_COEFFICIENTS_SOLVED / countNonzeros(within.matrix)));
    for (let group = 0; group < groups && secondsLeft(this.deadline) > 0; group++) {
      bound(this.loose.filter((_, position) => position % groups === group));
    }
    return most;
  }

  private anyPlan(most: readonly number[]): MipSolution {
    return solveMip(withBigMs(this.problem, this.bigMs, most), { gap: ANY_GAP, ...this.options() });
  }

  /** These may cut off the best plan, but a plan within them is a plan. */
  private trial(level: number): number[] {
    const most = [...this.known];
    for (const k of this.loose) {
      const { least, unit, level: column } = this.bigMs[k];
      most[k] = Math.min(most[k], Math.ceil(Math.max(level, least / unit, this.problem.columnLower[column])));
    }
    return most;
  }

  /** For a model with no best plan: the known bounds, with a trial one only where there is none. */
  private orElse(level: number): number[] {
    return this.trial(level).map((most, k) => (this.known[k] === Infinity ? most : this.known[k]));
  }

  private largestLeast(): number {
    return this.bigMs.reduce((most, { least, unit }) => Math.max(most, least, unit), 1);
  }

  private options(): SolverOptions {
    return { timeLimit: secondsLeft(this.deadline), onProgress: this.onProgress };
  }
}

/** The problem with one more row, which keeps its objective at or below `limit`. */
function withCostLimit(problem: Problem, limit: number): Problem {
  const { rows, columns, start, index, value } = problem.matrix;
  const entries = new Entries();
  for (let column = 0; column < columns; column++) {
    for (let k = start[column]; k < start[column + 1]; k++) entries.add(index[k], column, value[k]);
    entries.add(rows, column, problem.cost[column]);
  }
  return {
    ...problem,
    matrix: entries.toMatrix(rows + 1, columns),
    rowLower: Float64Array.from([...problem.rowLower, -Infinity]),
    rowUpper: Float64Array.from([...problem.rowUpper, limit]),
  };
}
