import type { Given } from '../../planning/model';
import type { Problems } from '../problems';
import { fieldsOf, keysOf, numbersOf } from '../schema/columns';
import type { FieldColumn, TableSchema } from '../schema/columns';
import { LIMITS } from '../schema/policy-tables';
import { SALES } from '../schema/trade-tables';
import { series } from '../values/names';
import type { DraftFact } from './facts';

type Value = Given<number | string>;

/** The terms of a limit add up, so any number of rows may give them. */
const TERM_FIELDS = ['kind', 'name', 'weight'];

/** Saying the same price twice is harmless. The same quantity twice may be meant as their sum. */
function mayRepeat(field: FieldColumn): boolean {
  return field.role !== 'number' || field.measure === 'money';
}

/** Shares, lengths of time and the sizes of lots or breaks have no sum that a planner could mean. */
function cureFor(field: FieldColumn): string {
  if (field.role !== 'number') return 'Keep one of them.';
  if (field.identifies) return `Delete one of the rows, or give each its own ${field.header}.`;
  const addsUp = ['quantity', 'amount', 'maximum', 'demand'].includes(field.measure);
  return addsUp && !field.rounds && field.whole !== 'multiple' && field.whole !== 'least'
    ? 'Keep one of them, or add them up in one cell.'
    : 'Keep one of them.';
}

function about(table: TableSchema, row: DraftFact): string {
  return series(
    keysOf(table).flatMap(({ id }) => (row[id] === undefined ? [] : `${String(row[id])}`)),
    'and',
  );
}

function report(table: TableSchema, row: DraftFact, field: FieldColumn, first: Value, problems: Problems): void {
  const { cell } = row[field.id] as Value;
  const text = `The ${field.header} for ${about(table, row)} is given twice, at ${first.cell} and ${cell}. ${cureFor(field)}`;
  problems.error(`twice ${table.id} ${field.id}`, cell, text);
}

/** Demand is both Min and Max, so it leaves no room for a different one with the same keys. */
function checkDemand(row: DraftFact, merged: DraftFact, problems: Problems): void {
  const demand = merged.demand as Value | undefined;
  if (!demand) return;
  for (const [id, header] of [
    ['min', 'Min'],
    ['max', 'Max'],
  ]) {
    const limit = merged[id] as Value | undefined;
    if (!limit || (row[id] !== limit && row.demand !== demand)) continue;
    if (limit.value === demand.value && row[id] === limit && row.demand === demand) continue;
    const text = `The Demand at ${demand.cell} sets both Min and Max for ${about(SALES, row)}, but ${limit.cell} gives a ${header} too.`;
    problems.error(
      'demand and limit',
      (row[id] === limit ? limit : demand).cell,
      `${text} Use Min and Max for a range, or Demand alone.`,
    );
  }
}

/** Reports two rows with the same keys that fill the same field. */
export function checkDuplicates(table: TableSchema, rows: readonly DraftFact[], problems: Problems): void {
  const keys = keysOf(table).map(({ id }) => id);
  const fields = fieldsOf(table).filter(({ id }) => table !== LIMITS || !TERM_FIELDS.includes(id));
  const identifier = numbersOf(table).find(({ identifies }) => identifies)?.id;
  const seen = new Map<string, DraftFact>();
  for (const row of rows) {
    const key =
      keys.map((id) => row[id] ?? '').join('\n') +
      (identifier ? `\n${(row[identifier] as Value | undefined)?.value}` : '');
    const earlier = seen.get(key);
    const merged = earlier ? { ...row, ...earlier } : row;
    seen.set(key, merged);
    if (table === SALES) checkDemand(row, merged, problems);
    if (!earlier) continue;
    // Of two rows for one break, it is the Quantity that is wrong, whatever else they say.
    for (const field of identifier && row[identifier] ? fields.filter(({ id }) => id === identifier) : fields) {
      const [first, second] = [earlier[field.id], row[field.id]] as (Value | undefined)[];
      if (!first || !second || first.cell === second.cell) continue;
      if (!mayRepeat(field) || first.value !== second.value) report(table, row, field, first, problems);
    }
  }
}
