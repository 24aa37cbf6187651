import type { ChartLayout } from '../edits';
import type { DraftColumn, DraftTable } from './fitted-table';

/** One of the tables that stand one above another on the summary. */
export interface Section extends DraftTable {
  readonly table: string;
  readonly heading: string;
  readonly endsInSum?: boolean;
  /** It stays, empty, when it has nothing to say, since a planner's formulas may name it. */
  readonly lasts?: boolean;
  /** Rows that only keep a place, and are hidden. */
  readonly spareRows?: readonly number[];
  /** A chart of its first rows, and of that many columns after its first. */
  readonly chart?: Pick<ChartLayout, 'kind' | 'title'> & { readonly rows: number; readonly series: number };
}

export const nameColumn = (header: string): DraftColumn => ({ header, kind: 'name' });
export const amountColumn = (header: string): DraftColumn => ({ header, kind: 'amount' });
export const comparedColumn = (header: string): DraftColumn => ({ header, kind: 'compared' });
