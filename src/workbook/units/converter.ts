import type { Cell } from '../../planning/model';
import type { Account } from '../account';
import { PASTED } from '../problems';
import type { NameReader } from '../rows/name-reader';
import { columnOf } from '../values/cell-reader';
import { inQuotes } from '../values/names';
import type { StatedUnit } from './stated-units';
import { ANY, HOURS, TIME } from './units';
import type { Unit } from './units';

/** Turns the figures of one tab into the units that Materials and Resources state. */
export class Converter {
  constructor(
    private readonly names: NameReader,
    private readonly account: Account,
    /** Times count in hours where Resources states no unit. */
    private readonly hasHours: boolean,
  ) {}

  /** How many of the thing's own units make one of those given. Null means reported. */
  factor(thing: string | undefined, given: StatedUnit, column: string): number | null {
    const { unit } = given;
    if (unit.kind === ANY) return this.noted(column, unit, { name: unit.name.replace(/\d+/, '1'), kind: ANY, size: 1 });
    const own = thing === undefined ? this.commonUnit(given) : this.unitOf(thing, given);
    if (!own) return null;
    if (own.unit.kind === unit.kind) return this.noted(column, unit, own.unit);
    const text = `${inQuotes(thing ?? 'Each material')} is in ${unit.name} here, but in ${own.unit.name} at ${own.cell}.`;
    return this.fail(given.cell, `${text} Etaplan cannot convert between them. Give its figures in one unit.`);
  }

  private noted(column: string, from: Unit, to: Unit): number {
    if (from.size !== to.size) this.account.convert(column, from.name, to.name);
    return from.size / to.size;
  }

  private fail(cell: Cell, text: string): null {
    this.names.reader.problems.error(`${PASTED} units ${columnOf(cell)}`, cell, text);
    return null;
  }

  /** Where a thing has no stated unit, its figures must at least agree with one another. */
  private unitOf(thing: string, given: StatedUnit): StatedUnit | null {
    const { units, unstatedUnits, resource } = this.names.catalogue;
    const stated = units.get(thing);
    if (stated) return stated;
    const unit = this.hasHours && given.unit.kind === TIME ? HOURS : (given.unit.one ?? given.unit);
    const first = unstatedUnits.get(thing) ?? { ...given, unit };
    unstatedUnits.set(thing, first);
    const isResource = resource.find(thing) !== undefined;
    const cure = isResource ? 'Give its Unit in Resources' : 'Give its Unit in Materials';
    if (first.unit.kind !== unit.kind || first.unit.size !== unit.size) {
      const text = `${inQuotes(thing)} is in ${unit.name} here, but in ${first.unit.name} at ${first.cell}.`;
      if (given.isLikely || first.isLikely) {
        const doubt = `${text} Its figures are taken as they stand. ${cure}, and give all of them in units that convert to it.`;
        this.names.reader.problems.warn(`${PASTED} likely units ${columnOf(given.cell)}`, given.cell, doubt);
        return { ...given, unit };
      }
      if (first.unit.kind === unit.kind)
        return this.fail(given.cell, `${text} ${cure}, so that they can be converted.`);
    }
    if (isResource && unit.kind === TIME && unit.size !== HOURS.size && first.cell === given.cell) {
      const text = `${inQuotes(thing)} is in ${unit.name} here, and its Capacity is taken to be so too. If it is not, give its Unit in Resources.`;
      this.names.reader.problems.warn(`${PASTED} capacity unit`, given.cell, text);
    }
    return first;
  }

  /** For a row that is about every material. */
  private commonUnit(given: StatedUnit): StatedUnit {
    const { units, material } = this.names.catalogue;
    const stated = material.names.flatMap((name) => units.get(name) ?? []);
    const differs =
      (from: Unit) =>
      ({ unit }: StatedUnit) =>
        unit.kind !== from.kind || unit.size !== from.size;
    const own = { ...given, unit: given.unit.one ?? given.unit };
    if (!stated.some(differs(own.unit))) return own;
    if (stated[0].unit.kind === own.unit.kind && !stated.some(differs(stated[0].unit))) return stated[0];
    const text = `This is read in each material's own unit, not in ${own.unit.name}, in the rows that name no material.`;
    this.names.reader.problems.warn(`${PASTED} common unit`, given.cell, `${text} Give a row to each material.`);
    return own;
  }
}
