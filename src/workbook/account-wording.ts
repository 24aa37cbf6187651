import type { Cell } from '../planning/model';
import type { LineTally, SheetAccount } from './reading';
import { fold } from './values/names';

// What was read, in the same words for the pane, the command and the result sheet.

export interface TallyRow extends LineTally {
  readonly label: string;
  /** The first such line. */
  readonly cell: Cell | null;
}

/** The lines used and left out and, where there are both, their sum: the figure to tick against the export. */
export function tallyRows({ readAs, used, leftOut }: SheetAccount): TallyRow[] {
  if (readAs === null) return [];
  const parts = [
    { ...used, label: 'Used', cell: null },
    ...leftOut.map(({ reason, ...tally }) => ({ ...tally, label: `Left out: ${reason}` })),
  ];
  if (parts.length === 1) return parts;
  const sum = (figure: keyof LineTally): number => parts.reduce((total, part) => total + (part[figure] ?? 0), 0);
  const quantity = parts.every((part) => part.quantity === null) ? null : sum('quantity');
  return [...parts, { label: 'In all', cell: null, lines: sum('lines'), quantity }];
}

export const COLUMN_HEADINGS = ['Columns read', 'Passed over', 'Units converted'] as const;

/** A list for each of `COLUMN_HEADINGS`, or null where it would be empty. */
export function columnLists({ columns, conversions }: SheetAccount): (string | null)[] {
  const read = columns.flatMap(({ header, readAs }) => {
    if (readAs === null) return [];
    return fold(header) === fold(readAs) ? header : `${header} as ${readAs}`;
  });
  const passedOver = columns.filter(({ readAs }) => readAs === null).map(({ header }) => header);
  const converted = conversions.map(({ column, from, to }) => `${column} from ${from} to ${to}`);
  return [read, passedOver, converted].map((list) => list.join(', ') || null);
}

export function accountTitle({ sheet, readAs }: SheetAccount): string {
  if (readAs === null) return `${sheet}, not read`;
  return fold(sheet) === fold(readAs) ? sheet : `${sheet}, read as ${readAs}`;
}
