import { NONE } from '../../matrix/draft';
import * as kinds from './kinds';
import { each, MachineDraft } from './machine-draft';
import type { PeriodColumns } from './matrix';
import { forbidSubtours } from './subtours';

/** An indicator for each change from one state to another, with the flow of the machine's state along them. */
export function addSequencedChanges(into: MachineDraft, columns: PeriodColumns): number[][] {
  const { period, start, end, changeTo } = columns;
  const { machine } = into;
  const changes = end.map((possible, from) =>
    changeTo.map((_, to) => {
      if (possible === NONE || from === to) return NONE;
      const column = into.indicator(kinds.CHANGE, into.keys(to, from), period);
      into.charge(column, machine.terms(from, to));
      return column;
    }),
  );
  changeTo.forEach((column, to) => {
    const arrivals = changes.map((from) => from[to]);
    into.equal(kinds.ARRIVALS, into.keys(to), period, [[column, -1], ...each(arrivals, 1)]);
  });
  end.forEach((column, state) => {
    if (column === NONE) return;
    const [inward, outward] = [
      [start[state], changeTo[state] ?? NONE],
      [column, ...changes[state]],
    ];
    into.equal(kinds.STATE_FLOW, into.keys(state), period, [...each(inward, 1), ...each(outward, -1)]);
  });
  forbidSubtours(into, { ...columns, changes });
  return changes;
}
