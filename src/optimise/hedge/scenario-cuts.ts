// The tree of a hedge with whole numbers is nearly the product of its scenarios' trees, since each scenario's weak
// relaxation hides what the others lose. A search of one scenario alone gives a bound on any cost of its columns, and
// that bound is a cut (the Lagrangian cuts of dual decomposition).
import type { Stack } from '../../planning/hedge/stack';
import { Entries } from '../../planning/matrix/entries';
import { secondsLeft } from '../../solver/clock';
import { solveMip } from '../../solver/integer/solve-mip';
import type { OptimalLp, Problem } from '../../solver/problem';
import { multiplyTransposed } from '../../solver/sparse/matrix';
import { CHECK_TOLERANCE, GAP_TOLERANCE, RESULT_NOISE } from '../../solver/tolerances';

/** The sum of these costs times the columns from `first` on is at least `least`. */
interface Cut {
  readonly first: number;
  readonly cost: Float64Array;
  readonly least: number;
}

/** The problem with two cuts for each scenario: on its own costs, and on those with the ties priced as in `best`. */
export function withScenarioCuts(stack: Stack, problem: Problem, best: OptimalLp, deadline: number): Problem {
  const { firstColumn, firstRow, scenarios } = stack;
  const prices = multiplyTransposed(problem.matrix, best.rowDual.slice().fill(0, 0, firstRow[scenarios.length]));
  const priced = problem.cost.map((cost, column) => cost - prices[column]);
  const aims = [stack.expectedCost(), priced].flatMap((costs) => scenarios.map((_, scenario) => ({ costs, scenario })));
  const cuts = aims.flatMap(({ costs, scenario }, at): Cut[] => {
    const cost = stack.columnsOf(costs, scenario).map((each) => (Math.abs(each) < RESULT_NOISE ? 0 : each));
    const { bound } = solveMip(scenarioOf(stack, problem, scenario, cost), {
      gap: 0,
      stage: stack.matrices[scenario].stage,
      start: stack.columnsOf(best.x, scenario),
      timeLimit: secondsLeft(deadline) / (aims.length - at),
    });
    const least = bound - GAP_TOLERANCE * Math.abs(bound) - CHECK_TOLERANCE;
    return Number.isFinite(bound) ? [{ first: firstColumn[scenario], cost, least }] : [];
  });
  return withCuts(problem, cuts);
}

/**
 * The branching order that suits these cuts: the committed periods, then one scenario after another, the likeliest first.
 * The cuts stand in for the scenarios that wait, so only the best branches of each lead on to the next.
 */
export function scenarioByScenario(stack: Stack): Int32Array {
  const { scenarios, firstColumn, periods } = stack;
  const stage = stack.stage();
  const byProbability = [...scenarios.keys()].sort((a, b) => scenarios[b].probability - scenarios[a].probability);
  const order = new Int32Array(stage.length);
  byProbability.forEach((scenario, rank) => order.fill(1 + rank, firstColumn[scenario], firstColumn[scenario + 1]));
  return order.map((rank, column) => (stage[column] < periods.length ? 0 : rank));
}

/** One scenario's own rows and columns, with the big-Ms that they have in the hedge. */
function scenarioOf({ firstColumn, firstRow }: Stack, problem: Problem, scenario: number, cost: Float64Array): Problem {
  const [left, right] = firstColumn.slice(scenario);
  const [top, bottom] = firstRow.slice(scenario);
  const { start, index, value } = problem.matrix;
  const entries = new Entries();
  for (let column = left; column < right; column++) {
    for (let k = start[column]; k < start[column + 1]; k++)
      if (index[k] < bottom) entries.add(index[k] - top, column - left, value[k]);
  }
  return {
    matrix: entries.toMatrix(bottom - top, right - left),
    cost,
    offset: 0,
    columnLower: problem.columnLower.slice(left, right),
    columnUpper: problem.columnUpper.slice(left, right),
    rowLower: problem.rowLower.slice(top, bottom),
    rowUpper: problem.rowUpper.slice(top, bottom),
    integer: problem.integer?.slice(left, right),
  };
}

function withCuts(problem: Problem, cuts: readonly Cut[]): Problem {
  const { rows, columns, start, index, value } = problem.matrix;
  const entries = new Entries();
  for (let column = 0; column < columns; column++)
    for (let k = start[column]; k < start[column + 1]; k++) entries.add(index[k], column, value[k]);
  cuts.forEach(({ first, cost }, at) => cost.forEach((each, own) => entries.add(rows + at, first + own, each)));
  return {
    ...problem,
    matrix: entries.toMatrix(rows + cuts.length, columns),
    rowLower: Float64Array.from([...problem.rowLower, ...cuts.map(({ least }) => least)]),
    rowUpper: Float64Array.from([...problem.rowUpper, ...cuts.map(() => Infinity)]),
  };
}
