import type { Cell } from '../../planning/model';
import type { Account } from '../account';
import type { HeadedBlock } from '../finding/blocks';
import { isPhrase } from '../languages/vocabulary';
import { PASTED } from '../problems';
import type { NumberColumn } from '../schema/columns';
import { ROUTINGS } from '../schema/record-tables';
import { Converter } from '../units/converter';
import { isInMoney, unitOfColumn } from '../units/header-units';
import { unitOfThing } from '../units/stated-units';
import type { StatedUnit } from '../units/stated-units';
import { unitColumnsOf } from '../units/unit-columns';
import type { UnitColumns } from '../units/unit-columns';
import { ANY, CALENDAR, TIME, unitInCell } from '../units/units';
import type { Unit, UnitText } from '../units/units';
import { isNumeric } from '../values/cell-reader';
import type { Filled } from '../values/cell-reader';
import { inQuotes } from '../values/names';
import type { NameReader } from './name-reader';
import { inPeriods, warnOfRatePer, warnOfTimeUnit } from './time-units';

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

type UnitsInCell = UnitText & Omit<StatedUnit, 'unit'>;

const PRICES = ['price', 'buyPrice', 'sellPrice'];

/** The `t` of `t`, and of `EUR/t`. */
function pricedBy(units: UnitsInCell, isResource: boolean): StatedUnit | null {
  const unit = units.unit ?? unitOfThing(units, 'per unit', isResource);
  return unit ? { ...units, unit } : null;
}

/** The 100 of `100 kg`, and of `per 100`. */
function countOf({ kind, size, one }: Unit): number {
  return kind === ANY ? size : size / (one?.size ?? size);
}

/** Reads a block's figures into the model's units: those of each material and resource, and periods. */
export class AmountReader {
  readonly converter: Converter;
  private readonly unitColumns: UnitColumns;
  private readonly headerUnits = new Map<string, UnitText>();
  /** Those of amounts whose header names a currency, and no other unit. */
  private readonly inMoney = new Set<UnitText>();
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
    if (field.rounds) {
      const unit = header.unit ?? this.lengthUnit(source.row, field);
      return inPeriods(stated, { field, unit, cell, column: source.label.written }, this.names, this.account);
    }
    if (!field.unit) return stated;
    if (this.inMoney.has(header) && this.refusesMoney(field, source)) return null;
    const factor = this.factor(field, header, source);
    if (factor === null) return null;
    const count = field.measure === 'amount' ? this.countIn(header, source.row, field) : 1;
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
      if (field.unit === 'amount' && !unit.unit && [label.meant, label.written].some(isInMoney)) this.inMoney.add(unit);
    }
    return unit;
  }

  /** What the Unit column of a field says in this row. */
  unitsOfRow(row: number, field: string): UnitsInCell | null {
    return this.unitsAt(row, this.unitColumns.of(field)?.column ?? null);
  }

  /** The part of that before any `per`. */
  unitOfRow(row: number, field: string): StatedUnit | null {
    const units = this.unitsOfRow(row, field);
    return units?.unit ? { ...units, unit: units.unit } : null;
  }

  /** A budget may be a resource, and cash a material, so only a material's stated unit proves money wrong. */
  private refusesMoney(field: NumberColumn, { label, thing }: FigureOrigin): boolean {
    const { catalogue, reader } = this.names;
    if (thing === undefined || catalogue.material.find(thing) === undefined) return false;
    const own = catalogue.units.get(thing);
    const cause = `${PASTED} money ${label.cell}`;
    const cure = `Give ${field.header} in the material's own unit, not in money.`;
    if (own) {
      const text = `${inQuotes(label.written)} is money, but ${inQuotes(thing)} is in ${own.unit.name} at ${own.cell}.`;
      reader.problems.error(cause, label.cell, `${text} ${cure}`);
    } else if (!['activities', 'recipes'].includes(this.block.cells.tab.meaning.table.id))
      reader.problems.warn(cause, label.cell, `${inQuotes(label.written)} is read as a number of units. ${cure}`);
    return own !== undefined;
  }

  /** The 100 of `kg per 100 pcs`. */
  private countIn(header: UnitText, row: number, field: NumberColumn): number {
    const per = header.per.length > 0 ? header.per : (this.unitsOfRow(row, field.id)?.per ?? []);
    return per.find(({ kind }) => kind === ANY || kind === 'count')?.size ?? 1;
  }

  /** What a column such as `Lead time unit` says. A plain Unit is that of the material. */
  private lengthUnit(row: number, field: NumberColumn): Unit | null {
    const given = this.unitColumns.hasOwn(field.id) ? this.unitOfRow(row, field.id) : null;
    if (!given) return null;
    const { unit, cell } = given;
    if (unit.kind === CALENDAR) warnOfTimeUnit(field, `(${unit.name})`, cell, this.names);
    else if (!isPhrase('periods', unit.name)) {
      const text = `${field.header} is read as a number of periods, not in ${inQuotes(unit.name)}. Write its unit as days, working days, weeks or periods.`;
      this.names.reader.problems.warn(text, cell, text);
    }
    return unit;
  }

  private unitsAt(row: number, column: number | null): UnitsInCell | null {
    if (column === null) return null;
    const { cells } = this.block;
    const written = cells.at(row, column);
    if (typeof written !== 'string') return null;
    const text = this.cellUnits.get(written) ?? unitInCell(written);
    this.cellUnits.set(written, text);
    const isLikely = this.unitColumns.likely.has(column);
    return { ...text, cell: cells.tab.cell(row, column), isLikely };
  }

  /** How many of the thing's own units the figure counts as one, or is the price of. */
  private factor(field: NumberColumn, header: UnitText, { row, label, thing }: FigureOrigin): number | null {
    const hasUnits = header.unit !== null || header.per.length > 0;
    if (!hasUnits && this.unitColumns.headers.length === 0 && this.priceUnitColumn === null) return 1;
    const isResource = thing !== undefined && this.names.catalogue.resource.find(thing) !== undefined;
    const inHeader = unitOfThing(header, field.unit ?? 'amount', isResource);
    const inRow = this.unitsOfRow(row, field.id);
    if (inRow && field.id === 'capacity') warnOfRatePer(field, inRow, inRow.cell, this.names);
    const ofRow = inRow && (field.unit === 'per unit' ? pricedBy(inRow, isResource) : this.unitOfRow(row, field.id));
    const priced = PRICES.includes(field.id) ? this.priceUnit(row) : undefined;
    if (priced === null) return null;
    const stated = [priced, inHeader && { unit: inHeader, cell: label.cell }].flatMap((each) => each ?? []);
    // A count multiplies the unit beside it: a Price unit of 100 under `Price (EUR/kg)` is 100 kg.
    const count = stated.find(({ unit }) => unit.kind === ANY);
    const measure = stated.find(({ unit }) => unit.kind !== ANY) ?? (thing === undefined ? null : ofRow);
    // A Price unit of 100 beside `EUR/100 pcs` says the same twice.
    const isRepeated = measure && countOf(measure.unit) === count?.unit.size;
    const factors = [isRepeated ? null : count, measure].map((given) =>
      given ? this.converter.factor(thing, given, label.written) : 1,
    );
    return factors[0] === null || factors[1] === null ? null : factors[0] * factors[1];
  }

  /** Undefined where the price is for one unit; null means reported. */
  private priceUnit(row: number): StatedUnit | null | undefined {
    const { cells } = this.block;
    const column = this.priceUnitColumn;
    const written = column === null ? null : cells.at(row, column);
    if (column === null || written === null) return undefined;
    const units = isNumeric(written) ? null : this.unitsAt(row, column);
    if (units) return pricedBy(units, false) ?? undefined;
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
