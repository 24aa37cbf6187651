import type { Sheets } from '../cells';
import type { Edits } from '../edits';
import type { Reading } from '../reading';
import { FORMAT, SETTINGS } from '../schema/policy-tables';
import { squash } from '../values/spelling';
import { filledTable } from './add-table';
import { baseTable, TableCells } from './table-cells';

/** States the newest format in Settings, adding the row or the table where there is none. */
export function switchFormat(sheets: Sheets, reading: Reading): Edits {
  const found = baseTable(reading, SETTINGS.id);
  if (!found) return filledTable(sheets, SETTINGS, ['Setting', 'Value'], [['Format', FORMAT]]);
  const settings = new TableCells(sheets, found);
  const row = settings.rows.find((each) => squash(settings.text(each, 'Setting')) === 'format');
  if (row === undefined) settings.append({ Setting: 'Format', Value: FORMAT });
  else settings.set(row, { Value: FORMAT });
  return settings.edits();
}
