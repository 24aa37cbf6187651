import { SAME_NUMBER, SEARCH_FEASIBILITY, SUMMING_ERROR } from '../tolerances';
import { ANALYSES_PER_USE, DEAD_ENDS_PER_ANALYSIS, FREE_ANALYSES, LONGEST_NOGOOD } from '../tuning/search';
import type { WorkMeter } from './work-meter';
import { type Domain, lowerBound, upperBound } from './model/domain';
import type { MipModel } from './model/mip-model';
import type { Nogood } from './model/nogoods';
import { SparseSum } from './model/sparse-sum';
import type { Relaxation } from './relaxation';
import type { Pseudocosts } from './tree/pseudocosts';

interface Inequality {
  readonly index: ArrayLike<number>;
  readonly value: ArrayLike<number>;
}

/** Conflict analysis (Achterberg 2007): finds the few bounds that a dead end follows from, and keeps them as a nogood. */
export class ConflictAnalysis {
  /** Positions on the trail. */
  private readonly blamed = new Set<number>();
  private proof: SparseSum | undefined = undefined;
  private deadEnds = 0;
  private tries = 0;

  constructor(
    private readonly model: MipModel,
    private readonly domain: Domain,
    private readonly pseudocosts: Pseudocosts,
    private readonly meter: WorkMeter,
  ) {}

  /** Straight after propagation has emptied the domain. */
  learnFromDomain(): void {
    const { failure, trail } = this.domain;
    if (failure !== null && this.begin() && this.blameReason(failure, trail.length)) this.resolve();
  }

  /** Straight after the relaxation has turned out infeasible, or passed the cutoff. */
  learnFromRelaxation({ simplex, rows }: Relaxation, status: 'infeasible' | 'cutoff', cutoff: number): void {
    if (!this.begin()) return;
    const { columns, problem } = this.model;
    const proof = (this.proof ??= new SparseSum(columns));
    proof.clear();
    // Any weights give a valid inequality: cost - weights * rows <= cutoff - weights * limits.
    const weights = status === 'cutoff' ? simplex.reducedCosts().subarray(columns) : simplex.farkas();
    let limit = status === 'cutoff' ? cutoff - problem.offset : 0;
    if (status === 'cutoff') for (let j = 0; j < columns; j++) if (problem.cost[j] !== 0) proof.add(j, problem.cost[j]);
    for (let i = 0; i < rows.length; i++) {
      const side = weights[i] > 0 ? rows[i].lower : rows[i].upper;
      if (weights[i] === 0 || Math.abs(side) === Infinity) continue;
      proof.addCancelling(rows[i].index, rows[i].value, -weights[i]);
      limit -= weights[i] * side;
      this.meter.work += 8 * rows[i].index.length;
    }
    const index = proof.index.subarray(0, proof.count);
    const value = Array.from(index, (j) => proof.value[j]);
    const before = this.domain.trail.length;
    if (this.blameRow({ index, value }, 1, limit + SAME_NUMBER * Math.abs(limit), before, -1)) this.resolve();
  }

  private begin(): boolean {
    const allowed =
      FREE_ANALYSES + ANALYSES_PER_USE * this.domain.nogoods.uses + ++this.deadEnds / DEAD_ENDS_PER_ANALYSIS;
    if (this.tries >= allowed) return false;
    this.tries++;
    this.blamed.clear();
    return true;
  }

  /** Replaces blamed changes by their reasons, until one is left of the last branch and none is continuous. */
  private resolve(): void {
    const { blamed, model, domain } = this;
    const { trail } = domain;
    const bounds: number[] = [];
    const values: number[] = [];
    const longest = Math.min(LONGEST_NOGOOD, 6 + model.integerColumns.length / 8);
    let branch = Math.max(...blamed);
    while (branch > 0 && trail.reason[branch] !== null) branch--;
    for (let position = trail.length - 1; blamed.size > 0; position--) {
      if (!blamed.delete(position)) continue;
      const bound = trail.bound[position];
      const reason = trail.reason[position];
      const integer = model.integer[bound >> 1] === 1;
      if (integer) this.pseudocosts.recordConflict(bound >> 1);
      if (reason !== null && (!integer || this.isAnyBlamedFrom(branch))) {
        if (!this.blameReason(reason, position) || blamed.size > 4 * LONGEST_NOGOOD) return;
      } else if (!bounds.includes(bound)) {
        if (!integer || bounds.push(bound) > longest) return;
        values.push(trail.value[position]);
      }
    }
    if (bounds.length > 0) domain.nogoods.add(bounds, values);
  }

  private isAnyBlamedFrom(first: number): boolean {
    for (const position of this.blamed) if (position >= first) return true;
    return false;
  }

  /** For the change at a position or, at the end of the trail, for the dead end. */
  private blameReason(reason: number | Nogood, position: number): boolean {
    const { trail } = this.domain;
    const changed = position < trail.length ? position : -1;
    if (typeof reason === 'number') {
      const row = this.model.rows[reason >> 1];
      return this.blameRow(row, reason & 1 ? -1 : 1, reason & 1 ? -row.lower : row.upper, position, changed);
    }
    for (const bound of reason.bounds) {
      const earlier = trail.lastBefore(bound, position);
      if (earlier >= 0 && (changed < 0 || bound !== (trail.bound[changed] ^ 1))) this.blamed.add(earlier);
    }
    return true;
  }

  /**
   * Blames enough of the changes before a position to break `sign * row <= limit`, with the column that is `changed`
   * there, if any, just beyond its new bound. The smallest are spared. False if even all of them do not break it.
   */
  private blameRow(
    { index, value }: Inequality,
    sign: number,
    limit: number,
    before: number,
    changed: number,
  ): boolean {
    const { trail, globalLower, globalUpper } = this.domain;
    const own = changed < 0 ? -1 : trail.bound[changed] >> 1;
    const suspects: { position: number; effect: number }[] = [];
    let surplus = -limit - SEARCH_FEASIBILITY;
    for (let k = 0; k < index.length; k++) {
      const j = index[k];
      const coefficient = sign * value[k];
      if (coefficient === 0) continue;
      const global = coefficient > 0 ? globalLower[j] : globalUpper[j];
      const position = j === own ? -1 : trail.lastBefore(coefficient > 0 ? lowerBound(j) : upperBound(j), before);
      const level =
        j === own ? trail.value[changed] + Math.sign(coefficient) : position < 0 ? global : trail.value[position];
      surplus += coefficient * level - SUMMING_ERROR * Math.abs(coefficient * level);
      if (position >= 0) suspects.push({ position, effect: coefficient * (level - global) });
    }
    this.meter.work += 15 * index.length + 100 * suspects.length;
    if (changed < 0 && !(surplus > 0)) return false;
    if (changed >= 0 && !this.model.integer[own]) surplus = 0;
    for (const { position, effect } of suspects.sort((a, b) => a.effect - b.effect)) {
      if (effect < surplus) surplus -= effect;
      else this.blamed.add(position);
    }
    return this.blamed.size <= 4 * LONGEST_NOGOOD;
  }
}
