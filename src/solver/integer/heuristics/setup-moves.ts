import {
  LEAST_MOVE_SHARE,
  LONGEST_TYING_ROW,
  MOST_COLUMNS_CROSSED,
  RELATED_SETUPS,
  UNUSED_LEVEL,
  UNUSED_SHARE,
} from '../../tuning/heuristics';
import type { Search } from '../search';

const KINDS = 5;

/** Small changes to which setups are made: the moves of a local search. */
export class SetupMoves {
  /** 1 for each yes-or-no decision. */
  readonly isSetup: Uint8Array;
  /** The same setup a period earlier and a period later, or -1. */
  private readonly earlier: Int32Array;
  private readonly later: Int32Array;
  private kind = 0;
  private readonly change = new Float64Array(KINDS);
  private readonly work = new Float64Array(KINDS).fill(1);
  private readonly relatedTo = new Map<number, readonly number[]>();

  constructor(private readonly search: Search) {
    const { model, hints } = search;
    const { columnLower, columnUpper } = model.problem;
    const setups = model.decisions.filter((j) => columnLower[j] === 0 && columnUpper[j] === 1);
    this.isSetup = new Uint8Array(model.columns);
    this.earlier = new Int32Array(model.columns).fill(-1);
    this.later = this.earlier.slice();
    // One activity's columns follow each other by period. Where they do not, the moves are only less apt.
    setups.forEach((j, at) => {
      this.isSetup[j] = 1;
      if (at === 0 || !hints.stage || hints.stage[j] !== hints.stage[setups[at - 1]] + 1) return;
      this.earlier[j] = setups[at - 1];
      this.later[setups[at - 1]] = j;
    });
  }

  /**
   * Columns to flip together, or none: one setup alone, shifted by a period, or swapped for a related one; or a setup and
   * those of its components, flipped or shifted as one. `setting` is 0 or 1 for the `free` columns, and otherwise NaN.
   */
  draw(free: readonly number[], setting: (column: number) => number): number[] {
    const { rootX, task, hints } = this.search;
    const { random } = task;
    const first = free[random.below(free.length)];
    const isOpposite = (j: number): boolean => setting(j) === 1 - setting(first);
    const isUnlikely = (j: number): boolean =>
      setting(j) === 0 && rootX[j] < UNUSED_LEVEL && random.next() > UNUSED_SHARE;
    if (isUnlikely(first)) return [];
    const step = random.below(2) === 0 ? this.earlier : this.later;
    const shift = (j: number): number[] => (step[j] >= 0 && isOpposite(step[j]) ? [j, step[j]] : []);
    const group = (): number[] => [
      first,
      ...this.related(first).filter(
        (j) => hints.stage?.[j] === hints.stage?.[first] && setting(j) === setting(first) && random.below(3) > 0,
      ),
    ];
    const swap = (): number[] => {
      const others = (this.related(first).length > 0 ? this.related(first) : free).filter(
        (j) => isOpposite(j) && !isUnlikely(j),
      );
      return others.length > 0 ? [first, others[random.below(others.length)]] : [];
    };
    return [() => [first], () => shift(first), swap, group, () => group().flatMap(shift)][this.drawKind()]();
  }

  /** For the last move drawn: by how much it changed the objective, if it was kept. */
  record(change: number, work: number): void {
    this.change[this.kind] += change;
    this.work[this.kind] += work;
  }

  /** Kinds that have changed little for their work are drawn less often. */
  private drawKind(): number {
    const rates = this.change.map((change, kind) => change / this.work[kind]);
    const best = Math.max(...rates) || 1;
    const { random } = this.search.task;
    do this.kind = random.below(KINDS);
    while (random.next() > LEAST_MOVE_SHARE + Math.sqrt(rates[this.kind] / best));
    return this.kind;
  }

  /** The nearest setups along the balances. */
  related(setup: number): readonly number[] {
    let related = this.relatedTo.get(setup);
    if (!related) this.relatedTo.set(setup, (related = this.findRelated(setup)));
    return related;
  }

  private findRelated(setup: number): number[] {
    const { model, meter } = this.search;
    const { start, index } = model.problem.matrix;
    const related: number[] = [];
    const seen = new Set([setup]);
    for (const column of seen) {
      if (related.length >= RELATED_SETUPS || seen.size > MOST_COLUMNS_CROSSED) break;
      if (column !== setup && this.isSetup[column]) {
        related.push(column);
        continue;
      }
      for (let k = start[column]; k < start[column + 1]; k++) {
        const row = model.rows[index[k]];
        if (row.lower > -Infinity || row.index.length <= LONGEST_TYING_ROW) for (const j of row.index) seen.add(j);
      }
    }
    meter.work += 50 * seen.size;
    return related;
  }
}
