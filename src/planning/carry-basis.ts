import { AT_LOWER, BASIC, type Basis } from '../solver/problem';
import type { PlanningMatrix } from './planning-matrix';

/** A start for `matrix` from the basis of another scenario. A new column starts at its least, and a new row slack. */
export function carryBasis(identities: Float64Array, basis: Basis, matrix: PlanningMatrix): Basis {
  const own = matrix.identities();
  if (own.length === identities.length && own.every((identity, k) => identity === identities[k])) return basis.slice();
  const states = new Map<number, number>();
  identities.forEach((identity, variable) => states.set(identity, basis[variable]));
  const { columns } = matrix.problem.matrix;
  return Uint8Array.from(own, (identity, variable) => states.get(identity) ?? (variable < columns ? AT_LOWER : BASIC));
}

/** The levels of another scenario's plan in the columns of `matrix`, with NaN for those that it did not have. */
export function carryPlan(identities: Float64Array, x: Float64Array, matrix: PlanningMatrix): Float64Array {
  const levels = new Map(Array.from(x, (level, column) => [identities[column], level]));
  const own = matrix.identities().subarray(0, matrix.problem.matrix.columns);
  return own.map((identity) => levels.get(identity) ?? NaN);
}
