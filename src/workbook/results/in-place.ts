import { groupBy } from '../../planning/facts';
import type { Message } from '../../planning/model';
import type { Placed, ScenarioResult } from '../../planning/plan';
import { formatAddress, parseAddress } from '../address';
import { cellKey, type Sheets } from '../cells';
import type { CellEdit, Edits } from '../edits';
import { BASE, type InPlaceCell, type Reading } from '../reading';
import { sum } from './grouping';
import { shownAmount } from './numbers';
import { countOf, hasPlan } from './wording';

const KEY_HEADERS = ['Activity', 'Resource', 'Material', 'Location', 'Period'];

export interface InPlaceResults {
  readonly cells: readonly CellEdit[];
  readonly warnings: readonly Message[];
}

/** Base's levels and shadow prices for the planner's own columns. Without a plan for Base they are cleared. */
export function inPlaceResults(
  { sheets }: Sheets,
  reading: Reading,
  scenarios: readonly ScenarioResult[],
): InPlaceResults {
  const formulas = new Map(sheets.map((sheet) => [sheet.name, sheet.formulas]));
  const isFormula = ({ sheet, row, column }: InPlaceCell): boolean =>
    formulas.get(sheet)?.has(cellKey(row, column)) ?? false;
  const base = scenarios.find((scenario) => scenario.name === BASE && hasPlan(scenario));
  const valueOf = base && reading.inPlace.length > 0 ? valuesFrom(base, reading) : (): null => null;
  const skipped = groupBy(reading.inPlace.filter(isFormula), ({ sheet, column }) => `${column} ${sheet}`);
  return {
    cells: reading.inPlace
      .filter((cell) => !isFormula(cell))
      .map((cell) => ({ sheet: cell.sheet, row: cell.row, column: cell.column, value: valueOf(cell) })),
    warnings: [...skipped.values()].map(formulaWarning),
  };
}

/** The key columns of the tables that take results. */
export function keyColumns({ tables, inPlace }: Reading): Edits['keyColumns'] {
  const filled = new Set(inPlace.map(({ sheet, table }) => `${table} ${sheet}`));
  return tables.flatMap(({ table, cell, columns }) => {
    const sheet = parseAddress(cell)?.sheet;
    if (sheet === undefined || !filled.has(`${table} ${sheet}`)) return [];
    return columns.flatMap(({ header, column }) => (KEY_HEADERS.includes(header) ? { sheet, column } : []));
  });
}

function valuesFrom(base: ScenarioResult, { locations, periods }: Reading): (cell: InPlaceCell) => number | null {
  const activities = matcher(base.activities, (row) => row.activity);
  const prices = {
    resources: matcher(base.resources, (row) => row.resource),
    materials: matcher(base.materials, (row) => row.material),
  };
  return (cell) => {
    if (cell.table === 'activities') return shownAmount(sum(activities(cell), (row) => row.level));
    const isOnePlace =
      (cell.location !== undefined || locations.length < 2) && (cell.period !== undefined || periods.length < 2);
    const [row] = isOnePlace ? prices[cell.table](cell) : [];
    return row ? shownAmount(row.shadowPrice) : null;
  };
}

/** Finds the results that an input row matches. A blank key matches each. */
function matcher<Row extends Placed>(rows: readonly Row[], nameOf: (row: Row) => string): (cell: InPlaceCell) => Row[] {
  const indexes = new Map<string, Map<string, Row[]>>();
  return ({ name, location, period }) => {
    const keyOf = (name: string, place: Partial<Placed>): string =>
      JSON.stringify([name, location === undefined || place.location, period === undefined || place.period]);
    const shape = `${location === undefined} ${period === undefined}`;
    const index = indexes.get(shape) ?? groupBy(rows, (row) => keyOf(nameOf(row), row));
    indexes.set(shape, index);
    return index.get(keyOf(name, { location, period })) ?? [];
  };
}

function formulaWarning(cells: readonly InPlaceCell[]): Message {
  const [{ sheet, row, column, table }] = cells;
  const header = table === 'activities' ? 'Level' : 'Shadow price';
  return {
    severity: 'warning',
    cell: formatAddress(sheet, row, column),
    text: `The ${header} column has ${countOf(cells.length, 'formula')}, and no result is written over a formula. Clear a cell to have it filled.`,
  };
}
