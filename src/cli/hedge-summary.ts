import { describeDecision } from '../planning/hedge/decisions';
import type { HedgeResult } from '../planning/hedge/result';
import { committedWhen, HEDGE_VERIFIED, hedgeFindings, hedgeHeadline } from '../workbook/results/hedge-wording';
import { counted, money, quantity, table } from './text';

const MOST_DECISIONS = 15;

function profitLines(hedge: HedgeResult): string[] {
  const figures = (of: Pick<HedgeResult, 'profit' | 'basePlan' | 'perfectForesight'>): string[] =>
    [of.profit, of.basePlan, of.perfectForesight].map((profit) => (profit === null ? 'no plan' : money(profit)));
  return table(
    [
      ['Scenario', 'Probability', 'Hedge', "Base's plan", 'Foresight'],
      ...hedge.outcomes.map((each) => [each.name, `${quantity(100 * each.probability)}%`, ...figures(each)]),
      ['Expected', '', ...figures(hedge)],
    ],
    1,
  );
}

function decisionLines(hedge: HedgeResult): string[] {
  const { committed } = hedge;
  if (committed.length === 0) return [`  Nothing is to be made, bought or sent ${committedWhen(hedge)}.`];
  const rows = committed
    .slice(0, MOST_DECISIONS)
    .map((each) => [describeDecision(each), quantity(each.amount), each.base === null ? '' : quantity(each.base)]);
  const more = committed.length - rows.length;
  return [
    ...table([[`To do ${committedWhen(hedge)}`, 'Hedge', "Base's plan"], ...rows], 1),
    ...(more > 0 ? [`  The workbook has ${counted(more, 'more decision')}.`] : []),
  ];
}

export function hedgeLines(hedge: HedgeResult): string[] {
  const words = [hedgeHeadline(hedge), ...hedgeFindings(hedge)].map((text) => `  ${text}`);
  if (hedge.profit === null) return words;
  return [...words, '', ...decisionLines(hedge), '', ...profitLines(hedge), '', HEDGE_VERIFIED];
}
