// What the pane shows of service and of the current plan. The long lists stay in the worker.
import type { Outcome } from '../../optimise/outcome';
import type { Breach, ChangeResult, OrderResult, ScenarioResult } from '../../planning/plan';
import { gainHeadline } from '../../workbook/results/gain';
import { mainBottleneck, type Missed, orderHeadline, whatIsMissed } from '../../workbook/results/service';

const MOST_LISTED = 100;

export interface ServiceSummary {
  readonly missed: readonly Missed[];
  readonly missedCount: number;
  readonly bottleneck: string | null;
  /** How many order lines are on time, late and short. Null where there are none. */
  readonly orders: string | null;
  /** Those that are short or late, the soonest due first. */
  readonly lines: readonly OrderResult[];
  readonly lineCount: number;
}

export interface CycleSummary {
  readonly service: ServiceSummary;
  /** Null where no current plan covers a period. */
  readonly changes: { readonly largest: readonly ChangeResult[]; readonly count: number } | null;
  readonly hasMrp: boolean;
  readonly hasLevels: boolean;
  readonly holdsUnmet: boolean;
}

export interface ScoreSummary {
  readonly headline: string;
  readonly faults: readonly Pick<Breach, 'cell' | 'text'>[];
}

export function summariseCycle(result: ScenarioResult): CycleSummary {
  const { changes, orders = [], mrp, activities, unmet } = result;
  const missed = whatIsMissed(result);
  const lines = orders.filter(({ status }) => status === 'short' || status === 'late');
  const dueOf = ({ date }: OrderResult): string => date ?? '';
  lines.sort((a, b) => Number(dueOf(a) > dueOf(b)) - Number(dueOf(a) < dueOf(b)));
  return {
    service: {
      missed: missed.slice(0, MOST_LISTED),
      missedCount: missed.length,
      bottleneck: mainBottleneck(result),
      orders: orderHeadline(result),
      lines: lines.slice(0, MOST_LISTED),
      lineCount: lines.length,
    },
    changes: changes ? { largest: changes.slice(0, MOST_LISTED), count: changes.length } : null,
    hasMrp: mrp !== undefined,
    hasLevels: activities.length > 0,
    holdsUnmet: unmet !== undefined,
  };
}

export function summariseScore({ currentPlan, scenarios }: Outcome): ScoreSummary | null {
  if (!currentPlan) return null;
  const faults = currentPlan.breaches?.length ? currentPlan.breaches : currentPlan.causes;
  return { headline: gainHeadline(currentPlan, scenarios), faults: faults.slice(0, MOST_LISTED) };
}
