// How far one bound or one cost may move. The ratio tests give the range of the basis. Where the optimum is degenerate
// the same prices, or the same solution, hold over several bases, and on a small problem those are followed too.
import type { Problem } from '../problem';
import { Simplex } from '../simplex/simplex';
import { PIVOT_TOLERANCE } from '../tolerances';
import { BOUND_WORK_PER_VARIABLE, LEAST_BOUND_WORK, MOST_VARIABLES_FOLLOWED } from '../tuning/analysis';
import { CostRanging } from './cost-ranging';
import { guessDenseRows } from './dense-rows';
import { BoundParameter, CostParameter, type Parameter } from './parameter';
import { keepsSlope } from './parametric';

type Interval = readonly [from: number, to: number];

/** The ranges of an optimal simplex, which must be left as it is meanwhile. Null is a range past the work allowed. */
export class Ranges {
  private readonly workLeft: { bound: number; cost: number };
  /** By position, how far each basic variable is from its bounds. */
  private readonly mayFall: Float64Array;
  private readonly mayRise: Float64Array;
  private readonly costRanging: CostRanging;
  private readonly isDense: Uint8Array;
  /** A second simplex, free to leave the basis. */
  private readonly secondSimplex: Simplex | undefined;

  constructor(
    problem: Problem,
    private readonly simplex: Simplex,
    private readonly deadline: number,
    costWork: number,
    boundWork = Math.max(LEAST_BOUND_WORK, BOUND_WORK_PER_VARIABLE * (simplex.columns + simplex.rows)),
  ) {
    this.workLeft = { bound: boundWork, cost: costWork };
    const basic = Array.from({ length: simplex.rows }, (_, position) => simplex.basicVariable(position));
    this.mayFall = Float64Array.from(basic, (v) => Math.max(0, simplex.value(v) - simplex.lower(v)));
    this.mayRise = Float64Array.from(basic, (v) => Math.max(0, simplex.upper(v) - simplex.value(v)));
    this.isDense = guessDenseRows(simplex);
    this.costRanging = new CostRanging(problem.matrix, simplex);
    if (simplex.columns + simplex.rows > MOST_VARIABLES_FOLLOWED) return;
    this.secondSimplex = new Simplex(problem);
    this.secondSimplex.setBasis(simplex.basis());
  }

  /** The values of a bound, on which the variable rests, for which its price holds. Equal bounds move together. */
  bound(variable: number, side: 'lower' | 'upper'): Interval | null {
    const { simplex } = this;
    const room = this.afford('bound', () => this.boundRoom(variable));
    if (!room) return null;
    const [bound, lower, upper] = [simplex[side](variable), simplex.lower(variable), simplex.upper(variable)];
    const moving = lower === upper ? 'both' : side;
    const from = Math.max(bound - room[0], moving === 'upper' ? lower : -Infinity);
    const to = Math.min(bound + room[1], moving === 'lower' ? upper : Infinity);
    const parameterOn = (on: Simplex): Parameter => new BoundParameter(on, [variable], moving);
    return this.follow([from, to], parameterOn, bound, simplex.reducedCost(variable));
  }

  /** The values of a column's cost for which the solution stays optimal. */
  cost(column: number): Interval | null {
    const { simplex, costRanging } = this;
    const position = simplex.positionOf(column);
    const room = position < 0 ? costRanging.ofNonbasic(column) : this.basicCostRoom(position);
    if (!room) return null;
    const cost = simplex.cost(column);
    const parameterOn = (on: Simplex): Parameter => new CostParameter(on, [{ column, fixed: 0, rate: 1 }]);
    return this.follow([cost - room[0], cost + room[1]], parameterOn, cost, simplex.value(column));
  }

  release(): void {
    this.secondSimplex?.release();
  }

  /** Short rows cost next to nothing, and are ranged whatever the long ones have used up. */
  private basicCostRoom(position: number): [fall: number, rise: number] | null {
    const find = (): [number, number] => this.costRanging.ofBasic(position);
    return this.isDense[position] ? this.afford('cost', find) : find();
  }

  /** How far a nonbasic variable can move before a basic one meets a bound. */
  private boundRoom(variable: number): [fall: number, rise: number] {
    const { mayFall, mayRise } = this;
    const { count, index, value } = this.simplex.tableauColumn(variable);
    let [fall, rise] = [Infinity, Infinity];
    for (let e = 0; e < count; e++) {
      const size = Math.abs(value[e]);
      if (size <= PIVOT_TOLERANCE) continue;
      const up = value[e] > 0 ? mayFall[index[e]] : mayRise[index[e]];
      const down = value[e] > 0 ? mayRise[index[e]] : mayFall[index[e]];
      if (up < rise * size) rise = up / size;
      if (down < fall * size) fall = down / size;
    }
    return [fall, rise];
  }

  private afford<Result>(budget: 'bound' | 'cost', work: () => Result): Result | null {
    if (this.workLeft[budget] <= 0) return null;
    const before = this.simplex.work + this.costRanging.work;
    const result = work();
    this.workLeft[budget] -= this.simplex.work + this.costRanging.work - before;
    return result;
  }

  private follow(range: Interval, parameterOn: (on: Simplex) => Parameter, value: number, slope: number): Interval {
    const { secondSimplex, deadline } = this;
    if (!secondSimplex) return range;
    const parameter = parameterOn(secondSimplex);
    const reach = (direction: 1 | -1, known: number): number => {
      if (!Number.isFinite(known) || secondSimplex.solve({ deadline }) !== 'optimal') return known;
      const end = keepsSlope(secondSimplex, parameter, value, direction, slope, deadline);
      parameter.set(value);
      return direction * (end - known) > 0 ? end : known;
    };
    return [reach(-1, range[0]), reach(1, range[1])];
  }
}
