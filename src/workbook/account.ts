import type { Cell } from '../planning/model';
import type { InputTab } from './finding/find-inputs';
import { A_TOTAL } from './finding/blocks';
import type { HeadedBlock } from './finding/blocks';
import type { Header } from './finding/header-rows';
import { isExport } from './finding/tab-names';
import type { LineTally, SheetAccount } from './reading';
import { dateName } from './values/dates';
import { isDate } from './values/names';
import { roughNumber } from './values/number-text';

/** Some lines, counted while they are read. */
export class LineCounter implements LineTally {
  lines = 0;
  quantity: number | null = null;
  /** The first line's. */
  cell: Cell = '';

  add(cell: Cell, quantity: number | null): void {
    if (this.lines++ === 0) this.cell = cell;
    if (quantity !== null && Number.isFinite(quantity)) this.quantity = (this.quantity ?? 0) + quantity;
  }

  /** `3 lines with a quantity of 540 are`. */
  get are(): string {
    const lines = this.lines === 1 ? '1 line' : `${this.lines.toLocaleString('en')} lines`;
    const quantity = this.quantity === null ? '' : ` with a quantity of ${this.quantity.toLocaleString('en')}`;
    return `${lines}${quantity} ${this.lines === 1 ? 'is' : 'are'}`;
  }
}

function rounded({ lines, quantity }: LineCounter): LineTally {
  return { lines, quantity: quantity === null ? null : Number(quantity.toPrecision(13)) };
}

/** Keeps track of how one tab is read: which columns count, what is converted, and which lines are left out. */
export class Account {
  readonly used = new LineCounter();
  /** Set where the figures in the model are not just those that stand in the sheet. */
  isNotable: boolean;
  private readonly columns = new Map<string, string | null>();
  private readonly conversions = new Map<string, SheetAccount['conversions'][number]>();
  private readonly leftOut = new Map<string, LineCounter>();

  constructor(
    readonly input: InputTab,
    private readonly date1904: boolean,
  ) {
    this.isNotable = isExport(input.tab.meaning);
  }

  /** Takes in a block's headers, and the lines that were left out before it was read. */
  open(
    { cells, headers, leftOut }: HeadedBlock,
    readAs: (header: Header) => string | null,
    quantityColumn?: number,
  ): void {
    for (const header of headers) this.columns.set(this.labelOf(header), readAs(header));
    for (const { reason, rows } of leftOut) {
      for (const row of rows) {
        const quantity = quantityColumn === undefined ? null : roughNumber(cells.at(row, quantityColumn));
        this.without(reason).add(cells.tab.cell(row, quantityColumn ?? headers[0].column), quantity);
      }
    }
  }

  convert(column: string, from: string, to: string): void {
    this.isNotable = true;
    this.conversions.set(`${column}\n${from}\n${to}`, { column, from, to });
  }

  /** The lines that are left out for a reason. */
  without(reason: string): LineCounter {
    this.isNotable ||= reason !== A_TOTAL;
    const tally = this.leftOut.get(reason) ?? new LineCounter();
    this.leftOut.set(reason, tally);
    return tally;
  }

  tallyOf(reason: string): LineCounter | undefined {
    return this.leftOut.get(reason);
  }

  close(): SheetAccount {
    const { tab, blocks } = this.input;
    const first = blocks[0]?.headers[0];
    return {
      sheet: tab.name,
      readAs: [tab.meaning.table.name, ...(tab.meaning.onlyField ? [tab.meaning.onlyField.header] : [])].join(' '),
      cell: first ? tab.cell(first.row, first.column) : tab.corner,
      columns: [...this.columns].map(([header, readAs]) => ({ header, readAs })),
      conversions: [...this.conversions.values()],
      used: rounded(this.used),
      leftOut: [...this.leftOut].map(([reason, tally]) => ({ reason, cell: tally.cell, ...rounded(tally) })),
    };
  }

  private labelOf({ value, written }: Header): string {
    return isDate(value) ? dateName(value.date, this.date1904) : written;
  }
}
