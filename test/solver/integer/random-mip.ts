import type { IntegerProblem } from '../../../src/solver/integer/model/mip-model';
import { transpose } from '../../../src/solver/sparse/matrix';
import type { Dice } from '../random-lp';

type Term = readonly [column: number, coefficient: number];

export class MipBuilder {
  readonly stage: number[] = [];
  private readonly columns: (readonly [cost: number, lower: number, upper: number, integer: number])[] = [];
  private readonly rows: { lower: number; terms: readonly Term[]; upper: number }[] = [];

  continuous(cost: number, upper = Infinity, lower = 0, stage = -1): number {
    this.stage.push(stage);
    return this.columns.push([cost, lower, upper, 0]) - 1;
  }

  whole(cost: number, upper = 1, lower = 0, stage = -1): number {
    this.stage.push(stage);
    return this.columns.push([cost, lower, upper, 1]) - 1;
  }

  row(lower: number, terms: readonly Term[], upper: number): void {
    this.rows.push({ lower, terms: terms.filter(([, coefficient]) => coefficient !== 0), upper });
  }

  /** `level <= most * control` */
  switchOn(level: number, most: number, control: number): void {
    const terms: Term[] = [[level, 1]];
    this.row(-Infinity, [...terms, [control, -most]], 0);
  }

  problem(): IntegerProblem {
    const start = [0];
    for (const { terms } of this.rows) start.push(start[start.length - 1] + terms.length);
    const entries = this.rows.flatMap(({ terms }) => terms);
    const field = (at: number): Float64Array => Float64Array.from(this.columns, (column) => column[at]);
    return {
      matrix: transpose({
        rows: this.columns.length,
        columns: this.rows.length,
        start: Int32Array.from(start),
        index: Int32Array.from(entries, ([column]) => column),
        value: Float64Array.from(entries, ([, coefficient]) => coefficient),
      }),
      cost: field(0),
      offset: 0,
      columnLower: field(1),
      columnUpper: field(2),
      integer: Uint8Array.from(field(3)),
      rowLower: Float64Array.from(this.rows, ({ lower }) => lower),
      rowUpper: Float64Array.from(this.rows, ({ upper }) => upper),
    };
  }
}

export function times<Item>(count: number, make: (at: number) => Item): Item[] {
  return Array.from({ length: count }, (_, at) => make(at));
}

/** Rows of every sense around a hidden point, which some rows miss. `continuousShare` 0 keeps all bounds finite. */
export function generalMip(dice: Dice, columns: number, continuousShare: number): MipBuilder {
  const mip = new MipBuilder();
  const unit = dice.pick([1, 1, 0.1, 0.25, 6]);
  const point = times(columns, () => {
    const lower = dice.pick([0, 0, 0, 0, -2, 1]);
    const range = dice.pick([1, 1, 1, 2, 3]);
    const cost = dice.chance(0.2) ? 0 : dice.whole(-20, 20) * unit;
    if (!dice.chance(continuousShare)) {
      mip.whole(cost, lower + range, lower);
      return dice.whole(lower, lower + range);
    }
    mip.continuous(cost, dice.chance(0.2) ? Infinity : lower + 3 * range, dice.chance(0.05) ? -Infinity : lower);
    return lower + dice.whole(0, 6 * range) / 2;
  });
  for (let rows = dice.whole(2, columns); rows > 0; rows--) {
    const share = dice.pick([2, 3, 5, 9]) / columns;
    const largest = dice.pick([1, 1, 5, 30]);
    const terms = point.map((_, j): Term => {
      return [j, dice.chance(share) ? dice.whole(1, largest) * dice.pick([unit, unit, -unit]) : 0];
    });
    const at = terms.reduce((sum, [j, coefficient]) => sum + coefficient * point[j], dice.chance(0.03) ? unit : 0);
    const room = (): number => dice.whole(0, largest) * unit * dice.pick([0.5, 1]);
    const [below, above] = dice.pick([
      [0, 0],
      [room(), room()],
      [Infinity, room()],
      [Infinity, room()],
      [room(), Infinity],
      [room(), Infinity],
    ]);
    mip.row(at - below, terms, at + above);
  }
  return mip;
}

export interface LotFeatures {
  readonly components?: boolean;
  readonly late?: boolean;
  readonly lostSales?: boolean;
  readonly openingStock?: boolean;
  readonly stockLoss?: boolean;
  readonly minRun?: boolean;
  readonly batches?: boolean;
  readonly hardCapacity?: boolean;
  readonly unlimited?: boolean;
  /** In place of the demand still to come. */
  readonly setupBound?: number;
}

export function randomFeatures(dice: Dice): LotFeatures {
  const names = ['components', 'late', 'lostSales', 'openingStock', 'stockLoss', 'minRun', 'batches', 'hardCapacity'];
  return Object.fromEntries(names.map((name) => [name, dice.chance(0.3)]));
}

/** Items that share a machine, with setup costs and times. With `components`, each item is made from the next two. */
export function lotSizing(dice: Dice, items: number, periods: number, features: LotFeatures = {}): MipBuilder {
  const mip = new MipBuilder();
  const parentOf = (item: number): number => (features.components && item % 3 > 0 ? item - (item % 3) : -1);
  const demand = times(items, (item) =>
    times(periods, () => (parentOf(item) >= 0 || dice.chance(0.15) ? 0 : dice.whole(20, 180))),
  );
  const load = times(periods, (): Term[] => []);
  const made: Term[][] = [];
  for (let item = 0; item < items; item++) {
    const [holding, setupCost, setupTime] = [dice.whole(1, 5), 50 * dice.whole(4, 20), 10 * dice.whole(1, 5)];
    const batch = features.batches && dice.chance(0.5) ? dice.pick([25, 40, 100]) : 0;
    const kept = features.stockLoss ? 0.95 : 1;
    const opening = features.openingStock ? dice.whole(0, 300) : 0;
    const total = demand[parentOf(item) >= 0 ? parentOf(item) : item];
    let carried: Term[] = [];
    made.push([]);
    for (let t = 0; t < periods; t++) {
      const size = batch || 1;
      const level = batch ? mip.whole(0, Infinity, 0, t) : mip.continuous(0, Infinity, 0, t);
      const setup = mip.whole(setupCost, 1, 0, t);
      const toCome = total.slice(features.late ? 0 : t).reduce((sum, amount) => sum + amount, batch);
      mip.switchOn(level, (features.setupBound ?? Math.max(150, toCome / kept ** periods)) / size, setup);
      if (features.minRun) mip.row(0, [[level, size], [setup, -150]], Infinity); // prettier-ignore
      made[item].push([level, size]);
      load[t].push([level, size], [setup, setupTime]);
      const stock = mip.continuous(holding, Infinity, 0, t);
      const balance: Term[] = [...carried, [level, size], [stock, -1]];
      carried = [[stock, kept]];
      if (features.late && parentOf(item) < 0 && t < periods - 1) {
        const owed = mip.continuous(2 * holding, Infinity, 0, t);
        balance.push([owed, 1]);
        carried.push([owed, -1]);
      }
      if (parentOf(item) >= 0) balance.push([made[parentOf(item)][t][0], -made[parentOf(item)][t][1]]);
      if (features.lostSales) balance.push([mip.continuous(-12, demand[item][t], 0, t), -1]);
      const needed = (features.lostSales ? 0 : demand[item][t]) - (t === 0 ? opening : 0);
      mip.row(needed, balance, needed);
    }
  }
  for (const [t, terms] of features.unlimited ? [] : load.entries()) {
    if (!features.hardCapacity || t < 2) terms.push([mip.continuous(40, Infinity, 0, t), -1]);
    mip.row(-Infinity, terms, 112 * items);
  }
  return mip;
}

/** Flows from sources to sinks over arcs that each cost something to open. */
export function fixedChargeNetwork(dice: Dice, nodes: number): MipBuilder {
  const mip = new MipBuilder();
  const balances = times(nodes, (node): Term[] => (node < 2 ? [[mip.continuous(dice.whole(0, 3)), 1]] : []));
  for (let from = 0; from < nodes; from++) {
    for (const step of new Set([1, dice.whole(1, nodes - 1), dice.whole(1, nodes - 1), nodes - 1])) {
      const flow = mip.continuous(dice.whole(1, 5));
      mip.switchOn(flow, dice.whole(3, 10) * nodes, mip.whole(dice.whole(20, 200)));
      balances[from].push([flow, -1]);
      balances[(from + step) % nodes].push([flow, 1]);
    }
  }
  for (const terms of balances) {
    const demand = dice.chance(0.6) ? dice.whole(1, 20) : 0;
    mip.row(demand, terms, demand);
  }
  return mip;
}

/** Two-valued columns under knapsacks, and in sets of which at most one, exactly one or at least one is chosen. */
export function knapsacksAndSets(dice: Dice, columns: number): MipBuilder {
  const mip = new MipBuilder();
  times(columns, () => mip.whole(-dice.whole(10, 100)));
  for (let count = dice.whole(1, 3); count > 0; count--) {
    const terms = times(columns, (j): Term => [j, dice.chance(0.7) ? dice.whole(5, 90) : 0]);
    if (dice.chance(0.3)) terms.push([mip.continuous(3), -1]);
    mip.row(-Infinity, terms, dice.whole(8, 16) * columns);
  }
  for (let count = dice.whole(0, 2 * columns); count > 0; count--) {
    const members = new Set(times(dice.whole(2, 4), () => dice.whole(0, columns - 1)));
    const [lower, upper] = dice.chance(0.85) ? [-Infinity, 1] : [1, dice.pick([1, Infinity])];
    mip.row(
      lower,
      Array.from(members, (j): Term => [j, 1]),
      upper,
    );
  }
  return mip;
}

export const FAMILIES: Record<string, (dice: Dice) => MipBuilder> = {
  'general rows': (dice) => generalMip(dice, dice.whole(5, 22), dice.pick([0, 0.2, 0.5])),
  'lot sizing': (dice) => lotSizing(dice, dice.whole(1, 3), dice.whole(3, 6), randomFeatures(dice)),
  'fixed-charge networks': (dice) => fixedChargeNetwork(dice, dice.whole(4, 8)),
  'knapsacks and sets': (dice) => knapsacksAndSets(dice, dice.whole(8, 24)),
};
