import { linesUnder, repeats } from '../pasted/written-once';
import type { Problems } from '../problems';
import { isRequired } from '../schema/columns';
import { fold, inQuotes, plainName, series } from '../values/names';
import { nearest, squash, suggest } from '../values/spelling';
import { without } from './blocks';
import type { HeadedBlock } from './blocks';
import type { Header } from './header-rows';
import { needsDates } from './record-headers';
import type { TabCells } from './tab-cells';
import type { MappedColumn } from './tab-names';

/** The rows that are searched for a header that Mapping names. */
const HEADER_WITHIN = 100;
const MOST_VALUES_NAMED = 8;

function textsIn(cells: TabCells, row: number): string[] {
  return cells.filledIn(row).map((column) => plainName(cells.at(row, column) ?? ''));
}

/** The row with the most of the headers that Mapping names or, failing that, the fullest. */
function likeliestHeaders(cells: TabCells, mapped: ReadonlyMap<string, MappedColumn>): string[] {
  const merit = (texts: string[]): number =>
    texts.filter((text) => mapped.has(fold(text))).length * 1000 + texts.length;
  const { top, bottom } = cells.bounds;
  let best: string[] = [];
  for (let row = top; row <= Math.min(bottom, top + HEADER_WITHIN); row++) {
    const texts = textsIn(cells, row);
    if (merit(texts) > merit(best)) best = texts;
  }
  return best;
}

/** Says so where an export no longer has the columns that Mapping names, or never had those that its table needs. */
export function checkMappedHeaders(cells: TabCells, blocks: readonly HeadedBlock[], problems: Problems): void {
  const { meaning, label, corner, headerNames } = cells.tab;
  const { table, mapped = new Map<string, MappedColumn>() } = meaning;
  const headers = blocks[0]?.headers.map(({ written }) => written) ?? likeliestHeaders(cells, mapped);
  if (headers.length === 0 || (blocks.length > 0 && blocks.every(({ rows }) => rows.length === 0))) {
    const text = `${label} is read as ${table.name}, but has no lines. If its export failed, export it again.`;
    problems.warn(`empty export ${corner}`, corner, text);
  }
  if (headers.length === 0) return;
  const missing = [...mapped].filter(([name]) => !headers.some((header) => fold(header) === name));
  for (const [, { header, cell }] of missing) {
    const cure = suggest(nearest(header, headers, squash), 'Write its header as the sheet now has it.');
    problems.error(`mapped ${cell}`, cell, `${label} has no column ${inQuotes(header)}. ${cure}`);
  }
  if (missing.length > 0 || blocks.length > 0) return;
  const found = headers.map((header) => headerNames.match(header)?.column);
  const keys = table.columns
    .filter((column) => isRequired(column) && !found.includes(column))
    .map(({ header }) => header);
  const text = `${label} is read as ${table.name}, but none of its columns means ${series(keys, 'or')}.`;
  problems.error(`mapped ${corner}`, corner, `${text} Add a row to Mapping that says which does.`);
}

/** A value may well be missing from one week's export, but not while one that is spelt almost alike is left out. */
function warnOfSlip({ keep, cell }: MappedColumn, held: readonly string[], problems: Problems): void {
  const [wanted, present] = [keep, held].map((values) => new Set(values.map(fold)));
  const dropped = held.filter((value) => !wanted.has(fold(value)));
  for (const value of keep.filter((each) => !/\d/.test(each))) {
    const isHeld = present.has(fold(value));
    const isTwin = (other: string): boolean => squash(value) !== '' && squash(other) === squash(value);
    const near = isHeld ? dropped.find(isTwin) : nearest(value, dropped, squash);
    if (near === undefined) continue;
    const text = `${isHeld ? 'Some lines hold' : 'No line holds'} ${inQuotes(value)}, and those that hold ${inQuotes(near)} are left out.`;
    problems.warn(`keep ${cell}`, cell, `${text} If they should count, correct Keep.`);
  }
}

/** Keep looks at each line alone, which goes wrong where a line relies on a cell that is written once above it. */
function checkWrittenOnce(
  block: HeadedBlock,
  { written, column }: Header,
  isDropped: (row: number) => boolean,
  problems: Problems,
): void {
  const { cells, header, headers } = block;
  const { tab } = cells;
  const whens = (needsDates(tab.meaning.table) ? ['date', 'period'] : []).flatMap(
    (id) => tab.columnFor(id, headers)?.column ?? [],
  );
  const filledDown = [...header.keyColumns, ...whens];
  const all = headers.map((each) => each.column);
  for (const lead of new Set([all[0], ...filledDown])) {
    const parted = [...linesUnder(block, lead, all)].filter(([row, head]) => isDropped(row) !== isDropped(head));
    if (parted.length === 0 || repeats(block, lead)) continue;
    for (const [row] of parted) {
      if (isDropped(row) && cells.at(row, column) === null) {
        const text = `This line is left out, since its ${written} is blank. If that of the line above holds for it too, fill it in.`;
        problems.warn(`blank keep ${tab.name}`, tab.cell(row, column), text);
      } else if (!isDropped(row) && filledDown.includes(lead)) {
        const text = 'This cell is blank, and Keep leaves out the line above that it would be filled from. Fill it in.';
        problems.error(`head not kept ${tab.name}`, tab.cell(row, lead), text);
      }
    }
  }
}

/** Leaves out the lines that Mapping's Keep does not ask for. */
export function withKeptLines(block: HeadedBlock, problems: Problems): HeadedBlock {
  const { cells } = block;
  return block.headers.reduce((kept, header) => {
    const { written, column } = header;
    const mapped = cells.tab.meaning.mapped?.get(fold(written));
    if (!mapped || mapped.keep.length === 0) return kept;
    const wanted = new Set(mapped.keep.map(fold));
    const verdicts = new Map<string, boolean>();
    const isDropped = (row: number): boolean => {
      const text = plainName(cells.nameAt(row, column) ?? '');
      if (!verdicts.has(text))
        verdicts.set(text, !wanted.has(fold(text)) && !wanted.has(plainName(cells.at(row, column) ?? '')));
      return verdicts.get(text) === true;
    };
    checkWrittenOnce(kept, header, isDropped, problems);
    const rest = without(kept, `${written} is not ${series(mapped.keep.map(inQuotes), 'or')}`, isDropped);
    if (rest.rows.length === 0 && kept.rows.length > 0) {
      const held = [...verdicts.keys()].slice(0, MOST_VALUES_NAMED).map(inQuotes).join(', ');
      const text = `No line of "${cells.tab.name}" is kept, since its ${written} holds only other values, such as ${held}.`;
      problems.warn(`none kept ${mapped.cell}`, mapped.cell, `${text} If some should count, correct Keep.`);
    } else if (rest.rows.length < kept.rows.length) warnOfSlip(mapped, [...verdicts.keys()], problems);
    return rest;
  }, block);
}
