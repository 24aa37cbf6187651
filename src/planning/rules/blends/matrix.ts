import { Facts, groupBy, type Spot } from '../../facts';
import { columnKind, rowKind } from '../../kinds';
import type { Draft } from '../../matrix/draft';
import type { Ledger } from '../../matrix/ledger';
import type { SolvedMatrix } from '../../matrix/solved';
import type { Subject } from '../../matrix/subject';
import type { BlendRow, Given } from '../../model';
import type { BlendResult } from '../../plan';

export const BLEND = columnKind('blend', { into: 'made', outOf: 'used', step: { rank: 50, verb: 'blend' } });
export const MIN_SHARE = rowKind('minShare');
export const MAX_SHARE = rowKind('maxShare');

/** What can be blended into a product at one location in one period. */
export interface Mix extends Spot {
  readonly product: string;
  readonly parts: readonly { readonly component: string; readonly column: number }[];
}

interface Component {
  readonly component: string;
  readonly facts: Facts<BlendRow>;
  readonly subjects: Record<'blend' | 'minShare' | 'maxShare', Subject>;
}

export function addBlends(draft: Draft, balances: Ledger): Mix[] {
  const { grid } = draft;
  const mixes: Mix[] = [];
  for (const [product, rows] of groupBy(draft.model.blends, (row) => row.product)) {
    const recipe = [...groupBy(rows, (row) => row.component).values()].map((own) => new Facts(grid, own));
    for (const location of grid.locationsOf(rows)) {
      const components = recipe.map((facts) => componentAt(draft, facts, location));
      for (const period of grid.allPeriods) {
        const present = components.filter(({ facts }) => facts.matches({ location, period }));
        if (present.length > 0) mixes.push(addMix(draft, balances, product, present, { location, period }));
      }
    }
  }
  return mixes;
}

function componentAt(draft: Draft, facts: Facts<BlendRow>, location: number): Component {
  const { product, component } = facts.rows[0];
  const blend = draft.subject(BLEND, 'blends', product, location, { product, component });
  const subjects = { blend, minShare: draft.sibling(MIN_SHARE, blend), maxShare: draft.sibling(MAX_SHARE, blend) };
  return { component, facts, subjects };
}

function addMix(draft: Draft, balances: Ledger, product: string, components: readonly Component[], spot: Spot): Mix {
  const { location, period } = spot;
  const parts = components.map(({ component, facts, subjects }) => {
    const column = draft.addColumn(subjects.blend, period);
    draft.enter(balances.row(component, location, period), column, -1);
    draft.enter(balances.row(product, location, period), column, 1);
    draft.charge(column, 'cost', facts.get('cost', spot));
    return { component, column };
  });
  const mix = { product, location, period, parts };
  components.forEach(({ facts, subjects }, position) => {
    const [min, max] = [facts.get('minShare', spot), facts.get('maxShare', spot)];
    const isThis = (): number[] => parts.map((_, other) => Number(other === position));
    if (min && min.value > 0) limitAverage(draft, mix, subjects.minShare, isThis(), 'minShare', min);
    if (max && max.value < 1) limitAverage(draft, mix, subjects.maxShare, isThis(), 'maxShare', max);
    warnIfCrossed(draft, product, min, max);
  });
  return mix;
}

/** Limits the average of `values` over the mix, as the sum of (value - limit) times amount against 0. */
export function limitAverage(
  draft: Draft,
  { parts, period }: Mix,
  subject: Subject,
  values: readonly number[],
  field: 'min' | 'max' | 'minShare' | 'maxShare',
  limit: Given,
): number {
  const side = field.startsWith('min') ? 'lower' : 'upper';
  const row = draft.addRow(subject, period);
  draft.rows.bound(row, side, field, limit, 0);
  parts.forEach(({ column }, position) => draft.enter(row, column, values[position] - limit.value));
  return row;
}

export function warnIfCrossed(draft: Draft, product: string, min: Given | undefined, max: Given | undefined): void {
  if (!min || !max || min.value <= max.value) return;
  const text = `No ${product} can be blended where the least, ${min.value} (${min.cell}), is above the most, ${max.value} (${max.cell}).`;
  draft.findings.warn('blends with a least above a most', min.cell, text);
}

export function readBlends(solved: SolvedMatrix, mixes: readonly Mix[]): BlendResult[] {
  return mixes.flatMap(({ product, location, period, parts }) => {
    const total = solved.total(parts.map((part) => part.column));
    return parts.map(({ component, column }) => ({
      product,
      component,
      ...solved.grid.placed(location, period),
      amount: solved.amount(column),
      share: total > 0 ? solved.amount(column) / total : null,
    }));
  });
}
