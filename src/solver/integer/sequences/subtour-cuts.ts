import type { SequenceHints } from '../../sequence-hints';
import { LEAST_SUBTOUR_VIOLATION } from '../../tuning/sequences';
import type { CutMaker } from '../cuts/cut-maker';
import { Walks } from './walks';

/** A machine that is set up for one of a set of setups starts the period in the set, or changes into it from outside. */
export function separateSubtours(maker: CutMaker, { machines }: SequenceHints): void {
  const x = maker.point.value;
  for (const { periods } of machines) {
    const walks = new Walks(periods, x, maker.meter);
    for (const [period, { setUpFor, start }] of periods.entries()) {
      if (maker.meter.outOfTime()) return;
      setUpFor.forEach((column, setup) => {
        const most = x[column] - LEAST_SUBTOUR_VIOLATION;
        const entries = most > (x[start[setup]] ?? 0) ? walks.entries(setup, period, period, most) : undefined;
        if (!entries) return;
        maker.terms.add(column, 1);
        for (const [j, times] of entries.terms) maker.terms.add(j, -times);
        maker.finish(0);
      });
    }
  }
}
