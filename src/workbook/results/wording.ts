import type { ScenarioResult, ScenarioStatus } from '../../planning/plan';

export const STATUS_WORDS: Readonly<Record<ScenarioStatus, string>> = {
  optimal: 'Optimal',
  feasible: 'Feasible, not proved best',
  infeasible: 'No plan: infeasible',
  unbounded: 'No plan: unbounded',
  stopped: 'No plan: stopped',
  invalid: 'No plan: invalid input',
};

export const DECISIONS_FIXED =
  'Shadow prices and marginal profits are those of the plan with its whole-number decisions held fixed.';

export const VERIFIED = 'The plan was verified against every rule, and its profit worked out afresh.';

export function hasPlan(scenario: ScenarioResult): boolean {
  return scenario.profit !== null;
}

/** "Borer at North in March". */
export function placedName(name: string, location: string | null, period: string | null = null): string {
  return `${name}${location === null ? '' : ` at ${location}`}${period === null ? '' : ` in ${period}`}`;
}

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

const MOST_NAMED = 3;

/** "Strike, Boom, Flood and 4 more". */
export function namesOf(scenarios: readonly ScenarioResult[]): string {
  const named = scenarios.slice(0, MOST_NAMED).map((scenario) => scenario.name);
  return named.join(', ') + (scenarios.length > MOST_NAMED ? ` and ${scenarios.length - MOST_NAMED} more` : '');
}
