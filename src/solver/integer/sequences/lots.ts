import { NONE, type SequenceHints } from '../../sequence-hints';
import type { MipModel } from '../model/mip-model';

/** One setup of one machine in one period. */
export interface Visit {
  readonly machine: number;
  readonly period: number;
  readonly setup: number;
  readonly lots: Lot[];
}

/** What is switched on or off: a run with an indicator of its own, or else all those of a visit that have none. */
export interface Lot {
  readonly id: number;
  readonly visit: Visit;
  readonly indicator: number;
  readonly levels: readonly number[];
  /** The same run on other machines, which it needs as well. */
  readonly twins: Lot[];
  readonly supplies: Supply[];
}

/** What one level puts into one balance, and takes of its machine, for each unit. */
export interface Supply {
  readonly lot: Lot;
  readonly level: number;
  readonly stock: number;
  readonly period: number;
  readonly makes: number;
  readonly uses: number;
}

/** The runs of all machines, and the stocks that they supply. */
export class Lots {
  readonly all: Lot[] = [];
  /** By machine, period and setup. */
  readonly visits: Visit[][][];
  /** By stock and period. */
  readonly supplies: Supply[][][];

  constructor(
    readonly model: MipModel,
    private readonly hints: SequenceHints,
  ) {
    this.visits = hints.machines.map(({ periods }, machine) =>
      periods.map(({ runs }, period) => runs.map((_, setup) => this.addVisit({ machine, period, setup, lots: [] }))),
    );
    const byLevel = new Map<number, Lot[]>();
    for (const lot of this.all) {
      for (const level of lot.levels) byLevel.set(level, [...(byLevel.get(level) ?? []), lot]);
    }
    for (const lots of byLevel.values()) for (const lot of lots) lot.twins.push(...lots.filter((own) => own !== lot));
    this.supplies = hints.stocks.map((periods, stock) =>
      periods.map(({ balanceRow }, period) => {
        const { index, value } = model.rows[balanceRow];
        return Array.from(index).flatMap((level, k) => {
          const [lot] = byLevel.get(level) ?? [];
          return lot && value[k] > 0 ? this.addSupply({ lot, level, stock, period, makes: value[k] }) : [];
        });
      }),
    );
  }

  private addVisit(visit: Visit): Visit {
    const runs = this.hints.machines[visit.machine].periods[visit.period].runs[visit.setup];
    const add = (indicator: number, levels: number[]): void => {
      const lot = { id: this.all.length, visit, indicator, levels, twins: [], supplies: [] };
      this.all.push(lot);
      visit.lots.push(lot);
    };
    const shared = runs.filter(({ indicator }) => indicator === NONE).map(({ level }) => level);
    if (shared.length > 0) add(NONE, shared);
    for (const { indicator, level } of runs) if (indicator !== NONE) add(indicator, [level]);
    return visit;
  }

  private addSupply(given: Omit<Supply, 'uses'>): Supply {
    const { machine, period } = given.lot.visit;
    const { index, value } = this.model.rows[this.hints.machines[machine].periods[period].capacityRow];
    const supply = { ...given, uses: value[index.indexOf(given.level)] ?? 0 };
    given.lot.supplies.push(supply);
    return supply;
  }
}
