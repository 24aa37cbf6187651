import type { Cell } from '../../planning/model';
import type { Account } from '../account';
import type { HeadedBlock } from '../finding/blocks';
import type { NumberColumn } from '../schema/columns';
import { ROUTINGS } from '../schema/record-tables';
import { Converter } from '../units/converter';
import { unitOfColumn } from '../units/header-units';
import { unitOfThing } from '../units/stated-units';
import type { StatedUnit } from '../units/stated-units';
import { unitColumnsOf } from '../units/unit-columns';
import type { UnitColumns } from '../units/unit-columns';
import { ANY, CALENDAR, TIME, unitInCell } from '../units/units';
import type { Unit, UnitText } from '../units/units';
import { isNumeric } from '../values/cell-reader';
import type { Filled } from '../values/cell-reader';
import type { NameReader } from './name-reader';
import { inPeriods, warnOfRatePer } from './time-units';

/** The header of a figure, or the Field of its row. */
export interface Label {
  /** What Mapping says that it means, or else what is written. */
  readonly meant: string;
  readonly written: string;
  readonly cell: Cell;
}

/** Where a figure stands, and the material or resource that it is of. */
export interface FigureOrigin {
  readonly row: number;
  readonly label: Label;
  readonly thing: string | undefined;
}

type UnitInCell = StatedUnit & { readonly text: UnitText };

const PRICES = ['price', 'buyPrice', 'sellPrice'];

/** Reads a block's figures into the model's units: those of each material and resource, and periods. */
export class AmountReader {
  readonly converter: Converter;
  private readonly unitColumns: UnitColumns;
  private readonly headerUnits = new Map<string, UnitText>();
  private readonly cellUnits = new Map<string, UnitText>();

  constructor(
    private readonly block: HeadedBlock,
    private readonly priceUnitColumn: number | null,
    private readonly names: NameReader,
    private readonly account: Account,
  ) {
    this.unitColumns = unitColumnsOf(block);
    const { table, part } = block.cells.tab.meaning;
    this.converter = new Converter(
      names,
      account,
      table === ROUTINGS || part === ROUTINGS.id || table.id === 'changeovers',
    );
  }

  /** Of any sign. Null means reported. */
  read(field: NumberColumn, written: Filled, cell: Cell, source: FigureOrigin): number | null {
    const stated = this.names.reader.anyNumber(written, cell, field);
    return stated === null ? null : this.converted(field, stated, cell, source);
  }

  converted(field: NumberColumn, stated: number, cell: Cell, source: FigureOrigin): number | null {
    if (this.block.cells.tab.format === 1) return stated;
    const header = this.unitIn(source.label, field);
    if (field.rounds)
      return inPeriods(
        stated,
        { field, unit: header.unit, cell, column: source.label.written },
        this.names,
        this.account,
      );
    if (!field.unit) return stated;
    const factor = this.factor(field, header, source);
    if (factor === null) return null;
    const count =
      field.measure === 'amount' ? (header.per.find(({ kind }) => kind === ANY || kind === 'count')?.size ?? 1) : 1;
    if (count !== 1) this.account.convert(source.label.written, `per ${count}`, 'per 1');
    if (factor === 1 && count === 1) return stated;
    return Number((field.unit === 'amount' ? (stated * factor) / count : stated / factor).toPrecision(15));
  }

  unitIn(label: Label, field: NumberColumn): UnitText {
    const key = `${field.id} ${label.written}`;
    let unit = this.headerUnits.get(key);
    if (!unit) {
      this.headerUnits.set(key, (unit = unitOfColumn(label.meant, label.written, field)));
      if (field.unit) warnOfRatePer(field, unit, label.cell, this.names);
    }
    return unit;
  }

  /** What the Unit column of a field says in this row. */
  unitOfRow(row: number, field: string): UnitInCell | null {
    return this.unitAt(row, this.unitColumns.of(field)?.column ?? null);
  }

  private unitAt(row: number, column: number | null): UnitInCell | null {
    if (column === null) return null;
    const { cells } = this.block;
    const written = cells.at(row, column);
    if (typeof written !== 'string') return null;
    const text = this.cellUnits.get(written) ?? unitInCell(written);
    this.cellUnits.set(written, text);
    const isLikely = this.unitColumns.likely.has(column);
    return text.unit && { unit: text.unit, cell: cells.tab.cell(row, column), isLikely, text };
  }

  /** How many of the thing's own units the figure counts as one, or is the price of. */
  private factor(field: NumberColumn, header: UnitText, { row, label, thing }: FigureOrigin): number | null {
    const hasUnits = header.unit !== null || header.per.length > 0;
    if (!hasUnits && this.unitColumns.headers.length === 0 && this.priceUnitColumn === null) return 1;
    const isResource = thing !== undefined && this.names.catalogue.resource.find(thing) !== undefined;
    const inHeader = unitOfThing(header, field.unit ?? 'amount', isResource);
    const ofRow = this.unitOfRow(row, field.id);
    if (ofRow && field.id === 'capacity') warnOfRatePer(field, ofRow.text, ofRow.cell, this.names);
    const priced = PRICES.includes(field.id) ? this.priceUnit(row) : undefined;
    if (priced === null) return null;
    const stated = [priced, inHeader && { unit: inHeader, cell: label.cell }].flatMap((each) => each ?? []);
    // A count multiplies the unit beside it: a Price unit of 100 under `Price (EUR/kg)` is 100 kg.
    const count = stated.find(({ unit }) => unit.kind === ANY);
    const measure = stated.find(({ unit }) => unit.kind !== ANY) ?? (thing === undefined ? null : ofRow);
    const factors = [count, measure].map((given) => (given ? this.converter.factor(thing, given, label.written) : 1));
    return factors[0] === null || factors[1] === null ? null : factors[0] * factors[1];
  }

  /** Undefined where the price is for one unit; null means reported. */
  private priceUnit(row: number): StatedUnit | null | undefined {
    const { cells } = this.block;
    const column = this.priceUnitColumn;
    const written = column === null ? null : cells.at(row, column);
    if (column === null || written === null) return undefined;
    if (typeof written === 'string' && !isNumeric(written)) return this.unitAt(row, column) ?? undefined;
    const cell = cells.tab.cell(row, column);
    const size = this.names.reader.number(written, cell, { header: 'Price unit', measure: 'quantity' });
    if (size === null) return null;
    const unit: Unit = { name: `per ${size}`, kind: ANY, size };
    return size === 0 || size === 1 ? undefined : { unit, cell };
  }
}

export function isTimeUnit({ kind }: Unit): boolean {
  return kind === TIME || kind === CALENDAR;
}
