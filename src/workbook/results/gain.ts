import type { ScenarioResult } from '../../planning/plan';
import { HALF_A_PENNY } from '../../planning/tolerances';
import { figure } from '../../planning/wording';
import { BASE } from '../reading';
import { amountText, shownAmount } from './numbers';
import { unitsMissed } from './service';
import { countOf } from './wording';

function earns(profit: number): string {
  return profit < 0 ? `costs ${amountText(-profit, 2)}` : `earns ${amountText(shownAmount(profit), 2)}`;
}

/** The score of the current plan, and what Base's plan gains on it. */
export function gainHeadline(current: ScenarioResult, scenarios: readonly ScenarioResult[]): string {
  const { profit, status, breaches = [] } = current;
  if (status === 'infeasible') {
    return `Your current plan cannot be carried out${breaches.length > 0 ? `: it breaks ${countOf(breaches.length, 'rule')}` : ''}.`;
  }
  if (profit === null) return `Your current plan was not scored. ${current.explanation ?? ''}`.trim();
  const cutShort = status === 'feasible' ? ' The search for its best score was cut short.' : '';
  const base = scenarios.find(({ name }) => name === BASE);
  if (!base || base.profit === null) return `Your current plan ${earns(profit)}.${cutShort}`;
  const gain = base.profit - profit;
  const better = `${amountText(Math.abs(gain), 2)} ${gain > 0 ? 'better' : 'worse'}`;
  const against =
    Math.abs(gain) < HALF_A_PENNY ? ', the same as this one' : `; this one ${earns(base.profit)}, which is ${better}`;
  return `Your current plan ${earns(profit)}${against}.${serviceOf(current, base)}${cutShort}`;
}

/** With Unmet demand a plan that earns less may still be the better one. */
function serviceOf(current: ScenarioResult, base: ScenarioResult): string {
  const [before, after] = [figure(unitsMissed(current)), figure(unitsMissed(base))];
  if (before !== after) return ` Short or late: ${before} in yours, ${after} in this one.`;
  const isWorse = (base.profit ?? 0) < (current.profit ?? 0) - HALF_A_PENNY;
  return isWorse && base.unmet ? ' It serves demand sooner, or by priority.' : '';
}
