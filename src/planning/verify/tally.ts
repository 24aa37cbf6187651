import type { Placed } from '../plan';

/** Amounts, 0 or more, added up by name, location and period. */
export class Tally {
  total = 0;
  private readonly sums = new Map<string, Float64Array>();

  constructor(
    private readonly size: number,
    private readonly positionOf: (place: Placed) => number,
  ) {}

  add(name: string, place: Placed, amount: number): void {
    if (amount === 0) return;
    let sums = this.sums.get(name);
    if (!sums) this.sums.set(name, (sums = new Float64Array(this.size)));
    sums[this.positionOf(place)] += amount;
    this.total += amount;
  }

  of(name: string, place: Placed): number {
    return this.sums.get(name)?.[this.positionOf(place)] ?? 0;
  }

  names(): string[] {
    return [...this.sums.keys()];
  }
}
