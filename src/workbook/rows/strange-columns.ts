import type { HeadedBlock } from '../finding/blocks';
import { HeaderNames, vagueMeanings, withoutUnit, wordsOf } from '../finding/header-names';
import type { Header } from '../finding/header-rows';
import type { Problems } from '../problems';
import { fieldsOf, hasPeriods, knownTo } from '../schema/columns';
import type { ColumnSchema } from '../schema/columns';
import { FORMAT } from '../schema/policy-tables';
import { ACTIVITIES } from '../schema/production-tables';
import { LISTING, TABLES } from '../schema/tables';
import { isNumeric, nameOf } from '../values/cell-reader';
import { fold, inQuotes, series } from '../values/names';

import type { NameReader } from './name-reader';

interface Surroundings {
  readonly block: HeadedBlock;
  readonly names: NameReader;
  /** The format's columns that the block has. */
  readonly present: ReadonlySet<ColumnSchema>;
  /** Its periods may run across the columns. */
  readonly isAcross: boolean;
  /** Where the materials and resources of its matrix stand. */
  readonly itemColumns: readonly number[];
}

const ROWS_UNDER_A_TITLE = 3;

function holdsNumbers({ cells, rows }: HeadedBlock, column: number): boolean {
  return rows.some((row) => isNumeric(cells.at(row, column)));
}

/** `Jan` in a table with no Field column, or `Max Jan`: periods across the columns, but not in a form that is read. */
function namesAPeriod({ value }: Header, text: string, { block, names, isAcross }: Surroundings): boolean {
  const { table } = block.cells.tab.meaning;
  if (!hasPeriods(table)) return false;
  if (!isAcross && names.find('period', value) !== undefined) return true;
  return knownTo(block.cells.tab.format, fieldsOf(table)).some(({ header }) => {
    const rest = fold(text).replace(fold(header), '');
    return rest !== fold(text) && names.find('period', rest.replace(/^[\s_:([-]+|[\s_:)\]-]+$/g, '')) !== undefined;
  });
}

function cureForPeriodColumn({ value }: Header, { block, names }: Surroundings): string {
  const { meaning, format } = block.cells.tab;
  if (names.find('period', value) === undefined)
    return 'Head each such column with just its period, and add a column Field that says what each row holds.';
  const fields = knownTo(format, fieldsOf(meaning.table)).map(({ header }) => header);
  return `Add a column Field that says what each row holds, such as ${series(fields.slice(0, 3), 'or')}.`;
}

/** Amounts in or against the matrix, for something that is not listed. A planner's own column is full, and at one side. */
function belongsToMatrix({ column }: Header, { block: { cells, rows }, itemColumns }: Surroundings): boolean {
  const [first, last] = [Math.min(...itemColumns), Math.max(...itemColumns)];
  if (column < first - 1 || column > last + 1) return false;
  const values = rows.map((row) => cells.at(row, column));
  const isUsed = values.every((value) => typeof value === 'number' && value <= 0);
  return (column > first && column < last) || isUsed || values.includes(null);
}

function hintFor(text: string, { block, names }: Surroundings, vague: readonly ColumnSchema[]): string {
  const { table } = block.cells.tab.meaning;
  const words = wordsOf(text);
  const { format } = block.cells.tab;
  const within = knownTo(format, table.columns).filter(({ header }) =>
    wordsOf(header).every((word) => words.includes(word)),
  );
  const meant = [...vague, ...within].map(({ header }) => header);
  if (meant.length > 0) return `If it is meant as ${series(meant.slice(0, 3), 'or')}, give it that header.`;
  const list = [LISTING.period, LISTING.location].find(({ columns }) =>
    columns[0].synonyms.some((word) => fold(word) === fold(text)),
  );
  if (list?.lists && names.catalogue[list.lists].size === 0)
    return `If it holds ${list.lists}s, list them in a ${list.name} table.`;
  const home = knownTo(format, TABLES).filter((other) =>
    knownTo(format, fieldsOf(other)).some(({ header }) => fold(header) === fold(withoutUnit(text))),
  );
  if (home.length > 0)
    return `Such a column belongs in ${series(
      home.map(({ name }) => name),
      'or',
    )}.`;
  if (table === ACTIVITIES) return 'If it is a material or a resource, list it in Materials or Resources.';
  return 'If it only holds remarks, call it Notes.';
}

export function reportNearMiss(header: Header, meant: string, { cells }: HeadedBlock, { reader }: NameReader): void {
  const cell = cells.tab.cell(header.row, header.column);
  const typed = inQuotes(nameOf(header.value, reader.conventions));
  reader.problems.error(
    `column ${cell}`,
    cell,
    `${cells.tab.meaning.table.name} has no column ${typed}. Did you mean "${meant}"?`,
  );
}

/**
 * Reports a header that is none of the table's: an error where the plan would likely be wrong without the column,
 * and otherwise a warning. Gives the column that it was meant to be, if that is plain.
 */
export function judgeStranger(header: Header, around: Surroundings): ColumnSchema | undefined {
  const { block, names, present, isAcross } = around;
  const { tab } = block.cells;
  const { problems, conventions } = names.reader;
  const { period } = names.catalogue;
  const cell = tab.cell(header.row, header.column);
  const text = nameOf(header.value, conventions);
  const hasNumbers = holdsNumbers(block, header.column);
  const missed = tab.headerNames.nearMiss(text);
  const item = tab.meaning.table === ACTIVITIES && hasNumbers ? names.suggestion('item', withoutUnit(text)) : undefined;
  const vague = vagueMeanings(tab.meaning.table, tab.format, text);
  const unknown = `${tab.meaning.table.name} has no column ${inQuotes(text)}.`;
  if (isAcross && hasNumbers && (period.resembles(header.value) || (!missed && period.suggestion(text)))) {
    names.reportUnlisted('period', header.value, cell);
  } else if (hasNumbers && namesAPeriod(header, text, around)) {
    const cure = cureForPeriodColumn(header, around);
    problems.error(`periods across ${tab.name}`, cell, `The column ${inQuotes(text)} is for one period. ${cure}`);
  } else if (item !== undefined || missed) {
    reportNearMiss(header, item ?? missed?.header ?? '', block, names);
    return item === undefined ? missed : undefined;
  } else if (hasNumbers && !isAcross && vague.length > 0 && !vague.some((column) => present.has(column))) {
    const meanings = series(
      vague.map((column) => `"${column.header}"`),
      'or',
    );
    problems.error(
      `column ${cell}`,
      cell,
      `${unknown} Did you mean ${meanings}? If it is not for the plan, call it Notes.`,
    );
  } else if (hasNumbers && belongsToMatrix(header, around) && names.catalogue.material.isComplete) {
    const cure = 'List it in Materials or Resources or, if the column is not for the plan, call it Notes.';
    problems.error(
      `column ${cell}`,
      cell,
      `${inQuotes(text)} stands in the matrix, but is no material or resource. ${cure}`,
    );
  } else if (tab.format < FORMAT && new HeaderNames(tab.meaning.table, FORMAT).match(text)) {
    // One warning names all that a later format would read.
  } else if (tab.meaning.table !== ACTIVITIES || names.catalogue.material.isComplete) {
    problems.warn(`column ${cell}`, cell, `The column ${inQuotes(text)} is not read. ${hintFor(text, around, vague)}`);
  }
  return undefined;
}

/** A title such as `Products` passes for a header where the real one, below it, lacks its key. */
export function checkForLowerHeader({ cells, header, headers, rows }: HeadedBlock, problems: Problems): void {
  if (header.others > 0 || headers.length > header.keyColumns.length) return;
  const { headerNames, meaning } = cells.tab;
  for (const row of rows.slice(0, ROWS_UNDER_A_TITLE)) {
    const isHeader = (column: number): boolean =>
      headerNames.match(String(cells.at(row, column)))?.column.role === 'number';
    if (!cells.filledIn(row).some((column) => !header.keyColumns.includes(column) && isHeader(column))) continue;
    const text = `This row seems to be the header, but it has no column ${meaning.table.columns[0].header}.`;
    return problems.error(
      `lower header ${cells.tab.name}`,
      cells.tab.cell(row, header.keyColumns[0]),
      `${text} Give the column of names that header.`,
    );
  }
}

/** Numbers in or against the table, in a column that has lost its header. */
export function warnOfUnheaded(block: HeadedBlock, problems: Problems): void {
  const { cells, headers, rows } = block;
  const headed = new Set(headers.map(({ column }) => column));
  const last = Math.min(headers[headers.length - 1].column + 1, block.right);
  for (let column = headers[0].column + 1; column <= last; column++) {
    const row = headed.has(column) ? undefined : rows.find((candidate) => isNumeric(cells.at(candidate, column)));
    if (row === undefined) continue;
    const text = 'This number is not read, since its column has no header. Give the column one.';
    problems.warn(`unheaded column ${cells.tab.name}`, cells.tab.cell(row, column), text);
  }
}
