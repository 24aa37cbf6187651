import type { Edits } from '../edits';
import type { FoundTable, Reading } from '../reading';
import { isRequired, knownTo } from '../schema/columns';
import type { AnyTable, ColumnSchema } from '../schema/columns';
import { CHANGES } from '../schema/policy-tables';
import { tableOf } from '../schema/tables';
import { WorkbookError } from '../workbook';
import { changeColumn } from './changes-sheet';
import { columnLayout } from './table-sheet';
import { listsIn } from './workbook-lists';

function schemaOf({ table }: FoundTable): AnyTable {
  return table === 'changes' ? CHANGES : tableOf(table);
}

/** The format's columns that a table does not have yet. */
export function missingColumns(found: FoundTable): ColumnSchema[] {
  const fits = (column: ColumnSchema): boolean => {
    if (found.onlyField !== null) return column.role === 'key' && column.names !== 'period';
    return column.role !== 'result' || found.scenario === null;
  };
  const isMissing = ({ header }: ColumnSchema): boolean => !found.columns.some((known) => known.header === header);
  return knownTo(found.format, schemaOf(found).columns).filter(
    (column) => !isRequired(column) && fits(column) && isMissing(column),
  );
}

/** An empty column after the table's last. */
export function addColumn(reading: Reading, found: FoundTable, header: string): Edits {
  const column = missingColumns(found).find((missing) => missing.header === header);
  if (!column) throw new WorkbookError(`${found.name} already has the column "${header}", or cannot have it.`);
  if (!found.freeHeader) {
    throw new WorkbookError(`There is no empty column beside ${found.name}. Insert one after its last, and try again.`);
  }
  const lists = listsIn(reading);
  const layout = found.table === 'changes' ? changeColumn(column, lists) : columnLayout(schemaOf(found), column, lists);
  return { resultSheets: [], newSheets: [], newColumns: [{ ...found.freeHeader, layout }], cells: [] };
}
