import { LONGEST_NOGOOD_LIFE } from '../../tuning/search';

/** Bounds on integer columns that no better solution meets all at once. The first two are watched. */
export interface Nogood {
  readonly bounds: number[];
  readonly values: number[];
  /** The number of nogoods that had been learnt when this one was last of use. */
  lastUse: number;
}

/** What nogoods need of the domain. */
export interface Narrowable {
  readonly empty: boolean;
  isAsTight(bound: number, value: number): boolean;
  tighten(bound: number, value: number, reason: Nogood): void;
  fail(reason: Nogood): void;
}

/** Learnt nogoods, propagated through two watched bounds each, as SAT solvers do. */
export class Nogoods {
  learnt = 0;
  /** How often one has tightened a bound or emptied the domain. */
  uses = 0;
  work = 0;
  private readonly watching: (Nogood[] | undefined)[];
  private readonly fresh: Nogood[] = [];

  /** A nogood is forgotten when this many others have been learnt since its last use. */
  private readonly life: number;

  constructor(columns: number) {
    this.life = Math.min(LONGEST_NOGOOD_LIFE, 50 + columns);
    this.watching = new Array<Nogood[] | undefined>(2 * columns).fill(undefined);
  }

  /** The bounds come latest first, so that those watched are the first to be undone. */
  add(bounds: number[], values: number[]): void {
    const nogood = { bounds, values, lastUse: ++this.learnt };
    for (const bound of bounds.slice(0, 2)) (this.watching[bound] ??= []).push(nogood);
    this.fresh.push(nogood);
    if (this.learnt % this.life > 0) return;
    this.watching.forEach((list, bound) => {
      this.watching[bound] = list?.filter(({ lastUse }) => lastUse > this.learnt - this.life);
    });
  }

  /** A new nogood may imply something as soon as the search has gone back, with no bound changing. */
  propagateFresh(domain: Narrowable): void {
    for (let nogood = this.fresh.pop(); nogood && !domain.empty; nogood = this.fresh.pop()) {
      const { bounds, values } = nogood;
      if (bounds.every((bound, k) => k === 0 || domain.isAsTight(bound, values[k]))) this.conclude(domain, nogood, 0);
    }
  }

  propagateBound(domain: Narrowable, bound: number): void {
    const list = this.watching[bound];
    if (!list) return;
    this.work += 30 * list.length;
    for (let at = list.length - 1; at >= 0 && !domain.empty; at--) {
      const nogood = list[at];
      const { bounds, values } = nogood;
      const own = bounds[0] === bound ? 0 : 1;
      if (!domain.isAsTight(bound, values[own])) continue;
      let open = 2;
      while (open < bounds.length && domain.isAsTight(bounds[open], values[open])) open++;
      if (open >= bounds.length) {
        this.conclude(domain, nogood, bounds.length > 1 ? 1 - own : own);
        continue;
      }
      swap(bounds, own, open);
      swap(values, own, open);
      (this.watching[bounds[own]] ??= []).push(nogood);
      list[at] = list[list.length - 1];
      list.pop();
    }
  }

  /** All its bounds hold but perhaps the one at `last`, which therefore must not. */
  private conclude(domain: Narrowable, nogood: Nogood, last: number): void {
    const bound = nogood.bounds[last];
    const value = nogood.values[last];
    const opposite = bound & 1 ? value + 1 : value - 1;
    if (domain.isAsTight(bound ^ 1, opposite)) return;
    nogood.lastUse = this.learnt;
    this.uses++;
    if (domain.isAsTight(bound, value)) domain.fail(nogood);
    else domain.tighten(bound ^ 1, opposite, nogood);
  }
}

function swap(numbers: number[], a: number, b: number): void {
  const first = numbers[a];
  numbers[a] = numbers[b];
  numbers[b] = first;
}
