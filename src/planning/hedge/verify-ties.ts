import { CHECK_TOLERANCE } from '../../solver/tolerances';
import type { ScenarioResult } from '../plan';
import { exactly } from '../wording';
import { decisionsIn, describeDecision } from './decisions';

/** Each committed decision that differs between the outcomes. It reads their tables, and nothing of the stack. */
export function verifyTies(outcomes: readonly ScenarioResult[], periods: readonly (string | null)[]): string[] {
  const [first, ...others] = outcomes.map((outcome) => ({
    name: outcome.name,
    decided: decisionsIn(outcome, periods),
  }));
  return others.flatMap(({ name, decided }) =>
    [...new Map([...first.decided, ...decided])].flatMap(([id, decision]) => {
      const [one, other] = [first.decided, decided].map((plan) => plan.get(id)?.amount ?? 0);
      if (Math.abs(one - other) <= CHECK_TOLERANCE * Math.max(1, one)) return [];
      return `"${describeDecision(decision)}" is ${exactly(one)} in ${first.name}, but ${exactly(other)} in ${name}`;
    }),
  );
}
