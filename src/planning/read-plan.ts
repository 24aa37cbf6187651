import type { Ranges } from '../solver/analysis/ranging';
import type { Vertex } from '../solver/problem';
import { readBreakdown } from './breakdown';
import { ModelMatrix } from './build-matrix';
import { Findings } from './findings';
import { SolvedMatrix, tidy } from './matrix/solved';
import { Validities } from './matrix/validities';
import type { Message } from './model';
import { NO_TABLES, type Plan, type PlanTables } from './plan';
import type { Hindrance } from './rule';
import { RULES } from './rules';

/** With whole-number decisions, `vertex` is that of the problem that `fixDecisions` gives. */
export function readPlan({ draft, problem }: ModelMatrix, vertex: Vertex): Plan {
  const solved = withoutIdle(new SolvedMatrix(draft, problem, vertex));
  const tables = RULES.reduce((plan, rule) => ({ ...plan, ...rule.read(solved, draft.part(rule), plan) }), NO_TABLES);
  const breakdown = readBreakdown(solved);
  const profit = tidy(breakdown.reduce((sum, { amount }) => sum + amount, 0));
  return { profit, breakdown, decisionsFixed: problem.integer !== undefined, ...tables };
}

/** Writes Valid from and Valid to into the rows that `readPlan` has given. */
export function addRanges({ draft, problem }: ModelMatrix, plan: PlanTables, vertex: Vertex, ranges: Ranges): void {
  const validities = new Validities(draft, problem, vertex, ranges);
  for (const rule of RULES) rule.addRanges?.(validities, draft.part(rule), plan);
}

/** What the rules hold back in the plan that `readPlan` gives, by variable. */
export function readHindrances({ draft, problem }: ModelMatrix, vertex: Vertex): Map<number, Hindrance> {
  const solved = withoutIdle(new SolvedMatrix(draft, problem, vertex));
  return new Map(RULES.flatMap((rule) => rule.hindrances?.(solved, draft.part(rule)) ?? []));
}

/** The warnings that only the plan itself gives cause for. */
export function reviewPlan({ draft }: ModelMatrix, plan: PlanTables): Message[] {
  const findings = new Findings();
  for (const rule of RULES) rule.review?.(draft, draft.part(rule), plan, findings);
  return findings.messages();
}

function withoutIdle(solved: SolvedMatrix): SolvedMatrix {
  for (const rule of RULES) rule.clearIdle?.(solved, solved.draft.part(rule));
  return solved;
}
