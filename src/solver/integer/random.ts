import { scramble } from '../sparse/random';

/** The search breaks ties at random, but alike on every run. */
export class Random {
  private drawn: number;

  /** Searches with different seeds make different choices. */
  constructor(seed = 0) {
    this.drawn = seed * 2 ** 29;
  }

  /** From 0 up to 1. */
  next(): number {
    return scramble(this.drawn++);
  }

  below(count: number): number {
    return Math.floor(this.next() * count);
  }
}
