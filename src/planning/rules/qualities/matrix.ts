import { Facts, groupBy, joinNames } from '../../facts';
import { rowKind } from '../../kinds';
import { type Draft, NONE } from '../../matrix/draft';
import { orNull, type SolvedMatrix, tidy } from '../../matrix/solved';
import type { Subject } from '../../matrix/subject';
import type { Given, QualityRow } from '../../model';
import type { QualityResult } from '../../plan';
import { atPlace } from '../../wording';
import { limitAverage, type Mix, warnIfCrossed } from '../blends/matrix';

export const MIN_QUALITY = rowKind('minQuality');
export const MAX_QUALITY = rowKind('maxQuality');

/** The limits on one property of one mix. */
export interface Specification {
  readonly mix: Mix;
  readonly property: string;
  /** Of each part of the mix. */
  readonly values: readonly number[];
  readonly min?: Given;
  readonly max?: Given;
  readonly minRow: number;
  readonly maxRow: number;
}

type Qualities = Map<string, Map<string, Facts<QualityRow>>>;

export function addQualities(draft: Draft, mixes: readonly Mix[]): Specification[] {
  const qualities: Qualities = new Map();
  for (const [material, rows] of groupBy(draft.model.qualities, (row) => row.material)) {
    const properties = [...groupBy(rows, (row) => row.property)];
    qualities.set(material, new Map(properties.map(([property, own]) => [property, new Facts(draft.grid, own)])));
  }
  const specifications: Specification[] = [];
  for (const series of groupBy(mixes, (mix) => joinNames(mix.product, String(mix.location))).values()) {
    const { product, location } = series[0];
    for (const [property, facts] of qualities.get(product) ?? []) {
      const lower = draft.subject(MIN_QUALITY, 'qualities', product, location, { material: product, property });
      const upper = draft.sibling(MAX_QUALITY, lower);
      for (const mix of series) {
        const [min, max] = [finite(facts.get('min', mix)), finite(facts.get('max', mix))];
        const limit = min ?? max;
        if (limit === undefined) continue;
        const values = valuesOf(draft, qualities, mix, property, limit);
        const add = (subject: Subject, field: 'min' | 'max', given?: Given): number =>
          given ? limitAverage(draft, mix, subject, values, field, given) : NONE;
        const [minRow, maxRow] = [add(lower, 'min', min), add(upper, 'max', max)];
        specifications.push({ mix, property, values, min, max, minRow, maxRow });
        warnIfCrossed(draft, product, min, max);
      }
    }
  }
  warnOfUnblended(draft);
  return specifications;
}

function warnOfUnblended({ model, findings }: Draft): void {
  const products = new Set(model.blends.map((row) => row.product));
  for (const { material, min, max, changed } of model.qualities) {
    const limit = min ?? max;
    if (limit === undefined || changed || products.has(material)) continue;
    const text = `${material} is not a Product in Blends, so its Min and Max in Qualities limit nothing.`;
    findings.warn('quality limits on what is not blended', limit.cell, text);
  }
}

function finite(given: Given | undefined): Given | undefined {
  return Number.isFinite(given?.value) ? given : undefined;
}

function valuesOf(draft: Draft, qualities: Qualities, mix: Mix, property: string, limit: Given): number[] {
  return mix.parts.map(({ component }) => {
    const facts = qualities.get(component)?.get(property);
    const value = facts?.get('value', mix);
    if (value) return value.value;
    const where = facts?.rows.some((row) => row.value) ? atPlace(draft.grid, mix.location, mix.period) : '';
    const text = `${mix.product} has a limit on ${property}, but its component ${component} has no Value for that${where}. Add one in Qualities.`;
    draft.findings.error('components with no Value', limit.cell, text, joinNames(component, property));
    return 0;
  });
}

export function readQualities(solved: SolvedMatrix, specifications: readonly Specification[]): QualityResult[] {
  return specifications.map(({ mix, property, values, min, max, minRow, maxRow }) => {
    const amounts = mix.parts.map((part) => solved.amount(part.column));
    const total = amounts.reduce((sum, amount) => sum + amount, 0);
    const content = amounts.reduce((sum, amount, position) => sum + amount * values[position], 0);
    return {
      product: mix.product,
      property,
      ...solved.grid.placed(mix.location, mix.period),
      reached: total > 0 ? content / total : null,
      min: orNull(min?.value),
      max: orNull(max?.value),
      // One more unit on the average is room for `total` more in the row.
      shadowPrice: tidy((solved.rowPrice(minRow) + solved.rowPrice(maxRow)) * total),
    };
  });
}
