// The cheapest way to one more unit of a material: a shortest path back through stock and transfers to a purchase,
// an activity or a blend, the length of each step being what it loses at the shadow prices.
import { CHECK_TOLERANCE, RESULT_NOISE } from '../../solver/tolerances';
import { figure, listed, phrase } from '../wording';
import type { Entry, Margins } from './margins';
import { citedLimit, placeOf, termOf } from './phrases';

const MOST_STEPS = 300;
/** How many recipes back a hidden obstacle is sought. */
const MOST_LEVELS = 3;

interface Way {
  readonly column: number;
  /** What one unit by this way loses against the material's shadow price. */
  readonly loss: number;
}

interface Obstacle {
  /** Few of the obstacles that a search meets are told. */
  readonly text: () => string;
  /** No plain limit on a quantity shows it, so it is told even where there is another, dearer way. */
  readonly isHidden: boolean;
}

/** The planner's own rule that keeps a column from rising. */
function obstacleTo(margins: Margins, column: number): Obstacle | undefined {
  const { matrix } = margins;
  const limits = margins
    .entriesOfColumn(column)
    .flatMap(({ variable, amount }) => (amount > 0 && matrix.traits(variable).limitsSupply ? variable : []));
  // A limit that has a price would stand in the way even if the column's own bound were lifted.
  const priced = limits.filter((row) => margins.dual(row) < -CHECK_TOLERANCE);
  const isBoundFree = margins.vertex.reducedCost[column] > -CHECK_TOLERANCE;
  const inTurn = isBoundFree ? [...priced, column, ...limits] : [column, ...limits];
  for (const variable of inTurn.filter((each) => margins.isFull(each))) {
    const [input] = matrix.boundInputs(variable, 'upper');
    if (input && input.scale !== 0) {
      if (margins.value(variable) >= input.value * input.scale * (1 - RESULT_NOISE))
        return { text: () => citedLimit(input), isHidden: false };
    } else if (variable !== column && margins.dual(variable) < -CHECK_TOLERANCE) {
      const rule = input ?? margins.wholeInputOfRow(variable);
      if (rule) return { text: () => citedLimit(rule), isHidden: true };
    }
  }
  if (!margins.isDecided(column)) return undefined;
  const hindrance = margins.hindranceOf(column);
  if (hindrance) return { text: () => hindrance, isHidden: true };
  if (matrix.kind(column) !== 'purchase')
    return { text: () => 'more would take another batch or setup', isHidden: false };
  const terms = margins.decidingInputs(column).map((input) => `${termOf(input)} (${input.cell})`);
  return { text: () => `to buy more ${matrix.meaning(column).name} is not worth its ${listed(terms)}`, isHidden: true };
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
  const [taken] = margins
    .entriesOfColumn(column)
    .flatMap(({ variable }) => (margins.dual(variable) === 0 ? [] : (margins.hindranceOf(variable) ?? [])));
  return outlay
    ? `${total}. For each unit, ${source}${elsewhere} ${outlay}${further}${phrase(', while ', taken)}`
    : total;
}

interface Search {
  readonly way?: Way;
  /** Those of the ways that were met before it. */
  readonly obstacles: readonly Obstacle[];
  readonly isCutShort?: boolean;
}

function cheapestWay(margins: Margins, balance: number): Search {
  const { matrix, vertex } = margins;
  const reached = new Set<number>();
  const open: Way[] = [];
  const obstacles: Obstacle[] = [];
  const reach = (variable: number, loss: number): void => {
    reached.add(variable);
    for (const { variable: column, amount } of margins.entriesOfRow(variable)) {
      if (amount <= 0) continue;
      const obstacle = obstacleTo(margins, column);
      if (obstacle) obstacles.push(obstacle);
      else open.push({ column, loss: loss + Math.max(0, vertex.reducedCost[column]) / amount });
    }
  };
  reach(balance, 0);
  for (let step = 0; step < MOST_STEPS && open.length > 0; step++) {
    const way = open.reduce((best, other) => (other.loss < best.loss ? other : best));
    open.splice(open.indexOf(way), 1);
    if (!matrix.traits(way.column).carries) return { way, obstacles };
    const source = margins
      .entriesOfColumn(way.column)
      .find(({ variable, amount }) => amount < 0 && matrix.kind(variable) === 'balance');
    if (source && !reached.has(source.variable)) reach(source.variable, way.loss);
  }
  return { obstacles, isCutShort: open.length > 0 };
}

/** One that the search met, or else one that makes the way's dearest material dear. */
function hiddenObstacle(margins: Margins, { way, obstacles }: Search, levels = MOST_LEVELS): Obstacle | undefined {
  const own = obstacles.find(({ isHidden }) => isHidden);
  if (own || !way || levels === 0) return own;
  const worthOf = ({ variable, amount }: Entry): number => -amount * margins.dual(variable);
  const [dearest] = margins
    .entriesOfColumn(way.column)
    .filter((entry) => entry.amount < 0 && margins.matrix.kind(entry.variable) === 'balance' && worthOf(entry) > 0)
    .sort((a, b) => worthOf(b) - worthOf(a));
  return dearest && hiddenObstacle(margins, cheapestWay(margins, dearest.variable), levels - 1);
}

/** A clause on what one more unit at this balance would cost against its `gain`, or why there is none to be had. */
export function tellSupply(margins: Margins, balance: number, gain: number): string {
  const search = cheapestWay(margins, balance);
  if (search.isCutShort) return `it is worth ${figure(margins.dual(balance))} there`;
  const hidden = hiddenObstacle(margins, search);
  if (search.way) return (hidden ? `${hidden.text()}, so ` : '') + tellWay(margins, search.way, balance, gain);
  return (hidden ?? search.obstacles[0])?.text() ?? 'nothing can supply more of it there and then';
}
