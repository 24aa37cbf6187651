// What is short or late, in the few words with which the summary, the pane and the command all lead.
import { byPriority } from '../../planning/explain/shortages';
import { groupBy } from '../../planning/facts';
import type { ScenarioResult, Shortage } from '../../planning/plan';
import { figure, phrase } from '../../planning/wording';
import { CHECK_TOLERANCE } from '../../solver/tolerances';
import { sum } from './grouping';
import { countOf, placedName } from './wording';

/** The shortages of a material for one market and location, over the whole plan. Its reason is the largest one's. */
export interface Missed extends Pick<Shortage, 'priority' | 'late' | 'short' | 'reason' | 'cell'> {
  /** "Pump for Home at North". */
  readonly name: string;
  readonly firstPeriod: string | null;
}

const MOST_NAMED = 2;

export const UNMET_FIXED = 'Shadow prices and marginal profits are those with what is unmet held fixed.';

function sizeOf({ late, short }: Pick<Shortage, 'late' | 'short'>): number {
  return late + short;
}

export function unitsMissed({ shortages = [] }: ScenarioResult): number {
  return sum(shortages, sizeOf);
}

/** The first priorities first, and then the largest. */
export function whatIsMissed({ shortages = [] }: ScenarioResult): Missed[] {
  const groups = groupBy(shortages, (row) => JSON.stringify([row.material, row.market, row.location, row.priority]));
  const missed = [...groups.values()].map((rows): Missed => {
    const [{ material, market, location, priority, period: firstPeriod }] = rows;
    const { reason, cell } = rows.reduce((largest, row) => (sizeOf(row) > sizeOf(largest) ? row : largest));
    const name = placedName(material + phrase(' for ', market ?? undefined), location);
    const [late, short] = [sum(rows, (row) => row.late), sum(rows, (row) => row.short)];
    return { name, priority, late, short, firstPeriod, reason, cell };
  });
  return missed.sort((a, b) => byPriority(a, b) || sizeOf(b) - sizeOf(a));
}

/** "7.5 short and 3 late". */
export function amountsMissed(missed: Pick<Shortage, 'late' | 'short'>): string {
  const kinds = (['short', 'late'] as const).filter((kind) => missed[kind] > CHECK_TOLERANCE);
  return kinds.map((kind) => `${figure(missed[kind])} ${kind}`).join(' and ');
}

/** The resource that is in the way of the most units. */
export function mainBottleneck({ shortages = [] }: ScenarioResult): string | null {
  const sizes = [...groupBy(shortages, (row) => row.resource)].map(([name, rows]) => ({
    name,
    size: sum(rows, sizeOf),
  }));
  const [main] = sizes.filter(({ name }) => name !== null).sort((a, b) => b.size - a.size);
  if (!main) return null;
  return `${main.name} is the bottleneck for ${main.size < sum(sizes, ({ size }) => size) ? `${figure(main.size)} of the ${figure(sum(shortages, sizeOf))} units` : 'all of it'}.`;
}

/** Null where all demand is met in time. */
export function serviceHeadline(scenario: ScenarioResult): string | null {
  const missed = whatIsMissed(scenario);
  if (missed.length === 0) return null;
  const named = missed.slice(0, MOST_NAMED).map((each) => `${each.name} is ${amountsMissed(each)}`);
  const more = missed.length > MOST_NAMED ? `; and ${missed.length - MOST_NAMED} more` : '';
  return `${named.join('; ')}${more}. ${mainBottleneck(scenario) ?? missed[0].reason}`;
}

/** Null where there are no orders. */
export function orderHeadline({ orders = [] }: ScenarioResult): string | null {
  const counts = { 'on time': 0, late: 0, short: 0, offset: 0 };
  for (const { status } of orders) counts[status]++;
  const open = orders.length - counts.offset;
  if (open === 0) return null;
  if (counts['on time'] === open)
    return open === 1 ? 'The order line is on time.' : `All ${countOf(open, 'order line')} are on time.`;
  const parts = (['on time', 'late', 'short'] as const).map((status) => `${figure(counts[status])} ${status}`);
  return `Of ${countOf(open, 'order line')}: ${parts.join(', ')}.`;
}
