import { COLUMN_HEADINGS, columnLists, tallyRows } from '../account-wording';
import type { OutputValue } from '../edits';
import type { SheetAccount } from '../reading';
import type { Listing } from './run';

function rowsOf(account: SheetAccount): OutputValue[][] {
  const { sheet, readAs } = account;
  if (readAs === null) return [[sheet, null, 'Not read']];
  return tallyRows(account).map(({ label, lines, quantity, cell }, index) => [
    ...[sheet, readAs, label, lines, quantity, cell],
    ...(index === 0 ? columnLists(account) : []),
  ]);
}

export const WHAT_WAS_READ: Listing = {
  sheet: 'Plan Inputs',
  title: 'What was read',
  note: 'Tick these totals against the system that the sheets came from. Quantities are as the sheets state them.',
  isAboutRun: true,
  keys: 1,
  table: ({ reading }) => ({
    columns: [
      { header: 'Sheet', kind: 'name' },
      { header: 'Read as', kind: 'name' },
      { header: 'Part', kind: 'sentence' },
      { header: 'Lines', kind: 'amount' },
      { header: 'Quantity', kind: 'amount' },
      { header: 'First line', kind: 'name' },
      ...COLUMN_HEADINGS.map((header) => ({ header, kind: 'sentence' as const })),
    ],
    rows: reading.accounts.flatMap(rowsOf),
  }),
};
