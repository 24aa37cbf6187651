// Which rules a plan with frozen levels breaks, and by how much: the least stretching of everything but those levels.
import { ElasticProblem } from '../../solver/analysis/elastic';
import { findPoint } from '../../solver/analysis/find-point';
import { boundsOf, type Restriction, withBounds } from '../../solver/analysis/restriction';
import { secondsLeft } from '../../solver/clock';
import { solveMip } from '../../solver/integer/solve-mip';
import type { Problem } from '../../solver/problem';
import { CHECK_TOLERANCE } from '../../solver/tolerances';
import { SECONDS_TO_IMPROVE } from '../../solver/tuning/analysis';
import type { ModelMatrix } from '../build-matrix';
import { relaxDecisions } from '../decisions';
import { groupBy } from '../facts';
import { NONE } from '../matrix/draft';
import type { Cell } from '../model';
import type { Breach } from '../plan';
import { currentPlan } from '../rules/current-plan';
import type { CoveredLevel } from '../rules/current-plan/matrix';
import { atPlace, exactly, figure, phrase } from '../wording';
import { anyPlanProblem } from './iis-with-integers';
import { placedAt, placedClause, placeOf } from './phrases';
import { earlinessFactor, type InputBound, listInputBounds } from './restrictions';

/** A material is said to be lacking or left over, or a ban to be broken, only where no limit can take the blame. */
const PRICE_OF_LAST_RESORT = 1000;
const FACTS = ['openingStock', 'openingLevel'];
const SAFETY_STOCKS = ['stockMin', 'coverMin'];

/** The levels' own faults, then the others in time order. */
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

/** A bound that may be stretched. That of a material's balance has no input. */
type Stretchable = InputBound | (Restriction & { readonly input?: undefined });

/** Changes of setup and whole orders are part of the amounts. Without time to settle them, the amounts may be too low. */
function sharedBreaches(matrix: ModelMatrix, frozen: readonly CoveredLevel[], deadline: number): Breach[] {
  const levels = new Map(frozen.map(({ column, current }) => [column, current.value / matrix.draft.unit(column)]));
  levels.delete(NONE);
  const inputs = listInputBounds(matrix).filter(({ variable }) => !levels.has(variable));
  const rules = inputs.filter((rule) => isBreakable(matrix, rule));
  const tightest = [...groupBy(rules, ({ variable, side }) => `${variable} ${side}`).values()].map(([rule]) => rule);
  const balances = balanceBounds(matrix);
  const stretched = [...tightest, ...balances];
  const prices = Float64Array.from(
    stretched,
    (rule) => priceOf(matrix, rule) * earlinessFactor(matrix.meaning(rule.variable).period, matrix.draft.grid.periods),
  );
  const elasticOf = (problem: Problem): ElasticProblem =>
    new ElasticProblem(withLevels(matrix, problem, levels, inputs), stretched, prices);
  const exact = matrix.problem.integer && provedValues(elasticOf(anyPlanProblem(matrix)), deadline);
  const values = exact ?? foundValues(elasticOf(relaxDecisions(matrix)), deadline);
  if (!values) return [];
  const atLeast = matrix.problem.integer && !exact ? 'at least ' : '';
  return [...rules, ...balances]
    .map((rule) => ({ rule, by: (rule.side === 'upper' ? 1 : -1) * (values[rule.variable] - rule.bound) }))
    .filter(({ rule, by }) => by > CHECK_TOLERANCE * (1 + Math.abs(rule.bound) / 1000))
    .map(({ rule, by }) => ({ rule, by, meaning: matrix.meaning(rule.variable) }))
    .sort((a, b) => a.meaning.period - b.meaning.period)
    .map(({ rule, by, meaning: { keys, unit } }) => ({
      cell: rule.input?.cell ?? null,
      ...placedAt(keys),
      by: by * unit,
      text: tell(matrix, rule, atLeast + figure(by * unit)),
    }));
}

/** What is there already cannot be broken, nor can most inputs that are no plain bound. */
function isBreakable(matrix: ModelMatrix, { input, variable }: InputBound): boolean {
  if (FACTS.includes(input.field) || input.table === 'receipts' || input.table === 'currentPlan') return false;
  const { leastLevel, breakable } = matrix.traits(variable);
  return input.scale !== 0 || (leastLevel ?? breakable) !== undefined;
}

function balanceBounds(matrix: ModelMatrix): Stretchable[] {
  const { rowLower, rowUpper, columnLower } = matrix.problem;
  return [...rowLower.keys()].flatMap((row): Stretchable[] => {
    const variable = columnLower.length + row;
    if (matrix.kind(variable) !== 'balance') return [];
    return [
      { variable, side: 'lower', bound: rowLower[row], loose: -Infinity },
      { variable, side: 'upper', bound: rowUpper[row], loose: Infinity },
    ];
  });
}

function priceOf(matrix: ModelMatrix, { input, variable }: Stretchable): number {
  if (!input || matrix.traits(variable).breakable === 'outright') return PRICE_OF_LAST_RESORT;
  // A plan eats into its safety stock, even for all its periods, before it lets a customer down.
  return SAFETY_STOCKS.includes(input.field) ? 0.5 / matrix.draft.grid.periods : 1;
}

/** The levels are held even where they are no whole batches or cannot start, which `ownBreaches` tells. */
function withLevels(
  matrix: ModelMatrix,
  problem: Problem,
  levels: ReadonlyMap<number, number>,
  inputs: readonly InputBound[],
): Problem {
  const bounds = boundsOf(problem);
  for (const [column, level] of levels) bounds.lower[column] = bounds.upper[column] = level;
  for (const { level, indicator } of matrix.draft.bigMs) if (levels.get(level)) bounds.lower[indicator] = 1;
  for (const { input, variable } of inputs) if (input.table === 'currentPlan') bounds.lower[variable] = 0;
  const integer = problem.integer?.map((isWhole, column) => (levels.has(column) ? 0 : isWhole));
  return { ...withBounds(problem, bounds), integer };
}

/** A search that is cut short could blame the plan for what it does not break. */
function provedValues(elastic: ElasticProblem, deadline: number): Float64Array | undefined {
  const timeLimit = Math.min(SECONDS_TO_IMPROVE, secondsLeft(deadline) / 2);
  const { status, best } = solveMip(elastic.problem, { timeLimit, gap: 0 });
  return status === 'optimal' && best ? elastic.values(best.x) : undefined;
}

function foundValues(elastic: ElasticProblem, deadline: number): Float64Array | undefined {
  const point = findPoint(elastic.problem, deadline);
  return typeof point === 'string' ? undefined : elastic.values(point.x);
}

function tell(matrix: ModelMatrix, { input, side, variable }: Stretchable, amount: string): string {
  const { name, keys } = matrix.meaning(variable);
  if (!input) {
    return side === 'lower'
      ? `The plan needs ${amount} more ${name}${placeOf(keys)} than can be had.`
      : `The plan leaves ${amount} ${name}${placeOf(keys)} that nothing can sell, use, keep or dispose of.`;
  }
  const rule = placedClause(input, side);
  if (matrix.traits(variable).breakable === 'outright')
    return `The plan breaks a ban${phrase(' in ', keys.period)}: ${rule}.`;
  return `The plan ${side === 'lower' || SAFETY_STOCKS.includes(input.field) ? 'falls short' : 'goes over'} by ${amount}: ${rule}.`;
}
