// The cheapest way to one more unit of a material: a shortest path back through stock and transfers to a purchase,
// an activity or a blend, the length of each step being what it loses at the shadow prices.
import { exactly, figure } from '../wording';
import type { Margins } from './margins';
import { clauseOf, placeOf } from './phrases';

const MOST_STEPS = 300;

interface Way {
  readonly column: number;
  /** What one unit by this way loses against the material's shadow price. */
  readonly loss: number;
}

/** The planner's own limit that keeps a column from rising, in words. */
function reachedLimit(margins: Margins, column: number): string | undefined {
  const { matrix } = margins;
  const limits = margins
    .entriesOfColumn(column)
    .map(({ variable }) => variable)
    .filter((variable) => matrix.traits(variable).limitsSupply);
  for (const variable of [column, ...limits]) {
    const [input] = margins.isFull(variable) ? matrix.boundInputs(variable, 'upper') : [];
    if (!input || margins.value(variable) < input.value * input.scale * (1 - 1e-9)) continue;
    return `${clauseOf(input, 'upper', exactly(input.value))}${placeOf(input.keys)} (${input.cell})`;
  }
  return undefined;
}

function tellWay(margins: Margins, { column, loss }: Way, balance: number, gain: number): string {
  const { kind, name, keys } = margins.matrix.meaning(column);
  const here = margins.matrix.meaning(balance).keys;
  const elsewhere = placeOf({
    supplier: keys.supplier,
    location: keys.location === here.location ? undefined : keys.location,
    period: keys.period === here.period ? undefined : keys.period,
  });
  const source = kind === 'activity' ? name : kind === 'blend' ? `blending ${keys.component}` : 'buying it';
  const { outlay } = margins.marginOf(column);
  const [cost, same] = [figure(margins.dual(balance) + loss), figure(gain)];
  const total = `supplying it costs ${cost === same ? 'as much' : cost}`;
  const further = keys.location === here.location ? '' : ', before transport';
  return outlay ? `${total}. For each unit, ${source}${elsewhere} ${outlay}${further}` : total;
}

/** A clause on what one more unit at this balance would cost against its `gain`, or why there is none to be had. */
export function tellSupply(margins: Margins, balance: number, gain: number): string {
  const { matrix, vertex } = margins;
  const reached = new Set<number>();
  const open: Way[] = [];
  let obstacle: string | undefined;
  const reach = (variable: number, loss: number): void => {
    reached.add(variable);
    for (const { variable: column, amount } of margins.entriesOfRow(variable)) {
      if (amount <= 0) continue;
      const limit = reachedLimit(margins, column);
      const decided = margins.isDecided(column) ? 'more would take another batch or setup' : undefined;
      if (limit ?? decided) obstacle ??= limit ?? decided;
      else open.push({ column, loss: loss + Math.max(0, vertex.reducedCost[column]) / amount });
    }
  };
  reach(balance, 0);
  for (let step = 0; step < MOST_STEPS && open.length > 0; step++) {
    const way = open.reduce((best, other) => (other.loss < best.loss ? other : best));
    open.splice(open.indexOf(way), 1);
    if (!matrix.traits(way.column).carries) return tellWay(margins, way, balance, gain);
    const source = margins
      .entriesOfColumn(way.column)
      .find(({ variable, amount }) => amount < 0 && matrix.kind(variable) === 'balance');
    if (source && !reached.has(source.variable)) reach(source.variable, way.loss);
  }
  if (open.length > 0) return `it is worth ${figure(margins.dual(balance))} there`;
  return obstacle ?? 'nothing can supply more of it there and then';
}
