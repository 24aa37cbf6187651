import { Facts, joinNames } from '../facts';
import { Draft } from '../matrix/draft';
import type { Given } from '../model';
import { type AnyRow, givenOf } from '../rows';
import { headerOf } from '../wording';

function valueAt({ value, cell }: Given): string {
  return `${value === Infinity ? 'unlimited' : value} at ${cell}`;
}

/** The value of a field that has one for the whole thing, whichever of its rows gives it. */
export function oneValue(draft: Draft, name: string, rows: readonly AnyRow[], field: string): Given | undefined {
  const { grid } = draft;
  const giving = rows.filter((row) => row[field]);
  if (giving.length < 2) return givenOf(giving[0], field);
  const facts = new Facts(grid, giving);
  const values = grid
    .locationsOf(giving)
    .flatMap((location) =>
      grid.allPeriods.flatMap((period) => givenOf(facts.winner(field, { location, period }), field) ?? []),
    );
  const other = values.find(({ value }) => value !== values[0].value);
  if (other) {
    const text = `${name} can have only one ${headerOf(field)}, but has ${valueAt(values[0])} and ${valueAt(other)}. Give one value, with a blank Location and Period.`;
    draft.findings.error('things with two values', other.cell, text, joinNames(name, field));
  }
  return values[0];
}

/** For a cost whose rule would earn without limit if it were negative. */
export function refuseNegative({ findings }: Draft, field: string, cost: Given | undefined): void {
  if (cost === undefined || cost.value >= 0) return;
  const text = `${headerOf(field)} cannot be negative, and this makes it ${cost.value}. Write 0 or more.`;
  findings.error('negative costs', cost.cell, text, cost.cell);
}

/** Format 1 allows any cost to be negative, though this one is then earned for `what`, needed or not. */
export function warnOfReward({ findings }: Draft, field: string, cost: Given | undefined, what: string): void {
  if (cost === undefined || cost.value >= 0) return;
  const text = `This ${headerOf(field)} is negative, so the plan earns by counting ${what}. If it is a cost, write it without the minus.`;
  findings.warn('negative costs that earn', cost.cell, text, cost.cell);
}
