import { Account } from '../account';
import type { HeadedBlock } from '../finding/blocks';
import type { InputTab } from '../finding/find-inputs';
import { unitOf, withoutUnit } from '../finding/header-names';
import type { Header } from '../finding/header-rows';
import { PastedRows } from '../pasted/pasted-rows';
import type { InPlaceCell } from '../reading';
import { fieldsOf, isField, knownTo } from '../schema/columns';
import type { AnyTable } from '../schema/columns';
import { ACTIVITIES } from '../schema/production-tables';
import { isInMoney } from '../units/header-units';
import { isNumeric } from '../values/cell-reader';
import { inQuotes, series } from '../values/names';
import { suggest } from '../values/spelling';
import { AmountReader } from './amounts';
import type { Label } from './amounts';
import { FactWriter } from './facts';
import type { DraftFact, DraftFacts, ValueTarget } from './facts';
import { layoutOf } from './read-layout';
import type { Layout, PeriodColumn, UnreadNumbers } from './layout';
import type { NameReader } from './name-reader';
import { KeyReader } from './row-keys';
import type { FilledKeys } from './row-keys';
import { warnOfTimeUnit } from './time-units';

/** What one tab says. */
export interface TabReading {
  readonly table: AnyTable;
  readonly facts: DraftFacts;
  /** Rows whose period columns are all blank. They count only if nothing else lists their name. */
  readonly bare: DraftFact[];
  readonly inPlace: InPlaceCell[];
  readonly units: Map<string, string>;
  /** Rows whose dates lie outside the plan. */
  readonly outside: DraftFacts;
  readonly unreadNumbers: UnreadNumbers[];
  readonly account: Account;
}

/** What a column or a row's Field holds, and the words that say so. */
interface Labelled {
  readonly target: ValueTarget;
  readonly label: Label;
}

const ACROSS = { period: { header: 'Period', plural: 'periods' }, to: { header: 'To', plural: 'setups' } };

class BlockReader {
  private readonly block: HeadedBlock;
  private readonly layout: Layout;
  private readonly keyReader: KeyReader;
  private readonly amounts: AmountReader;
  private readonly table: string;
  /** The key whose names run across the columns, and those columns. */
  private readonly acrossKey: 'period' | 'to';
  private readonly across: readonly PeriodColumn[];
  private readonly targets: readonly (Labelled & { readonly column: number })[];
  /** By column, the periods' headers that add a currency, as `Jan (EUR)` does. */
  private readonly inMoney = new Map<number, Label>();

  constructor(
    block: HeadedBlock,
    private readonly names: NameReader,
    private readonly reading: TabReading,
    private readonly rows: PastedRows,
  ) {
    const layout = (this.layout = layoutOf(block, names));
    this.table = block.cells.tab.meaning.table.id;
    [this.acrossKey, this.across] = layout.setups.length > 0 ? ['to', layout.setups] : ['period', layout.periods];
    this.block = rows.open(block, layout);
    this.keyReader = new KeyReader(this.block, layout, names);
    this.amounts = new AmountReader(this.block, layout.priceUnitColumn, names, reading.account);
    this.targets = [
      ...layout.known.flatMap(({ column, meaning, header }) =>
        isField(meaning) ? { column, target: meaning, label: this.labelOf(header) } : [],
      ),
      ...layout.items.map(({ column, meaning: item, header }) => ({
        column,
        target: { role: 'item' as const, item },
        label: this.labelOf(header, item),
      })),
    ];
    for (const { column, header } of layout.periods) {
      if (isInMoney(header.written) && names.find('period', header.value) === undefined)
        this.inMoney.set(column, this.labelOf(header));
    }
    reading.unreadNumbers.push(...layout.unreadNumbers);
  }

  read(): void {
    for (const row of this.block.rows) {
      const keys = this.keyReader.read(row);
      if (keys === 'skipped') this.rows.skip(row);
      // A row with bad keys is read too, for its bad values, but nothing of it is kept.
      else if (keys === 'faulty') this.readRow(row, { cell: '' });
      else {
        this.readRow(row, keys);
        if (!this.keyReader.outside) this.noteExtras(row, keys);
      }
    }
  }

  /** An item's own name, such as `Flour (25 kg)`, says nothing of the unit of its amounts. */
  private labelOf({ value, written, row, column }: Header, item?: string): Label {
    const cell = this.block.cells.tab.cell(row, column);
    if (item === undefined) return { meant: String(value), written, cell };
    return this.names.find('item', value) === undefined
      ? { meant: `(${unitOf(written) ?? ''})`, written, cell }
      : { meant: '', written: '', cell };
  }

  private readRow(row: number, keys: FilledKeys): void {
    const facts: DraftFacts = {};
    const writer = new FactWriter(this.table, keys, facts, this.names, this.amounts);
    for (const each of this.targets) this.put(writer, each, row, each.column);
    const { cells } = this.block;
    const { across } = this;
    const filled = across.filter(({ column }) => cells.at(row, column) !== null || cells.mergeAt(row, column));
    // A row without a Field is an ordinary row.
    const field = across.length > 0 ? this.targetOf(row, filled.length > 0) : undefined;
    if (field === undefined) writer.ensureRow();
    if (keys.cell !== '') this.rows.add(facts, row, undefined, this.keyReader.outside);
    if (field && filled.length > 0) this.readAcross(row, keys, field, filled);
    else if (field && writer.isEmpty && keys.cell !== '') this.noteBlankRow(keys, field.target);
  }

  /** A merged value counts in each cell that it covers. */
  private put(writer: FactWriter, { target, label }: Labelled, row: number, column: number): void {
    const { cells, header } = this.block;
    const own = target.role === 'name' ? cells.nameAt(row, column) : cells.at(row, column);
    if (own !== null) return writer.put(target, own, { cell: cells.tab.cell(row, column), row, label });
    const merge = cells.mergeAt(row, column);
    if (!merge || merge.top <= header.row || !this.holdsValues(merge.left)) return;
    const value = cells.at(merge.top, merge.left);
    if (value === null) return;
    const cell = cells.tab.cell(merge.top, merge.left);
    if (target.role === 'number' && ['quantity', 'maximum', 'demand'].includes(target.measure)) {
      const text = `This merged ${target.header} counts in full in each cell that it covers, not as their total.`;
      this.names.reader.problems.warn('merged quantity', cell, text);
    }
    writer.put(target, value, { cell, row, label });
  }

  private holdsValues(column: number): boolean {
    return [...this.targets, ...this.across].some((placed) => placed.column === column);
  }

  private readAcross(row: number, keys: FilledKeys, field: Labelled, filled: readonly PeriodColumn[]): void {
    const { acrossKey } = this;
    if (keys[acrossKey] !== undefined) {
      const { header, plural } = ACROSS[acrossKey];
      const text = `This row has a ${header} as well as values in the columns of ${plural}. Clear one or the other.`;
      return this.names.reader.problems.error(
        'period both ways',
        this.block.cells.tab.cell(row, filled[0].column),
        text,
      );
    }
    const { target } = field;
    const isAmount = target.role === 'number' && target.unit === 'amount';
    for (const { column, meaning: name, outside } of filled) {
      const label = isAmount && this.inMoney.get(column);
      // The diagonal of a matrix of changeovers is often marked with a dash or a cross.
      if (acrossKey === 'to' && name === keys.from && !isNumeric(this.block.cells.at(row, column))) continue;
      const facts: DraftFacts = {};
      this.put(
        new FactWriter(this.table, { ...keys, [acrossKey]: name }, facts, this.names, this.amounts),
        label ? { target, label } : field,
        row,
        column,
      );
      if (keys.cell !== '') this.rows.add(facts, row, column, outside);
    }
  }

  private noteBlankRow(keys: FilledKeys, target: ValueTarget): void {
    this.reading.bare.push(keys);
    if (target.role !== 'number' || !['max', 'demand', 'sellMax', 'buyMax'].includes(target.id)) return;
    const text = `Every period is blank in this row, so it gives no ${target.header} and limits nothing. Write 0 to mean none.`;
    this.names.reader.problems.warn('blank across', keys.cell, text);
  }

  /** What a row's period columns hold. Null means reported. */
  private targetOf(row: number, isNeeded: boolean): Labelled | null | undefined {
    const { cells } = this.block;
    const { tab } = cells;
    const { fieldColumn: column, onlyField } = this.layout;
    const only = onlyField && { target: onlyField, label: { meant: '', written: onlyField.header, cell: tab.corner } };
    if (column === null) return only ?? undefined;
    const top = cells.mergeAt(row, column)?.top ?? row;
    const value = cells.at(top, column);
    const cell = tab.cell(top, column);
    const fields = series(
      knownTo(tab.format, fieldsOf(tab.meaning.table)).map(({ header }) => header),
      'or',
    );
    const { reader } = this.names;
    if (value === null) {
      if (!isNeeded || only) return only ?? undefined;
      reader.problems.error(
        `no field ${tab.name}`,
        cell,
        `This row does not say what its ${ACROSS[this.acrossKey].plural} hold. Write ${fields}.`,
      );
      return null;
    }
    const text = reader.name(value, cell);
    if (text === null) return null;
    const field = tab.headerNames.match(text)?.column;
    if (field && isField(field)) {
      warnOfTimeUnit(field, text, cell, this.names);
      return { target: field, label: { meant: text, written: text, cell } };
    }
    const item = tab.meaning.table === ACTIVITIES ? this.names.find('item', withoutUnit(text)) : undefined;
    if (item !== undefined)
      return { target: { role: 'item', item }, label: { meant: `(${unitOf(text) ?? ''})`, written: text, cell } };
    const cure = suggest(tab.headerNames.nearMiss(text)?.header, `Write ${fields}.`);
    reader.problems.error(`field ${text}`, cell, `${tab.meaning.table.name} has no field ${inQuotes(text)}. ${cure}`);
    return null;
  }

  private noteExtras(row: number, keys: FilledKeys): void {
    const { cells } = this.block;
    const { table } = this;
    if (table !== 'activities' && table !== 'resources' && table !== 'materials') return;
    const { known, unitColumn } = this.layout;
    const name = keys[known[0].meaning.id];
    const result = known.find(({ meaning }) => meaning.role === 'result');
    if (result) {
      const { location, period } = keys;
      this.reading.inPlace.push({
        table,
        sheet: cells.tab.sheet.name,
        row,
        column: result.column,
        name,
        location,
        period,
      });
    }
    if (table === 'activities' || this.reading.units.has(name)) return;
    const written = unitColumn === null ? null : cells.at(row, unitColumn);
    const capacity = known.find(({ meaning }) => meaning.id === 'capacity')?.header.value;
    const unit = typeof written === 'string' ? written.trim() : unitOf(String(capacity ?? ''));
    if (unit) this.reading.units.set(name, unit);
  }
}

export function readTab(input: InputTab, names: NameReader): TabReading {
  const account = new Account(input, names.reader.conventions.date1904);
  const { table } = input.tab.meaning;
  const reading: TabReading = {
    table,
    facts: {},
    bare: [],
    inPlace: [],
    units: new Map(),
    outside: {},
    unreadNumbers: [],
    account,
  };
  const rows = new PastedRows(reading, names);
  for (const block of input.blocks) new BlockReader(block, names, reading, rows).read();
  rows.close();
  return reading;
}
