import { TINY_NORM } from '../../tolerances';
import { ScaledProblem } from '../simplex/scaled-problem';
import { larger, square } from '../sparse/arrays';

/** How far a point is from optimal, each way relative to the size of what it measures. */
@final
export class PointErrors {
  private primal: f64 = 0;
  private levels: f64 = 0;
  private dual: f64 = 0;
  private prices: f64 = 0;
  private gap: f64 = 0;
  private money: f64 = 0;

  clear(): PointErrors {
    this.primal = this.levels = this.dual = this.prices = this.gap = this.money = 0;
    return this;
  }

  @inline
  add(problem: ScaledProblem, variable: i32, level: f64, price: f64, scale: f64): void {
    const lower = problem.lower[variable];
    const upper = problem.upper[variable];
    const cost = problem.cost[variable];
    const bound = price > 0 ? lower : upper;
    this.primal += square(larger(0, larger(lower - level, level - upper)) / scale);
    this.levels += square(level / scale);
    this.prices += square(cost * scale);
    this.money += abs(cost * level);
    if (isFinite(bound)) this.gap += abs(price * (level - bound));
    else this.dual += square(price * scale);
  }

  largest(): f64 {
    const primal = sqrt(this.primal / (TINY_NORM + this.levels));
    const dual = sqrt(this.dual / (TINY_NORM + this.prices));
    return max(max(primal, dual), this.gap / (sqrt(TINY_NORM) + this.money));
  }
}
