import { CYCLING_ITERATIONS_EACH, CYCLING_REPAIRS, WORK_BETWEEN_TICKS } from '../../tuning/simplex';
import { tick } from '../host';

/** Another method that takes turns with the simplex. */
export abstract class ConcurrentMethod {
  /** The simplex's work at which it next wants a turn. */
  nextTurn: i64 = 0;

  /** True if the simplex is to stop, and then again at once if it is asked again. */
  abstract takeTurn(): bool;
}

/** When a run must stop. Iterations and work are totals since the problem was loaded. */
@final
export class RunLimits {
  iterations: f64 = Infinity;
  work: f64 = Infinity;
  /** A scaled objective that the dual simplex need not pass. */
  cutoff: f64 = Infinity;
  concurrent: ConcurrentMethod | null = null;
  private nextTick: i64 = 0;
  private cyclingIterations: f64 = Infinity;
  private cyclingRepairs: i32 = 0;

  /** Starts the count after which a run is taken to be going round in circles. */
  begin(iterations: i32, repairs: i32, variables: i32): void {
    this.cyclingIterations = f64(iterations) + CYCLING_ITERATIONS_EACH * (variables + 100);
    this.cyclingRepairs = repairs + CYCLING_REPAIRS;
    this.nextTick = 0;
  }

  isCycling(iterations: i32, repairs: i32): bool {
    return iterations > this.cyclingIterations || repairs > this.cyclingRepairs;
  }

  reached(iterations: i32, work: i64): bool {
    if (iterations >= this.iterations || f64(work) >= this.work) return true;
    const concurrent = this.concurrent;
    if (concurrent && work >= concurrent.nextTurn && concurrent.takeTurn()) return true;
    if (work < this.nextTick) return false;
    if (tick(iterations)) return true;
    this.nextTick = work + WORK_BETWEEN_TICKS;
    return false;
  }
}
