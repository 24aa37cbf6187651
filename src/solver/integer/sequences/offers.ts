import { WORK_BETWEEN_CHECKS } from '../../tuning/heuristics';
import { COMPLETION_WORK, LET_DOWN } from '../../tuning/sequences';
import type { IntegerSolution } from '../incumbent';
import { isFractional } from '../model/mip-model';
import type { Search } from '../search';
import { GIVEN } from './schedule-lp';

/** Hands schedules to the incumbent. A check costs as much as thousands of moves, so gains are gathered first. */
export class Offers {
  /** Whether the last schedule was notably worse than its linear program had said. */
  wasLetDown = false;
  private held: IntegerSolution | null = null;
  private nextWork = 0;

  constructor(
    private readonly search: Search,
    private readonly roles: Uint8Array,
  ) {}

  /** Whole numbers that are no part of the schedule may still be fractional. */
  hold(solution: IntegerSolution): void {
    this.held = solution;
  }

  offerIfDue(): void {
    if (this.search.meter.work >= this.nextWork) this.offer();
  }

  offer(): void {
    const { search, held } = this;
    const { meter, incumbent, model } = search;
    this.held = null;
    if (!held || held.objective >= incumbent.objective) return;
    const before = meter.work;
    const x = model.integerColumns.some((j) => isFractional(held.x[j])) ? this.complete(held.x) : held.x;
    const objective = x ? search.offer(x) : Infinity;
    this.wasLetDown = !(objective - held.objective <= LET_DOWN * Math.abs(held.objective));
    this.nextWork = meter.work + 2 * WORK_BETWEEN_CHECKS * (meter.work - before);
  }

  private complete(x: Float64Array): Float64Array | undefined {
    const { search, roles } = this;
    const { problem } = search.model;
    const fixed = (bound: number, j: number): number => (roles[j] === GIVEN ? x[j] : bound);
    return search.solveSubproblem({
      problem: { ...problem, columnLower: problem.columnLower.map(fixed), columnUpper: problem.columnUpper.map(fixed) },
      hints: search.hints,
      cutoff: search.incumbent.objective,
      gap: search.incumbent.gap(),
      mostNodes: Infinity,
      mostWork: COMPLETION_WORK * problem.matrix.index.length,
    }).best?.x;
  }
}
