import type { Problem } from '../problem';
import { multiplyTransposed } from '../sparse/matrix';
import { joinVectors } from '../sparse/vector';
import { SUPPORT_SHARE } from '../tolerances';

/** Zeroes the entries of a certificate or a ray that are only rounding error. */
export function dropNoise(vector: Float64Array): Float64Array {
  const least = SUPPORT_SHARE * vector.reduce((largest, entry) => Math.max(largest, Math.abs(entry)), 0);
  return vector.map((entry) => (Math.abs(entry) > least ? entry : 0));
}

/**
 * A Farkas certificate as a weight for each variable: positive where it uses the upper bound, negative where the lower.
 * The weighted variables always add up to 0, but the weighted bounds to less.
 */
export function certificateWeights({ matrix }: Problem, farkas: Float64Array): Float64Array {
  const ofRows = farkas.map((weight) => -weight);
  return dropNoise(joinVectors(multiplyTransposed(matrix, farkas), ofRows));
}
