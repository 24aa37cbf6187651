// The decisions that a hedge commits, as columns of the scenarios' matrices.
import { CHECK_TOLERANCE } from '../../solver/tolerances';
import { boundsFromFlows } from '../big-m/bounds-from-flows';
import { ModelMatrix } from '../build-matrix';
import type { Kind } from '../kinds';
import { NONE } from '../matrix/draft';
import type { Model } from '../model';
import { ACTIVITY } from '../rules/activities/matrix';
import { BLEND } from '../rules/blends/matrix';
import { plannedPeriods } from '../rules/horizon';
import { INVESTMENT } from '../rules/investments/matrix';
import { PURCHASE } from '../rules/purchases/matrix';
import { TRANSFER } from '../rules/routes/matrix';
import { idOf } from './decisions';
import type { Decision } from './result';

const COMMITTED_KINDS = new Map<Kind, Decision['kind']>([
  [ACTIVITY, 'activity'],
  [PURCHASE, 'purchase'],
  [TRANSFER, 'transfer'],
  [BLEND, 'blend'],
  [INVESTMENT, 'investment'],
]);

export interface Commitment {
  readonly id: string;
  readonly decision: Decision;
  /** In each scenario; NONE where it does not exist. */
  readonly columns: readonly number[];
}

/** The amount of each commitment in the planner's units, by its id. One that is missing is 0. */
export type Amounts = ReadonlyMap<string, { readonly amount: number }>;

export function firstPeriods(model: Model, count: number): (string | null)[] {
  return (model.periods.length === 0 ? [null] : plannedPeriods(model)).slice(0, count);
}

/** Scenarios match their periods by name, so a period is committed if it is among the first in any of them. */
export function committedPeriodsOf(models: readonly Model[], count: number): (string | null)[] {
  return [...new Set(models.flatMap((model) => firstPeriods(model, count)))];
}

export function findCommitments(matrices: readonly ModelMatrix[], periods: readonly (string | null)[]): Commitment[] {
  const found = new Map<string, Commitment & { columns: number[] }>();
  const among = new Set(periods);
  matrices.forEach(({ draft: { columns, grid } }, scenario) => {
    columns.subject.forEach((subject, column) => {
      const kind = COMMITTED_KINDS.get(subject.kind);
      const placed = kind && grid.placed(subject.location, columns.period[column]);
      if (!kind || !placed || !among.has(placed.period)) return;
      const { supplier, to, component } = subject.keys;
      const decision = { kind, name: subject.name, supplier, to, component, ...placed };
      const id = idOf(decision);
      const commitment = found.get(id) ?? { id, decision, columns: matrices.map(() => NONE) };
      commitment.columns[scenario] = column;
      found.set(id, commitment);
    });
  });
  return [...found.values()];
}

/** The first commitment whose amount the scenario's own bounds or batches rule out, or that it does not have. */
export function findRefused(
  { problem, draft }: ModelMatrix,
  scenario: number,
  commitments: readonly Commitment[],
  amounts: Amounts,
): Commitment | undefined {
  return commitments.find(({ id, columns: { [scenario]: column } }) => {
    const amount = amounts.get(id)?.amount ?? 0;
    if (column === NONE) return amount > CHECK_TOLERANCE;
    const level = amount / draft.unit(column);
    const isWhole = !problem.integer?.[column] || Math.abs(level - Math.round(level)) <= CHECK_TOLERANCE;
    const excess = Math.max(problem.columnLower[column] - level, level - problem.columnUpper[column]);
    return !isWhole || excess > CHECK_TOLERANCE;
  });
}

/** The scenario with its commitments fixed, none of which it may refuse. */
export function committedTo(
  { problem, draft }: ModelMatrix,
  scenario: number,
  commitments: readonly Commitment[],
  amounts: Amounts,
): ModelMatrix {
  const [columnLower, columnUpper] = [problem.columnLower.slice(), problem.columnUpper.slice()];
  for (const { id, columns } of commitments) {
    const column = columns[scenario];
    if (column === NONE) continue;
    const level = (amounts.get(id)?.amount ?? 0) / draft.unit(column);
    columnLower[column] = columnUpper[column] = problem.integer?.[column] ? Math.round(level) : level;
  }
  const fixed = { ...problem, columnLower, columnUpper };
  // What was made for another scenario must go somewhere in this one, so its own big-Ms no longer hold.
  return new ModelMatrix(draft, fixed, boundsFromFlows(draft, fixed));
}
