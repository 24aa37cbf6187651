import { CANDIDATE_SAMPLE, FEWEST_CANDIDATES } from '../../tuning/simplex';
import { Bytes, Floats, Ints, bytes, floats, ints, larger } from '../sparse/arrays';

/**
 * Finds the item with the largest `violation / weight` without looking at them all. It lists every item whose merit is
 * above a cutoff, so the choice is exact as long as `offer` is called whenever a merit may have risen.
 */
@final
export class CandidateList {
  cutoff: f64 = 0;
  private count: i32 = 0;
  private items: Ints;
  private listed: Bytes;
  private topMerits: Floats = floats(CANDIDATE_SAMPLE);
  private wanted: i32;
  private complete: bool = false;

  constructor(
    private violation: Floats,
    private weight: Floats,
  ) {
    this.items = ints(violation.length + 1);
    this.listed = bytes(violation.length);
    this.wanted = FEWEST_CANDIDATES + i32(sqrt(f64(violation.length)) / 2);
  }

  /** Call when merits have changed wholesale. */
  forget(): void {
    this.complete = false;
  }

  /** Lists the item if `worthy`, without a branch. */
  @inline
  offer(item: i32, worthy: bool): void {
    const listed = i32(this.listed[item]);
    this.items[this.count] = item;
    this.count += i32(worthy) & ~listed;
    this.listed[item] = i8(listed | i32(worthy));
  }

  /** -1 when nothing is violated. */
  best(): i32 {
    if (!this.complete) this.rebuild();
    let best = this.scan();
    if (best < 0 && this.cutoff > 0) {
      this.rebuild();
      best = this.scan();
    }
    if (this.count > 4 * this.wanted) this.raiseCutoff();
    return best;
  }

  private scan(): i32 {
    const items = this.items;
    const cutoff = this.cutoff;
    let best = -1;
    let bestMerit = cutoff;
    let kept = 0;
    for (let k = 0, count = this.count; k < count; k++) {
      const item = items[k];
      const amount = this.violation[item];
      const weight = this.weight[item];
      const stays = i32(amount > cutoff * weight);
      this.listed[item] = i8(stays);
      items[kept] = item;
      kept += stays;
      if (amount > bestMerit * weight) {
        bestMerit = amount / weight;
        best = item;
      }
    }
    this.count = kept;
    return best;
  }

  private rebuild(): void {
    const violation = this.violation;
    let count = 0;
    for (let item = 0, length = violation.length; item < length; item++) {
      const violated = i32(violation[item] > 0);
      this.listed[item] = i8(violated);
      this.items[count] = item;
      count += violated;
    }
    this.count = count;
    this.cutoff = 0;
    this.complete = true;
  }

  /** Estimates from a sample the merit that about the wanted number of items reach. */
  private raiseCutoff(): void {
    const top = this.topMerits;
    const stride = f64(this.count) / CANDIDATE_SAMPLE;
    const above = max(2, i32(this.wanted / stride));
    top.clear();
    for (let k = 0; k < CANDIDATE_SAMPLE; k++) {
      const item = this.items[i32(k * stride)];
      const merit = this.violation[item] / this.weight[item];
      let at = above;
      for (; at > 0 && top[at - 1] < merit; at--) top[at] = top[at - 1];
      top[at] = merit;
    }
    // Just below that merit, so that ties stay listed.
    this.cutoff = larger(this.cutoff, 0.999 * top[above - 1]);
  }
}
