import { Facts } from '../facts';
import { type ChangeTarget, type Reach, spotsOf, targetOf } from './target';

/** For activities, blends and investments, which exist only where one of their rows matches. */
export function existingTargets(reach: Reach): ChangeTarget[] {
  const { grid, change, rows } = reach;
  const { field } = change;
  const facts = new Facts(grid, rows);
  return spotsOf(reach, grid.locationsOf(rows))
    .filter((spot) => facts.matches(spot))
    .map((spot) => targetOf(spot, field, facts.winner(field, spot), reach.field.missing));
}

/** For recipes and qualities, whose rows each fill only the fields that concern their item. */
export function itemTargets(reach: Reach): ChangeTarget[] {
  const { grid, change, rows } = reach;
  const facts = new Facts(grid, rows);
  return spotsOf(reach, grid.allLocations).map((spot) => {
    const row = facts.winner(change.field, spot);
    const concerned = rows.some((other) => other[change.field]);
    return targetOf(spot, change.field, row, reach.field.missing, !concerned);
  });
}

/** For a field with one value for the whole thing. It is altered where it is given, and so opens no other location. */
export function oneValueTargets(reach: Reach): ChangeTarget[] {
  const { grid, change, rows } = reach;
  const giving = rows.filter((row) => row[change.field]);
  const facts = new Facts(grid, giving);
  return spotsOf(reach, grid.locationsOf(giving.length > 0 ? giving : [{}])).map((spot) =>
    targetOf(spot, change.field, facts.winner(change.field, spot) ?? giving.at(-1), reach.field.missing),
  );
}
