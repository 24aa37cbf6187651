import type { ResultSheet } from '../../planning/result-sheet';
import type { OutputValue } from '../edits';
import type { Reading } from '../reading';
import type { DraftColumn } from './fitted-table';
import type { Listing } from './run';

export const SCENARIO: DraftColumn = { header: 'Scenario', kind: 'name' };

/** One of the plan's tables, for each scenario in turn. */
export function planListing<Row>({ rows, keys, fields, ...sheet }: ResultSheet<Row>): Listing {
  const columns = [...keys, ...fields];
  const cellsOf = (scenario: string, row: Row, { periodValues }: Reading): OutputValue[] => {
    const cells: OutputValue[] = [scenario];
    for (const column of columns) {
      const value = column.value(row);
      // A period's date stays a date, and its number a number.
      cells.push(column.kind === 'period' && typeof value === 'string' ? (periodValues.get(value) ?? value) : value);
    }
    return cells;
  };
  return {
    ...sheet,
    keys: keys.length + 1,
    table: ({ scenarios, reading }) => ({
      columns: [
        SCENARIO,
        ...columns.map(({ kind, ...column }) => ({ ...column, kind: kind === 'period' ? 'name' : kind }) as const),
      ],
      rows: scenarios.flatMap((scenario) => rows(scenario).map((row) => cellsOf(scenario.name, row, reading))),
    }),
  };
}
