import { STRONG_BRANCH_ITERATIONS, STRONG_BRANCH_LOOKAHEAD, STRONG_BRANCH_SHARE } from '../../tuning/search';
import { lowerBound, upperBound } from '../model/domain';
import type { Search } from '../search';

export type Choice =
  | { readonly kind: 'branch'; readonly column: number }
  /** One branch holds nothing better, so the other is taken at once. */
  | { readonly kind: 'tighten'; readonly bound: number; readonly value: number };

/** Reliability branching (Achterberg, Koch and Martin 2005). */
export class Branching {
  private strongBranchWork = 0;
  private readonly startWork: number;

  constructor(
    private readonly search: Search,
    private readonly freeWork: number,
  ) {
    this.startWork = search.meter.work;
  }

  choose(open: readonly number[]): Choice {
    const fractional = this.eligible(open);
    const { pseudocosts, relaxation, meter } = this.search;
    const candidates = fractional.map((column) => {
      const fraction = relaxation.x[column] - Math.floor(relaxation.x[column]);
      const down = fraction * pseudocosts.gain(upperBound(column));
      return { column, score: pseudocosts.score(column, down, (1 - fraction) * pseudocosts.gain(lowerBound(column))) };
    });
    meter.work += 30 * candidates.length;
    const reliable = fractional.length === 1 ? 0 : this.reliability();
    let best = { column: fractional[0], score: -1 };
    for (const candidate of candidates) {
      if (candidate.score > best.score && pseudocosts.experience(candidate.column) >= reliable) best = candidate;
    }
    const doubtful = candidates.filter(({ column }) => pseudocosts.experience(column) < reliable);
    let noBetter = 0;
    for (const { column } of doubtful.sort((a, b) => b.score - a.score)) {
      if (noBetter >= STRONG_BRANCH_LOOKAHEAD || meter.outOfTime()) break;
      const below = Math.floor(relaxation.x[column]);
      const down = this.strongBranch(upperBound(column), below);
      if (down === Infinity) return { kind: 'tighten', bound: lowerBound(column), value: below + 1 };
      const up = this.strongBranch(lowerBound(column), below + 1);
      if (up === Infinity) return { kind: 'tighten', bound: upperBound(column), value: below };
      const score = pseudocosts.score(column, down, up);
      noBetter = score > best.score ? 0 : noBetter + 1;
      if (score > best.score) best = { column, score };
    }
    return { kind: 'branch', column: best.column };
  }

  private eligible(fractional: readonly number[]): readonly number[] {
    const { hints, isSubproblem } = this.search;
    const order = hints.branchingOrder;
    if (!order || isSubproblem) return fractional;
    const first = fractional.reduce((least, column) => Math.min(least, order[column]), Infinity);
    return fractional.filter((column) => order[column] === first);
  }

  private reliability(): number {
    const { meter, isSubproblem, emphasis } = this.search;
    const allowed = this.freeWork + STRONG_BRANCH_SHARE * (meter.work - this.startWork - this.strongBranchWork);
    if (this.strongBranchWork > 2 * allowed) return 0;
    return this.strongBranchWork > allowed || isSubproblem ? 1 : emphasis.reliableBranches;
  }

  /** The gain in the objective; Infinity where the branch holds nothing better. */
  private strongBranch(bound: number, value: number): number {
    const { relaxation, domain, pseudocosts, meter, cutoff } = this.search;
    const column = bound >> 1;
    const before = meter.work;
    const mark = domain.trail.length;
    domain.tighten(bound, value);
    const possible = domain.propagate();
    if (!possible) this.search.conflicts.learnFromDomain();
    pseudocosts.recordInferences(bound, domain.trail.length - mark);
    domain.undo(mark);
    const lower = bound & 1 ? relaxation.simplex.lower(column) : value;
    const upper = bound & 1 ? value : relaxation.simplex.upper(column);
    const objective = possible
      ? relaxation.strongBranch(column, lower, upper, cutoff, STRONG_BRANCH_ITERATIONS)
      : Infinity;
    const gain = objective - relaxation.objective;
    if (gain === Infinity) pseudocosts.recordDeadEnd(bound);
    else pseudocosts.recordGain(bound, gain / Math.abs(value - relaxation.x[column]));
    this.strongBranchWork += meter.work - before;
    return gain;
  }
}
