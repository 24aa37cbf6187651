// How far one bound or one cost may move. The ratio tests give the range of the basis. Where the optimum is degenerate
// the same prices, or the same solution, hold over several bases, and on a small problem those are followed too.
import { AT_LOWER, AT_UPPER, BASIC, type OptimalLp, type Problem } from '../problem';
import { Simplex } from '../simplex/simplex';
import { MOST_VARIABLES_FOLLOWED, RANGED_AT_ONCE } from '../tuning/analysis';
import { guessDenseRows } from './dense-rows';
import { BoundParameter, type BoundSide, CostParameter, type Parameter } from './parameter';
import { keepsSlope } from './parametric';

/**
 * By variable. Of a column, the costs for which the solution stays optimal. Of a nonbasic row, the values of the bound
 * on which it rests for which its price holds; equal bounds move together. NaN is "not worked out".
 */
export interface Ranges {
  readonly from: Float64Array;
  readonly to: Float64Array;
}

/** What to range, first things first, and the simplex's units of work that each list may take. */
export interface RangesWanted {
  readonly columns: Int32Array;
  readonly costWork: number;
  /** As variables. */
  readonly rows: Int32Array;
  readonly boundWork: number;
}

export function noRanges({ matrix }: Problem): Ranges {
  const from = new Float64Array(matrix.columns + matrix.rows).fill(NaN);
  return { from, to: from.slice() };
}

/** The simplex must be at `optimum`, and is left there. */
export function findRanges(
  problem: Problem,
  simplex: Simplex,
  optimum: OptimalLp,
  wanted: RangesWanted,
  deadline: number,
): Ranges {
  const ranges = noRanges(problem);
  simplex.beginRanging();
  const rows = wanted.rows.filter((v) => optimum.basis[v] !== BASIC && Number.isFinite(restingBound(simplex, v)));
  rangeBounds(simplex, rows, wanted.boundWork, ranges);
  rangeNonbasicCosts(problem, optimum, simplex.reducedCosts(), wanted.columns, ranges);
  const basic = wanted.columns.filter((column) => optimum.basis[column] === BASIC);
  rangeBasicCosts(problem, simplex, basic, wanted.costWork, ranges);
  if (simplex.columns + simplex.rows <= MOST_VARIABLES_FOLLOWED) {
    followTies(problem, simplex, [...rows, ...wanted.columns], ranges, deadline);
  }
  return ranges;
}

function restingBound(simplex: Simplex, variable: number): number {
  return simplex.state(variable) === AT_LOWER ? simplex.lower(variable) : simplex.upper(variable);
}

function movingSide(simplex: Simplex, variable: number): BoundSide {
  if (simplex.lower(variable) === simplex.upper(variable)) return 'both';
  return simplex.state(variable) === AT_LOWER ? 'lower' : 'upper';
}

function inBlocks(
  simplex: Simplex,
  of: 'cost' | 'bound',
  variables: Int32Array,
  work: number,
  take: (variable: number, fall: number, rise: number) => void,
): void {
  const end = simplex.work + work;
  for (let first = 0; first < variables.length && simplex.work < end; first += RANGED_AT_ONCE) {
    const block = variables.subarray(first, first + RANGED_AT_ONCE);
    const room = simplex.room(of, block);
    for (let k = 0; k < block.length; k++) take(block[k], room[2 * k], room[2 * k + 1]);
  }
}

function rangeBounds(simplex: Simplex, rows: Int32Array, work: number, { from, to }: Ranges): void {
  inBlocks(simplex, 'bound', rows, work, (row, fall, rise) => {
    const [bound, side] = [restingBound(simplex, row), movingSide(simplex, row)];
    from[row] = Math.max(bound - fall, side === 'upper' ? simplex.lower(row) : -Infinity);
    to[row] = Math.min(bound + rise, side === 'lower' ? simplex.upper(row) : Infinity);
  });
}

/** Such a cost may move until the column's own reduced cost lets it in. */
function rangeNonbasicCosts(
  { cost, columnLower, columnUpper }: Problem,
  { basis }: OptimalLp,
  prices: Float64Array,
  columns: Int32Array,
  { from, to }: Ranges,
): void {
  for (let k = 0; k < columns.length; k++) {
    const j = columns[k];
    if (basis[j] === BASIC) continue;
    const isFixed = columnLower[j] === columnUpper[j];
    from[j] = isFixed || basis[j] === AT_UPPER ? -Infinity : cost[j] - Math.max(0, prices[j]);
    to[j] = isFixed || basis[j] === AT_LOWER ? Infinity : cost[j] + Math.max(0, -prices[j]);
  }
}

/** Short rows of the inverse cost next to nothing, and are ranged whatever the long ones have used up. */
function rangeBasicCosts({ cost }: Problem, simplex: Simplex, columns: Int32Array, work: number, ranges: Ranges): void {
  const isDense = guessDenseRows(simplex);
  const take = (column: number, fall: number, rise: number): void => {
    ranges.from[column] = cost[column] - fall;
    ranges.to[column] = cost[column] + rise;
  };
  const whose = (density: number): Int32Array => columns.filter((j) => isDense[simplex.positionOf(j)] === density);
  inBlocks(simplex, 'cost', whose(0), Infinity, take);
  inBlocks(simplex, 'cost', whose(1), work, take);
}

/** Widens the ranges on a second simplex, which is free to leave the basis. */
function followTies(problem: Problem, simplex: Simplex, variables: number[], ranges: Ranges, deadline: number): void {
  const second = new Simplex(problem);
  second.setBasis(simplex.basis());
  const follow = (variable: number, parameter: Parameter, value: number, slope: number): void => {
    const reach = (direction: 1 | -1, known: number): number => {
      if (!Number.isFinite(known) || second.solve({ deadline }) !== 'optimal') return known;
      const end = keepsSlope(second, parameter, value, direction, slope, deadline);
      parameter.set(value);
      return direction * (end - known) > 0 ? end : known;
    };
    ranges.from[variable] = reach(-1, ranges.from[variable]);
    ranges.to[variable] = reach(1, ranges.to[variable]);
  };
  for (const v of variables) {
    if (v < simplex.columns) {
      follow(v, new CostParameter(second, [{ column: v, fixed: 0, rate: 1 }]), simplex.cost(v), simplex.value(v));
    } else {
      const parameter = new BoundParameter(second, [v], movingSide(simplex, v));
      follow(v, parameter, restingBound(simplex, v), simplex.reducedCost(v));
    }
  }
  second.release();
}
