import { BLANK } from '../../grid';
import type { Given, LimitRow } from '../../model';
import { termCovers } from './terms';
import { LimitSums } from './matrix';
import { type ChangeTarget, type Reach, spotsOf, targetOf } from '../../changes/target';

/** The Min, Max or Penalty of each sum. */
export function sumTargets({ grid, change, rows, reserve }: Reach): ChangeTarget[] {
  const { locations, periods, facts } = new LimitSums(grid, rows as readonly LimitRow[]);
  reserve(locations.length * periods.length);
  const field = change.field as 'min' | 'max' | 'penalty';
  // A key by which the sums are not split can only pick out the row that gives the value.
  const within = (key: 'location' | 'period', sums: readonly number[]): readonly number[] => {
    const name = change.keys[key];
    if (name === undefined) return sums;
    if (sums[0] !== BLANK) return [grid[key](name)];
    return rows.some((row) => row[field] && row[key] === name) ? sums : [];
  };
  return within('location', locations).flatMap((location) =>
    within('period', periods).map((period) => {
      const spot = { location, period };
      return targetOf(spot, field, facts.winner(field, spot));
    }),
  );
}

/**
 * Terms add up instead of overruling each other, so a Weight is changed in its row. A term that the change covers
 * only in part is split by location and period. Gives nothing if no term matches.
 */
export function reweigh(reach: Reach, alter: (weight: number) => Given | undefined): LimitRow[] | undefined {
  const { grid, change } = reach;
  const asked = { location: grid.location(change.keys.location), period: grid.period(change.keys.period) };
  let matched = false;
  const rows = (reach.rows as readonly LimitRow[]).flatMap((row): LimitRow[] => {
    const { cell, limit, kind, name, weight } = row;
    if (
      kind === undefined ||
      (change.keys.item !== undefined && change.keys.item.toLowerCase() !== name?.value.toLowerCase())
    )
      return [row];
    const own = { ...reach, change: { ...change, keys: { location: row.location, period: row.period } } };
    const spots = spotsOf(own, grid.allLocations);
    const covered = spots.map(({ location, period }) => termCovers(asked, location, period));
    if (!covered.includes(true)) return [row];
    matched = true;
    const altered = alter(weight?.value ?? 1);
    if (!covered.includes(false)) return [{ ...row, weight: altered }];
    const terms = spots.map(({ location, period }, k) => {
      const keys = { location: grid.locationName(location), period: grid.periodName(period) };
      return { cell, limit, kind, name, ...keys, weight: covered[k] ? altered : weight };
    });
    return [{ ...row, kind: undefined, name: undefined, weight: undefined }, ...terms];
  });
  return matched ? rows : undefined;
}
