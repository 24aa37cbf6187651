import type { Cell, Given, LimitKind } from '../../planning/model';
import { isZeroBlank } from '../../planning/schema';
import { ADDS_UP } from '../pasted/line-sums';
import { type FieldColumn, inUnits, type NameColumn, number, type NumberColumn } from '../schema/columns';
import { NAMES_OF_KIND } from '../schema/policy-tables';
import type { Filled } from '../values/cell-reader';
import { inQuotes } from '../values/names';
import type { AmountReader, Label } from './amounts';
import type { NameReader } from './name-reader';
import type { FilledKeys } from './row-keys';

/** A row of any of the model's tables, while it is being read. */
export type DraftFact = { cell: Cell } & Record<string, string | true | Given<number | string> | undefined>;

export type DraftFacts = Partial<Record<string, DraftFact[]>>;

/** A field, or a material or resource in Activities' matrix. */
export type ValueTarget = FieldColumn | { readonly role: 'item'; readonly item: string };

/** Where a value stands. */
export interface ValueOrigin {
  readonly cell: Cell;
  readonly row: number;
  readonly label: Label;
}

const DASH = /^\s*[-–—]+\s*$/;

function matrixField(item: string): NumberColumn {
  return inUnits(number(inQuotes(item), 'signed', ''));
}

/** Makes the model's rows for one set of keys: the table's own, and those that its shorthand columns stand for. */
export class FactWriter {
  private readonly rows: Partial<Record<string, DraftFact>> = {};
  isEmpty = true;

  constructor(
    private readonly table: string,
    private readonly keys: FilledKeys,
    private readonly facts: DraftFacts,
    private readonly names: NameReader,
    private readonly amounts: AmountReader,
  ) {}

  ensureRow(): DraftFact {
    return this.rowIn(this.table);
  }

  put(target: ValueTarget, value: Filled, spot: ValueOrigin): void {
    const { cell } = spot;
    // In a recipe a dash can only mean none. Elsewhere it could be 0 or no limit.
    const isAmount = target.role === 'item' || (target.role === 'number' && target.measure === 'amount');
    if (isAmount && typeof value === 'string' && DASH.test(value)) return;
    this.isEmpty = false;
    const own = this.ensureRow();
    if (target.role === 'item') return this.putItem(target.item, value, spot);
    if (target.role === 'number') return this.putNumber(target, value, spot);
    const name =
      target.role === 'word'
        ? this.names.word(target.words, target.header, value, cell)
        : this.nameIn(target.names, value, cell);
    if (name !== null) own[target.id] = { value: name, cell };
    else own.isFaulty = true;
  }

  private rowIn(table: string): DraftFact {
    return (this.rows[table] ??= this.added(table));
  }

  private added(table: string): DraftFact {
    const row: DraftFact = { ...this.keys };
    if (table !== this.table) row.shorthand = true;
    (this.facts[table] ??= []).push(row);
    return row;
  }

  private putNumber(field: NumberColumn, written: Filled, { cell, row: at, label }: ValueOrigin): void {
    const { keys, names } = this;
    const thing = keys.component ?? keys.material ?? keys.item ?? keys.resource;
    const amount = this.amounts.read(field, written, cell, { row: at, label, thing });
    const isPasted = names.catalogue.format > 1;
    if (amount === null || (amount === 0 && isZeroBlank(field, names.catalogue.format))) return;
    // A return or a correction is judged when the lines have been added up.
    const isLine = isPasted && amount < 0 && ADDS_UP[this.table] === field.id;
    const value = isLine ? amount : names.reader.inRange(amount, cell, field);
    if (value === null) return;
    const row = this.rowIn(field.shortFor?.table ?? this.table);
    // An unlimited demand lifts the Max. It cannot be a Min.
    const id = field.measure === 'demand' && value === Infinity ? 'max' : (field.shortFor?.field ?? field.id);
    row[id] ??= { value, cell };
  }

  private putItem(item: string, written: Filled, { cell, row, label }: ValueOrigin): void {
    const { reader, catalogue } = this.names;
    const field = matrixField(item);
    const read = this.amounts.read(field, written, cell, { row, label, thing: item });
    const amount = read === null ? null : reader.inRange(read, cell, field);
    if (amount === null) return;
    const isResource = catalogue.resource.find(item) !== undefined;
    if (isResource && amount < 0) {
      const text = `${inQuotes(item)} is a resource, and its use is written without a sign. Write ${-amount}.`;
      return reader.problems.error('negative resource', cell, text);
    }
    const side = amount > 0 && !isResource ? 'makes' : 'uses';
    Object.assign(this.added('recipes'), { item, [side]: { value: Math.abs(amount), cell } });
  }

  private nameIn(names: NameColumn['names'], value: Filled, cell: Cell): string | null {
    if (names === 'text') return this.names.reader.name(value, cell);
    if (names !== 'of the kind') return this.names.read(names, value, cell);
    const { kind, isFaulty } = this.ensureRow();
    if (isFaulty) return null;
    if (typeof kind !== 'object') return this.names.reader.name(value, cell);
    return this.names.find(NAMES_OF_KIND[kind.value as LimitKind], value) ?? this.names.reader.name(value, cell);
  }
}
