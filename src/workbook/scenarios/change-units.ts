import type { Change } from '../../planning/model';
import { RULE_TABLES } from '../../planning/tables';
import type { Account } from '../account';
import type { Problems } from '../problems';
import { fieldsOf } from '../schema/columns';
import { unitInHeader } from '../units/header-units';
import { inQuotes } from '../values/names';
import type { ChangeRow } from './change-rows';

/** A change is in the model's units, which a planner may not expect where their own column is converted. */
export function warnOfChangeUnits(
  rows: readonly ChangeRow[],
  changes: readonly Change[],
  accounts: readonly Account[],
  problems: Problems,
): void {
  const converted = accounts.filter(({ isNotable }) => isNotable).map((account) => ({ ...account.close(), account }));
  const fieldTexts = new Map(
    rows.flatMap(({ cells }) => ['set', 'add'].map((id) => [cells.get(id)?.cell, cells.get('field')?.value])),
  );
  for (const { table: tableId, field: fieldId, operation, amount } of changes) {
    const table = RULE_TABLES.find(({ id }) => id === tableId);
    const field = table && fieldsOf(table).find(({ id }) => id === fieldId);
    if (operation === 'multiply' || field?.role !== 'number' || !amount.value || amount.value === Infinity) continue;
    const written = String(fieldTexts.get(amount.cell) ?? '');
    if (/periods?\W*$/i.test(written)) continue;
    const conversion = converted
      .filter(({ account }) => account.input.tab.meaning.table === table)
      .flatMap(({ account, conversions }) =>
        conversions.filter(({ column }) => account.input.tab.headerNames.match(column)?.column === field),
      )[0];
    const from = conversion?.from ?? (field.rounds ? unitInHeader(written, field).unit?.name.concat('s') : undefined);
    if (from === undefined) continue;
    const text = `This ${field.header} is read in ${inQuotes(conversion?.to ?? 'periods')}, not in ${inQuotes(from)}: a row of changes is not converted.`;
    problems.warn(`change unit ${tableId} ${fieldId}`, amount.cell, `${text} Convert the figure, or use Multiply.`);
  }
}
