import { CHANGEOVERS } from '../../planning/rules/changeovers/table';
import { CURRENT_PLAN } from '../../planning/rules/current-plan/table';
import type { HeadedBlock } from '../finding/blocks';
import {
  HeaderNames,
  isFreeText,
  isLabel,
  isOrderNumber,
  withoutSumOf,
  MAPPED_RANK,
  PROPER_RANK,
  vagueMeanings,
  withoutUnit,
  wordsOf,
} from '../finding/header-names';
import type { HeaderMatch } from '../finding/header-names';
import type { Header } from '../finding/header-rows';
import { outranksDate } from '../finding/record-headers';
import { mentionsTotal } from '../finding/total-rows';
import { isPhrase } from '../languages/vocabulary';
import { warnOfMixedLines } from '../pasted/mixed-lines';
import { warnOfMixedMeasures } from '../pasted/mixed-measures';
import { isMissed, openOrderColumns, reportOpenOrders, unreadNumbers } from '../pasted/unread-columns';
import { fieldsOf, hasPeriods, isRequired, number } from '../schema/columns';
import type { ColumnSchema, FieldColumn, TableSchema } from '../schema/columns';
import { ACTIVITIES, MATERIALS, RECIPES } from '../schema/production-tables';
import { PURCHASES, SALES } from '../schema/trade-tables';
import { warnOfUnits } from '../units/ignored-units';
import { unitColumnsOf } from '../units/unit-columns';
import type { Outside } from '../values/calendar';
import { errorIn, nameOf } from '../values/cell-reader';
import { inQuotes } from '../values/names';
import { squash } from '../values/spelling';
import { holdsItsKeys, warnOfHeader } from './known-columns';
import type { Layout, PeriodColumn, PlacedColumn } from './layout';
import type { NameReader } from './name-reader';
import { checkForLowerHeader, judgeStranger, reportNearMiss, warnOfUnheaded } from './strange-columns';

/** What a sheet such as `Demand` may call its one column of numbers. */
const VALUE_HEADERS = new Set(['value', 'quantity', 'qty', 'amount', 'volume', 'forecast', 'hours', 'units']);
const FIELD_HEADERS = new Set(['field', 'measure', 'keyfigure']);
/** Below any header that is recognised. */
const GUESS_RANK = 100_000;
/** The tables into which planners paste lines. */
const HOLD_LINES: readonly TableSchema[] = [SALES, PURCHASES, MATERIALS, RECIPES];

const QUANTITY = new HeaderNames({ name: '', columns: [number('Quantity', 'demand', '')] }, 2);

/** Current plan has just one field, so periods across its columns need no Field column to name it. */
function impliedField({ cells: { tab }, headers }: HeadedBlock, names: NameReader): FieldColumn | null {
  const { table, onlyField } = tab.meaning;
  if (onlyField || table.id !== CURRENT_PLAN.id) return onlyField;
  const [level] = fieldsOf(table);
  const isAcross = headers.some(({ value }) => names.find('period', value) !== undefined);
  return isAcross && !tab.columnFor(level.id, headers) ? level : null;
}

class LayoutBuilder {
  private readonly known = new Map<ColumnSchema, PlacedColumn<ColumnSchema> & { readonly rank: number }>();
  private readonly periods = new Map<string, PeriodColumn>();
  private readonly items = new Map<string, PlacedColumn<string>>();
  private readonly setups = new Map<string, PlacedColumn<string>>();
  private readonly strangers: Header[] = [];
  private readonly fieldHeader: Header | undefined;
  private readonly onlyField: FieldColumn | null;
  private readonly isAcross: boolean;
  private readonly labels: Header[] = [];
  private readonly units: readonly Header[];
  private readonly isPasted: boolean;
  private unitColumn: number | null = null;
  private priceUnitColumn: number | null = null;

  constructor(
    private readonly block: HeadedBlock,
    private readonly names: NameReader,
  ) {
    const { table } = block.cells.tab.meaning;
    const isField = ({ value }: Header): boolean => FIELD_HEADERS.has(squash(String(value)));
    this.fieldHeader = hasPeriods(table) || table.id === CHANGEOVERS.id ? block.headers.find(isField) : undefined;
    this.onlyField = impliedField(block, names);
    this.isAcross = hasPeriods(table) && (this.fieldHeader !== undefined || this.onlyField !== null);
    this.isPasted = block.cells.tab.format > 1;
    this.units = this.isPasted ? unitColumnsOf(block).headers : [];
    if (this.isPasted) this.unitColumn = unitColumnsOf(block).of('capacity')?.column ?? null;
  }

  build(): Layout {
    const { block, names } = this;
    for (const header of block.headers) if (header !== this.fieldHeader) this.place(header);
    this.findValueColumn();
    if (block.cells.tab.meaning.table.id === CHANGEOVERS.id) this.placeSetups();
    const { problems } = names.reader;
    const itemColumns = [...this.items.values()].map(({ column }) => column);
    const hadErrors = problems.errorCount;
    const strangers = this.isPasted ? this.withoutMissed() : this.strangers;
    const { mapped } = block.cells.tab.meaning;
    for (const header of mapped ? strangers.filter((each) => this.looksLikeAPeriod(each)) : strangers) {
      const present = new Set(this.known.keys());
      const meant = judgeStranger(header, { block, names, present, isAcross: this.isAcross, itemColumns });
      // Reading it as what it was meant to be finds its bad cells too, and spares follow-on errors.
      if (meant && !present.has(meant))
        this.known.set(meant, { column: header.column, meaning: meant, header, rank: 0 });
    }
    if (mapped) warnOfMixedLines(block, strangers, problems);
    if (problems.errorCount === hadErrors) this.checkAcross();
    const known = block.cells.tab.meaning.table.columns.flatMap((column) => this.known.get(column) ?? []);
    checkForLowerHeader(block, problems);
    if (problems.errorCount === hadErrors && !mapped) warnOfUnheaded(block, problems);
    warnOfUnits(block, known, problems);
    for (const { meaning, header } of known) warnOfHeader(meaning, header, block, names);
    if (this.isPasted) warnOfMixedMeasures(block, { known, periods: [...this.periods.values()] }, names);
    const placed = [
      ...known,
      ...this.periods.values(),
      ...this.items.values(),
      ...this.setups.values(),
      ...this.labels,
      ...this.units,
    ].map(({ column }) => column);
    const read = new Set([...placed, this.fieldHeader?.column, this.unitColumn, this.priceUnitColumn]);
    const unread = [...strangers, ...this.labels.filter(({ written }) => /^order$/i.test(written))];
    return {
      known,
      periods: [...this.periods.values()],
      items: [...this.items.values()],
      setups: [...this.setups.values()],
      onlyField: this.onlyField,
      fieldColumn: this.fieldHeader?.column ?? null,
      unitColumn: this.unitColumn,
      priceUnitColumn: this.priceUnitColumn,
      labels: this.labels.map(({ column }) => column),
      remarks: block.headers.map(({ column }) => column).filter((column) => !read.has(column)),
      unreadNumbers: this.isPasted
        ? unreadNumbers(
            block,
            unread.filter(({ column }) => !known.some((each) => each.column === column)),
          )
        : [],
    };
  }

  /** The strange columns, less those that are reported for what they hold. */
  private withoutMissed(): Header[] {
    const { block, names } = this;
    const open = openOrderColumns(block);
    if (open.length > 0) reportOpenOrders(block, open, names.reader.problems);
    const layout = { known: [...this.known.values()], periods: [...this.periods.values()] };
    const isPlain = ({ written }: Header): boolean =>
      block.cells.tab.headerNames.nearMiss(written) !== undefined ||
      vagueMeanings(block.cells.tab.meaning.table, 2, written).length > 0;
    return this.strangers.filter(
      (header) =>
        open.length === 0 &&
        ((isPlain(header) && !block.cells.tab.meaning.mapped) || !isMissed(header, block, layout, names)),
    );
  }

  private looksLikeAPeriod({ value }: Header): boolean {
    return this.isAcross && this.names.catalogue.period.resembles(value);
  }

  private cellOf({ row, column }: Header): string {
    return this.block.cells.tab.cell(row, column);
  }

  private place(header: Header): void {
    const { value, column } = header;
    const { tab } = this.block.cells;
    if (errorIn(value)) {
      // With nothing under it, it is a formula of the planner's that happens to stand in the header's row.
      if (this.block.rows.some((row) => this.block.cells.at(row, column) !== null))
        this.names.reader.name(value, this.cellOf(header));
      return;
    }
    const text = nameOf(value, this.names.reader.conventions);
    const match = tab.match(header);
    const period = this.isAcross ? this.nameIn(header, 'period') : undefined;
    const item = tab.meaning.table === ACTIVITIES ? this.nameIn(header, 'item') : undefined;
    const key = tab.meaning.table.columns.filter(isRequired)[this.block.header.keyColumns.indexOf(column)];
    if (key && !match) reportNearMiss(header, key.header, this.block, this.names);
    if (key) this.claim(header, { column: key, rank: match?.rank ?? 0 });
    else if (this.isPosition(match)) this.labels.push(header);
    else if (this.isPriceUnit(text)) this.priceUnitColumn = column;
    else if (this.units.includes(header) && item === undefined) return;
    else if (match && match.rank <= PROPER_RANK && !this.isItemItself(header, match, item)) this.claim(header, match);
    else if (period !== undefined) this.placePeriod(header, period);
    else if (item !== undefined) this.once(this.items, header, item);
    else if (match && holdsItsKeys(header, match.column, this.block, this.names)) this.claim(header, match);
    else if (this.isPasted && this.placePasted(header, text)) return;
    else if (this.isValueHeader(header) && !isFreeText(text)) this.strangers.unshift(header);
    else if (/^(?:units?|uom)$/.test(squash(text))) this.unitColumn ??= column;
    else if (!isFreeText(text) && !(this.isAcross && mentionsTotal(text, tab.format))) this.strangers.push(header);
  }

  /** `Item` beside `Component`. */
  private isPosition(match: HeaderMatch | null): boolean {
    const { cells, header, headers } = this.block;
    if (!this.isPasted || cells.tab.meaning.table !== RECIPES || match?.column.id !== 'item' || match.rank !== 0)
      return false;
    return headers.some((other) => other.column === header.keyColumns[1] && cells.tab.match(other)?.rank !== 0);
  }

  /** `Price unit` says how many units a price is for, whereas `Price/unit` and `Unit price` are the price. */
  private isPriceUnit(text: string): boolean {
    const holdsLines = this.isPasted && HOLD_LINES.includes(this.block.cells.tab.meaning.table);
    return holdsLines && !text.includes('/') && isPhrase('priceUnit', withoutUnit(text));
  }

  /** Several dates may fall in one period. */
  private placePeriod(header: Header, period: string, outside?: PeriodColumn['outside']): void {
    const { period: periods } = this.names.catalogue;
    const day = periods.calendar ? periods.spansOf(header.value)[0]?.start : undefined;
    const first = periods.calendar?.spans[periods.names.indexOf(period)].start;
    const key = outside === 'past due' ? header.written : day === undefined || day === first ? period : String(day);
    const rival = this.periods.get(key);
    if (rival) this.reportTwice(header, rival.header, period);
    else this.periods.set(key, { column: header.column, meaning: period, header, outside });
  }

  /** The columns that exports bring with them. False where it is none of those. */
  private placePasted(header: Header, text: string): boolean {
    const { table } = this.block.cells.tab.meaning;
    const { period: periods } = this.names.catalogue;
    const bare = withoutUnit(text);
    const fall = this.isAcross ? periods.fall(header.value) : undefined;
    const isPastDue = this.isAcross && periods.size > 0 && table === SALES && isPhrase('pastDue', bare);
    if (isPastDue || typeof fall === 'string')
      this.placePeriod(header, periods.nameAt(0), isPastDue ? 'past due' : (fall as Outside));
    else if (HOLD_LINES.includes(table) && isLabel(bare)) this.labels.push(header);
    else if (isPhrase('unit', text) && this.unitColumn === null) this.strangers.push(header);
    else return isPhrase('unit', text) || isPhrase('notes', bare);
    return true;
  }

  private nameIn({ value }: Header, kind: 'period' | 'item'): string | undefined {
    return (
      this.names.find(kind, value) ??
      (typeof value === 'string' ? this.names.find(kind, withoutUnit(value)) : undefined)
    );
  }

  /** `Max (red)` may be a material's whole name. A material called just `Max` cannot have a matrix column. */
  private isItemItself(header: Header, match: HeaderMatch, item: string | undefined): boolean {
    if (item === undefined) return false;
    if (match.rank > 0 && this.names.find('item', header.value) !== undefined) return true;
    const text = `This column is read as the activities' ${match.column.header}, not as amounts of ${inQuotes(item)}.`;
    this.names.reader.problems.warn(`item like field ${item}`, this.cellOf(header), `${text} Give those in Recipes.`);
    return false;
  }

  private claim(header: Header, { column: meaning, rank }: HeaderMatch): void {
    const rival = this.known.get(meaning);
    const placed = { column: header.column, meaning, header, rank };
    if (!rival) return void this.known.set(meaning, placed);
    if (rival.rank === rank && (meaning.role !== 'key' || rank <= PROPER_RANK)) {
      return this.reportTwice(header, rival.header, meaning.header);
    }
    const [first, second] = rank < rival.rank ? [placed, rival] : [rival, placed];
    const yields = this.isPasted && first.rank !== MAPPED_RANK && outranksDate(second.header, first.header, this.block);
    const [winner, loser] = yields ? [second, first] : [first, second];
    this.known.set(meaning, winner);
    if (winner.rank === MAPPED_RANK) return;
    const text = `The column ${inQuotes(String(loser.header.value))} is not read, since ${meaning.header} is taken from`;
    const cell = this.cellOf(loser.header);
    this.names.reader.problems.warn(`column ${cell}`, cell, `${text} ${this.cellOf(winner.header)}.`);
  }

  private once(placed: Map<string, PlacedColumn<string>>, header: Header, meaning: string): void {
    const rival = placed.get(meaning);
    if (rival) this.reportTwice(header, rival.header, meaning);
    else placed.set(meaning, { column: header.column, meaning, header });
  }

  private reportTwice(header: Header, first: Header, meaning: string): void {
    const text = `This column and the one at ${this.cellOf(first)} both hold ${inQuotes(meaning)}. Rename or delete one.`;
    this.names.reader.problems.error('column twice', this.cellOf(header), text);
  }

  private isValueHeader({ value }: Header): boolean {
    const { onlyField, table } = this.block.cells.tab.meaning;
    const text = withoutUnit(String(value));
    if (!this.isPasted) return onlyField !== null && VALUE_HEADERS.has(squash(text));
    // In Sales, the quantity beside an order's number can only be the demand.
    const isOrderLine = table === SALES && this.block.headers.some(({ written }) => isOrderNumber(written));
    const words = wordsOf(withoutSumOf(text)).join(' ');
    return onlyField !== null ? isPhrase('value', words) : isOrderLine && QUANTITY.match(text) !== null;
  }

  private findValueColumn(): void {
    const { table } = this.block.cells.tab.meaning;
    const onlyField = this.block.cells.tab.meaning.onlyField ?? table.columns.find(({ id }) => id === 'demand');
    const headers = this.strangers.filter((header) => this.isValueHeader(header));
    if (!onlyField || this.known.has(onlyField) || this.periods.size > 0 || headers.length !== 1) return;
    this.strangers.splice(this.strangers.indexOf(headers[0]), 1);
    this.claim(headers[0], { column: onlyField, rank: GUESS_RANK });
  }

  /** Beside a Field column, each header that is none of the table's own is a To. */
  private placeSetups(): void {
    const { block, names, fieldHeader } = this;
    const hasFields = [...this.known.keys()].some(({ role }) => role === 'number');
    const hasTo = [...this.known.keys()].some(({ id }) => id === 'to');
    if (!fieldHeader && (hasFields || hasTo || this.strangers.length < 2)) return;
    const headers = this.strangers.splice(0);
    // A Period is no setup, and has a message of its own.
    const period = headers.findIndex(({ written }) => squash(written) === 'period');
    if (period >= 0) this.strangers.push(...headers.splice(period, 1));
    if (!fieldHeader || headers.length === 0) {
      const text = fieldHeader
        ? 'A Field column needs one column for each To beside it. Add them, or delete this column.'
        : 'A matrix of changeovers needs a column Field, which says Time or Cost in each row. Add one.';
      return names.reader.problems.error('no matrix', this.cellOf(fieldHeader ?? headers[0]), text);
    }
    for (const header of headers) {
      const setup = names.read(
        'setup',
        block.cells.nameAt(header.row, header.column) ?? header.value,
        this.cellOf(header),
      );
      if (setup !== null) this.once(this.setups, header, setup);
    }
  }

  private checkAcross(): void {
    const { tab } = this.block.cells;
    const { onlyField } = tab.meaning;
    if (!this.isAcross || this.periods.size > 0 || this.block.rows.length === 0) return;
    if ((onlyField && this.known.has(onlyField)) || !this.names.catalogue.period.isComplete) return;
    const cell = this.cellOf(this.fieldHeader ?? this.block.headers[0]);
    const text = onlyField
      ? `${tab.label} needs a column ${inQuotes(onlyField.header)}, or one column for each period. Add them, or rename it.`
      : 'A Field column needs one column for each period beside it. Add them, or delete this column.';
    this.names.reader.problems.error(`no values ${tab.name}`, cell, text);
  }
}

export function layoutOf(block: HeadedBlock, names: NameReader): Layout {
  return new LayoutBuilder(block, names).build();
}
