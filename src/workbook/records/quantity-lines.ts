import type { Cell } from '../../planning/model';
import { listed } from '../../planning/wording';
import { Account, LineCounter } from '../account';
import type { InputTab } from '../finding/find-inputs';
import { OUTSIDE, warnOfOutside } from '../pasted/outside';
import { repeats } from '../pasted/written-once';
import type { NameReader } from '../rows/name-reader';
import { ORDERS, STOCK_RECORDS } from '../schema/record-tables';
import { errorIn, nameOf } from '../values/cell-reader';
import { isEndless } from '../values/dates';
import { inQuotes } from '../values/names';
import { roughNumber } from '../values/number-text';
import { warnOfRepeatedEnd, warnOfUnreadColumns } from './doubtful-lines';
import { RecordLines } from './lines';
import { Timings } from './timing';
import type { Timing } from './timing';

/** A line of Orders, Receipts or Stock that counts. */
export interface QuantityLine {
  /** The cell of its quantity. */
  readonly cell: Cell;
  readonly material: string;
  readonly location: string | undefined;
  readonly quantity: number;
  /** When it is due or, for Stock, when it expires. */
  readonly timing: Timing | undefined;
  readonly customer: string | undefined;
  readonly order: string | undefined;
}

const UNLISTED = 'a material that Materials does not list';
const NO_MATERIAL = 'no material';
const NO_QUANTITY = 'no quantity';
const EXPIRED = 'expired before the first period';
const KEYS = ['order', 'material', 'customer', 'location', 'date', 'period'];
/** The unlisted names that are told apart for the warning. */
const MOST_UNLISTED = 10_000;

function fillDownKeys(lines: RecordLines): void {
  const fill = (lead: string, ids: string[]): void => {
    const heads = lines.under(lead, KEYS);
    if (heads.size > 0 && !repeats(lines.block, lines.column(lead) ?? 0)) lines.fillDown(heads, ids);
  };
  const ofOrder = lines.under(
    'order',
    ['material'].filter((id) => (lines.column(id) ?? 0) > (lines.column('order') ?? 0)),
  );
  const isUndated = (row: number): boolean => lines.value('date', row) === null && lines.value('period', row) === null;
  if ([...ofOrder.keys()].every(isUndated))
    lines.fillDown(ofOrder, ['date', 'period', 'order', 'customer', 'location']);
  for (const lead of ['material', 'date', 'period']) fill(lead, [lead, 'customer', 'location']);
}

/** A blank Customer or Location of an order has a meaning of its own, so it is not filled down on looks alone. */
function warnOfWrittenOnce(lines: RecordLines, id: string): void {
  const { block } = lines;
  const column = lines.column(id);
  if (column === undefined || repeats(block, column)) return;
  const head = block.rows.findIndex((row) => lines.value(id, row) !== null);
  const blank = block.rows.find(
    (row, index) => head >= 0 && index > head && lines.value(id, row) === null && lines.value('quantity', row) !== null,
  );
  if (blank === undefined) return;
  const { header } = lines.field(id);
  const cell = lines.cell(id, blank);
  const text = `${header} seems to be written once for the lines below it, but is not filled down: they count as having no ${header}.`;
  lines.names.reader.problems.warn(`written once ${cell}`, cell, `${text} If it is theirs too, fill it in on each.`);
}

class QuantityReader {
  readonly lines: QuantityLine[] = [];
  readonly account: Account;
  private readonly overdue = new LineCounter();
  private readonly unlisted = new Set<string>();
  private readonly timings: Timings;
  /** Exports repeat few customers many times, so each name is kept once. */
  private readonly customers = new Map<unknown, string>();

  constructor(
    private readonly input: InputTab,
    private readonly names: NameReader,
  ) {
    this.account = new Account(input, names.reader.conventions.date1904);
    this.timings = new Timings(names);
  }

  read(): void {
    for (const block of this.input.blocks) {
      const lines = new RecordLines(block, this.names, this.account, true);
      if (!lines.has('quantity')) continue;
      fillDownKeys(lines);
      if (this.input.tab.meaning.table === ORDERS) {
        warnOfWrittenOnce(lines, 'customer');
        if (this.names.catalogue.location.size > 1) warnOfWrittenOnce(lines, 'location');
      }
      warnOfUnreadColumns(lines);
      for (const row of lines.block.rows) this.readLine(lines, row);
    }
    this.warn();
  }

  private readLine(lines: RecordLines, row: number): void {
    const { reader } = this.names;
    const written = lines.value('quantity', row);
    if (written === null) return lines.leaveOut(row, NO_QUANTITY);
    const material = this.materialOf(lines, row);
    if (material === null) return;
    const cell = lines.cell('quantity', row);
    const field = lines.field('quantity');
    const stated = reader.number(written, cell, field);
    const label = lines.label('quantity');
    const quantity =
      stated === null || !label ? null : lines.amounts.converted(field, stated, cell, { row, label, thing: material });
    const timing = this.timingOf(lines, row);
    const isStock = this.input.tab.meaning.table === STOCK_RECORDS;
    if (timing?.outside === (isStock ? 'before' : 'after'))
      return lines.leaveOut(row, isStock ? EXPIRED : OUTSIDE.after);
    const location = this.locationOf(lines, row);
    if (quantity === null || timing === null || location === null) return;
    this.account.used.add(cell, stated);
    if (timing?.outside === 'before') this.overdue.add(cell, stated);
    const [customer, order] = [lines.name('customer', row), lines.name('order', row)];
    if (customer !== null && !this.customers.has(customer))
      this.customers.set(customer, nameOf(customer, reader.conventions));
    this.lines.push({
      cell,
      material,
      location,
      quantity,
      timing,
      customer: this.customers.get(customer),
      order: order === null ? undefined : nameOf(order, reader.conventions),
    });
  }

  private materialOf(lines: RecordLines, row: number): string | null {
    const material = lines.find('material', row, 'material');
    if (material !== undefined) return material;
    const name = lines.name('material', row);
    if (name === null) lines.leaveOut(row, NO_MATERIAL);
    else if (errorIn(name)) this.names.reader.name(name, lines.cell('material', row));
    else {
      this.account.without(UNLISTED).add(lines.cell('material', row), roughNumber(lines.value('quantity', row)));
      if (this.unlisted.size < MOST_UNLISTED) this.unlisted.add(nameOf(name, this.names.reader.conventions));
    }
    return null;
  }

  /** Null means reported. */
  private timingOf(lines: RecordLines, row: number): Timing | undefined | null {
    const { period: periods } = this.names.catalogue;
    const isStock = this.input.tab.meaning.table === STOCK_RECORDS;
    const ids = isStock ? ['expires'] : periods.calendar ? ['date', 'period'] : ['period', 'date'];
    for (const id of ids) {
      const value = lines.value(id, row);
      if (value === null || (isStock && isEndless(value))) continue;
      return this.timings.of(value, lines.cell(id, row), lines.field(id).header, lines.label(id)?.written ?? '');
    }
    if (isStock || periods.size === 0) return undefined;
    const id = ids.find((each) => lines.column(each) !== undefined);
    const { name, label, corner } = this.input.tab;
    const text = id
      ? `This line has no ${lines.label(id)?.written}. Fill it in, or delete the line.`
      : `${label} has no column Date or Period. Say in Mapping which of its columns is the Date.`;
    this.names.reader.problems.error(`undated ${name}`, id ? lines.cell(id, row) : corner, text);
    return null;
  }

  private locationOf(lines: RecordLines, row: number): string | undefined | null {
    const name = lines.name('location', row);
    if (name !== null)
      return lines.find('location', row, 'location') ?? this.names.read('location', name, lines.cell('location', row));
    const { location } = this.names.catalogue;
    const { tab } = this.input;
    if (location.size < 2) return location.size === 0 || tab.meaning.table === ORDERS ? undefined : location.names[0];
    if (tab.meaning.table === ORDERS) return undefined;
    const hasColumn = lines.column('location') !== undefined;
    const text = hasColumn
      ? 'This line needs a Location, since there are several. Fill it in.'
      : `${tab.label} needs a column Location, since there are several. Add it, or say in Mapping which column it is.`;
    this.names.reader.problems.error(
      `no location ${tab.name}`,
      hasColumn ? lines.cell('location', row) : tab.corner,
      text,
    );
    return null;
  }

  private warn(): void {
    const { account, names } = this;
    const { problems } = names.reader;
    const { name } = this.input.tab;
    warnOfOutside(account, this.overdue, problems);
    warnOfRepeatedEnd(this.input, problems);
    const warn = (reason: string, text: string): void => {
      const tally = account.tallyOf(reason);
      if (tally) problems.warn(`${reason} ${name}`, tally.cell, `In "${name}", ${tally.are} left out${text}`);
    };
    warn(EXPIRED, ', as expired before the first period.');
    // A list of stock may well name what there is none of.
    if (this.input.tab.meaning.table !== STOCK_RECORDS)
      warn(NO_QUANTITY, ', for want of a Quantity. If nothing is due, write 0.');
    warn(NO_MATERIAL, ', for want of a Material. To count a line, fill that in.');
    if (!names.catalogue.material.isComplete) return;
    const [first] = this.unlisted;
    const near = first === undefined ? undefined : names.suggestion('material', first);
    const cure =
      near === undefined
        ? 'To plan a material, add it there.'
        : `Is ${inQuotes(first)} meant as ${inQuotes(near)}? If not, add it there to plan it.`;
    warn(UNLISTED, `, since Materials does not list ${listed([...this.unlisted].map(inQuotes))}. ${cure}`);
  }
}

export function readQuantityLines(input: InputTab, names: NameReader): { lines: QuantityLine[]; account: Account } {
  const reader = new QuantityReader(input, names);
  reader.read();
  return reader;
}
