import { NONE } from '../../sequence-hints';
import { LAST_SLOT_HEAT_SHARE, SLOT_HEAT } from '../../tuning/sequences';
import type { Search } from '../search';
import { FORBIDDEN } from './routes';

/** What one machine is to make, at one batch in a period. All but `periods` is by setup. */
export interface Batches {
  readonly periods: number;
  /** The last period for each batch, in rising order. */
  readonly dues: readonly (readonly number[])[];
  /** Of a batch, for a period. */
  readonly holding: readonly number[];
  /** The cost of being the first, and of a change by From and then To. */
  readonly opening: readonly number[];
  readonly changes: readonly (readonly number[])[];
}

/** How many batches a move takes at most, and over how many others. */
const [LONGEST_STRETCH, FURTHEST_MOVE] = [8, 20];
const WORK_PER_BATCH = 5;
const DRAWS_BETWEEN_CLOCKS = 1024;

/** Anneals the order of the batches. Each is made as late as its due period and the next batch allow. */
export class BatchOrder {
  /** The setup of each batch. */
  private readonly best: Int32Array;
  private readonly typicalChange: number;
  private readonly left: Int32Array;
  private readonly periodOf: Int32Array;

  constructor(
    private readonly batches: Batches,
    private readonly search: Search,
  ) {
    const byDue = batches.dues.flatMap((dues, setup) => dues.map((due) => ({ due, setup })));
    this.best = Int32Array.from(
      byDue.sort((a, b) => a.due - b.due),
      ({ setup }) => setup,
    );
    const costs = batches.changes.flat().filter((cost) => cost > 0 && cost < FORBIDDEN);
    this.typicalChange = costs.reduce((sum, cost) => sum + cost, 0) / Math.max(1, costs.length);
    this.left = new Int32Array(batches.dues.length);
    this.periodOf = new Int32Array(byDue.length);
  }

  anneal(drawsPerPair: number): void {
    const { meter, task } = this.search;
    const order = this.best.slice();
    const trial = order.slice();
    const draws = drawsPerPair * order.length * Math.min(order.length, 5 * FURTHEST_MOVE);
    let cost = this.costOf(order);
    let least = cost;
    let temperature = 0;
    for (let draw = 0; draw < draws; draw++) {
      if (draw % DRAWS_BETWEEN_CLOCKS === 0) {
        meter.work += DRAWS_BETWEEN_CLOCKS * WORK_PER_BATCH * (order.length + FURTHEST_MOVE);
        temperature = SLOT_HEAT * this.typicalChange * LAST_SLOT_HEAT_SHARE ** (draw / draws);
        if (this.search.exhausted) return;
      }
      if (!this.move(order, trial)) continue;
      const tried = this.costOf(trial);
      if (tried > cost - temperature * Math.log(1 - task.random.next())) continue;
      order.set(trial);
      cost = tried;
      if (cost >= least) continue;
      least = cost;
      this.best.set(order);
    }
  }

  /** The setup that runs in each period of the best order, or NONE. Nothing if that does not fit. */
  slots(): number[] | undefined {
    if (this.costOf(this.best) >= FORBIDDEN) return undefined;
    const slots = new Array<number>(this.batches.periods).fill(NONE);
    this.best.forEach((setup, batch) => (slots[this.periodOf[batch]] = setup));
    return slots;
  }

  /** Two stretches trade places, and those between them stay. Cuts are mostly where the setup changes. */
  private move(order: Int32Array, trial: Int32Array): boolean {
    const { random } = this.search.task;
    const cut = (at: number): number => {
      if (random.below(4) > 0) while (at > 0 && at < order.length && order[at] === order[at - 1]) at++;
      return at;
    };
    const stretch = (most: number): number => 1 + Math.floor(most * random.next() ** 2);
    const first = cut(random.below(order.length));
    const kind = random.below(3);
    const second = cut(first + stretch(kind === 0 ? FURTHEST_MOVE : LONGEST_STRETCH));
    const third = kind === 2 ? cut(second + stretch(FURTHEST_MOVE)) : second;
    const end = cut(third + stretch(kind === 1 ? FURTHEST_MOVE : LONGEST_STRETCH));
    if (end > order.length) return false;
    trial.set(order);
    let at = first;
    for (let k = third; k < end; k++) trial[at++] = order[k];
    for (let k = second; k < third; k++) trial[at++] = order[k];
    for (let k = first; k < second; k++) trial[at++] = order[k];
    return true;
  }

  private costOf(order: Int32Array): number {
    const { left, periodOf } = this;
    const { dues, holding, opening, changes } = this.batches;
    for (let setup = 0; setup < left.length; setup++) left[setup] = dues[setup].length;
    let cost = order.length > 0 ? opening[order[0]] : 0;
    let period = this.batches.periods;
    for (let batch = order.length - 1; batch >= 0; batch--) {
      const setup = order[batch];
      const due = dues[setup][--left[setup]];
      period = Math.min(period - 1, due);
      periodOf[batch] = period;
      cost += holding[setup] * (due - period) + (batch > 0 ? changes[order[batch - 1]][setup] : 0);
    }
    return cost + FORBIDDEN * Math.max(0, -period);
  }
}
