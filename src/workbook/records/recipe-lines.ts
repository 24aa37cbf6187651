import { groupBy, joinNames } from '../../planning/facts';
import type { Cell, Given } from '../../planning/model';
import { Account } from '../account';
import type { InputTab } from '../finding/find-inputs';
import type { Problems } from '../problems';
import { isTimeUnit } from '../rows/amounts';
import type { NameReader } from '../rows/name-reader';
import { BOM } from '../schema/record-tables';
import type { StatedUnit } from '../units/stated-units';
import { unitColumnsOf } from '../units/unit-columns';
import { ANY, saysPerCent } from '../units/units';
import type { Unit } from '../units/units';
import { nameOf } from '../values/cell-reader';
import { isEndless, isFarFuture } from '../values/dates';
import { inQuotes, plainName } from '../values/names';
import { roughNumber } from '../values/number-text';
import { warnOfRepeatedEnd, warnOfUnreadColumns } from './doubtful-lines';
import { RecordLines } from './lines';

/** A line of BOM or Routings, for one unit of its parent. */
export interface RecipeLine {
  /** The cell of its parent. */
  readonly cell: Cell;
  readonly parent: string;
  /** A component or a resource. */
  readonly item: string;
  readonly isStep: boolean;
  readonly location: string | undefined;
  readonly alternative: string | undefined;
  /** The positions of the first and last period in which it counts. */
  readonly first: number;
  readonly last: number;
  /** Negative for a by-product. */
  readonly uses: Given | undefined;
  readonly setup: Given | undefined;
}

const NO_PARENT = 'no parent, so it only marks an end product';
const HEADING = 'a heading, with no quantity';
/** A scrap this high, under a header that says per cent, is likelier to be a hundred times less. */
const SUSPECT_SCRAP = 0.25;

interface Units {
  readonly unit: StatedUnit | null;
  readonly per: readonly StatedUnit[];
}

class RecipeLineReader {
  private readonly isBom: boolean;
  private readonly parentId: string;
  private readonly itemId: string;
  private readonly isInPerCent: boolean;

  constructor(
    private readonly lines: RecordLines,
    private readonly into: RecipeLine[],
  ) {
    const { table } = lines.block.cells.tab.meaning;
    this.isBom = table === BOM;
    [this.parentId, this.itemId] = table.columns.map(({ id }) => id);
    const scrap = lines.label('scrap');
    this.isInPerCent = saysPerCent(`${scrap?.meant} ${scrap?.written}`);
  }

  read(): void {
    const { lines, parentId, itemId } = this;
    if (!(this.isBom ? lines.has('quantity') : lines.has('runTime', 'rate', 'setupTime'))) return;
    if (!this.repeatsParent()) {
      const keys = (lines.column(itemId) ?? 0) > (lines.column(parentId) ?? 0) ? [itemId] : [];
      lines.fillDown(lines.under(parentId, keys), [parentId, 'location', 'alternative', 'baseQuantity']);
    }
    warnOfUnreadColumns(lines);
    if (this.isBom) this.checkShares();
    const scrapScale = this.scrapScale();
    for (const row of lines.block.rows) this.readLine(row, scrapScale);
  }

  private repeatsParent(): boolean {
    const { lines, parentId } = this;
    const headed = lines.block.rows.filter((row) => lines.value(parentId, row) !== null);
    const keyOf = (row: number): string =>
      [parentId, 'location', 'alternative'].map((id) => plainName(lines.value(id, row) ?? '')).join('\n');
    return new Set(headed.map(keyOf)).size < headed.length;
  }

  /** A Scrap in kg, or a Quantity in per cent, is not what its field holds. */
  private checkShares(): void {
    const { lines } = this;
    const { problems } = lines.names.reader;
    const [scrap, quantity] = [lines.label('scrap'), lines.label('quantity')];
    const { unit } = this.unitsOf('scrap');
    if (scrap && unit && unit.unit.kind !== ANY && !this.isInPerCent) {
      const text = `Scrap is a share of the Quantity, not an amount in ${unit.unit.name}. Give it in per cent, or add it to the Quantity.`;
      problems.error(`scrap ${scrap.cell}`, scrap.cell, text);
    }
    if (!quantity || lines.label('baseQuantity') || !saysPerCent(`${quantity.meant} ${quantity.written}`)) return;
    const row = lines.block.rows.find((each) => (roughNumber(lines.value('quantity', each)) ?? 0) > 1);
    if (row === undefined) return;
    const text =
      'This is read as that many units for each unit of the parent, not as per cent. If it is per cent, add a column Base quantity that holds 100.';
    problems.warn(`per cent ${quantity.cell}`, lines.cell('quantity', row), text);
  }

  /** Under `Scrap (%)`, a column with a 5 in it holds per cent throughout. */
  private scrapScale(): number {
    const { lines } = this;
    const isLarge = (row: number): boolean =>
      !String(lines.value('scrap', row)).includes('%') && (roughNumber(lines.value('scrap', row)) ?? 0) >= 1;
    if (!this.isInPerCent || !lines.block.rows.some(isLarge)) return 1;
    lines.account.convert(lines.label('scrap')?.written ?? '', 'per cent', 'a share');
    return 100;
  }

  private readLine(row: number, scrapScale: number): void {
    const { lines, parentId, itemId } = this;
    const figures = this.isBom ? ['quantity'] : ['runTime', 'rate', 'setupTime'];
    const hasFigures = figures.some((id) => lines.value(id, row) !== null);
    if (!hasFigures && (lines.value(itemId, row) === null || lines.value(parentId, row) === null))
      return lines.leaveOut(row, HEADING);
    if (this.isBom && lines.value(parentId, row) === null) return lines.leaveOut(row, NO_PARENT);
    const parent = this.listed(parentId, row, 'material');
    const item = this.listed(itemId, row, this.isBom ? 'material' : 'resource');
    const location = lines.value('location', row) === null ? undefined : this.listed('location', row, 'location');
    const [first, last] = [this.edge('validFrom', row), this.edge('validTo', row)];
    if (parent === null || item === null) return;
    if (!hasFigures && this.isBom)
      this.fail('quantity', row, 'This line has no Quantity. Fill it in, with 0 if none is used.');
    const uses = this.isBom ? this.componentUse(row, parent, item, scrapScale) : this.resourceUse(row, parent, item);
    const setup = this.time('setupTime', row, item);
    if (location === null || first === null || last === null || uses === null || setup === null) return;
    if (!this.isBom && uses === undefined && setup === undefined && first <= last) {
      const text =
        'This step has no time and no Rate, so it takes no capacity. If it takes some, fill one in. If not, write a Run time of 0.';
      lines.names.reader.problems.warn('no time', lines.cell(lines.label('runTime') ? 'runTime' : 'rate', row), text);
    }
    const written = lines.name('alternative', row);
    const alternative = written === null ? undefined : nameOf(written, lines.names.reader.conventions);
    const cell = lines.cell(parentId, row);
    if (first > last) this.leaveOutInvalid(row);
    else lines.account.used.add(cell, roughNumber(lines.value('quantity', row)));
    this.into.push({ cell, parent, item, isStep: !this.isBom, location, alternative, first, last, uses, setup });
  }

  private leaveOutInvalid(row: number): void {
    const { lines } = this;
    lines.leaveOut(row, 'not valid in any period');
    const [from, to] = ['validFrom', 'validTo'].map((id) => {
      const value = lines.value(id, row);
      return value === null || isEndless(value) ? undefined : lines.names.catalogue.period.spansOf(value).at(0);
    });
    if (!from || !to || Math.floor(from.start) <= to.end) return;
    const text = 'This Valid to is before its Valid from, so the line counts in no period. If it should, correct them.';
    lines.names.reader.problems.warn('valid backwards', lines.cell('validTo', row), text);
  }

  private fail(id: string, row: number, text: string): null {
    this.lines.names.reader.problems.error(
      `${text} ${this.lines.block.cells.tab.name}`,
      this.lines.cell(id, row),
      text,
    );
    return null;
  }

  private listed(id: string, row: number, kind: 'material' | 'resource' | 'location'): string | null {
    const { lines } = this;
    const name = lines.name(id, row);
    if (name === null) return this.fail(id, row, `This line has no ${lines.field(id).header}. Fill it in.`);
    return lines.find(id, row, kind) ?? lines.names.read(kind, name, lines.cell(id, row));
  }

  /** The position of the first or last period that starts within the line's dates. */
  private edge(id: 'validFrom' | 'validTo', row: number): number | null {
    const { lines } = this;
    const { period: periods } = lines.names.catalogue;
    const { problems } = lines.names.reader;
    const value = lines.value(id, row);
    if (id === 'validFrom' && isFarFuture(value)) return Math.max(1, periods.size);
    if (value === null || isEndless(value)) return id === 'validFrom' ? 0 : Math.max(0, periods.size - 1);
    const { header } = lines.field(id);
    const named = periods.spansOf(value).length === 0 ? periods.find(value) : undefined;
    if (named !== undefined) return periods.names.indexOf(named);
    const span = periods.readSpan(value, lines.cell(id, row), header, problems);
    if (!span) return null;
    if (!periods.calendar) {
      const text = `${header} is a date, but the periods have none. Give Periods a Start column, adding the table if need be.`;
      if (periods.isComplete) problems.error('no calendar', lines.cell(id, row), text);
      return null;
    }
    const { spans } = periods.calendar;
    const [from, to] = [Math.floor(span.start), Math.max(Math.floor(span.start) + 1, span.end)];
    const next = spans.findIndex(({ start }) => start >= (id === 'validFrom' ? from : to));
    return (next < 0 ? spans.length : next) - (id === 'validFrom' ? 0 : 1);
  }

  /** Undefined where the cell is blank, or where an export writes 0 for blank. Null means reported. */
  private number(id: string, row: number, scale = 1): number | null | undefined {
    const { reader } = this.lines.names;
    const [written, cell, field] = [this.lines.value(id, row), this.lines.cell(id, row), this.lines.field(id)];
    if (written === null) return undefined;
    const number = reader.anyNumber(written, cell, field);
    if (number === 0 && field.measure === 'positive') return undefined;
    return number === null ? null : reader.inRange(number / (String(written).includes('%') ? 1 : scale), cell, field);
  }

  /** The units in a column's header. */
  private unitsOf(id: string): Units {
    const label = this.lines.label(id);
    if (!label) return { unit: null, per: [] };
    const { unit, per } = this.lines.amounts.unitIn(label, this.lines.field(id));
    const stated = (each: Unit): StatedUnit => ({ unit: each, cell: label.cell });
    return { unit: unit && stated(unit), per: per.map(stated) };
  }

  /** Those of the header or, where that has no `per`, of a Unit cell that has one, such as `h/100 pcs`. */
  private ratioOf(id: string, row: number): Units {
    const inHeader = this.unitsOf(id);
    const inRow = inHeader.per.length > 0 ? null : this.lines.amounts.unitsOfRow(row, id);
    if (!inRow || inRow.per.length === 0) return inHeader;
    const stated = (unit: Unit): StatedUnit => ({ ...inRow, unit });
    return { unit: inHeader.unit ?? (inRow.unit && stated(inRow.unit)), per: inRow.per.map(stated) };
  }

  private factor(id: string, thing: string, given: StatedUnit | null | undefined): number | null {
    return given ? this.lines.amounts.converter.factor(thing, given, this.lines.label(id)?.written ?? '') : 1;
  }

  /** The amount of the parent that a figure is for: the Base quantity, times any `per 100` or `per t` in its header. */
  private basis(id: string, row: number, parent: string): number | null {
    const base = this.number('baseQuantity', row);
    const ofRow = this.lines.amounts.unitOfRow(row, 'baseQuantity');
    // In BOM a Unit column that is not the Base quantity's own is the component's.
    const isOwn =
      ofRow && (this.isBom ? unitColumnsOf(this.lines.block).hasOwn('baseQuantity') : !isTimeUnit(ofRow.unit));
    const unit = this.unitsOf('baseQuantity').unit ?? (isOwn ? ofRow : null);
    const per = this.ratioOf(id, row).per.find((each) => !isTimeUnit(each.unit));
    // `Per piece` is just how one says `per unit`.
    const perUnit = per?.unit.kind === 'count' ? { ...per, unit: { ...per.unit, kind: ANY } } : per;
    const factors = [
      this.factor('baseQuantity', parent, unit),
      this.factor(id, parent, unit && perUnit?.unit.kind !== ANY ? null : perUnit),
    ];
    return base === null || factors[0] === null || factors[1] === null ? null : (base ?? 1) * factors[0] * factors[1];
  }

  private componentUse(row: number, parent: string, component: string, scrapScale: number): Given | null | undefined {
    const [quantity, scrap, basis] = [
      this.number('quantity', row),
      this.number('scrap', row, scrapScale),
      this.basis('quantity', row, parent),
    ];
    const factor = this.factor(
      'quantity',
      component,
      this.unitsOf('quantity').unit ?? this.lines.amounts.unitOfRow(row, 'quantity'),
    );
    if (quantity === undefined || quantity === null || scrap === null || basis === null || factor === null) return null;
    if (
      scrapScale === 1 &&
      (scrap ?? 0) >= (this.isInPerCent ? SUSPECT_SCRAP : 1) &&
      !String(this.lines.value('scrap', row)).includes('%')
    ) {
      const text = `This is read as a scrap of ${Math.round((scrap ?? 0) * 100)}%. If you mean ${scrap}%, type it with its % sign.`;
      this.lines.names.reader.problems.warn('scrap in per cent', this.lines.cell('scrap', row), text);
    }
    return { value: (quantity * factor * (1 + (scrap ?? 0))) / basis, cell: this.lines.cell('quantity', row) };
  }

  /** In the unit of the resource's Capacity. */
  private time(id: string, row: number, resource: string): Given | null | undefined {
    const { lines } = this;
    const time = this.number(id, row);
    if (time === null || time === undefined) return time;
    const ratio = this.ratioOf(id, row);
    if (id === 'runTime' && time !== 0 && ratio.per.some((each) => isTimeUnit(each.unit)))
      return this.fail(
        id,
        row,
        'A Run time is a time for each piece. For an amount for each hour, head the column Rate.',
      );
    const ofRow = lines.amounts.unitOfRow(row, id);
    const unit = this.unitsOf(id).unit ?? (ofRow && isTimeUnit(ofRow.unit) ? ofRow : null);
    const [run, label] = [this.unitsOf('runTime').unit, lines.label(id)];
    if (!unit && run && label && this.factor('runTime', resource, run) !== 1) {
      const text = `${inQuotes(label.written)} states no unit, so it is read in that of Capacity, not in ${run.unit.name}. If it is in ${run.unit.name}, add that in brackets.`;
      lines.names.reader.problems.warn(`no unit ${label.cell}`, label.cell, text);
    }
    const factor = this.factor(id, resource, unit);
    return factor === null ? null : { value: time * factor, cell: lines.cell(id, row) };
  }

  private resourceUse(row: number, material: string, resource: string): Given | null | undefined {
    const [time, rate] = [this.time('runTime', row, resource), this.number('rate', row)];
    if (time === null || rate === null) return null;
    if (rate === undefined) {
      const basis = this.basis('runTime', row, material);
      return basis === null ? null : time && { value: time.value / basis, cell: time.cell };
    }
    if (time?.value) return this.fail('rate', row, 'This line has both a Run time and a Rate. Clear one of them.');
    const { unit: stated, per } = this.ratioOf('rate', row);
    // A plain time in a Unit column is that of the Setup time.
    const ofRow = this.lines.amounts.unitOfRow(row, 'rate');
    const unit = stated ?? (ofRow && !isTimeUnit(ofRow.unit) ? ofRow : null);
    const isTime = unit !== null && isTimeUnit(unit.unit);
    if (isTime && per.length > 0) {
      return this.fail(
        'rate',
        row,
        'A Rate is an amount for each hour. For a time for each piece, head the column Run time.',
      );
    }
    const factors = [
      this.factor('rate', resource, isTime ? unit : per[0]),
      this.factor('rate', material, isTime || unit?.unit.name === 'pcs' ? null : unit),
    ];
    return factors[0] === null || factors[1] === null
      ? null
      : { value: factors[0] / (rate * factors[1]), cell: this.lines.cell('rate', row) };
  }
}

function areAlike(a: RecipeLine, b: RecipeLine): boolean {
  return a.item === b.item && a.uses?.value === b.uses?.value && a.first === b.first && a.last === b.last;
}

/** An exploded bill of materials lists a subassembly's lines again under each product that it goes into. */
function warnOfRepeatedParents(all: readonly RecipeLine[], problems: Problems): void {
  const placed = all.map((line, position) => ({ line, position }));
  const recipes = groupBy(placed, ({ line }) => joinNames(line.parent, line.location, line.alternative));
  for (const own of recipes.values()) {
    const again = own.findIndex(
      ({ position }, count) =>
        count > 0 &&
        own.length % count === 0 &&
        position > own[count - 1].position + 1 &&
        own.every(({ line }, k) => areAlike(line, own[k % count].line)),
    );
    if (again < 0) continue;
    const { parent, cell } = own[0].line;
    const text = `The lines of ${inQuotes(parent)} from ${cell} on are listed again here, and count ${own.length / again} times.`;
    problems.warn('repeated parent', own[again].line.cell, `${text} If they should count once, delete the repeats.`);
  }
}

export function readRecipeLines(input: InputTab, names: NameReader): { lines: RecipeLine[]; account: Account } {
  const account = new Account(input, names.reader.conventions.date1904);
  const lines: RecipeLine[] = [];
  for (const block of input.blocks) new RecipeLineReader(new RecordLines(block, names, account, false), lines).read();
  if (!warnOfRepeatedEnd(input, names.reader.problems)) warnOfRepeatedParents(lines, names.reader.problems);
  const markers = account.tallyOf(NO_PARENT);
  if (markers) {
    const text = `In "${input.tab.name}", ${markers.are} left out, since a line without a Parent only marks an end product.`;
    names.reader.problems.warn(`markers ${input.tab.name}`, markers.cell, text);
  }
  return { lines, account };
}
