import { Ints, ints } from '../sparse/arrays';

/** Rows or columns in linked lists by their number of entries, so that the shortest is at hand. */
@final
export class CountLists {
  first: Ints;
  next: Ints;
  /** The item before, or for the first of a list -1 minus its count. */
  private previous: Ints;

  constructor(items: i32, largestCount: i32) {
    this.first = ints(largestCount + 1);
    this.next = ints(items);
    this.previous = ints(items);
  }

  clear(): void {
    this.first.fill(-1);
  }

  @inline
  add(item: i32, count: i32): void {
    const head = this.first[count];
    this.next[item] = head;
    this.previous[item] = -1 - count;
    if (head >= 0) this.previous[head] = item;
    this.first[count] = item;
  }

  @inline
  remove(item: i32): void {
    const before = this.previous[item];
    const after = this.next[item];
    if (before >= 0) this.next[before] = after;
    else this.first[-1 - before] = after;
    if (after >= 0) this.previous[after] = before;
  }

  /** Writes out all `items`, the shortest first. */
  list(items: i32, all: Ints): void {
    for (let count = 0, found = 0; found < items; count++) {
      for (let item = this.first[count]; item >= 0; item = this.next[item]) all[found++] = item;
    }
  }
}
