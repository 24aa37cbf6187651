import { actionOf, decisionsIn } from '../../planning/hedge/decisions';
import type { Decision, HedgeResult } from '../../planning/hedge/result';
import type { OutputValue, SheetLayout } from '../edits';
import { breakdownLines, differenceOf } from './comparison';
import { committedWhen, HEDGE_VERIFIED, hedgeFindings, hedgeHeadline } from './hedge-wording';
import type { SheetNote } from './listing-sheets';
import type { Places } from './places';
import { SCENARIO } from './plan-listing';
import type { Listing, RunReport } from './run';
import { amountColumn, comparedColumn, nameColumn, type Section } from './section';
import { sectionsSheet } from './summary';

/** Under room for the most sentences that are usual, so that the first table stays where formulas point at it. */
const FIRST_ROW = 8;

const DECISION = [nameColumn('Decision'), nameColumn('Location'), nameColumn('Period')];

function decisionCells(decision: Decision, { reading }: RunReport): OutputValue[] {
  const { location, period } = decision;
  return [actionOf(decision), location, period === null ? null : (reading.periodValues.get(period) ?? period)];
}

function outcomesSection(hedge: HedgeResult): Section {
  const hasUnmet = hedge.unmet !== undefined;
  const figures = (of: Pick<HedgeResult, 'profit' | 'basePlan' | 'perfectForesight' | 'unmet'>): OutputValue[] => [
    of.profit,
    of.basePlan ?? 'No plan',
    of.perfectForesight ?? 'No plan',
    ...(hasUnmet ? [of.unmet ?? 0] : []),
  ];
  const rows = hedge.outcomes.map((outcome) => [outcome.name, outcome.probability, ...figures(outcome)]);
  return {
    table: 'PlanHedgeProfits',
    heading: 'Profit in each scenario',
    columns: [
      SCENARIO,
      { header: 'Probability', kind: 'gap' },
      { ...comparedColumn('With the hedge'), help: "The hedge's decisions are committed, and the rest adapts." },
      { ...comparedColumn("With Base's plan"), help: "Base's decisions are committed instead, and the rest adapts." },
      { ...comparedColumn('With foresight'), help: "The scenario's own best plan." },
      ...(hasUnmet ? [amountColumn('Unmet with the hedge')] : []),
    ],
    rows: rows.length === 0 ? [] : [...rows, ['Expected', 1, ...figures(hedge)]],
    endsInSum: true,
  };
}

function moneySection({ outcomes }: HedgeResult): Section {
  const lines = [...breakdownLines(outcomes), { line: 'Profit', amounts: outcomes.map(({ profit }) => profit) }];
  return {
    table: 'PlanHedgeBreakdown',
    heading: 'Where the profit comes from, with the hedge',
    columns: [nameColumn('Line'), ...outcomes.map((outcome) => comparedColumn(outcome.name))],
    rows: outcomes.length === 0 ? [] : lines.map(({ line, amounts }) => [line, ...amounts]),
    endsInSum: true,
  };
}

function committedSection(hedge: HedgeResult, run: RunReport): Section {
  return {
    table: 'PlanHedgeDecisions',
    heading: `What to do ${committedWhen(hedge)}, whichever scenario comes`,
    columns: [
      nameColumn('Decision'),
      comparedColumn('Hedge'),
      comparedColumn("Base's plan"),
      comparedColumn('Difference'),
      ...DECISION.slice(1),
    ],
    rows: hedge.committed.map(({ amount, base, ...decision }) => {
      const [action, ...place] = decisionCells(decision, run);
      return [action, amount, base, base === null ? null : differenceOf(base, amount), ...place];
    }),
  };
}

function causesSection({ causes }: HedgeResult): Section {
  return {
    table: 'PlanHedgeCauses',
    heading: 'The cells that clash',
    columns: [nameColumn('Cell'), { header: 'Cause', kind: 'sentence' }],
    rows: causes.map(({ cell, text }) => [cell, text]),
  };
}

/** Nothing where the run has no hedge. Its tables stay without a plan too, empty, since formulas may name them. */
export function hedgeSheets(run: RunReport, places: Places): SheetLayout[] {
  const { hedge } = run;
  if (!hedge) return [];
  const notes: SheetNote[] = [
    { style: hedge.profit === null ? 'alert' : 'heading', text: hedgeHeadline(hedge) },
    ...[...hedgeFindings(hedge), ...(hedge.verified ? [HEDGE_VERIFIED] : [])].map(
      (text) => ({ style: 'note', text }) as const,
    ),
  ];
  const sections = [
    outcomesSection(hedge),
    ...(hedge.causes.length > 0 ? [causesSection(hedge)] : []),
    committedSection(hedge, run),
    ...(hedge.profit === null ? [] : [moneySection(hedge)]),
  ];
  return [
    sectionsSheet(places.pages('Plan Hedge', 1)[0], places, { title: 'Hedge', notes, firstRow: FIRST_ROW }, sections),
  ];
}

export const HEDGE_OUTCOMES: Listing = {
  sheet: 'Plan Outcomes',
  title: 'Outcomes of the hedge',
  note: "What to do in each scenario once the hedge's decisions are committed. Amounts of 0 are left out.",
  isAboutRun: true,
  keys: 4,
  table: (run) => ({
    columns: [SCENARIO, ...DECISION, amountColumn('Amount'), nameColumn('Committed')],
    rows: (run.hedge?.outcomes ?? []).flatMap((outcome) =>
      [...decisionsIn(outcome).values()].map((decision) => [
        outcome.name,
        ...decisionCells(decision, run),
        decision.amount,
        run.hedge?.committedPeriods.includes(decision.period) ? 'Yes' : 'No',
      ]),
    ),
  }),
};
