import { formatAddress } from '../address';
import type { Sheet, WorkbookFormat } from '../cells';
import type { Problems } from '../problems';
import { isRequired, knownTo } from '../schema/columns';
import { CHANGES } from '../schema/policy-tables';
import { TABLES } from '../schema/tables';
import { fold, series } from '../values/names';
import type { HeadedBlock } from './blocks';
import { meaningOfSheet, nearestTabName } from './tab-names';
import type { Tab } from './tabs';

interface Read {
  readonly tab: Tab;
  readonly scenario: string | null;
  readonly blocks: readonly HeadedBlock[];
}

interface Survey {
  readonly sheets: readonly Sheet[];
  readonly tabs: readonly Tab[];
  /** Tabs that bear a synonym of a table's name, but not its header. */
  readonly unheaded: readonly Tab[];
  readonly inputs: readonly Read[];
  readonly format: WorkbookFormat;
}

/** The name that an unread sheet may have been meant to bear: `Resorces`, or `Sales 2027` where Sales is missing. */
function intendedName(
  { name }: Sheet,
  format: WorkbookFormat,
  isPresent: (name: string) => boolean,
): string | undefined {
  const near = nearestTabName(name, format);
  if (near !== undefined) return near;
  const words = fold(name).split(/[^\p{L}]+/u);
  // `Plan Sales` is a result sheet, even if it has lost its mark.
  if (words[0] === 'plan' || words.length > 3) return undefined;
  const names = [...knownTo(format, TABLES).map((table) => table.name), 'Demand', 'Capacity'];
  return names.find((known) => words.includes(fold(known)) && !isPresent(known));
}

function warnOfUnread({ sheets, tabs, unheaded, inputs, format }: Survey, problems: Problems): void {
  const tables = new Set(inputs.map(({ tab }) => tab.meaning.table));
  const isPresent = (name: string): boolean => tables.has(meaningOfSheet(name, format)?.table ?? CHANGES);
  const named = new Set(tabs.map(({ sheet }) => sheet));
  for (const sheet of sheets.filter((sheet) => !named.has(sheet))) {
    const intended = intendedName(sheet, format, isPresent);
    // A sheet that a later format would read has a warning of its own.
    if (intended === undefined || meaningOfSheet(sheet.name)) continue;
    const isTaken = sheets.some(({ name }) => fold(name) === fold(intended));
    const cure = isTaken ? `move its rows to "${intended}"` : `call it "${intended}"`;
    const text = `The sheet "${sheet.name}" is not read. If it is meant as input, ${cure}.`;
    problems.warn(`near ${sheet.name}`, formatAddress(sheet.name, 0, 0), text);
  }
  for (const { meaning, label, corner, name } of unheaded) {
    if (!meaning.isSynonym || tables.has(meaning.table) || !isOftenMeant(meaning.table.id)) continue;
    const keys = meaning.table.columns.filter(isRequired).map(({ header }) => header);
    const text = `${label} is not read as ${meaning.table.name}, since it has no header with ${series(keys, 'and')}.`;
    problems.warn(`unheaded ${name}`, corner, text);
  }
}

/** Without one of the other tables, a sheet such as `Calendar` or `Sites` is far likelier to be something else. */
function isOftenMeant(table: string): boolean {
  return ['materials', 'recipes', 'resources', 'activities', 'sales', 'purchases'].includes(table);
}

function warnOfCopies(inputs: readonly Read[], problems: Problems): void {
  const inBase = new Set(inputs.filter(({ scenario }) => scenario === null).map(({ tab }) => tab.slot));
  for (const { tab, scenario } of inputs) {
    if (scenario === null) continue;
    if (/\(\d{1,2}\)$/.test(tab.sheet.name.trim())) {
      const text = `The sheet "${tab.sheet.name}" has the name that Excel gives a copy, and is solved as the scenario`;
      problems.warn('default name', tab.corner, `${text} "${scenario}". Put a name in the brackets, or delete it.`);
    } else if (tab.meaning.table !== CHANGES && !inBase.has(tab.slot)) {
      const text = `${tab.label} counts only in the scenario "${scenario}", and Base has no such table.`;
      problems.warn(`no original ${tab.name}`, tab.corner, `${text} If it is meant for Base, drop the brackets.`);
    }
  }
}

/** The first blank key directly under a filled one, which may be part of a merged cell. */
function possibleMerge({ cells, headers, rows }: HeadedBlock): string | undefined {
  const keys = headers.filter(({ value }) => cells.tab.headerNames.match(String(value))?.column.role === 'key');
  if (cells.tab.excelTable || cells.tab.sheet.tables.length > 0) return undefined;
  for (const row of rows.slice(1)) {
    const key = keys.find(({ column }) => cells.at(row, column) === null && cells.at(row - 1, column) !== null);
    if (key) return cells.tab.cell(row, key.column);
  }
  return undefined;
}

function warnOfTheUnseen(inputs: readonly Read[], problems: Problems): void {
  for (const { tab, blocks } of inputs) {
    if (tab.sheet.hasHiddenRows) {
      const text = `The sheet "${tab.sheet.name}" has hidden or filtered rows. They count like any other.`;
      problems.warn('hidden rows', formatAddress(tab.sheet.name, 0, 0), text);
    }
    const cell = tab.sheet.mergesUnknown && blocks.map(possibleMerge).find((found) => found !== undefined);
    if (!cell) continue;
    const text = 'This key is read as blank, since this version of Excel does not show merged cells to add-ins.';
    problems.warn('merges unknown', cell, `${text} If it is merged with the cell above, unmerge them and fill both.`);
  }
}

/** Warns of sheets that are not read though they may be meant to be, and of those read in a surprising way. */
export function warnOfSheets(survey: Survey, problems: Problems): void {
  warnOfUnread(survey, problems);
  warnOfCopies(survey.inputs, problems);
  warnOfTheUnseen(survey.inputs, problems);
}
