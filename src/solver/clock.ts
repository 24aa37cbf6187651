import { MILLISECONDS_BETWEEN_REPORTS } from './tuning/simplex';

/** Deadlines are on the clock of `performance.now()`. */
export function secondsLeft(deadline: number): number {
  return Math.max(0, (deadline - performance.now()) / 1000);
}

/** The time limit of one solve, and the pace of its progress reports. No choice of method depends on it. */
export class Clock {
  readonly deadline: number;
  private nextReport: number;

  constructor(seconds = Infinity) {
    const now = performance.now();
    this.deadline = now + 1000 * seconds;
    this.nextReport = now + MILLISECONDS_BETWEEN_REPORTS;
  }

  /** Calls `report` too, if one is due. */
  isUp(report?: () => void): boolean {
    const now = performance.now();
    if (report && now >= this.nextReport) {
      this.nextReport = now + MILLISECONDS_BETWEEN_REPORTS;
      report();
    }
    return now >= this.deadline;
  }
}
