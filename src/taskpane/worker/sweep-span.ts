import type { SweepRequest } from '../../optimise/outcome';
import type { Placed, PurchaseResult, SaleResult, ScenarioResult } from '../../planning/plan';
import { distinct } from './run-summary';

export type SweepSubject = Pick<SweepRequest, 'kind' | 'name' | 'location' | 'period' | 'partner'>;

export interface SweepSpan {
  /** The value in the plan, where all that the subject covers have the same one. */
  readonly now: number | null;
  readonly from: number;
  readonly to: number;
  /** The markets or suppliers of the subject's material. */
  readonly partners: readonly string[];
}

type Figure = Placed & { readonly partner: string | null; readonly value: number | null };

const SPAN_FROM_NOTHING = 100;

/** A range worth looking at: from half the lowest present value to half above the highest. */
export function sweepSpan(plan: ScenarioResult, subject: SweepSubject): SweepSpan {
  const figures = figuresOf(plan, subject);
  const isCovered = (figure: Figure): boolean =>
    (['location', 'period', 'partner'] as const).every(
      (key) => subject[key] === undefined || subject[key] === figure[key],
    );
  const values = distinct(figures.filter(isCovered).map(({ value }) => value)).sort((a, b) => a - b);
  const [lowest = 0, highest = 0] = [values[0], values.at(-1)];
  const from = lowest - Math.abs(lowest) / 2;
  const to = highest + Math.abs(highest) / 2;
  return {
    now: values.length === 1 ? lowest : null,
    from: tidy(from),
    to: from < to ? tidy(to) : SPAN_FROM_NOTHING,
    partners: distinct(figures.map(({ partner }) => partner)),
  };
}

function figuresOf({ resources, sales, purchases }: ScenarioResult, { kind, name }: SweepSubject): Figure[] {
  if (kind === 'resource') {
    return resources
      .filter((row) => row.resource === name)
      .map((row) => ({ ...row, partner: null, value: row.capacity }));
  }
  const trades: readonly (SaleResult | PurchaseResult)[] = kind === 'sell' ? sales : purchases;
  return trades
    .filter((row) => row.material === name)
    .map((row) => ({ ...row, partner: 'market' in row ? row.market : row.supplier, value: row.price }));
}

function tidy(value: number): number {
  return Number(value.toPrecision(3));
}
