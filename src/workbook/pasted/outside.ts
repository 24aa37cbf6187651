import type { Account, LineCounter } from '../account';
import type { Problems } from '../problems';
import type { Outside } from '../values/calendar';

export const OUTSIDE: Readonly<Record<Outside, string>> = {
  before: 'before the first period',
  after: 'after the last period',
};

/** One warning for a tab's overdue lines, and one for those on each side of the plan that are left out. */
export function warnOfOutside(account: Account, overdue: LineCounter, problems: Problems): void {
  const { name } = account.input.tab;
  if (overdue.lines > 0) {
    account.isNotable = true;
    problems.warn(
      `overdue ${name}`,
      overdue.cell,
      `In "${name}", ${overdue.are} overdue, and counted in the first period.`,
    );
  }
  for (const reason of Object.values(OUTSIDE)) {
    const tally = account.tallyOf(reason);
    if (!tally) continue;
    const text = `In "${name}", ${tally.are} ${reason}, and left out. To plan that time too, add periods.`;
    problems.warn(`${reason} ${name}`, tally.cell, text);
  }
}
