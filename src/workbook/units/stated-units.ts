import type { Cell } from '../../planning/model';
import type { HeadedBlock } from '../finding/blocks';
import type { NameList } from '../values/name-list';
import { unitOfColumn } from './header-units';
import { unitColumnsOf } from './unit-columns';
import { ANY, CALENDAR, TIME, unitInCell } from './units';
import type { Unit, UnitText } from './units';

export interface StatedUnit {
  readonly unit: Unit;
  readonly cell: Cell;
  /** From a column such as `UnitMeasureCode`, which only looks like the unit of the figures beside it. */
  readonly isLikely?: boolean;
}

/** The unit of the thing itself: `kg` in `Demand (kg/week)`, and in `Holding cost (EUR/kg/week)`. */
export function unitOfThing({ unit, per }: UnitText, kind: 'amount' | 'per unit', isResource: boolean): Unit | null {
  const fits = (each: Unit): boolean =>
    isResource || (each.kind !== TIME && each.kind !== CALENDAR && each.kind !== 'shift');
  const first =
    kind === 'per unit'
      ? (per.find((each) => each.kind !== CALENDAR && fits(each)) ?? (unit?.kind === ANY ? null : unit))
      : unit;
  return first && fits(first) ? first : null;
}

/** The units that Materials or Resources states: in a Unit column, or else in the header of a figure. */
export function statedUnits(
  blocks: readonly HeadedBlock[],
  list: NameList,
  isResource: boolean,
): Map<string, StatedUnit> {
  const [inCells, inHeaders] = [new Map<string, StatedUnit>(), new Map<string, StatedUnit>()];
  const parsed = new Map<string, Unit | null>();
  for (const block of blocks) {
    const { cells, header, headers, rows } = block;
    const column = unitColumnsOf(block).of(isResource ? 'capacity' : 'openingStock')?.column;
    const measured = headers.flatMap((each) => {
      const field = cells.tab.match(each)?.column;
      if (field?.role !== 'number' || !field.unit) return [];
      const unit = unitOfThing(unitOfColumn(String(each.value), each.written, field), field.unit, isResource);
      return unit && unit.kind !== ANY ? { ...each, unit: unit.one ?? unit, isAmount: field.unit === 'amount' } : [];
    });
    measured.sort((a, b) => Number(b.isAmount) - Number(a.isAmount));
    if (column === undefined && measured.length === 0) continue;
    for (const row of rows) {
      const name = list.find(cells.nameAt(row, header.keyColumns[0]) ?? '');
      if (name === undefined || inCells.has(name)) continue;
      const text = column === undefined ? null : cells.at(row, column);
      if (typeof text === 'string' && !parsed.has(text)) parsed.set(text, unitInCell(text).unit);
      const unit = typeof text === 'string' ? parsed.get(text) : null;
      if (unit) inCells.set(name, { unit, cell: cells.tab.cell(row, column ?? 0) });
      const first = measured.find((each) => cells.at(row, each.column) !== null);
      if (first && !inHeaders.has(name))
        inHeaders.set(name, { unit: first.unit, cell: cells.tab.cell(first.row, first.column) });
    }
  }
  return new Map([...inHeaders, ...inCells]);
}
