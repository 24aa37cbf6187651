// The parts of docs/reference/workbook.md that come from the schema.
import { isRequired } from '../src/workbook/schema/columns';
import type { AnyTable, ColumnSchema, Measure } from '../src/workbook/schema/columns';
import { CHANGES, SETTING_LIST } from '../src/workbook/schema/policy-tables';
import { TABLES } from '../src/workbook/schema/tables';

const MEASURES: Readonly<Record<Measure, string>> = {
  money: 'money',
  quantity: '0 or more',
  amount: '0 or more',
  maximum: '0 or more, or `unlimited`',
  demand: '0 or more, or `unlimited`',
  share: '0 to 100%',
  periods: 'whole periods',
  lifetime: 'whole periods, or `unlimited`',
  positive: 'more than 0',
  signed: 'any number',
  'signed maximum': 'any number, or `unlimited`',
};

const GENERATED = /(<!-- schema: (.+) -->\n)[^]*?(<!-- end -->)/g;

function holds(column: ColumnSchema): string {
  if (column.role === 'number') return MEASURES[column.measure];
  if (column.role === 'word') return column.words.join(', ');
  if (column.role === 'key') return column.required ? 'key' : 'optional key';
  if (column.role === 'open') return column.required ? 'required' : 'optional';
  return column.role === 'name' ? 'a name' : 'a result';
}

function columnTable(first: string, columns: readonly ColumnSchema[]): string {
  const rows = columns.map((column) => {
    const header = isRequired(column) ? `**${column.header}**` : column.header;
    return [header, holds(column), column.help, column.synonyms.join(', ')];
  });
  const lines = [[first, 'Holds', 'Meaning', 'Also read as'], ['---', '---', '---', '---'], ...rows];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function tableReference({ help, synonyms, columns }: AnyTable): string {
  const others = synonyms.length > 0 ? ` Also read as: ${synonyms.join(', ')}.` : '';
  return `${help}${others}\n\n${columnTable('Column', columns)}`;
}

/** Each generated part, by the name in its `<!-- schema: NAME -->` mark. */
export const REFERENCE_PARTS: ReadonlyMap<string, string> = new Map([
  ...[...TABLES, CHANGES].map((table) => [table.name, tableReference(table)] as const),
  ['the settings', columnTable('Setting', SETTING_LIST)],
]);

/** The page with its generated parts brought up to date. */
export function withReferenceParts(page: string): string {
  return page.replace(GENERATED, (_, start: string, name: string, end: string) => {
    const part = REFERENCE_PARTS.get(name);
    if (part === undefined) throw new Error(`The schema has no table "${name}".`);
    return `${start}\n${part}\n\n${end}`;
  });
}
