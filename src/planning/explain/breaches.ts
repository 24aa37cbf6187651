// Which rules a plan with frozen levels breaks, and by how much: the least stretching of everything but those levels.
import { ElasticProblem } from '../../solver/analysis/elastic';
import { findPoint } from '../../solver/analysis/find-point';
import { boundsOf, type Restriction, withBounds } from '../../solver/analysis/restriction';
import { CHECK_TOLERANCE } from '../../solver/tolerances';
import type { ModelMatrix } from '../build-matrix';
import { relaxDecisions } from '../decisions';
import { groupBy } from '../facts';
import { NONE } from '../matrix/draft';
import type { Cell } from '../model';
import type { Breach } from '../plan';
import type { LowerOrUpper, Input } from '../planning-matrix';
import { currentPlan } from '../rules/current-plan';
import type { CoveredLevel } from '../rules/current-plan/matrix';
import { atPlace, exactly, figure } from '../wording';
import { clauseOf, placedAt, placeOf } from './phrases';
import { type InputBound, listInputBounds } from './restrictions';

/** A material is said to be lacking, or left over, only where no limit of the planner's can take the blame. */
const PRICE_OF_BALANCE = 1000;

/** The levels' own faults, then the others in time order. Some that only whole numbers cause are not found. */
export function findBreaches(matrix: ModelMatrix, deadline: number): Breach[] {
  const frozen = matrix.draft.part(currentPlan).filter(({ isFrozen }) => isFrozen);
  return [...frozen.flatMap((level) => ownBreaches(matrix, level)), ...sharedBreaches(matrix, frozen, deadline)];
}

function ownBreaches(matrix: ModelMatrix, { activity, location, period, column, current }: CoveredLevel): Breach[] {
  const { grid } = matrix.draft;
  const breach = (cell: Cell, by: number, fault: string): Breach[] => {
    const text = `${activity} runs at ${figure(current.value)}${atPlace(grid, location, period)}, but ${fault}.`;
    return by > CHECK_TOLERANCE ? [{ cell, ...grid.placed(location, period), by, text }] : [];
  };
  if (column === NONE) {
    const fault = 'it does not exist there and then, or would end after the last period';
    return breach(current.cell, current.value, fault);
  }
  const ofBounds = (['lower', 'upper'] as const).flatMap((side) =>
    matrix.boundInputs(column, side).flatMap((input) => {
      const by = (side === 'lower' ? 1 : -1) * (input.value - current.value);
      return breach(input.cell, by, `its ${side === 'lower' ? 'Min' : 'Max'} is ${exactly(input.value)}`);
    }),
  );
  const ofBatches = matrix.wholeInputs(column).flatMap(({ cell, value }) => {
    const by = Math.abs(current.value - value * Math.round(current.value / value));
    return breach(cell, by, `it runs in whole batches of ${exactly(value)}`);
  });
  return [...ofBounds, ...ofBatches];
}

function sharedBreaches(matrix: ModelMatrix, frozen: readonly CoveredLevel[], deadline: number): Breach[] {
  const relaxed = relaxDecisions(matrix);
  const bounds = boundsOf(relaxed);
  const levels = new Map(frozen.map(({ column, current }) => [column, current.value / matrix.draft.unit(column)]));
  for (const [column, level] of levels) if (column !== NONE) bounds.lower[column] = bounds.upper[column] = level;
  for (const { level, indicator } of matrix.draft.bigMs) if (levels.get(level)) bounds.lower[indicator] = 1;
  const rules: InputBound[] = [];
  for (const rule of listInputBounds(matrix)) {
    const { input, variable } = rule;
    const isGiven = input.field === 'openingStock' || input.table === 'receipts';
    if (levels.has(variable) || isGiven || (input.scale === 0 && !matrix.traits(variable).leastLevel)) continue;
    if (input.table === 'currentPlan') bounds.lower[variable] = 0;
    else rules.push(rule);
  }
  const tightest = [...groupBy(rules, ({ variable, side }) => `${variable} ${side}`).values()].map(([rule]) => rule);
  const balances = [...bounds.lower.keys()]
    .filter((variable) => matrix.kind(variable) === 'balance')
    .flatMap((variable): (Restriction & { readonly input?: undefined })[] => [
      { variable, side: 'lower', bound: bounds.lower[variable], loose: -Infinity },
      { variable, side: 'upper', bound: bounds.upper[variable], loose: Infinity },
    ]);
  const prices = Float64Array.from([...tightest.map(() => 1), ...balances.map(() => PRICE_OF_BALANCE)]);
  const elastic = new ElasticProblem(withBounds(relaxed, bounds), [...tightest, ...balances], prices);
  const point = findPoint(elastic.problem, deadline);
  if (typeof point === 'string') return [];
  const values = elastic.values(point.x);
  return [...rules, ...balances]
    .map((rule) => ({ rule, by: (rule.side === 'upper' ? 1 : -1) * (values[rule.variable] - rule.bound) }))
    .filter(({ rule, by }) => by > CHECK_TOLERANCE * (1 + Math.abs(rule.bound) / 1000))
    .map(({ rule, by }) => ({ rule, by, meaning: matrix.meaning(rule.variable) }))
    .sort((a, b) => a.meaning.period - b.meaning.period)
    .map(({ rule, by: excess, meaning: { name, keys, unit } }) => {
      const by = excess * unit;
      if (rule.input) return { cell: rule.input.cell, ...placedAt(keys), by, text: tell(rule.input, rule.side, by) };
      const what = `${name}${placeOf(keys)}`;
      const text =
        rule.side === 'lower'
          ? `The plan needs ${figure(by)} more ${what} than can be had.`
          : `The plan leaves ${figure(by)} ${what} that nothing can sell, use, keep or dispose of.`;
      return { cell: null, ...placedAt(keys), by, text };
    });
}

function tell(input: Input, side: LowerOrUpper, by: number): string {
  const rule = clauseOf(input, side, exactly(input.value)) + placeOf(input.keys);
  return `The plan ${side === 'lower' ? 'falls short' : 'goes over'} by ${figure(by)}: ${rule}.`;
}
