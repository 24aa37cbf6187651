import { CONFLICT_GROWTH, LEAST_BRANCH_GAIN } from '../../tuning/search';

/**
 * What branching has done so far, for each *bound* (see `Domain`): raising a lower bound is the branch up. Gains are
 * in the objective, per unit that the column had to move.
 */
export class Pseudocosts {
  private readonly gainSum: Float64Array;
  private readonly gainCount: Float64Array;
  private readonly deadEnds: Float64Array;
  private readonly inferences: Float64Array;
  /** For each column. Later conflicts count for more. */
  private readonly conflicts: Float64Array;
  private conflictWeight = 1;
  private totalConflicts = 0;
  private totalGain = 0;
  private totalCount = 0;

  constructor(columns: number) {
    this.gainSum = new Float64Array(2 * columns);
    this.gainCount = new Float64Array(2 * columns);
    this.deadEnds = new Float64Array(2 * columns);
    this.conflicts = new Float64Array(columns);
    this.inferences = new Float64Array(2 * columns);
  }

  /** A copy for the columns that a presolve kept. */
  forColumns(kept: Int32Array): Pseudocosts {
    const copy = new Pseudocosts(kept.length);
    for (let bound = 0; bound < 2 * kept.length; bound++) {
      const from = 2 * kept[bound >> 1] + (bound & 1);
      const count = this.gainCount[from];
      if (count > 0) copy.recordGain(bound, this.gainSum[from] / count);
    }
    return copy;
  }

  recordGain(bound: number, gainPerUnit: number): void {
    const gain = Math.max(0, gainPerUnit);
    this.gainSum[bound] += gain;
    this.gainCount[bound]++;
    this.totalGain += gain;
    this.totalCount++;
  }

  recordDeadEnd(bound: number): void {
    this.deadEnds[bound]++;
  }

  recordConflict(column: number): void {
    this.conflicts[column] += this.conflictWeight;
    this.totalConflicts += this.conflictWeight;
    this.conflictWeight *= CONFLICT_GROWTH;
    if (this.conflictWeight < 1e50) return;
    this.conflicts.forEach((sum, j) => (this.conflicts[j] = sum / this.conflictWeight));
    this.totalConflicts /= this.conflictWeight;
    this.conflictWeight = 1;
  }

  /** How many other bounds followed from the branch. */
  recordInferences(bound: number, count: number): void {
    const earlier = this.inferences[bound];
    this.inferences[bound] = earlier === 0 ? count : 0.8 * earlier + 0.2 * count;
  }

  gain(bound: number): number {
    return this.gainCount[bound] > 0 ? this.gainSum[bound] / this.gainCount[bound] : this.averageGain;
  }

  /** The number of branches seen in the less known direction. */
  experience(column: number): number {
    const { gainCount, deadEnds } = this;
    return Math.min(gainCount[2 * column] + deadEnds[2 * column], gainCount[2 * column + 1] + deadEnds[2 * column + 1]);
  }

  /** The product of the two gains; conflicts, dead ends and inferences decide where those say little. */
  score(column: number, downGain: number, upGain: number): number {
    const unit = this.averageGain;
    const gains = Math.max(downGain / unit, LEAST_BRANCH_GAIN) * Math.max(upGain / unit, LEAST_BRANCH_GAIN);
    const inferences = (1 + this.inferences[2 * column]) * (1 + this.inferences[2 * column + 1]);
    const deadEnds = this.deadEndShare(2 * column) + this.deadEndShare(2 * column + 1);
    const conflicts = this.conflicts[column] / (this.conflicts[column] + this.totalConflicts / 20 + LEAST_BRANCH_GAIN);
    return (
      gains * (1 + 2 * deadEnds) +
      100 * LEAST_BRANCH_GAIN * (conflicts + 0.1 * (deadEnds + inferences / (inferences + 100)))
    );
  }

  private get averageGain(): number {
    return this.totalGain > 0 ? this.totalGain / this.totalCount : 1;
  }

  private deadEndShare(bound: number): number {
    return this.deadEnds[bound] / (1 + this.deadEnds[bound] + this.gainCount[bound]);
  }
}
