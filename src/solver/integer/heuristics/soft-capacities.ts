import { EXCESS_PENALTY, LONGEST_TYING_ROW } from '../../tuning/heuristics';
import type { IntegerProblem } from '../model/mip-model';
import { Row, rowsAsProblem } from '../model/row';
import type { Search } from '../search';
import { Pseudocosts } from '../tree/pseudocosts';

/**
 * For when no solution has been found. The shared capacities may be passed at a high price, which makes solutions easy
 * to find, and improving those drives the excess out.
 */
export function searchWithSoftCapacities(search: Search, mostWork: number): void {
  const { model, incumbent, hints } = search;
  const problem = withSoftCapacities(search, EXCESS_PENALTY * (1 + Math.abs(incumbent.bound - model.problem.offset)));
  const columns = problem.cost.length;
  if (columns === model.columns) return;
  const stage = hints.stage && Int32Array.from(problem.cost, (_, j) => hints.stage?.[j] ?? -1);
  search.solveSubproblem({
    problem,
    hints: { stage, cuts: [], pseudocosts: new Pseudocosts(columns) },
    cutoff: Infinity,
    gap: incumbent.gap(),
    mostNodes: Infinity,
    mostWork,
    isEnough: (x) => {
      search.offerIfBetter(x.slice(0, model.columns));
      return incumbent.best !== null;
    },
  });
}

function withSoftCapacities({ model }: Search, penalty: number): IntegerProblem {
  const prices: number[] = [];
  const rows = model.rows.map((row) => {
    const { index, value, lower, upper, norm } = row;
    if (index.length <= LONGEST_TYING_ROW || (lower > -Infinity && upper < Infinity)) return row;
    const excess = model.columns + prices.length;
    prices.push(penalty / (norm + Math.abs(upper < Infinity ? upper : lower)));
    const values = Float64Array.from([...value, upper < Infinity ? -1 : 1]);
    return new Row(Int32Array.from([...index, excess]), values, lower, upper, model.integer);
  });
  const { cost, offset, columnLower, columnUpper, integer } = model.problem;
  const zeros = prices.map(() => 0);
  return {
    ...rowsAsProblem(rows, model.columns + prices.length),
    cost: Float64Array.from([...cost, ...prices]),
    offset,
    columnLower: Float64Array.from([...columnLower, ...zeros]),
    columnUpper: Float64Array.from([...columnUpper, ...prices.map(() => Infinity)]),
    integer: Uint8Array.from([...integer, ...zeros]),
    implied: Uint8Array.from([...(model.problem.implied ?? integer.map(() => 0)), ...zeros]),
  };
}
