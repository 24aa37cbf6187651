// What a hedge says, for the sheets, the pane and the command alike.
import type { HedgeResult } from '../../planning/hedge/result';
import { HALF_A_PENNY } from '../../planning/tolerances';
import { figure, listed } from '../../planning/wording';
import { amountText, shownAmount } from './numbers';

/** All that the words need, which leaves out the long tables. */
type Figures = Omit<HedgeResult, 'committed' | 'outcomes'> & {
  readonly outcomes: readonly Pick<HedgeResult['outcomes'][number], 'name' | 'profit' | 'basePlan'>[];
};

function money(amount: number): string {
  return amountText(shownAmount(amount), 2);
}

function earning(profit: number): string {
  return profit < 0 ? `cost ${money(-profit)}` : `earn ${money(profit)}`;
}

/** "in Jan and Feb", or "now" where the workbook has no periods. */
export function committedWhen({ committedPeriods }: Pick<HedgeResult, 'committedPeriods'>): string {
  const periods = committedPeriods.filter((period) => period !== null);
  if (periods.length === 0) return 'now';
  return periods.length > 2 ? `from ${periods[0]} to ${periods[periods.length - 1]}` : `in ${listed(periods)}`;
}

export function hedgeHeadline({ status, profit, worst, outcomes }: Figures): string {
  if (profit === null || worst === null)
    return status === 'infeasible' ? 'No one plan suits every scenario of the hedge.' : 'The hedge has no plan.';
  const { name } = outcomes.find((outcome) => outcome.profit === worst) ?? outcomes[0];
  const atWorst = profit - worst < HALF_A_PENNY ? '' : ` At worst, in ${name}, it would ${earning(worst)}.`;
  return `The ${status === 'optimal' ? 'hedge' : 'best hedge found'} can expect to ${earning(profit)}.${atWorst}`;
}

function againstBase({
  profit,
  worst,
  basePlan,
  basePlanFault,
  caution,
  unmet,
  basePlanUnmet,
  outcomes,
}: Figures): string {
  if (profit === null || worst === null || basePlan === null) return basePlanFault ?? '';
  const gain = profit - basePlan;
  const baseWorst = Math.min(...outcomes.map((outcome) => outcome.basePlan ?? Infinity));
  const safer = caution > 0 && worst - baseWorst >= HALF_A_PENNY;
  const [ours, theirs] = [figure(unmet ?? 0), figure(basePlanUnmet ?? 0)];
  return [
    Math.abs(gain) < HALF_A_PENNY
      ? "Committing to Base's plan would do the same on average."
      : `Committing to Base's plan would ${earning(basePlan)} on average, so the hedge ${gain > 0 ? 'gains' : 'gives up'} ${money(Math.abs(gain))}.`,
    safer ? ` The hedge's worst case is ${money(worst - baseWorst)} better.` : '',
    ours === theirs ? '' : ` Demand unmet, on average: ${ours} with the hedge, ${theirs} with Base's plan.`,
  ].join('');
}

function againstForesight({ profit, perfectForesight, caution, unmet }: Figures): string {
  if (profit === null || perfectForesight === null) return '';
  const worth = perfectForesight - profit;
  if (Math.abs(worth) < HALF_A_PENNY) return 'Knowing the future would add nothing to the profit.';
  const knowing = `If you knew which scenario will come, you would ${earning(perfectForesight)} on average`;
  if (worth < 0) return `${knowing}. That is less, because meeting demand comes before profit.`;
  // Part of the difference is then the price of caution, or of service, which no forecast would save.
  if (caution > 0 || unmet) return `${knowing}, which is ${money(worth)} more.`;
  return `${knowing}. So even a perfect forecast is worth no more than ${money(worth)}.`;
}

/** The sentences under the headline: what the hedge gains and what foresight would, or why there is no plan. */
export function hedgeFindings(hedge: Figures): string[] {
  const { profit, caution, unmet, basePlanUnmet, explanation } = hedge;
  if (profit === null) return explanation === null ? [] : [explanation];
  const isUnmetTold = basePlanUnmet !== undefined && figure(basePlanUnmet) !== figure(unmet ?? 0);
  return [
    unmet && !isUnmetTold ? `Demand unmet, on average: ${figure(unmet)}.` : '',
    caution > 0
      ? `With a Caution of ${figure(100 * caution)}%, that share of the choice goes by the worst scenario.`
      : '',
    againstBase(hedge),
    againstForesight(hedge),
    ...hedge.cutShort,
  ].filter((text) => text !== '');
}

export const HEDGE_VERIFIED =
  'Each outcome was verified against every rule of its scenario, and all commit to the same decisions.';
