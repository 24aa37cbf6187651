import { columnsOnPath, type Machine, NONE, type SequenceHints } from '../../sequence-hints';
import { SEARCH_FEASIBILITY } from '../../tolerances';
import { SLOT_PASS_DRAWS } from '../../tuning/sequences';
import type { Search } from '../search';
import { BatchOrder, type Batches } from './batch-order';
import { netNeeds } from './needs';
import type { Lots } from './lots';
import { Router } from './routes';

/**
 * For machines that have time for one batch in a period, and are each the only source of their products (discrete lot
 * sizing). A plan is then an order of the batches. Only costs of holding and of changes steer it; the check sees the rest.
 */
export class SlotSearch {
  private constructor(
    private readonly search: Search,
    private readonly machines: readonly Machine[],
    private readonly orders: readonly BatchOrder[],
  ) {}

  /** Nothing unless every machine is such a one. */
  static of(search: Search, hints: SequenceHints, lots: Lots): SlotSearch | undefined {
    const batches = hints.machines.flatMap((_, machine) => batchesOf(search, hints, lots, machine) ?? []);
    if (batches.length < hints.machines.length) return undefined;
    const orders = batches.map((own) => new BatchOrder(own, search));
    return new SlotSearch(search, hints.machines, orders);
  }

  /** Each is longer than the last. */
  pass(pass: number): void {
    const x = new Float64Array(this.search.model.columns);
    for (const [machine, order] of this.orders.entries()) {
      order.anneal(SLOT_PASS_DRAWS[pass]);
      const slots = order.slots();
      if (!slots) return;
      write(this.machines[machine], slots, x);
    }
    this.search.offer(x);
  }
}

function write({ periods }: Machine, slots: readonly number[], x: Float64Array): void {
  let state = periods[0].opening !== NONE ? periods[0].opening : (slots.find((setup) => setup !== NONE) ?? 0);
  periods.forEach((period, at) => {
    const setup = slots[at];
    for (const j of columnsOnPath(period, setup === NONE || setup === state ? [state] : [state, setup])) x[j] = 1;
    if (setup === NONE) return;
    const [{ level, indicator }] = period.runs[setup];
    x[level] = 1;
    if (indicator !== NONE) x[indicator] = 1;
    state = setup;
  });
}

function batchesOf(search: Search, hints: SequenceHints, lots: Lots, machine: number): Batches | undefined {
  const { model } = search;
  const { periods, times } = hints.machines[machine];
  const longest = times.flat().reduce((most, time) => (time < Infinity ? Math.max(most, time) : most), 0);
  const { cost } = model.problem;
  const supplies = lots.visits[machine].map((visits) =>
    visits.map((visit) => visit.lots.flatMap((lot) => lot.supplies)),
  );
  const [first] = supplies;
  const isSlot = supplies.every((bySetup, period) => {
    const capacity = model.rows[periods[period].capacityRow].upper;
    const isBatch = bySetup.every((own, setup) => {
      if (own.length !== 1 || periods[period].runs[setup].length !== 1) return false;
      const [{ level, stock, makes, uses }] = own;
      const fillsPeriod = uses + longest <= capacity && 2 * uses > capacity;
      const isOnlySource = lots.supplies[stock][period].length === 1 && own[0].period === period;
      return model.integer[level] === 1 && fillsPeriod && isOnlySource && makes === first[setup][0].makes;
    });
    return isBatch && (period === 0 || periods[period].opening === NONE);
  });
  if (!isSlot) return undefined;
  const router = new Router(hints.machines[machine], 0, cost);
  const setups = first.map(([supply]) => supply);
  return {
    periods: periods.length,
    dues: setups.map(({ stock, makes }) =>
      duesOf(netNeeds(search.model, search.domain.globalUpper, hints.stocks[stock]), makes),
    ),
    holding: setups.map(({ stock, makes }) => makes * (cost[hints.stocks[stock][0].stock] ?? 0)),
    opening: setups.map((_, to) => router.weight(periods[0].opening, to)),
    changes: setups.map((_, from) => setups.map((_, to) => router.weight(from, to))),
  };
}

/** One batch more than there are periods is as hopeless as any number. */
function duesOf(needs: readonly number[], batch: number): number[] {
  const dues: number[] = [];
  let batches = 0;
  needs.forEach((need, period) => {
    batches += need / batch;
    while (dues.length < batches - SEARCH_FEASIBILITY && dues.length <= needs.length) dues.push(period);
  });
  return dues;
}
