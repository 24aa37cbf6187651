import { LARGEST_CUT_FACTOR, LEAST_TIGHTENING, LEAST_VIOLATION } from '../../tolerances';
import { MOST_CLIQUE_SEEDS, PROBING_WORK_PER_ROUND } from '../../tuning/cuts';
import type { WorkMeter } from '../work-meter';
import type { Domain } from '../model/domain';
import { type Consequences, isTwoValued, probeColumn } from '../model/implications';
import type { MipModel } from '../model/mip-model';
import { type VariableBound, variableBoundsInRows } from '../model/variable-bounds';
import type { CutMaker } from './cut-maker';

/**
 * What follows from each value of the two-valued columns that have been fractional at the root, and the cuts that say
 * so. A *literal* is `2 * column` for the lower value and `2 * column + 1` for the upper.
 */
export class Implications {
  readonly variableBounds: VariableBound[];
  private readonly ofLiteral = new Map<number, Consequences>();

  constructor(
    private readonly model: MipModel,
    private readonly domain: Domain,
    private readonly meter: WorkMeter,
  ) {
    this.variableBounds = variableBoundsInRows(model);
  }

  /** Only at the root. It may tighten the domain. */
  learn(columns: readonly number[]): void {
    const { domain, model, meter } = this;
    const workLimit = meter.work + PROBING_WORK_PER_ROUND;
    for (const j of columns) {
      if (domain.empty || meter.work > workLimit) return;
      if (this.ofLiteral.has(2 * j) || !isTwoValued(domain, model.integer, j)) continue;
      probeColumn(domain, j)?.forEach((consequences, high) => {
        this.ofLiteral.set(2 * j + high, consequences);
        consequences.bounds.forEach((bound, k) => {
          const implied = model.integer[bound >> 1] ? null : this.toBound(2 * j + high, bound, consequences.values[k]);
          if (implied) this.variableBounds.push(implied);
        });
      });
    }
  }

  separateImpliedBounds(maker: CutMaker, fractional: readonly number[]): void {
    const x = maker.point.value;
    for (const literal of this.literalsOf(fractional)) {
      const { bounds, values } = this.ofLiteral.get(literal) as Consequences;
      this.meter.work += 3 * bounds.length;
      for (let k = 0; k < bounds.length; k++) {
        const passed = bounds[k] & 1 ? x[bounds[k] >> 1] > values[k] : x[bounds[k] >> 1] < values[k];
        const implied = passed ? this.toBound(literal, bounds[k], values[k]) : null;
        if (!implied) continue;
        const { column, sign, control, slope, constant } = implied;
        if (sign * x[column] - slope * x[control] - constant < LEAST_VIOLATION) continue;
        maker.terms.add(column, sign);
        maker.terms.add(control, -slope);
        maker.finish(constant);
      }
    }
  }

  /** Grows a set of literals that exclude one another from each heavy literal, greedily. */
  separateCliques(maker: CutMaker, fractional: readonly number[]): void {
    const { globalLower, globalUpper } = this.domain;
    const x = maker.point.value;
    const weightOf = (literal: number): number =>
      literal & 1 ? x[literal >> 1] - globalLower[literal >> 1] : globalUpper[literal >> 1] - x[literal >> 1];
    const literals = this.literalsOf(fractional).sort((a, b) => weightOf(b) - weightOf(a));
    const excluded = this.exclusionsAmong(literals);
    const covered = new Set<number>();
    for (const seed of literals.filter((literal) => excluded.has(literal)).slice(0, MOST_CLIQUE_SEEDS)) {
      if (covered.has(seed)) continue;
      const clique: number[] = [];
      let candidates = literals;
      for (let next: number | undefined = seed; next !== undefined; next = candidates[0]) {
        const others = excluded.get(next);
        clique.push(next);
        this.meter.work += 5 * candidates.length;
        candidates = candidates.filter((literal) => others?.has(literal));
      }
      if (clique.length < 3 || clique.reduce((sum, literal) => sum + weightOf(literal), 0) < 1.01) continue;
      let limit = 1;
      for (const literal of clique) {
        covered.add(literal);
        maker.terms.add(literal >> 1, literal & 1 ? 1 : -1);
        limit += literal & 1 ? globalLower[literal >> 1] : -globalUpper[literal >> 1];
      }
      maker.finish(limit);
    }
  }

  private literalsOf(columns: readonly number[]): number[] {
    return columns
      .filter((j) => this.ofLiteral.has(2 * j) && isTwoValued(this.domain, this.model.integer, j))
      .flatMap((j) => [2 * j, 2 * j + 1]);
  }

  private exclusionsAmong(literals: readonly number[]): Map<number, Set<number>> {
    const { globalLower, globalUpper } = this.domain;
    const wanted = new Uint8Array(2 * this.model.columns);
    for (const literal of literals) wanted[literal] = 1;
    const excluded = new Map<number, Set<number>>();
    const exclude = (a: number, b: number): unknown => excluded.set(a, (excluded.get(a) ?? new Set<number>()).add(b));
    for (const literal of literals) {
      const { bounds, values } = this.ofLiteral.get(literal) as Consequences;
      // A tighter upper bound rules out the upper value, and its number is that literal's.
      bounds.forEach((bound, k) => {
        if (!wanted[bound] || bound >> 1 === literal >> 1) return;
        if (bound & 1 ? values[k] >= globalUpper[bound >> 1] : values[k] <= globalLower[bound >> 1]) return;
        exclude(literal, bound);
        exclude(bound, literal);
        this.meter.work += 20;
      });
    }
    return excluded;
  }

  /** The line from the implied bound, where the literal holds, to the global bound, where it does not. */
  private toBound(literal: number, bound: number, value: number): VariableBound | null {
    const { globalLower, globalUpper } = this.domain;
    const column = bound >> 1;
    const control = literal >> 1;
    const sign = bound & 1 ? 1 : -1;
    const gain = (bound & 1 ? globalUpper[column] : -globalLower[column]) - sign * value;
    if (!(gain > LEAST_TIGHTENING && gain < LARGEST_CUT_FACTOR)) return null;
    const slope = literal & 1 ? -gain : gain;
    const whereItHolds = literal & 1 ? globalUpper[control] : globalLower[control];
    return { column, sign, control, slope, constant: sign * value - slope * whereItHolds };
  }
}
