import type { Vertex } from '../solver/problem';
import { readBreakdown } from './breakdown';
import { ModelMatrix } from './build-matrix';
import { Solved, tidy } from './matrix/solved';
import { NO_TABLES, type Plan } from './plan';
import type { Ranging } from './planning-matrix';
import { RULES } from './rules';

/** With whole-number decisions, `vertex` and `ranging` are those of the problem that `fixDecisions` gives. */
export function readPlan({ draft, problem }: ModelMatrix, vertex: Vertex, ranging?: Ranging): Plan {
  const solved = new Solved(draft, problem, vertex, ranging);
  for (const rule of RULES) rule.clearIdle?.(solved, draft.part(rule));
  const tables = RULES.reduce((plan, rule) => ({ ...plan, ...rule.read(solved, draft.part(rule), plan) }), NO_TABLES);
  const breakdown = readBreakdown(solved);
  const profit = tidy(breakdown.reduce((sum, { amount }) => sum + amount, 0));
  return { profit, breakdown, decisionsFixed: problem.integer !== undefined, ...tables };
}
