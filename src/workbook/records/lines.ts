import type { Cell } from '../../planning/model';
import type { Account } from '../account';
import { A_TOTAL, without } from '../finding/blocks';
import type { HeadedBlock } from '../finding/blocks';
import { isLabel } from '../finding/header-names';
import type { Header } from '../finding/header-rows';
import { isTotal, mentionsTotal } from '../finding/total-rows';
import { SUBTOTAL, unlabelledSubtotals } from '../pasted/subtotals';
import { filledDown, linesUnder } from '../pasted/written-once';
import { AmountReader } from '../rows/amounts';
import type { Label } from '../rows/amounts';
import type { NameReader } from '../rows/name-reader';
import { isRequired } from '../schema/columns';
import type { NumberColumn } from '../schema/columns';
import { warnOfUnits } from '../units/ignored-units';
import { unitColumnsOf } from '../units/unit-columns';
import type { Filled } from '../values/cell-reader';
import { inQuotes, series } from '../values/names';
import { roughNumber } from '../values/number-text';
import { recordColumns } from './record-columns';
import type { RecordColumns } from './record-columns';

/** The lines of one block of a record table, by the ids of its columns. Totals are left out. */
export class RecordLines {
  readonly block: HeadedBlock;
  readonly amounts: AmountReader;
  /** The export's own columns. */
  readonly unread: readonly Header[];
  private readonly columns: RecordColumns;
  /** For each column that is written once, the line that states it for each line below. */
  private readonly heads = new Map<string, ReadonlyMap<number, number>>();
  private readonly labels = new Map<string, Label>();
  private readonly verdicts = new Map<string, boolean>();

  /** `hasSubtotals` where a row without a label may add up the lines next to it. */
  constructor(
    whole: HeadedBlock,
    readonly names: NameReader,
    readonly account: Account,
    hasSubtotals: boolean,
  ) {
    const { tab } = whole.cells;
    this.columns = recordColumns(whole, names);
    for (const [id, { value, written, row, column }] of this.columns) {
      this.labels.set(id, { meant: String(value), written, cell: tab.cell(row, column) });
    }
    const places = this.placesOfTotals(whole);
    const labelled = without(whole, A_TOTAL, (row) => this.isTotalRow(whole, row, places));
    this.block = hasSubtotals ? this.withoutSubtotals(labelled) : labelled;
    this.amounts = new AmountReader(this.block, null, names, account);
    const readAs = new Map(tab.meaning.table.columns.map(({ id, header }) => [this.columns.get(id), header]));
    for (const header of unitColumnsOf(whole).headers) readAs.set(header, 'Unit');
    account.open(this.block, (header) => readAs.get(header) ?? null, this.column('quantity'));
    const known = tab.meaning.table.columns.flatMap((meaning) => {
      const header = this.columns.get(meaning.id);
      return header ? { meaning, header } : [];
    });
    warnOfUnits(this.block, known, names.reader.problems);
    this.unread = whole.headers.filter((header) => !readAs.has(header));
  }

  column(id: string): number | undefined {
    return this.columns.get(id)?.column;
  }

  label(id: string): Label | undefined {
    return this.labels.get(id);
  }

  /** Reports a block that has none of some fields. */
  has(...ids: string[]): boolean {
    const { cells, headers, header, rows } = this.block;
    if (ids.some((id) => this.columns.has(id))) return true;
    if (rows.length === 0) return false;
    const wanted = series(
      cells.tab.meaning.table.columns.filter(({ id }) => ids.includes(id)).map((column) => column.header),
      'or',
    );
    const chosen = new Set(this.columns.values());
    const numeric = headers.filter(
      (each) => !chosen.has(each) && rows.slice(0, 100).some((row) => roughNumber(cells.at(row, each.column)) !== null),
    );
    const which =
      numeric.length > 0
        ? `If ${series(
            numeric.slice(0, 4).map(({ written }) => inQuotes(written)),
            'or',
          )} holds it, give`
        : 'Give';
    const text = `${cells.tab.label} has no column ${wanted}. ${which} that column this header, or say so in Mapping.`;
    this.names.reader.problems.error(
      `no ${wanted} ${cells.tab.name}`,
      cells.tab.cell(header.row, numeric[0]?.column ?? header.keyColumns[0]),
      text,
    );
    return false;
  }

  /** The lines that leave `lead` blank under one that fills it. */
  under(lead: string, keys: readonly string[]): Map<number, number> {
    const column = this.column(lead);
    return column === undefined
      ? new Map()
      : linesUnder(
          this.block,
          column,
          keys.flatMap((id) => this.column(id) ?? []),
        );
  }

  /** Fills down those of some columns that none of these lines states for itself. */
  fillDown(heads: ReadonlyMap<number, number>, ids: readonly string[]): void {
    const { cells } = this.block;
    const pairs = [...heads];
    const once = ids.filter((id) => {
      const column = this.column(id);
      if (column === undefined || this.heads.has(id)) return false;
      return (
        pairs.every(([row]) => cells.at(row, column) === null) &&
        pairs.some(([, head]) => cells.at(head, column) !== null)
      );
    });
    if (once.length === 0) return;
    const cell = this.cell(once[0], pairs[0][0]);
    for (const id of once) this.heads.set(id, heads);
    const headers = series(
      once.map((id) => this.labels.get(id)?.written ?? id),
      'and',
    );
    this.names.reader.problems.warn(
      `filled down ${cell}`,
      cell,
      filledDown(once.length > 1 ? `Each of ${headers}` : headers),
    );
  }

  value(id: string, row: number): Filled | null {
    const column = this.column(id);
    return column === undefined ? null : this.block.cells.at(this.rowOf(id, row, column), column);
  }

  name(id: string, row: number): Filled | null {
    const column = this.column(id);
    return column === undefined ? null : this.block.cells.nameAt(this.rowOf(id, row, column), column);
  }

  /** The listed spelling, with no message where there is none. */
  find(id: string, row: number, kind: 'material' | 'resource' | 'location'): string | undefined {
    const name = this.name(id, row);
    return name === null
      ? undefined
      : (this.names.find(kind, name) ?? this.names.find(kind, this.value(id, row) ?? name));
  }

  /** The cell in a column or, if the block lacks it, that of the line's first key. */
  cell(id: string, row: number): Cell {
    const column = this.column(id) ?? this.block.header.keyColumns[0];
    return this.block.cells.tab.cell(this.rowOf(id, row, column), column);
  }

  field(id: string): NumberColumn {
    return this.block.cells.tab.meaning.table.columns.find((column) => column.id === id) as NumberColumn;
  }

  leaveOut(row: number, reason: string): void {
    this.account.without(reason).add(this.cell('quantity', row), roughNumber(this.value('quantity', row)));
  }

  private rowOf(id: string, row: number, column: number): number {
    const merge = this.block.cells.mergeAt(row, column);
    if (merge && merge.top > this.block.header.row) return merge.top;
    return this.heads.get(id)?.get(row) ?? row;
  }

  /** The Customer, and the export's own columns, such as the bin, unless they say `Total` on every line. */
  private placesOfTotals({ cells, headers, rows }: HeadedBlock): number[] {
    const read = new Set(this.columns.values());
    const own = headers.filter((header) => !read.has(header)).map(({ column }) => column);
    const varies = (column: number): boolean => rows.some((row) => !this.saysTotal(cells.at(row, column)));
    // In a recipe, a component's description may be any word.
    const isRecipe = this.columns.has('parent') || this.columns.has('resource');
    return isRecipe ? [] : [this.column('customer') ?? [], own.filter(varies)].flat();
  }

  /** `Total` in place of the line's material, or `Frame Total` in any cell of a row that names none. */
  private isTotalRow({ cells }: HeadedBlock, row: number, places: readonly number[]): boolean {
    const keys = cells.tab.meaning.table.columns.filter(isRequired);
    const isListed = keys.every((key) => {
      const name = cells.nameAt(row, this.column(key.id) ?? 0);
      return key.role === 'key' && name !== null && this.names.find(key.names, name) !== undefined;
    });
    if (!isListed)
      return cells.filledIn(row).some((column) => this.isTotalLabel(cells.at(row, column), cells.filledIn(row).length));
    const at = (id: string): Filled | null => cells.at(row, this.column(id) ?? -1);
    if (['date', 'period', 'location', 'order'].some((id) => this.saysTotal(at(id)))) return true;
    // A customer or a supplier may be called Total, but such a line has its date.
    return (at('date') ?? at('period')) === null && places.some((column) => this.saysTotal(cells.at(row, column)));
  }

  private saysTotal(value: Filled | null): boolean {
    return typeof value === 'string' && value.length < 20 && this.totalWords(value);
  }

  private totalWords(text: string): boolean {
    if (/\d/.test(text)) return false;
    const verdict = this.verdicts.get(text) ?? isTotal(text, 2);
    this.verdicts.set(text, verdict);
    return verdict;
  }

  /** A line of an unlisted material may mention a total in its description, but a total leaves cells blank. */
  private isTotalLabel(value: Filled | null, filled: number): boolean {
    return (
      typeof value === 'string' && (this.totalWords(value) || (filled < this.columns.size && mentionsTotal(value, 2)))
    );
  }

  private withoutSubtotals(block: HeadedBlock): HeadedBlock {
    const quantity = this.column('quantity');
    if (quantity === undefined) return block;
    const of = (ids: string[]): number[] => ids.flatMap((id) => this.column(id) ?? []);
    const labels = block.headers.filter(({ value }) => isLabel(String(value))).map(({ column }) => column);
    const details = [...of(['material', 'date', 'period', 'order']), ...labels].filter((column) =>
      block.rows.some((row) => block.cells.at(row, column) !== null),
    );
    const subtotals = unlabelledSubtotals(block, {
      quantity,
      keys: of(['customer', 'location', 'expires']),
      details,
      labels,
    });
    for (const row of subtotals)
      this.names.reader.problems.warn(
        `subtotal ${block.cells.tab.name}`,
        block.cells.tab.cell(row, quantity),
        SUBTOTAL,
      );
    return without(block, A_TOTAL, (row) => subtotals.has(row));
  }
}
