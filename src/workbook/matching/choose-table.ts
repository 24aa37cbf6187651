import { fold } from '../values/names';
import { type ColumnPairing, type Known, pairsFor } from './match-columns';
import { sheetClue } from './name-clues';
import { isPeriodName, type ColumnProfile, shareAmong, type SheetProfile } from './profile';
import { lacking, TARGETS, type TargetTable } from './targets';

/** A sheet as one table, and how well that fits. */
export interface Fit {
  readonly target: TargetTable;
  readonly pairs: readonly ColumnPairing[];
  /** 0 where it is not proposed. */
  readonly merit: number;
}

/** A sheet that has what one of these needs is seldom anything else. */
const TELLING_SHAPE: Readonly<Record<string, number>> = {
  BOM: 0.8,
  Routings: 0.7,
  Orders: 0.55,
  Receipts: 0.55,
  Demand: 0,
};
const BY_NAME = 1.5;
const BY_OPTIONAL_COLUMN = 0.15;
const BY_MATERIALS = 0.2;
const LEAST_MERIT = 0.3;

export function hasPeriodsAcross({ columns }: SheetProfile, { period }: Known): (column: ColumnProfile) => boolean {
  const across = columns.filter(
    ({ header, typicalDate }) => typicalDate === null && (isPeriodName(header) || period.has(fold(header))),
  );
  return (column) => across.length > 1 && across.includes(column);
}

function columnFor(pairs: readonly ColumnPairing[], header: string): ColumnProfile | undefined {
  return pairs.find(({ meant }) => meant.header === header)?.column;
}

/** Each table as a sheet would fill it. */
export function fitsOf(sheet: SheetProfile, known: Known): Fit[] {
  const isAcross = hasPeriodsAcross(sheet, known);
  const hasAcross = sheet.columns.some(isAcross);
  const narrowed = { ...sheet, columns: sheet.columns.filter((column) => !isAcross(column)) };
  return TARGETS().map((target) => {
    const { name, table, needs, rivals } = target;
    const isWide = target.isOneField && hasAcross;
    const pairs = pairsFor(target, narrowed, known).filter(
      ({ meant }) => !isWide || (meant.role === 'key' && meant.header !== 'Period'),
    );
    const byName = sheetClue(name, sheet.sheet.name);
    const key = pairs.find(({ meant }) => meant === table.columns[0])?.column;
    const isList =
      !table.lists ||
      (key !== undefined &&
        key.isUnique &&
        (byName > 0 || [known.material, known.resource].some(({ master }) => master === key)));
    const isComplete =
      lacking(
        target,
        pairs.map(({ meant }) => meant.header),
        hasAcross,
      ).length === 0;
    if (!target.isProposed || !isList || !isComplete) return { target, pairs, merit: 0 };
    const needed = pairs.filter(({ meant }) => [...needs, ...rivals].includes(meant.header));
    const sum = (some: readonly ColumnPairing[]): number =>
      some.reduce((total, { weight }) => total + Math.min(1, weight), 0);
    const keys = needed.filter(({ meant }) => meant.role === 'key').map(({ weight }) => Math.min(1, weight));
    const shape = (isWide ? 1 : (TELLING_SHAPE[name] ?? 0)) * Math.min(...keys);
    const optional = BY_OPTIONAL_COLUMN * sum(pairs.filter((pair) => !needed.includes(pair)));
    return { target, pairs, merit: sum(needed) / needed.length + shape + optional + BY_NAME * byName };
  });
}

/** What the bills of materials say is made, and what they use. */
export interface Structure {
  readonly made: ReadonlySet<string>;
  readonly used: ReadonlySet<string>;
}

export function structureOf(fits: readonly (Fit | undefined)[]): Structure {
  const namesIn = (header: string): Set<string> =>
    new Set(
      fits.flatMap((fit) =>
        fit?.target.name === 'BOM' ? [...(columnFor(fit.pairs, header)?.values.keys() ?? [])] : [],
      ),
    );
  return { made: namesIn('Parent'), used: namesIn('Component') };
}

/** Orders and receipts look alike, as do the two kinds of price list. What is sold is an end product. */
function byMaterials({ target, pairs }: Fit, { made, used }: Structure): number {
  const materials = columnFor(pairs, 'Material');
  if (!materials) return 0;
  const sold = shareAmong(materials, { has: (name) => made.has(name) && !used.has(name) });
  const bought = shareAmong(materials, { has: (name) => used.has(name) && !made.has(name) });
  const hasFractions = columnFor(pairs, 'Price')?.numbers.some((number) => !Number.isInteger(number)) ?? true;
  const leaning: Readonly<Record<string, number>> = { Orders: sold - bought, Receipts: bought - sold };
  // Stock is of all kinds of material.
  if (target.name === 'Purchases' && hasFractions && bought === 1) return BY_MATERIALS;
  if (target.name === 'Sales' && hasFractions && sold === 1) return BY_MATERIALS;
  return BY_MATERIALS * (leaning[target.name] ?? 0);
}

/** The earlier of `TARGETS` wins a tie. */
export function bestFit(fits: readonly Fit[], structure?: Structure): Fit | undefined {
  const merit = (fit: Fit): number => fit.merit + (structure ? byMaterials(fit, structure) : 0);
  return fits
    .filter((fit) => fit.merit >= LEAST_MERIT)
    .sort((a, b) => merit(b) - merit(a))
    .at(0);
}
