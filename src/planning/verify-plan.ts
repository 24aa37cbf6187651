import type { Model } from './model';
import type { Plan } from './plan';
import { RULES } from './rules';
import { RULE_TABLES } from './tables';
import { Audit, type Fault } from './verify/audit';

const WHOLE_PLAN = { name: 'the plan', location: null, period: null };

/**
 * Every way in which the plan's tables break the model's rules or misstate its profit. It reads neither the matrix nor
 * the solver's answer, so it catches a fault in building the one or in reading the other.
 */
export function verifyPlan(model: Model, plan: Plan): Fault[] {
  const audit = new Audit(model, plan, RULE_TABLES);
  audit.run([...RULES, { name: 'Profit', verify: () => audit.afterwards(() => verifyProfit(audit)) }]);
  return audit.faults;
}

function verifyProfit(audit: Audit): void {
  const { plan, money } = audit;
  const stated = new Map(plan.breakdown.map(({ line, amount }) => [line, amount]));
  let [profit, turnover] = [0, 0];
  for (const line of new Set([...stated.keys(), ...money.keys()])) {
    const { net, gross } = money.get(line) ?? { net: 0, gross: 0 };
    audit.equal(`the line "${line}"`, WHOLE_PLAN, stated.get(line) ?? 0, net, gross);
    profit += net;
    turnover += gross;
  }
  audit.equal('the profit', WHOLE_PLAN, plan.profit, profit, turnover);
}
