import { findPoint } from '../../solver/analysis/find-point';
import { withoutCosts } from '../../solver/analysis/restriction';
import type { Basis, Problem } from '../../solver/problem';
import { applyChanges } from '../apply-changes';
import { settleBigMs } from '../big-m/settle-big-ms';
import { buildMatrix } from '../build-matrix';
import { carryBasis } from '../carry-basis';
import { fixDecisions } from '../decisions';
import { groupBy } from '../facts';
import type { Change, Model } from '../model';
import type { Repair } from '../plan';
import type { Input, PlanningMatrix } from '../planning-matrix';
import { REPAIR_DIGIT_NOISE, REPAIRED_TO_ZERO } from '../tolerances';
import { exactly } from '../wording';
import { placeOf, titleOf } from './phrases';

/** A new value for an input at one place and time. */
export interface Fix {
  readonly input: Input;
  readonly to: number;
}

/** The last digit of a repair: the fourth, or the units if those come later. */
export function stepOf(size: number): number {
  return Math.min(1, 10 ** (Math.floor(Math.log10(size)) - 3));
}

export function inSteps(steps: number, step: number): number {
  return Number((steps * step).toPrecision(12)) + 0;
}

/** A figure fit to type, no nearer to the old value than the exact one. */
export function roundAway(to: number, from: number): number {
  if (Math.abs(to) < REPAIRED_TO_ZERO * Math.abs(from) || to === 0) return 0;
  const step = stepOf(Math.abs(to));
  return inSteps(
    to > from ? Math.ceil(to / step - REPAIR_DIGIT_NOISE) : Math.floor(to / step + REPAIR_DIGIT_NOISE),
    step,
  );
}

export function rebuild(
  model: Model,
  fixes: readonly Fix[],
  deadline: number,
): { model: Model; matrix: PlanningMatrix } | undefined {
  const changes = fixes.map(({ input: { table, keys, field, cell }, to }): Change => {
    return { table, keys, field, operation: 'set', amount: { value: to, cell } };
  });
  const changed = applyChanges(model, changes).model;
  const built = changed && buildMatrix(changed).matrix;
  const matrix = built && settleBigMs(built, { purpose: 'any plan', deadline }).matrix;
  return changed && matrix ? { model: changed, matrix } : undefined;
}

/** The plan that suggested some fixes, by the variables of the matrix as it was before them. */
export interface Witness {
  readonly identities: Float64Array;
  readonly values: Float64Array;
  readonly basis: Basis;
}

/** The problem with the witness's whole-number decisions, if its bounds allow them. A tight plan is hard to find twice. */
function withDecisionsOf(matrix: PlanningMatrix, { identities, values }: Witness): Problem | undefined {
  const { integer, columnLower, columnUpper } = matrix.problem;
  if (!integer) return matrix.problem;
  const known = new Map(Array.from(identities, (identity, variable) => [identity, values[variable]]));
  const x = matrix.identities().map((identity) => Math.round(known.get(identity) ?? 0));
  const fits = integer.every((isWhole, j) => !isWhole || (x[j] >= columnLower[j] && x[j] <= columnUpper[j]));
  return fits ? fixDecisions(matrix, x) : undefined;
}

export function givesPlan(model: Model, fixes: readonly Fix[], deadline: number, witness?: Witness): boolean {
  if (performance.now() > deadline) return false;
  const matrix = rebuild(model, fixes, deadline)?.matrix;
  if (!matrix || matrix.contradictions.length > 0) return false;
  const problem = witness ? withDecisionsOf(matrix, witness) : matrix.problem;
  const basis = witness && carryBasis(witness.identities, witness.basis, matrix);
  return problem !== undefined && typeof findPoint(withoutCosts(problem), deadline, basis) !== 'string';
}

/** Of several fixes to one input, the last stands. */
export function describeFixes(fixes: readonly Fix[]): Omit<Repair, 'option'>[] {
  const byInput = groupBy(fixes, ({ input }) => JSON.stringify([input.table, input.field, input.keys]));
  return [...byInput.values()].flatMap((steps) => {
    const [{ input }, { to }] = [steps[0], steps[steps.length - 1]];
    const { cell, table, field, value: from } = input;
    if (to === from) return [];
    const keys = input.keys as Readonly<Record<string, string>>;
    const place = placeOf(field === 'openingStock' ? { location: keys.location } : keys);
    const text = `${to > from ? 'Raise' : 'Lower'} ${titleOf(input)}${place} from ${exactly(from)} to ${exactly(to)}.`;
    return { cell, period: keys.period ?? null, from, to, text, change: { table, keys, field } };
  });
}
