// Profit against one capacity or price. More capacity never takes a plan away, and a worse price never makes profit
// unlimited, so the walk starts at the end that is safe in that sense and stops where the optimum ceases to exist.
import { BoundParameter, CostParameter, type CostTerm, type Parameter } from '../../solver/analysis/parameter';
import { traceCurve, type WalkEnd } from '../../solver/analysis/parametric';
import { resume } from '../../solver/analysis/sensitivity';
import { secondsLeft } from '../../solver/clock';
import type { Problem } from '../../solver/problem';
import type { Simplex } from '../../solver/simplex/simplex';
import { solveLp } from '../../solver/solve-lp';
import { Grid } from '../grid';
import type { Model } from '../model';
import type { Input, PlanningMatrix } from '../planning-matrix';
import { figure } from '../wording';
import { placeOf } from './phrases';

/** What to vary, by the model's own names. A key left out means each, and all then take the same value. */
export interface Swept {
  readonly kind: 'resource' | 'sell' | 'buy';
  readonly name: string;
  readonly location?: string;
  readonly period?: string;
  /** The market of a sale, or the supplier of a purchase. */
  readonly partner?: string;
  readonly from: number;
  readonly to: number;
}

export interface ProfitCurve {
  /** `partial` leaves out values that have no plan, or were not reached in time. */
  readonly status: 'complete' | 'partial' | 'infeasible' | 'unbounded' | 'stopped' | 'invalid';
  /** Both ends and every breakpoint between them, in rising order. */
  readonly points: readonly { readonly value: number; readonly profit: number }[];
  /** Why the curve is not complete. */
  readonly notes: readonly string[];
}

const KINDS = { resource: 'capacity', sell: 'sale', buy: 'purchase' } as const;

function isSweptPrice({ table, field }: Input): boolean {
  return field === 'price' && (table === 'sales' || table === 'purchases');
}

function isBuyPrice(input: Input): boolean {
  return isSweptPrice(input) && input.table === 'purchases';
}

function sweptVariables(matrix: PlanningMatrix, swept: Swept): number[] {
  const { rows, columns } = matrix.problem.matrix;
  const fits = (wanted: string | undefined, key: string | undefined): boolean => wanted === undefined || wanted === key;
  return Array.from({ length: columns + rows }, (_, variable) => variable).filter((variable) => {
    // A price break's amount takes off the Price of its order, or a share of that.
    const isRepriced = swept.kind === 'buy' && variable < columns && matrix.costInputs(variable).some(isBuyPrice);
    if (matrix.kind(variable) !== KINDS[swept.kind] && !isRepriced) return false;
    const { name, keys } = matrix.meaning(variable);
    const inPlace = fits(swept.location, keys.location) && fits(swept.period, keys.period);
    return name === swept.name && inPlace && fits(swept.partner, keys.market ?? keys.supplier);
  });
}

/** The problem with the swept input at `start`, and the means to move it on. */
function parametrise(
  model: Model,
  matrix: PlanningMatrix,
  problem: Problem,
  { kind }: Swept,
  variables: readonly number[],
  start: number,
): { problem: Problem; parameterOn: (simplex: Simplex) => Parameter } {
  if (kind === 'resource') {
    const rowUpper = problem.rowUpper.slice();
    for (const variable of variables) rowUpper[variable - problem.matrix.columns] = start;
    return { problem: { ...problem, rowUpper }, parameterOn: (on) => new BoundParameter(on, variables, 'upper') };
  }
  const grid = new Grid(model);
  const terms = variables.map((column): CostTerm => {
    const inputs = matrix.costInputs(column);
    const fixed = inputs.reduce((sum, input) => sum + (isSweptPrice(input) ? 0 : input.value * input.scale), 0);
    const { period, unit } = matrix.meaning(column);
    return {
      column,
      fixed,
      rate: inputs.find(isSweptPrice)?.scale ?? (kind === 'sell' ? -1 : 1) * unit * grid.weight(period),
    };
  });
  const cost = problem.cost.slice();
  for (const { column, fixed, rate } of terms) cost[column] = fixed + rate * start;
  return { problem: { ...problem, cost }, parameterOn: (on) => new CostParameter(on, terms) };
}

function noteOn(end: Exclude<WalkEnd, 'arrived'>, where: string): string {
  if (end === 'infeasible') return `There is no plan ${where}.`;
  if (end === 'unbounded') return `Profit has no limit ${where}.`;
  return `The curve was not worked out ${where}. Raise the Time limit in Settings, or sweep a shorter stretch.`;
}

/** `linear` is the matrix's own problem, or the one that holds its whole-number decisions fixed. */
export function traceProfit(
  model: Model,
  matrix: PlanningMatrix,
  linear: Problem,
  swept: Swept,
  deadline: number,
): ProfitCurve {
  const variables = sweptVariables(matrix, swept);
  if (variables.length === 0) {
    const { kind, name, location, period, partner } = swept;
    const what = { resource: 'has no capacity', sell: 'is not sold', buy: 'is not bought' }[kind];
    const place = placeOf({ location, period, [kind === 'sell' ? 'market' : 'supplier']: partner });
    return { status: 'invalid', points: [], notes: [`${name} ${what}${place}, so there is nothing to sweep.`] };
  }
  const rising = swept.kind === 'sell';
  const [start, goal] = rising ? [swept.from, swept.to] : [swept.to, swept.from];
  const { problem, parameterOn } = parametrise(model, matrix, linear, swept, variables, start);
  const solution =
    matrix.contradictions.length > 0 ? undefined : solveLp(problem, { timeLimit: secondsLeft(deadline) });
  const simplex = solution?.status === 'optimal' ? resume(problem, solution, deadline) : undefined;
  if (!simplex) {
    const verdict = solution?.status ?? 'infeasible';
    const status = verdict === 'infeasible' || verdict === 'unbounded' ? verdict : 'stopped';
    return { status, points: [], notes: [noteOn(status, `from ${figure(swept.from)} to ${figure(swept.to)}`)] };
  }
  const { points: walked, end } = traceCurve(simplex, parameterOn(simplex), start, goal, deadline);
  simplex.release();
  const points = walked.map(({ value, objective }) => ({ value, profit: 0 - objective }));
  const edge = `${rising ? 'above' : 'below'} ${figure(points[points.length - 1].value)}`;
  if (!rising) points.reverse();
  return end === 'arrived'
    ? { status: 'complete', points, notes: [] }
    : { status: 'partial', points, notes: [noteOn(end, edge)] };
}
