import type { Placed } from '../plan';

/** Amounts, 0 or more, added up by name, location and period. */
export class Tally {
  total = 0;
  private readonly sums = new Map<string, Float64Array>();
  /** The rows of one name follow each other, so the last is remembered. */
  private lastName: string | undefined = undefined;
  private lastSums: Float64Array | undefined = undefined;

  constructor(
    private readonly size: number,
    private readonly positionOf: (place: Placed) => number,
  ) {}

  add(name: string, place: Placed, amount: number): void {
    if (amount === 0) return;
    let sums = this.sumsOf(name);
    if (!sums) this.sums.set(name, (sums = this.lastSums = new Float64Array(this.size)));
    sums[this.positionOf(place)] += amount;
    this.total += amount;
  }

  of(name: string, place: Placed): number {
    return this.sumsOf(name)?.[this.positionOf(place)] ?? 0;
  }

  names(): string[] {
    return [...this.sums.keys()];
  }

  private sumsOf(name: string): Float64Array | undefined {
    if (name !== this.lastName) this.lastSums = this.sums.get((this.lastName = name));
    return this.lastSums;
  }
}
