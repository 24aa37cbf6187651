import { ABSOLUTE_GAP, LEAST_RELATIVE_GAP } from '../tolerances';

export interface IntegerSolution {
  readonly x: Float64Array;
  readonly objective: number;
}

/** The best solution with the candidate's whole numbers; `unknown` where that could not be worked out. */
export type Check<Checked extends IntegerSolution> = (candidate: Float64Array) => Checked | 'infeasible' | 'unknown';

/** The best solution of a problem so far, and how good any could be. Nothing gets in without passing the check. */
export class Incumbent<Checked extends IntegerSolution = IntegerSolution> {
  best: Checked | null = null;
  /** No solution is better than this. */
  bound = -Infinity;
  onImprovement: () => void = () => undefined;

  constructor(
    private readonly check: Check<Checked>,
    /** Relative. It may widen as the search goes on. */
    readonly gap: () => number,
    /** The objective to beat. */
    public objective = Infinity,
  ) {}

  /** The true objective of the candidate's whole numbers: Infinity if they allow no solution, NaN if unknown. */
  offer(candidate: Float64Array): number {
    const checked = this.check(candidate);
    if (checked === 'infeasible') return Infinity;
    if (checked === 'unknown') return NaN;
    if (checked.objective < this.objective) {
      this.best = checked;
      this.objective = checked.objective;
      this.onImprovement();
    }
    return checked.objective;
  }

  /** `bound` need only hold for the solutions that are better than this one. */
  raiseBound(bound: number): void {
    this.bound = Math.max(this.bound, Math.min(bound, this.objective));
  }

  /** Whether solutions of this objective or worse are not worth finding. */
  isWithinGap(bound: number): boolean {
    const { objective } = this;
    if (objective === Infinity) return bound === Infinity;
    return objective - bound <= Math.max(this.gap() * Math.abs(objective), objectiveTolerance(objective));
  }

  /** Whether the best solution may be further than this share from the optimum. */
  isFurtherOff(share: number): boolean {
    return !(this.objective - this.bound < share * Math.abs(this.bound));
  }

  get proved(): boolean {
    return this.isWithinGap(this.bound);
  }
}

export function objectiveTolerance(objective: number): number {
  return ABSOLUTE_GAP + LEAST_RELATIVE_GAP * Math.abs(objective);
}
