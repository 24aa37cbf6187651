import { Lowering } from '../../big-m/lowering';
import { refuseNegative } from '../../checks/field-values';
import { Facts, groupBy, joinNames } from '../../facts';
import { columnKind, type Kind, rowKind } from '../../kinds';
import { Draft, NONE } from '../../matrix/draft';
import { entriesByRow, type RowEntry } from '../../matrix/row-entries';
import { SolvedMatrix, tidy } from '../../matrix/solved';
import { addSumRow, stated, type Stated } from '../../matrix/sum-limit';
import type { Given, MaterialRow } from '../../model';
import type { MaterialResult, PlanTables } from '../../plan';
import { nonZero } from '../../rows';
import { BALANCE, type Materials } from '../materials/matrix';

export type CoverRow = MaterialRow & { readonly coverMin?: Given; readonly coverMax?: Given };

/** what is used and sold in the following periods - stock - below <= 0 */
export const COVER_MIN = rowKind('coverMin', {
  allowsLowering: true,
  breakable: 'by an amount',
  takenAs: (material) => `cover for ${material}`,
});
/** stock - what is used and sold in the following periods - above <= 0 */
export const COVER_MAX = rowKind('coverMax', {
  takenAs: (material) => `room under the Cover max of ${material}`,
  limitsSupply: true,
  breakable: 'by an amount',
});
/** stock + below >= Stock min, where a Stock penalty allows less. */
export const SOFT_STOCK_MIN = rowKind('stockMin', { allowsLowering: true });
export const BELOW_MIN = columnKind('belowMin', { relieves: true });
export const ABOVE_COVER = columnKind('aboveCover', { relieves: true });

/** One closing stock, with the limits that this rule puts on it. */
export interface CoveredStock {
  readonly stock: number;
  /** What Cover min and Cover max measure it against. Absent where they do not hold. */
  readonly least?: readonly RowEntry[];
  readonly most?: readonly RowEntry[];
  readonly hasCover: boolean;
  readonly penalty?: Given;
  /** 0 where it is firm. */
  readonly softMin: number;
}

export function hasCoverOrPenalty(row: CoverRow): boolean {
  return (row.coverMin ?? row.coverMax ?? row.stockPenalty) !== undefined;
}

export function addCover(draft: Draft, { balances, stocked }: Materials): CoveredStock[] {
  const { grid, columns } = draft;
  const rows: readonly CoverRow[] = draft.model.materials;
  const concerned = new Set(rows.filter(hasCoverOrPenalty).map((row) => row.material));
  if (concerned.size === 0) return [];
  const entries = entriesByRow(draft, ({ kind, name }) => kind === BALANCE && concerned.has(name));
  const isDraw = ({ column, value }: RowEntry): boolean =>
    value < 0 && ['used', 'sold'].includes(columns.subject[column].kind.outOf ?? '');
  return [
    ...groupBy(
      rows.filter((row) => concerned.has(row.material)),
      (row) => row.material,
    ),
  ].flatMap(([material, own]) => {
    const facts = new Facts(grid, own);
    return [...(stocked.get(material) ?? [])].flatMap(([location, first]) => {
      const draws = grid.allPeriods.map((period) =>
        (entries.get(balances.row(material, location, period)) ?? []).filter(isDraw),
      );
      return grid.allPeriods.map((period) => coverStock(draft, facts, first + period, draws));
    });
  });
}

/** `draws` are the entries of what is used and sold at the stock's location, period by period. */
function coverStock(
  draft: Draft,
  facts: Facts<CoverRow>,
  stock: number,
  draws: readonly (readonly RowEntry[])[],
): CoveredStock {
  const subject = draft.columns.subject[stock];
  const period = draft.columns.period[stock];
  const spot = { location: subject.location, period };
  const [min, max, penalty] = [
    facts.get('coverMin', spot),
    facts.get('coverMax', spot),
    facts.get('stockPenalty', spot),
  ];
  refuseNegative(draft, 'stockPenalty', penalty);
  const softMin = penalty && nonZero(facts.get('stockMin', spot));
  const needed = min ? following(draws, period, min.value) : [];
  const least = needed.length > 0 ? needed : undefined;
  const holdsMax = max && period + max.value <= draft.grid.lastPeriod && draws.some(({ length }) => length > 0);
  const most = holdsMax ? following(draws, period, max.value) : undefined;

  const addBreach = (kind: Kind): number => {
    if (!penalty) return NONE;
    const column = draft.addColumn(draft.sibling(kind, subject), period);
    draft.charge(column, 'stockPenalty', penalty);
    return column;
  };
  const compare = (
    kind: Kind,
    sign: number,
    { field, given }: Stated,
    against: readonly RowEntry[],
    breach: number,
  ): void => {
    const row = draft.addRow(draft.sibling(kind, subject), period);
    draft.rows.bound(row, 'upper', field, given, 0);
    draft.enter(row, stock, sign);
    for (const { column, value } of against) draft.entries.add(row, column, -sign * value);
    if (breach !== NONE) draft.enter(row, breach, -1);
  };
  const below = least || softMin ? addBreach(BELOW_MIN) : NONE;
  if (min && least) compare(COVER_MIN, -1, { field: 'coverMin', given: min }, least, below);
  if (max && most) compare(COVER_MAX, 1, { field: 'coverMax', given: max }, most, addBreach(ABOVE_COVER));
  if (softMin)
    addSumRow(draft, {
      subject: draft.sibling(SOFT_STOCK_MIN, subject),
      period,
      columns: [stock, below],
      min: stated('stockMin', softMin),
    });
  return { stock, least, most, hasCover: (min ?? max) !== undefined, penalty, softMin: softMin?.value ?? 0 };
}

/** What goes in so many periods after this one, as amounts above 0. A fraction takes that share of the last. */
function following(draws: readonly (readonly RowEntry[])[], period: number, cover: number): RowEntry[] {
  return draws
    .slice(period + 1, period + 1 + Math.ceil(cover))
    .flatMap((entries, k) => entries.map(({ column, value }) => ({ column, value: -value * Math.min(1, cover - k) })));
}

/** Stock above the most that its minimums can ask for may be lowered as usual. */
export function keepCover(lowering: Lowering, covered: readonly CoveredStock[]): void {
  for (const { stock, least = [], softMin } of covered) {
    const needed = least.reduce((sum, { column, value }) => sum + value * lowering.most(column), 0);
    lowering.keepAtLeast(stock, Math.max(needed, softMin));
  }
}

export function readCover(
  solved: SolvedMatrix,
  covered: readonly CoveredStock[],
  plan: PlanTables,
): Partial<PlanTables> {
  if (covered.length === 0) return {};
  const { draft, grid, x } = solved;
  const byPlace = new Map(
    covered.map((each) => {
      const { name, location } = draft.columns.subject[each.stock];
      return [joinNames(name, grid.locationName(location), grid.periodName(draft.columns.period[each.stock])), each];
    }),
  );
  const sum = (entries: readonly RowEntry[]): number =>
    entries.reduce((total, { column, value }) => total + value * x[column], 0);
  return {
    materials: plan.materials.map((row, k) => {
      const own = byPlace.get(joinNames(row.material, row.location ?? undefined, row.period ?? undefined));
      if (!own) return row;
      const { stock, least = [], most, hasCover, penalty, softMin } = own;
      // A material's rows at one location stand together, in time order.
      const later = plan.materials.slice(k + 1, k + grid.periods - draft.columns.period[stock]);
      return {
        ...row,
        ...(penalty && {
          belowMin: tidy(Math.max(0, Math.max(softMin, sum(least)) - row.stock)),
          aboveCover: most ? tidy(Math.max(0, row.stock - sum(most))) : 0,
        }),
        ...(hasCover && { cover: periodsCovered(row.stock, later) }),
      };
    }),
  };
}

function periodsCovered(stock: number, later: readonly MaterialResult[]): number | null {
  let left = stock;
  for (const [whole, { used, sold }] of later.entries()) {
    if (tidy(used + sold - left) > 0) return whole + Math.max(0, left) / (used + sold);
    left -= used + sold;
  }
  return null;
}
