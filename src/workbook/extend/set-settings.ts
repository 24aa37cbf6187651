import type { Sheets } from '../cells';
import type { Edits } from '../edits';
import type { FoundTable, Reading } from '../reading';
import { settingNamed } from '../rows/settings';
import { FORMAT, SELL_WITHOUT_DEMAND, SETTINGS } from '../schema/policy-tables';
import { filledTable } from './add-table';
import { baseTable, TableCells } from './table-cells';

/** By the setting's name. */
type Values = Readonly<Record<string, string | number>>;

function setIn(sheets: Sheets, table: FoundTable, values: Values): Edits {
  const settings = new TableCells(sheets, table);
  for (const [Setting, Value] of Object.entries(values)) {
    const row = settings.rows.find((each) => settingNamed(settings.text(each, 'Setting'), FORMAT)?.header === Setting);
    if (row === undefined) settings.append({ Setting, Value });
    else settings.set(row, { Value });
  }
  return settings.edits();
}

/** Adds the rows, or the table, where there is none. */
function setInBase(sheets: Sheets, reading: Reading, values: Values): Edits {
  const found = baseTable(reading, SETTINGS.id);
  if (found) return setIn(sheets, found, values);
  return filledTable(sheets, SETTINGS, ['Setting', 'Value'], Object.entries(values));
}

export function switchFormat(sheets: Sheets, reading: Reading): Edits {
  return setInBase(sheets, reading, { Format: FORMAT });
}

export function sellOnlyDemand(sheets: Sheets, reading: Reading): Edits {
  return setInBase(sheets, reading, { [SELL_WITHOUT_DEMAND.header]: 'no' });
}

/** Sets Unmet demand for every scenario, so in copies of Settings too. Format 1 lacks the setting, and is left behind. */
export function allowUnmetDemand(sheets: Sheets, reading: Reading, as: 'short' | 'late'): Edits {
  const values = { 'Unmet demand': as };
  const base = setInBase(sheets, reading, reading.format === 1 ? { ...values, Format: FORMAT } : values);
  const copies = reading.tables.filter(({ table, scenario }) => table === SETTINGS.id && scenario !== null);
  return { ...base, cells: [...base.cells, ...copies.flatMap((copy) => setIn(sheets, copy, values).cells)] };
}
