// Chooses between the two ways to start by letting them take turns, so that neither can lose by much. The dual simplex
// goes first, and finishes most small or hypersparse problems alone. Once its steps prove costly the first-order method
// gets turns too, and whenever that comes ten times nearer the optimum, crossover gives the simplex a new basis.
//
// Turns are measured in work, never in time, so the same problem always takes the same way.
import { FAILED, STOPPED } from '../../statuses';
import { FIRST_CROSSOVER_ERROR, LAST_CROSSOVER_ERROR } from '../../tolerances';
import {
  CROSSOVER_ERROR_STEP,
  EXPECTED_WORK_MARGIN,
  FINISHING_SHARE,
  FIRST_ORDER_BREAK_EVEN,
  FIRST_TURN_STEPS,
  PIVOTS_PER_ROW,
  PIVOTS_PER_VIOLATION,
  PROBATION_SHARE,
  ROWS_OF_SMALL_PROBLEM,
  SIMPLEX_ALONE_WORK,
  USUAL_STEPS,
} from '../../tuning/simplex';
import { tick } from '../host';
import { Engine } from '../simplex/engine';
import { ConcurrentMethod } from '../simplex/run-limits';
import { Crossover } from './crossover';
import { FirstOrder } from './first-order';

@final
export class ConcurrentStart extends ConcurrentMethod {
  private firstOrder: FirstOrder | null = null;
  private crossover: Crossover | null = null;
  /** The error of the first-order point at which the next crossover is due. */
  private target: f64;
  /** About the work of one first-order step. */
  private stepWork: f64;
  /** Those that the last crossover left, until the simplex has shown whether it reduces them; then -1. */
  private violationsLeft: i32 = -1;
  private lastWork: i64 = 0;
  private lastIterations: i32 = 0;

  constructor(private engine: Engine) {
    super();
    // What the point's error leaves to the simplex grows with the rows, and so does the cost of each pivot.
    this.target =
      FIRST_CROSSOVER_ERROR / min<f64>(CROSSOVER_ERROR_STEP, max<f64>(1, engine.lp.rows / ROWS_OF_SMALL_PROBLEM));
    this.stepWork = 0.5 * (engine.lp.matrix.entries + engine.lp.variables);
    this.nextTurn = max<i64>(SIMPLEX_ALONE_WORK, i64(FIRST_TURN_STEPS * this.stepWork));
  }

  /** `forced` goes straight to a crossover. A problem that seems to have no optimum ends as `FAILED`. */
  run(forced: bool): i32 {
    const engine = this.engine;
    if (forced && !engine.hasCrossedBounds()) {
      this.advance(USUAL_STEPS * this.stepWork);
      if (!this.isDoubtful()) this.crossOver();
    }
    engine.limits.concurrent = this;
    let status = engine.solve(false, 1);
    while (status == STOPPED && this.isCrossoverDue()) {
      this.crossOver();
      status = engine.solve(false, 1);
    }
    engine.limits.concurrent = null;
    if (this.firstOrder) engine.lp.otherWork += this.firstOrder!.work;
    return status == STOPPED && this.isDoubtful() ? FAILED : status;
  }

  takeTurn(): bool {
    if (this.passesProbation()) return false;
    if (!this.isCrossoverDue() && !this.isDoubtful()) {
      const spent = f64(this.engine.lp.work);
      const expected = spent + (this.crossover ? 0 : this.expectedWorkLeft());
      this.scheduleTurn(this.engine.lp.work >> 2);
      if (expected < FIRST_ORDER_BREAK_EVEN * this.stepWork && !this.firstOrder) return false;
      // It has a usual run at once if the simplex looks like needing more; beyond that it keeps in step with the simplex.
      const usual = USUAL_STEPS * this.stepWork;
      this.advance(this.crossover ? spent + usual : max(min(EXPECTED_WORK_MARGIN * expected, usual), spent / 2));
    }
    if (!this.isCrossoverDue() && !this.isDoubtful()) return false;
    this.nextTurn = 0;
    return true;
  }

  private passesProbation(): bool {
    const left = this.violationsLeft;
    this.violationsLeft = -1;
    if (left < 0 || this.engine.lp.countPrimalViolations() > left) return false;
    this.scheduleTurn(i64(FINISHING_SHARE * f64(this.firstOrder!.work)));
    return true;
  }

  private expectedWorkLeft(): f64 {
    const lp = this.engine.lp;
    const workPerPivot = f64(lp.work - this.lastWork) / max(1, lp.iterations - this.lastIterations);
    return workPerPivot * (PIVOTS_PER_ROW * lp.rows + PIVOTS_PER_VIOLATION * lp.countPrimalViolations());
  }

  private scheduleTurn(after: i64): void {
    this.lastWork = this.engine.lp.work;
    this.lastIterations = this.engine.lp.iterations;
    this.nextTurn = this.lastWork + after;
  }

  private isCrossoverDue(): bool {
    const firstOrder = this.firstOrder;
    return firstOrder != null && firstOrder.error <= this.target;
  }

  private isDoubtful(): bool {
    const firstOrder = this.firstOrder;
    return firstOrder != null && firstOrder.diverges && !this.crossover;
  }

  /** Runs the first-order method until it has something to show, or its work in all comes to `allowance`. */
  private advance(allowance: f64): void {
    const lp = this.engine.lp;
    const firstOrder = this.firstOrder ? this.firstOrder! : new FirstOrder(lp.given);
    this.firstOrder = firstOrder;
    while (firstOrder.error > this.target && f64(firstOrder.work) < allowance && !this.isDoubtful()) {
      if (this.target < 0 || tick(lp.iterations)) break;
      firstOrder.advance();
    }
  }

  private crossOver(): void {
    const engine = this.engine;
    const firstOrder = this.firstOrder!;
    const crossover = this.crossover ? this.crossover! : new Crossover(engine.lp);
    const before = engine.lp.work;
    this.crossover = crossover;
    this.target = firstOrder.error > LAST_CROSSOVER_ERROR ? firstOrder.error / CROSSOVER_ERROR_STEP : -1;
    this.nextTurn = i64.MAX_VALUE;
    crossover.run(firstOrder.level, firstOrder.price, engine.limits);
    this.violationsLeft = engine.lp.countPrimalViolations();
    this.scheduleTurn(engine.lp.work - before + i64(PROBATION_SHARE * f64(firstOrder.work)));
    engine.continueByDual();
  }
}
