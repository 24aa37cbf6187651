import type { HeadedBlock } from '../finding/blocks';
import { MAPPED_RANK, PROPER_RANK, withoutUnit } from '../finding/header-names';
import type { Header } from '../finding/header-rows';
import { outranksDate } from '../finding/record-headers';
import { isPhrase } from '../languages/vocabulary';
import type { NameReader } from '../rows/name-reader';
import { isRequired } from '../schema/columns';
import type { ColumnSchema, KeyColumn } from '../schema/columns';
import { BOM } from '../schema/record-tables';
import { isInMoney } from '../units/header-units';
import { unitColumnsOf } from '../units/unit-columns';
import { inQuotes, plainName } from '../values/names';

/** By the ids of a record table's columns. */
export type RecordColumns = ReadonlyMap<string, Header>;

/** Rows enough to tell what a column holds. */
const SAMPLE_ROWS = 1000;

class ColumnChooser {
  constructor(
    private readonly block: HeadedBlock,
    private readonly names: NameReader,
  ) {}

  choose(): RecordColumns {
    const { cells, header, headers } = this.block;
    const { table } = cells.tab.meaning;
    const chosen = new Map<string, Header>();
    for (const column of table.columns) {
      const position = table === BOM ? table.columns.filter(isRequired).indexOf(column) : -1;
      const best = headers.find((each) => each.column === header.keyColumns[position]) ?? this.best(column);
      if (best) chosen.set(column.id, best);
    }
    return chosen;
  }

  private rank(header: Header): number {
    return this.block.cells.tab.match(header)?.rank ?? Infinity;
  }

  private cell({ row, column }: Header): string {
    return this.block.cells.tab.cell(row, column);
  }

  private sample({ column }: Header): string[] {
    const { cells, rows } = this.block;
    return [...new Set(rows.slice(0, SAMPLE_ROWS).map((row) => plainName(cells.nameAt(row, column) ?? '')))].filter(
      (text) => text !== '',
    );
  }

  private best(column: ColumnSchema): Header | undefined {
    const units = unitColumnsOf(this.block).headers;
    const named = this.block.cells.tab
      .columnsFor(column.id, this.block.headers)
      .filter((each) => !units.includes(each));
    // `Outstanding (EUR)` beside a quantity is its value.
    const amounts = named.filter((each) => this.rank(each) === MAPPED_RANK || !isInMoney(each.written));
    const all = amounts.length > 0 ? amounts : named;
    const [first, second] = all;
    if (!first) return undefined;
    if (second && this.rank(first) === this.rank(second) && this.rank(first) <= PROPER_RANK) {
      const text = `This column and the one at ${this.cell(first)} both hold ${inQuotes(column.header)}. Say in Mapping which counts.`;
      this.names.reader.problems.error('column twice', this.cell(second), text);
    }
    if (column.role === 'key') return this.bestKey(column, all);
    if (this.rank(first) === MAPPED_RANK) return first;
    // What is still open counts, not what was once ordered.
    const open = all.find(({ written }) => isPhrase('openQuantity', withoutUnit(written)));
    const best = open ?? all.find((header) => outranksDate(header, first, this.block)) ?? first;
    const other = all.find((header) => header !== best);
    if (other && column.id !== 'order' && !(open && this.rank(other) > PROPER_RANK)) {
      const text = `${column.header} is taken from ${inQuotes(best.written)}, not from ${inQuotes(other.written)}. To choose, say in Mapping which one means ${column.header}.`;
      this.names.reader.problems.warn(`column ${this.cell(other)}`, this.cell(other), text);
    }
    return best;
  }

  /** `Item` may hold positions and `Warehouse` bins, so of several columns the one with listed names counts. */
  private bestKey({ names: kind, required }: KeyColumn, all: readonly Header[]): Header | undefined {
    const [first] = all;
    const { location } = this.names.catalogue;
    if (kind === 'location' && location.size === 0 && location.isComplete) return this.warnOfPlaces(first);
    // `Customer` may hold numbers, beside the names that Sales has.
    if (this.rank(first) <= (kind === 'market' ? MAPPED_RANK : PROPER_RANK) || kind === 'period') return first;
    const listed = all.find((header) => this.sample(header).some((text) => this.names.find(kind, text) !== undefined));
    return (
      listed ?? (required || kind !== 'location' || this.sample(first).length === 0 ? first : this.warnOfPlaces(first))
    );
  }

  private warnOfPlaces(header: Header): undefined {
    const { location } = this.names.catalogue;
    if (location.size === 0 && this.sample(header).length < 2) return;
    const why =
      location.size === 0
        ? 'there is no Locations table, so the lines of all its places count together'
        : 'it names none of the Locations';
    const cure = 'To plan them apart, list them in Locations. To plan just one, give it as Keep in Mapping.';
    this.names.reader.problems.warn(
      `places ${this.cell(header)}`,
      this.cell(header),
      `The column ${inQuotes(header.written)} is not read, since ${why}. ${cure}`,
    );
  }
}

/** Chooses the columns that count. The others are an export's own, and are passed over. */
export function recordColumns(block: HeadedBlock, names: NameReader): RecordColumns {
  return new ColumnChooser(block, names).choose();
}
