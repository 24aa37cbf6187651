import type { Cell } from '../../planning/model';
import type { HeadedBlock } from '../finding/blocks';
import { isTotal, mentionsTotal } from '../finding/total-rows';
import { filledDown, linesUnder, repeats } from '../pasted/written-once';
import { PASTED } from '../problems';
import type { KeyColumn } from '../schema/columns';
import type { Outside } from '../values/calendar';
import { errorIn, isNumeric, nameOf } from '../values/cell-reader';
import type { Filled } from '../values/cell-reader';
import { inQuotes } from '../values/names';
import { isCaption } from './catalogue';
import type { Layout, PlacedColumn } from './layout';
import { isFree, meansEach } from './name-reader';
import type { NameReader } from './name-reader';

/** A row's filled keys by their ids, and its first key cell. */
export type FilledKeys = { cell: Cell } & Record<string, string>;

/** A row that states no fact, or one whose keys have been reported, so that only its values can still be checked. */
export type NoKeys = 'skipped' | 'faulty';

interface KeyCell {
  readonly key: KeyColumn;
  readonly value: Filled | null;
  readonly cell: Cell;
}

/** Reads the keys of a block's rows, and tells the rows of facts from totals, headings and notes. */
export class KeyReader {
  private readonly keys: readonly PlacedColumn<KeyColumn>[];
  private readonly valueColumns: readonly number[];
  /** For each key that is written once, the row that states it for each row below. */
  private readonly heads = new Map<number, ReadonlyMap<number, number>>();
  /** Set where the last row that was read has a date outside the plan. Its keys then have the first period. */
  outside: Outside | undefined;

  constructor(
    private readonly block: HeadedBlock,
    { known, periods, items, setups, labels }: Layout,
    private readonly names: NameReader,
  ) {
    this.keys = known.filter((placed): placed is PlacedColumn<KeyColumn> => placed.meaning.role === 'key');
    const fields = known.filter(({ meaning }) => meaning.role !== 'key' && meaning.role !== 'result');
    this.valueColumns = [...fields, ...periods, ...items, ...setups].map(({ column }) => column);
    if (block.cells.tab.format > 1) for (const placed of this.keys) this.findHeads(placed, labels);
  }

  private findHeads({ column, meaning: key }: PlacedColumn<KeyColumn>, labels: readonly number[]): void {
    const { block } = this;
    const keys = this.keys.map((placed) => placed.column);
    if (!key.required && (key.names === 'period' || keys.some((other) => other < column))) return;
    const heads = linesUnder(block, column, [...keys, ...labels.filter((label) => label > column)]);
    // A row without a value is a heading, unless the table has no values at all.
    const isHeading = (row: number): boolean =>
      this.valueColumns.length > 0 && this.valueColumns.every((each) => block.cells.at(row, each) === null);
    for (const row of [...heads.keys()].filter(isHeading)) heads.delete(row);
    if (heads.size === 0 || repeats(block, column)) return;
    if (key.required) return void this.heads.set(column, heads);
    const [[row, head]] = heads;
    if (head !== block.rows[0] || new Set(heads.values()).size < 2) return;
    const text = `This ${key.header} is blank, which means each ${key.names}, not the one above. If it is the one above, fill it in.`;
    this.names.reader.problems.warn(
      `${PASTED} blank key ${block.cells.tab.name}`,
      block.cells.tab.cell(row, column),
      text,
    );
  }

  read(row: number): FilledKeys | NoKeys {
    this.outside = undefined;
    const cells = this.keys.map((placed) => this.keyCell(row, placed));
    const keys = this.readKeys(row, cells);
    if (typeof keys === 'string') return keys;
    for (const { column, meaning } of this.keys) {
      if (!this.heads.get(column)?.has(row)) continue;
      const { tab } = this.block.cells;
      this.names.reader.problems.warn(`filled down ${tab.name}`, tab.cell(row, column), filledDown(meaning.header));
    }
    return keys;
  }

  private readKeys(row: number, cells: readonly KeyCell[]): FilledKeys | NoKeys {
    const keys: FilledKeys = { cell: cells[0].cell };
    for (const { key, value } of cells) {
      const name = value === null ? undefined : this.names.find(key.names, value);
      if (name !== undefined) keys[key.id] = name;
      else if (value !== null || key.required) return this.readWithCare(row, cells);
    }
    return keys;
  }

  /** A merged key counts in each row that it covers. */
  private keyCell(row: number, { column, meaning: key }: PlacedColumn<KeyColumn>): KeyCell {
    const { cells } = this.block;
    const own = cells.at(row, column);
    const merge = own === null ? cells.mergeAt(row, column) : undefined;
    const top =
      merge && merge.left === column && merge.top > this.block.header.row
        ? merge.top
        : (this.heads.get(column)?.get(row) ?? row);
    const [value, shown] = [own ?? cells.at(top, column), cells.nameAt(top, column)];
    // A number that is shown with leading zeros is that text, unless only the bare number is listed.
    const isBare =
      value === shown ||
      (value !== null &&
        this.names.find(key.names, shown ?? '') === undefined &&
        this.names.find(key.names, value) !== undefined);
    return { key, value: isBare ? value : shown, cell: cells.tab.cell(top, column) };
  }

  private readWithCare(row: number, cells: readonly KeyCell[]): FilledKeys | NoKeys {
    const filled = cells.filter(({ value }) => value !== null);
    const values = this.valueColumns.flatMap((column) => this.block.cells.at(row, column) ?? []);
    if (this.isTotalRow(row, filled) || this.isRemark(row, filled, values)) return 'skipped';
    const keys: FilledKeys = { cell: cells[0].cell };
    let isSound = true;
    for (const keyCell of cells) {
      const name = this.nameAt(keyCell, filled.length === 0 && keyCell !== cells[0]);
      if (name === null) isSound = false;
      else if (name !== undefined) keys[keyCell.key.id] = name;
    }
    return isSound ? keys : 'faulty';
  }

  private nameAt({ key, value, cell }: KeyCell, isReported: boolean): string | null | undefined {
    const { problems, conventions } = this.names.reader;
    if (value === null) {
      if (!key.required) return undefined;
      const text = `This row has no ${key.header}. Fill it in, even where it is the same as in the row above.`;
      if (!isReported) problems.error(`no ${key.header} ${this.block.cells.tab.name}`, cell, text);
      return null;
    }
    if (
      isFree(key.names) &&
      !key.required &&
      (isTotal(value, conventions.format) || meansEach(nameOf(value, conventions)))
    ) {
      const text = `${inQuotes(nameOf(value, conventions))} would be read as one more ${key.names}.`;
      const cure = `To mean every ${key.names}, clear the cell. If the row just adds up others, delete it.`;
      problems.error(`each ${key.names}`, cell, `${text} ${cure} If it is a name, write it in full.`);
      return null;
    }
    const { period } = this.names.catalogue;
    const fall = key.names === 'period' && period.find(value) === undefined ? period.fall(value) : undefined;
    if (typeof fall !== 'string') return this.names.read(key.names, value, cell);
    this.outside = fall;
    return period.nameAt(0);
  }

  private isUnlisted({ key, value }: KeyCell): boolean {
    return value !== null && (isFree(key.names) || this.names.find(key.names, value) === undefined);
  }

  private isTotalRow(row: number, filled: readonly KeyCell[]): boolean {
    const { cells } = this.block;
    const { format } = cells.tab;
    if (filled.length === 0) return cells.filledIn(row).some((column) => mentionsTotal(cells.at(row, column), format));
    const total = filled.find((keyCell) => mentionsTotal(keyCell.value, format) && this.isUnlisted(keyCell));
    if (total && this.isSubtotal(total)) return true;
    if (!total || (filled.length > 1 && isFree(total.key.names))) return false;
    if (total.key.names === 'limit') {
      this.names.reader.problems.warn(
        'limit called total',
        total.cell,
        'A row called Total is skipped. If this is a limit, rename it.',
      );
    }
    if (isTotal(total.value, format)) return true;
    return filled.length === 1 && this.names.suggestion(total.key.names, String(total.value)) === undefined;
  }

  /** A pivot table's `Export Total`, under the rows of Export. */
  private isSubtotal({ key, value }: KeyCell): boolean {
    const words = String(value).trim().split(' ');
    const isEnd = (word: string): boolean => isTotal(word, this.block.cells.tab.format);
    const stem = isEnd(words[words.length - 1]) ? words.slice(0, -1) : isEnd(words[0]) ? words.slice(1) : [];
    return stem.length > 0 && this.names.find(key.names, stem.join(' ')) !== undefined;
  }

  /** A heading, a footnote or a line of units: text that gives no value, and is no name or slip for one. */
  private isRemark(row: number, filled: readonly KeyCell[], values: readonly Filled[]): boolean {
    const { cells, rows } = this.block;
    if (filled.length > 1 || values.some((value) => isNumeric(value) || errorIn(value))) return false;
    if (filled.length === 0) {
      const column = this.valueColumns.find((candidate) => cells.at(row, candidate) !== null);
      // Units under the header need no remark, but a Kind or `unlimited` without a key is a fact that lacks one.
      if (cells.tab.meaning.table.id === 'limits' && column !== undefined) return false;
      if (column !== undefined && row !== rows[0]) this.noteRemark(cells.tab.cell(row, column));
      return true;
    }
    const [{ key, value, cell }] = filled;
    if (value === null || errorIn(value) || values.length > 0) return false;
    if (!this.isUnlisted(filled[0])) return this.isGroupHeading(key);
    const text = nameOf(value, this.names.reader.conventions);
    if (!isCaption(this.block, row) && !isFree(key.names) && this.names.suggestion(key.names, text)) return false;
    this.noteRemark(cell);
    return true;
  }

  /** A listed name alone heads the rows below, except where a row with just its keys means something. */
  private isGroupHeading(key: KeyColumn): boolean {
    return !key.required || !['routes', 'blends'].includes(this.block.cells.tab.meaning.table.id);
  }

  private noteRemark(cell: Cell): void {
    const text = 'This row is skipped as a heading or a note, since it has no listed name and no number.';
    this.names.reader.problems.warn('remark', cell, text);
  }
}
