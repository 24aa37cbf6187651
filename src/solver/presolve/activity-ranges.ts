import { PRESOLVE_CANCELLATION } from '../tolerances';
import { type Lines, NONE } from './linked-matrix';

/**
 * For each line, the least and the most that its weighted sum of bounded terms can be: over the rows, their activity;
 * over the columns, what the rows' duals charge them. Infinite terms are counted apart from the finite sum, so that
 * one can be left out again.
 */
export class ActivityRanges {
  private readonly leastFinite: Float64Array;
  private readonly mostFinite: Float64Array;
  private readonly leastInfinite: Int32Array;
  private readonly mostInfinite: Int32Array;
  private readonly known: Uint8Array;

  /** `across` gives each entry's place in `lower` and `upper`. */
  constructor(
    private readonly lines: Lines,
    private readonly across: Int32Array,
    private readonly value: Float64Array,
    private readonly lower: Float64Array,
    private readonly upper: Float64Array,
  ) {
    this.leastFinite = new Float64Array(lines.count);
    this.mostFinite = new Float64Array(lines.count);
    this.leastInfinite = new Int32Array(lines.count);
    this.mostInfinite = new Int32Array(lines.count);
    this.known = new Uint8Array(lines.count);
  }

  /** The readers below need this first. */
  prepare(line: number): void {
    if (!this.known[line]) this.addUp(line);
  }

  addUp(line: number): void {
    const { across, value, lower, upper } = this;
    const next = this.lines.next;
    let least = 0;
    let most = 0;
    let leastInfinite = 0;
    let mostInfinite = 0;
    for (let e = this.lines.first[line]; e !== NONE; e = next[e]) {
      const a = value[e];
      const atLower = a * lower[across[e]];
      const atUpper = a * upper[across[e]];
      const low = a > 0 ? atLower : atUpper;
      const high = a > 0 ? atUpper : atLower;
      if (low === -Infinity) leastInfinite++;
      else least += low;
      if (high === Infinity) mostInfinite++;
      else most += high;
    }
    this.leastFinite[line] = least;
    this.mostFinite[line] = most;
    this.leastInfinite[line] = leastInfinite;
    this.mostInfinite[line] = mostInfinite;
    this.known[line] = 1;
  }

  /** Adds (sign 1) or takes away (sign -1) the term `a` times a value between `lower` and `upper`. */
  count(line: number, a: number, lower: number, upper: number, sign: number): void {
    if (!this.known[line]) return;
    const low = a * (a > 0 ? lower : upper);
    const high = a * (a > 0 ? upper : lower);
    if (low === -Infinity) this.leastInfinite[line] += sign;
    else if (cancels(low, (this.leastFinite[line] += sign * low))) this.known[line] = 0;
    if (high === Infinity) this.mostInfinite[line] += sign;
    else if (cancels(high, (this.mostFinite[line] += sign * high))) this.known[line] = 0;
  }

  least(line: number): number {
    return this.leastInfinite[line] > 0 ? -Infinity : this.leastFinite[line];
  }

  most(line: number): number {
    return this.mostInfinite[line] > 0 ? Infinity : this.mostFinite[line];
  }

  /** The least sum without the term whose own least is `low`. */
  leastWithout(line: number, low: number): number {
    if (low === -Infinity) return this.leastInfinite[line] > 1 ? -Infinity : this.leastFinite[line];
    return this.leastInfinite[line] > 0 ? -Infinity : this.leastFinite[line] - low;
  }

  mostWithout(line: number, high: number): number {
    if (high === Infinity) return this.mostInfinite[line] > 1 ? Infinity : this.mostFinite[line];
    return this.mostInfinite[line] > 0 ? Infinity : this.mostFinite[line] - high;
  }
}

function cancels(term: number, sum: number): boolean {
  return Math.abs(term) > PRESOLVE_CANCELLATION * (sum === 0 ? 1 : Math.abs(sum));
}
