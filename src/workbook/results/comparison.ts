import { groupBy } from '../../planning/facts';
import type { Placed, ScenarioResult } from '../../planning/plan';
import { UNMOVED } from '../../planning/tolerances';
import { placeKey, sum, topOf } from './grouping';

/** A number in Base and in another scenario. */
export interface Move extends Placed {
  readonly name: string;
  readonly base: number;
  readonly value: number;
  /** 0 for an activity that runs as much as before, but at other times. */
  readonly difference: number;
}

export interface ScenarioMoves {
  /** Levels over the whole horizon, so without a period. Ranked by the sum of each period's change. */
  readonly activities: readonly Move[];
  /** Shadow prices: for each resource and location, the period in which its price moved most. */
  readonly bottlenecks: readonly Move[];
}

export interface ComparedLine {
  readonly line: string;
  /** One for each scenario; null for one without a plan. */
  readonly amounts: readonly (number | null)[];
}

/** How far the best possible profit may lie above a plan's, as a share of it. */
export function gapOf({ profit, bound }: Pick<ScenarioResult, 'profit' | 'bound'>): number | null {
  if (profit === null || bound === null) return null;
  return Math.max(0, bound - profit) / Math.max(1, Math.abs(profit));
}

/** The lines of the scenarios' breakdowns side by side, without those that are 0 in all but for the `lasting` ones. */
export function breakdownLines(scenarios: readonly ScenarioResult[], lasting: readonly string[] = []): ComparedLine[] {
  const order = [...lasting];
  for (const { breakdown } of scenarios) {
    // A line that only this scenario has goes where this scenario has it.
    let place = 0;
    for (const { line } of breakdown) {
      if (!order.includes(line)) order.splice(place, 0, line);
      place = order.indexOf(line) + 1;
    }
  }
  const amountOf = ({ profit, breakdown }: ScenarioResult, line: string): number | null =>
    profit === null ? null : (breakdown.find((each) => each.line === line)?.amount ?? 0);
  return order
    .map((line) => ({ line, amounts: scenarios.map((scenario) => amountOf(scenario, line)) }))
    .filter((each) => lasting.includes(each.line) || hasAmounts(each));
}

export function hasAmounts({ amounts }: ComparedLine): boolean {
  return amounts.some((amount) => differenceOf(0, amount ?? 0) !== 0);
}

/** 0 where the two differ by no more than rounding error. */
export function differenceOf(base: number, value: number): number {
  return Math.abs(value - base) <= UNMOVED * Math.max(1, Math.abs(base)) ? 0 : value - base;
}

/** The activities and bottlenecks that moved most, largest first. None unless both scenarios have a plan. */
export function movesFromBase(base: ScenarioResult, other: ScenarioResult, most = 5): ScenarioMoves {
  if (base.profit === null || other.profit === null) return { activities: [], bottlenecks: [] };
  const levels = pairUp(levelsOf(base), levelsOf(other));
  const prices = pairUp(pricesOf(base), pricesOf(other));
  const size = (move: Move): number => Math.abs(move.difference);
  const largest = (moves: readonly Move[]): Move => moves.reduce((a, b) => (size(b) > size(a) ? b : a));
  return {
    activities: topOf(levels, (moves) => sum(moves, size), most).map(overHorizon),
    bottlenecks: topOf(prices.map(largest), size, most),
  };
}

function overHorizon(moves: readonly Move[]): Move {
  const [base, value] = [sum(moves, (move) => move.base), sum(moves, (move) => move.value)];
  return { ...moves[0], period: null, base, value, difference: differenceOf(base, value) };
}

type Figure = Placed & { readonly name: string; readonly value: number };

function levelsOf({ activities }: ScenarioResult): Figure[] {
  return activities.map(({ activity, location, period, level }) => ({
    name: activity,
    location,
    period,
    value: level,
  }));
}

function pricesOf({ resources }: ScenarioResult): Figure[] {
  return resources.map(({ resource, location, period, shadowPrice }) => {
    return { name: resource, location, period, value: shadowPrice };
  });
}

/** For each name and location, its moves period by period. A row that one scenario lacks counts as 0 there. */
function pairUp(before: readonly Figure[], after: readonly Figure[]): Move[][] {
  const [bases, others] = [before, after].map((rows) => groupBy(rows, (row) => placeKey(row.name, row.location)));
  return [...new Set([...bases.keys(), ...others.keys()])].map((key) => {
    const [inBase, inOther] = [bases, others].map((side) => new Map(side.get(key)?.map((row) => [row.period, row])));
    return [...new Map([...inBase, ...inOther]).values()].map(({ name, location, period }) => {
      const [base, value] = [inBase.get(period)?.value ?? 0, inOther.get(period)?.value ?? 0];
      return { name, location, period, base, value, difference: differenceOf(base, value) };
    });
  });
}
