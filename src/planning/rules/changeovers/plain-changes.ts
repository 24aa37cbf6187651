import { NONE } from '../../matrix/draft';
import * as kinds from './kinds';
import { each, MachineDraft } from './machine-draft';
import type { ChangeTerms } from './machines';
import type { PeriodColumns } from './matrix';

/**
 * Where From makes no difference any order will do, so the matrix says only which setups are changed to and which of
 * them is the last. It grows with the setups, not with their pairs, and no subtour can arise.
 */
export function addPlainChanges(into: MachineDraft, columns: PeriodColumns, terms: readonly ChangeTerms[]): void {
  const { period, start, end, changeTo, setUpFor } = columns;
  changeTo.forEach((column, setup) => into.charge(column, terms[setup]));
  if (start.length === 0) return;
  const anyChange = into.amount(kinds.ANY_CHANGE, {}, period, 1);
  const stays = start.map((column, state) => {
    if (column === NONE) return NONE;
    const keys = into.keys(state);
    const stay = into.amount(kinds.STAYS_IN, keys, period, 1);
    into.atMost(kinds.STAYS_FROM_START, keys, period, [
      [stay, 1],
      [column, -1],
    ]);
    into.atMost(kinds.STAYS_TO_END, keys, period, [
      [stay, 1],
      [end[state], -1],
    ]);
    return stay;
  });
  into.equal(kinds.STAYS_OR_CHANGES, {}, period, each([anyChange, ...stays], 1), 1);
  into.equal(kinds.ONE_STATE, { at: 'end' }, period, each(end, 1), 1);
  end.forEach((column, state) => {
    if (column === NONE) return;
    const sources = [stays[state], changeTo[state] ?? NONE];
    into.atMost(kinds.STATE_FLOW, into.keys(state), period, [[column, 1], ...each(sources, -1)]);
  });
  setUpFor.forEach((column, setup) => {
    into.atMost(kinds.LEAVES_FIRST, into.keys(setup), period, [[column, 1], ...each([anyChange, stays[setup]], -1)]);
  });
  allowComingBack(into, columns);
}

/** A change to the setup that the period starts in takes another before it, and one after it unless it is the last. */
function allowComingBack(into: MachineDraft, { period, start, end, changeTo }: PeriodColumns): void {
  const count = into.amount(kinds.CHANGE_COUNT, {}, period, changeTo.length);
  into.equal(kinds.ARRIVALS, {}, period, [[count, -1], ...each(changeTo, 1)]);
  changeTo.forEach((change, setup) => {
    if (start[setup] === NONE) return;
    const terms = [[change, 3], [start[setup], 2], ...each([count, end[setup]], -1)] as const;
    into.atMost(kinds.COMES_BACK, into.keys(setup), period, terms, 2);
  });
}
