import type { WorkbookFormat } from '../cells';
import type { HeadedBlock } from '../finding/blocks';
import type { InputTab } from '../finding/find-inputs';
import { isTotal } from '../finding/total-rows';
import type { Problems } from '../problems';
import type { ListedKind } from '../schema/columns';
import { MAPPING } from '../schema/record-tables';
import { statedUnits } from '../units/stated-units';
import type { StatedUnit } from '../units/stated-units';
import { errorIn } from '../values/cell-reader';
import type { Filled } from '../values/cell-reader';
import type { Conventions } from '../values/conventions';
import { NameList } from '../values/name-list';
import { fold, inQuotes } from '../values/names';
import { PeriodList } from '../values/period-list';
import { readCalendar } from './read-calendar';

/** The names that a scenario's tables list. */
export interface Catalogue extends Readonly<Record<ListedKind, NameList>> {
  readonly period: PeriodList;
  readonly format: WorkbookFormat;
  /** Those of materials and resources, into which their figures are converted. */
  readonly units: ReadonlyMap<string, StatedUnit>;
  /** Of the others, the first unit that a figure was given in. */
  readonly unstatedUnits: Map<string, StatedUnit>;
}

const FOOTNOTE = /^\s*(?:[*#•]+ |\*|\/\/|(?:notes?|sources?|nb|updated|exported|printed)\b[^:]{0,20}:)|[.:]\s*$/i;
const WORDS_OF_A_SENTENCE = 5;
const MOST_ROWS_SEARCHED = 1000;

/** `Acme Ltd.` is a name, where a longer text with a full stop is a sentence. */
function isNote(text: string): boolean {
  const sign = FOOTNOTE.exec(text)?.[0];
  return sign !== undefined && (sign.trim() !== '.' || text.split(' ').length >= WORDS_OF_A_SENTENCE);
}

/** A lone text that is plainly a heading or a footnote, where anything else would be taken for a new name. */
export function isCaption({ cells, header, headers, rows }: HeadedBlock, row: number): boolean {
  const [column] = header.keyColumns;
  const text = cells.at(row, column);
  if (typeof text !== 'string') return false;
  if (headers.some((other) => other.column !== column && cells.at(row, other.column) !== null)) return false;
  const merge = cells.mergeAt(row, column);
  if (isNote(text) || (merge && merge.right > merge.left)) return true;
  // A material may be just a name, but an investment or a limit is nothing without values.
  const { lists } = cells.tab.meaning.table;
  if ((lists !== 'investment' && lists !== 'limit') || rows.length > MOST_ROWS_SEARCHED) return false;
  return !merge && rows.every((other) => other === row || fold(String(cells.at(other, column))) !== fold(text));
}

function fill(list: NameList, kind: ListedKind, inputs: readonly InputTab[], problems: Problems): void {
  // A table's own sheet spells the names, before sheets such as Capacity.
  const listing = inputs
    .filter(({ tab }) => tab.meaning.table.lists === kind)
    .sort((a, b) => Number(a.tab.meaning.onlyField !== null) - Number(b.tab.meaning.onlyField !== null));
  list.source = listing[0]?.tab.name ?? null;
  list.isComplete = listing.every((input) => !input.problems.hasErrors) && (kind !== 'material' || listing.length > 0);
  // A fault in Mapping may hide the sheet that lists them.
  if (inputs.some((input) => input.tab.meaning.table === MAPPING && input.problems.hasErrors)) list.isComplete = false;
  for (const block of listing.flatMap(({ blocks }) => blocks)) {
    const [column] = block.header.keyColumns;
    for (const row of block.rows) {
      const value = block.cells.nameAt(row, column);
      if (value === null || isTotal(value, block.cells.tab.format) || isCaption(block, row)) continue;
      if (errorIn(value)) list.isComplete = false;
      else addName(list, kind, value, block.cells.tab.cell(row, column), problems);
      const number = block.cells.at(row, column);
      if (typeof number === 'number' && typeof value === 'string') list.addAlias(number, list.find(value) ?? value);
    }
  }
}

function addName(list: NameList, kind: ListedKind, value: Filled, cell: string, problems: Problems): void {
  const first = list.add(value, cell);
  if (first.cell === cell) return;
  const text = `The ${kind} ${inQuotes(first.name)} is already listed at ${first.cell}.`;
  if (kind === 'period') problems.error('period twice', cell, `${text} Give each period one row and its own name.`);
  if (kind === 'location') problems.warn('location twice', cell, `${text} It counts once.`);
}

export function catalogueOf(inputs: readonly InputTab[], conventions: Conventions, problems: Problems): Catalogue {
  const filled = <List extends NameList>(list: List, kind: ListedKind): List => {
    fill(list, kind, inputs, problems);
    return list;
  };
  const listOf = (kind: ListedKind): NameList => filled(new NameList(conventions), kind);
  const lists = {
    period: filled(new PeriodList(conventions), 'period'),
    location: listOf('location'),
    material: listOf('material'),
    resource: listOf('resource'),
    activity: listOf('activity'),
    investment: listOf('investment'),
    limit: listOf('limit'),
  };
  const { format } = conventions;
  // Format 1 knows neither a calendar nor units.
  const blocksOf = (kind: ListedKind): HeadedBlock[] =>
    inputs.filter(({ tab }) => format > 1 && tab.meaning.table.lists === kind).flatMap(({ blocks }) => blocks);
  if (format > 1) readCalendar(blocksOf('period'), lists.period, problems);
  const units = new Map([
    ...statedUnits(blocksOf('material'), lists.material, false),
    ...statedUnits(blocksOf('resource'), lists.resource, true),
  ]);
  const catalogue = { ...lists, format, units, unstatedUnits: new Map() };
  const materials = new Map(catalogue.material.entries.map(({ name, cell }) => [name, cell]));
  for (const { name, value, cell } of catalogue.resource.entries) {
    const material = materials.get(catalogue.material.find(value) ?? '');
    if (material === undefined) continue;
    problems.error(
      'shared name',
      cell,
      `The resource ${inQuotes(name)} has the name of the material at ${material}. Rename one.`,
    );
  }
  return catalogue;
}
