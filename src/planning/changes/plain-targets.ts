import { Facts, PARTY, PERIOD } from '../facts';
import { BLANK } from '../grid';
import { allowsStock } from '../rules/materials/matrix';
import { partyIn } from '../table-rules';
import { type Reach, spotsOf, type Target, targetOf } from './target';

/** The fields that are not 0 where they are not given. */
const WITHOUT_VALUE = new Set(['max', 'stockMax', 'overtimeMax', 'maxShare', 'disposalCost', 'batchSize', 'life']);

function valueIfMissing(field: string): number | undefined {
  return WITHOUT_VALUE.has(field) ? undefined : 0;
}

/** Materials exist everywhere, but an amount is added only to stock that there is. */
export function materialTargets(reach: Reach): Target[] {
  const { grid, change, rows } = reach;
  const { field } = change;
  const facts = new Facts(grid, rows);
  const stocked = new Set(grid.locationsOf(rows.filter(allowsStock)));
  const only = field === 'openingStock' ? 0 : field.startsWith('final') ? grid.lastPeriod : undefined;
  const needsLocation = field === 'openingStock' && grid.locations > 1 && change.keys.location === undefined;
  return spotsOf(reach, grid.allLocations).flatMap((spot) => {
    const row = facts.winner(field, spot);
    if ((only !== undefined && spot.period !== only) || (needsLocation && row?.location === undefined)) return [];
    const opens = change.operation !== 'set' && row === undefined && !stocked.has(spot.location);
    return targetOf(spot, field, row, valueIfMissing(field), opens);
  });
}

export function resourceTargets(reach: Reach): Target[] {
  const { grid, change, rows } = reach;
  const { field } = change;
  const facts = new Facts(grid, rows);
  return spotsOf(reach, grid.locationsOf(rows)).map((spot) => {
    const row = facts.winner(field, spot);
    // Giving an Overtime cost where there is no overtime would allow any amount of it.
    const opens = field === 'overtimeCost' && row === undefined && !facts.get('overtimeMax', spot);
    return targetOf(spot, field, row, opens ? undefined : valueIfMissing(field), opens);
  });
}

/** For activities, blends and investments, which exist only where one of their rows matches. */
export function existingTargets(reach: Reach): Target[] {
  const { grid, change, rows } = reach;
  const { field } = change;
  const facts = new Facts(grid, rows);
  return spotsOf(reach, grid.locationsOf(rows))
    .filter((spot) => facts.matches(spot))
    .map((spot) => targetOf(spot, field, facts.winner(field, spot), valueIfMissing(field)));
}

/** For recipes and qualities, whose rows each fill only the fields that concern their item. */
export function itemTargets(reach: Reach): Target[] {
  const { grid, change, rows } = reach;
  const facts = new Facts(grid, rows);
  return spotsOf(reach, grid.allLocations).map((spot) => {
    const row = facts.winner(change.field, spot);
    const concerned = rows.some((other) => other[change.field]);
    return targetOf(spot, change.field, row, change.table === 'recipes' ? 0 : undefined, !concerned);
  });
}

export function investmentTargets(reach: Reach): Target[] {
  const { grid, change, rows } = reach;
  if (change.field !== 'max') return existingTargets(reach);
  const facts = new Facts(grid, rows);
  const each = existingTargets(reach).map(({ spot }) => spot);
  const totals = [...new Set(each.map((spot) => spot.location))].map((location) => ({ location, period: BLANK }));
  const spots = change.keys.period !== undefined ? each : change.operation === 'set' ? totals : [...totals, ...each];
  return spots.map((spot) => targetOf(spot, 'max', facts.winner('max', spot, PERIOD)));
}

export function routeTargets(reach: Reach, allMaterials: readonly string[]): Target[] {
  const { grid, change, rows } = reach;
  const { field, keys, operation } = change;
  const facts = new Facts(grid, rows, (row) => partyIn('routes', row));
  const isLimit = field === 'min' || field === 'max';
  const named = facts.namedParties();
  const all = isLimit ? [undefined, ...(operation === 'set' ? [] : named)] : allMaterials;
  return (keys.material === undefined ? all : [keys.material])
    .flatMap((party) => spotsOf(reach, [BLANK], party))
    .filter((spot) => facts.matches(spot) || (!spot.party && named.some((party) => facts.matches({ ...spot, party }))))
    .map((spot) => {
      const row = facts.winner(field, spot, isLimit ? PARTY : 0);
      return targetOf(spot, field, row, isLimit ? undefined : 0);
    });
}
