import { findBreaches } from '../planning/explain/breaches';
import { explainNoPlan, type Explanation } from '../planning/explain/no-plan';
import type { Message, Model, Scenario } from '../planning/model';
import type { Cause, ScenarioResult } from '../planning/plan';
import { CURRENT_PLAN, coveredPeriods } from '../planning/rules/current-plan/table';
import { shareOfTime } from '../solver/analysis/find-point';
import type { Prepared } from './build-scenario';

/** The share of the time left in which to look for the cells that conflict, once the broken rules are known. */
const SHARE_FOR_CAUSES = 0.1;

/** Base with every period that Current plan covers frozen. Nothing where it covers none. */
export function currentPlanOf({ model }: Scenario): Scenario | undefined {
  const periods = model ? coveredPeriods(model) : 0;
  if (!model?.currentPlan || periods === 0) return undefined;
  const amount = { value: periods, cell: model.currentPlan[0].cell };
  const freeze = { table: 'settings', keys: {}, field: 'frozenPeriods', operation: 'set', amount } as const;
  return { name: CURRENT_PLAN.name, model, changes: [freeze] };
}

/** Why the current plan cannot be carried out. There are no repairs, since Base's plan is the repair. */
export function explainScore({ model, matrix }: Prepared, deadline: number): Explanation & Partial<ScenarioResult> {
  const breaches = findBreaches(matrix, deadline);
  const until = breaches.length > 0 ? shareOfTime(deadline, SHARE_FOR_CAUSES) : deadline;
  const { explanation, causes } = explainNoPlan(model, matrix, until, 'without repairs');
  return {
    explanation: causes.length > 0 ? explanation : (breaches.at(0)?.text ?? explanation),
    causes,
    repairs: [],
    breaches,
  };
}

/** A frozen level that leaves no plan is a slip at its own cell, whatever else it conflicts with. */
export function warnOfFrozenLevels({ currentPlan = [], settings }: Model, causes: readonly Cause[]): Message[] {
  const cells = new Set(currentPlan.flatMap(({ cell, level }) => (level ? [cell, level.cell] : cell)));
  const [frozen, others] = [true, false].map((isLevel) => causes.filter(({ cell }) => cells.has(cell) === isLevel));
  if (!settings.frozenPeriods) return [];
  const against = others
    .slice(0, 2)
    .map(({ cell, text }) => ` ${cell}: ${text}`)
    .join('');
  return frozen.slice(0, 3).map(({ cell, text }) => ({
    severity: 'warning',
    cell,
    text: `This frozen level cannot be carried out. ${text}${against} Change the level, or lower Frozen periods in Settings.`,
  }));
}
