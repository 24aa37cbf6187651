import { dayOfDate } from '../../planning/days';
import type { ResultSheet } from '../../planning/result-sheet';
import type { OutputValue } from '../edits';
import type { DraftColumn } from './fitted-table';
import type { Listing, RunReport } from './run';

export const SCENARIO: DraftColumn = { header: 'Scenario', kind: 'name' };

const DAYS_BEFORE_1904 = 1462;

/** It stays text where the host does not say from which day it counts. */
function dateCell(date: string, date1904: RunReport['date1904']): OutputValue {
  return date1904 === null ? date : { date: dayOfDate(date) - (date1904 ? DAYS_BEFORE_1904 : 0) };
}

/** One of the plan's tables, for each scenario in turn. */
export function planListing<Row>({ rows, keys, fields, ...sheet }: ResultSheet<Row>): Listing {
  const columns = [...keys, ...fields];
  const cellsOf = (scenario: string, row: Row, { reading, date1904 }: RunReport): OutputValue[] => {
    // An array that grows would take twice the memory.
    const cells = new Array<OutputValue>(1 + columns.length);
    cells[0] = scenario;
    for (let at = 0; at < columns.length; at++) {
      const column = columns[at];
      const value = column.value(row);
      if (typeof value !== 'string') cells[1 + at] = value;
      // A period's date stays a date, and its number a number.
      else if (column.kind === 'period') cells[1 + at] = reading.periodValues.get(value) ?? value;
      else cells[1 + at] = column.kind === 'date' ? dateCell(value, date1904) : value;
    }
    return cells;
  };
  const rowsOf = (run: RunReport): OutputValue[][] => {
    const all: OutputValue[][] = [];
    for (const scenario of run.scenarios) for (const row of rows(scenario)) all.push(cellsOf(scenario.name, row, run));
    return all;
  };
  return {
    ...sheet,
    keys: keys.length + 1,
    table: (run) => ({
      columns: [
        SCENARIO,
        ...columns.map(
          ({ kind, ...column }) => ({ ...column, kind: kind === 'period' || kind === 'date' ? 'name' : kind }) as const,
        ),
      ],
      rows: rowsOf(run),
    }),
  };
}
