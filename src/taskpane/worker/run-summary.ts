import type { Outcome } from '../../optimise/outcome';
import type { Cell, Message } from '../../planning/model';
import type { ScenarioResult } from '../../planning/plan';
import { formatAddress } from '../../workbook/address';
import type { Edits } from '../../workbook/edits';
import { breakdownLines, type ComparedLine } from '../../workbook/results/comparison';
import { type CycleSummary, type ScoreSummary, summariseCycle, summariseScore } from './cycle-summary';
import { type HedgeSummary, summariseHedge } from './hedge-summary';

type Headline = Pick<
  ScenarioResult,
  | 'name'
  | 'status'
  | 'profit'
  | 'bound'
  | 'seconds'
  | 'breakdown'
  | 'decisionsFixed'
  | 'bottlenecks'
  | 'reasons'
  | 'explanation'
  | 'causes'
  | 'repairs'
  | 'blamesDemand'
>;

/** A scenario's answer without its long tables, which stay in the worker. */
export interface ScenarioSummary extends Headline, CycleSummary {
  readonly periods: readonly string[];
  readonly locations: readonly string[];
  readonly resources: readonly string[];
  /** Those that earn most come first. */
  readonly materials: readonly string[];
  readonly forSale: readonly string[];
  readonly forPurchase: readonly string[];
  readonly hasPricedCapacity: boolean;
  readonly missesDemand: boolean;
  readonly breaksLimits: boolean;
}

export interface RunSummary {
  readonly messages: readonly Message[];
  readonly scenarios: readonly ScenarioSummary[];
  readonly lines: readonly ComparedLine[];
  /** Null where the workbook has no current plan. */
  readonly score: ScoreSummary | null;
  readonly hedge: HedgeSummary | null;
  /** The top of the first result sheet. */
  readonly summaryCell: Cell | null;
  /** One verified plan, while the run goes on with its bottlenecks and ranges, and with the other scenarios. */
  readonly isEarly: boolean;
}

/** There are no `edits` yet for a plan that is shown ahead of its run's end. */
export function summariseRun(outcome: Outcome, edits: Edits | null): RunSummary {
  const { messages, scenarios } = outcome;
  const summaryCell = edits && formatAddress(edits.resultSheets[0].name, 0, 0);
  return {
    messages,
    scenarios: scenarios.map(summariseScenario),
    lines: breakdownLines(scenarios),
    score: summariseScore(outcome),
    hedge: outcome.hedge ? summariseHedge(outcome.hedge) : null,
    summaryCell,
    isEarly: edits === null,
  };
}

function summariseScenario(result: ScenarioResult): ScenarioSummary {
  const { name, status, profit, bound, seconds, breakdown, decisionsFixed, bottlenecks, reasons } = result;
  const { explanation, causes, repairs, blamesDemand } = result;
  return {
    ...{ name, status, profit, bound, seconds, breakdown, decisionsFixed, bottlenecks, reasons },
    ...{ explanation, causes, repairs, blamesDemand },
    ...summariseCycle(result),
    ...placesOf(result),
    resources: distinct(result.resources.map((row) => row.resource)),
    materials: materialsByImportance(result),
    forSale: distinct(result.sales.map((row) => row.material)),
    forPurchase: distinct(result.purchases.map((row) => row.material)),
    hasPricedCapacity: result.resources.some((row) => row.shadowPrice > 0),
    missesDemand: result.demands.some((row) => row.short > 0 || row.owed > 0),
    breaksLimits: result.limits.some((row) => row.broken > 0),
  };
}

/** The plan's own periods and locations: a copied tab, or a later edit, may give the workbook others. */
export function placesOf({ materials }: ScenarioResult): Pick<ScenarioSummary, 'periods' | 'locations'> {
  return {
    periods: distinct(materials.map((row) => row.period)),
    locations: distinct(materials.map((row) => row.location)),
  };
}

/** In the order of first appearance, without nulls. */
export function distinct<Value>(values: readonly (Value | null)[]): Value[] {
  return [...new Set(values)].filter((value) => value !== null);
}

/** The sum of the amounts under each key, in the order of first appearance. */
export function totals<Row, Key>(
  rows: readonly Row[],
  keyOf: (row: Row) => Key,
  amountOf: (row: Row) => number,
): Map<Key, number> {
  const sums = new Map<Key, number>();
  for (const row of rows) sums.set(keyOf(row), (sums.get(keyOf(row)) ?? 0) + amountOf(row));
  return sums;
}

function materialsByImportance({ materials, sales }: ScenarioResult): string[] {
  const nameOf = (row: { material: string }): string => row.material;
  const revenue = totals(sales, nameOf, (row) => row.revenue);
  const sold = totals(materials, nameOf, (row) => row.sold);
  return [...sold]
    .sort(([a, soldA], [b, soldB]) => (revenue.get(b) ?? 0) - (revenue.get(a) ?? 0) || soldB - soldA)
    .map(([name]) => name);
}
