import { CUT_DEPTH, SAME_NUMBER } from '../../tolerances';
import { LEAST_SCORE_SHARE, MOST_PARALLEL, MOST_POOL_ENTRIES, OLDEST_IN_POOL } from '../../tuning/cuts';
import type { WorkMeter } from '../work-meter';
import type { Row } from '../model/row';

/** The cuts that have been found, in the relaxation or not. */
export class CutPool {
  private readonly byHash = new Map<number, Row>();
  private entries = 0;

  constructor(
    private readonly columns: number,
    private readonly meter: WorkMeter,
  ) {}

  add(cuts: readonly Row[]): void {
    for (const cut of cuts) {
      const hash = hashOf(cut);
      const twin = this.byHash.get(hash);
      if (twin && isNoStronger(cut, twin)) continue;
      this.entries += cut.index.length - (twin?.index.length ?? 0);
      this.byHash.set(hash, cut);
    }
  }

  /** The best violated cuts that point in different directions, up to a total number of entries. */
  select(x: Float64Array, mostEntries: number): Row[] {
    const candidates = this.violated(x).sort((a, b) => b.score - a.score);
    const chosen: Row[] = [];
    // For each column, pairs of a chosen cut's number and its coefficient over its norm.
    const inColumn = new Array<number[] | undefined>(this.columns);
    const cosine = new Float64Array(candidates.length);
    for (const { cut, score } of candidates) {
      if (mostEntries <= 0 || score < LEAST_SCORE_SHARE * candidates[0].score) break;
      if (this.isParallel(cut, inColumn, cosine)) continue;
      cut.index.forEach((j, k) => (inColumn[j] ??= []).push(chosen.length, cut.value[k] / cut.norm));
      chosen.push(cut);
      mostEntries -= cut.index.length;
    }
    return chosen;
  }

  private violated(x: Float64Array): { cut: Row; score: number }[] {
    const found: { cut: Row; score: number }[] = [];
    const oldest = this.entries > MOST_POOL_ENTRIES ? 1 : OLDEST_IN_POOL;
    this.meter.work += this.entries + 10 * this.byHash.size;
    this.byHash.forEach((cut, hash) => {
      if (cut.position >= 0) return;
      const depth = (cut.activity(x) - cut.upper) / cut.norm;
      if (depth > CUT_DEPTH) found.push({ cut, score: depth / Math.sqrt(10 + cut.index.length) });
      if (++cut.age > oldest) {
        this.byHash.delete(hash);
        this.entries -= cut.index.length;
      }
    });
    return found;
  }

  private isParallel(cut: Row, inColumn: readonly (number[] | undefined)[], cosine: Float64Array): boolean {
    const touched: number[] = [];
    for (let k = 0; k < cut.index.length; k++) {
      const pairs = inColumn[cut.index[k]];
      if (!pairs) continue;
      for (let at = 0; at < pairs.length; at += 2) {
        if (cosine[pairs[at]] === 0) touched.push(pairs[at]);
        cosine[pairs[at]] += cut.value[k] * pairs[at + 1];
      }
      this.meter.work += pairs.length;
    }
    const parallel = touched.some((other) => cosine[other] > MOST_PARALLEL * cut.norm);
    for (const other of touched) cosine[other] = 0;
    return parallel;
  }
}

function hashOf({ index, value, norm }: Row): number {
  let hash = 0;
  for (let k = 0; k < index.length; k++) {
    hash = Math.imul(hash ^ index[k], 0x01000193) + Math.round((value[k] / norm) * 1e6);
    hash ^= hash >>> 13;
  }
  return hash & 0x3fffffff;
}

function isNoStronger(cut: Row, twin: Row): boolean {
  return cut.index.length === twin.index.length && cut.upper / cut.norm >= twin.upper / twin.norm - SAME_NUMBER;
}
