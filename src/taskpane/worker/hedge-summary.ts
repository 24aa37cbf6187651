// What the pane shows of a hedge. The outcomes' tables stay in the worker.
import { describeDecision } from '../../planning/hedge/decisions';
import type { HedgeOutcome, HedgeResult } from '../../planning/hedge/result';
import { committedWhen, hedgeFindings, hedgeHeadline } from '../../workbook/results/hedge-wording';

const MOST_LISTED = 100;

type Profits = Pick<HedgeResult, 'profit' | 'basePlan' | 'perfectForesight'>;

export interface HedgeSummary extends Profits, Pick<HedgeResult, 'status' | 'causes' | 'blamesDemand'> {
  readonly headline: string;
  readonly findings: readonly string[];
  /** Such as "in Jan and Feb". */
  readonly when: string;
  readonly outcomes: readonly (Profits & Pick<HedgeOutcome, 'name' | 'probability'>)[];
  /** Those that differ most from Base's plan come first. */
  readonly decisions: readonly { readonly what: string; readonly amount: number; readonly base: number | null }[];
  readonly decisionCount: number;
  readonly hasLevels: boolean;
}

function profitsOf({ profit, basePlan, perfectForesight }: Profits): Profits {
  return { profit, basePlan, perfectForesight };
}

export function summariseHedge(hedge: HedgeResult): HedgeSummary {
  const { status, causes, blamesDemand, outcomes, committed } = hedge;
  const departure = ({ amount, base }: (typeof committed)[number]): number => Math.abs(amount - (base ?? 0));
  const largest = [...committed].sort((a, b) => departure(b) - departure(a)).slice(0, MOST_LISTED);
  return {
    ...{ status, causes, blamesDemand, ...profitsOf(hedge) },
    headline: hedgeHeadline(hedge),
    findings: hedgeFindings(hedge),
    when: committedWhen(hedge),
    outcomes: outcomes.map((each) => ({ name: each.name, probability: each.probability, ...profitsOf(each) })),
    decisions: largest.map((each) => ({ what: describeDecision(each), amount: each.amount, base: each.base })),
    decisionCount: committed.length,
    hasLevels: committed.some(({ kind }) => kind === 'activity'),
  };
}
