import type { Problem } from '../problem';
import { multiplyTransposed } from '../sparse/matrix';
import { joinVectors } from '../sparse/vector';
import { SUPPORT_SHARE } from '../tolerances';

/** Zeroes the entries of a certificate or a ray that are only rounding error. */
export function dropNoise(vector: Float64Array): Float64Array {
  let largest = 0;
  for (let k = 0; k < vector.length; k++) largest = Math.max(largest, Math.abs(vector[k]));
  const kept = new Float64Array(vector.length);
  for (let k = 0; k < vector.length; k++) if (Math.abs(vector[k]) > SUPPORT_SHARE * largest) kept[k] = vector[k];
  return kept;
}

/**
 * A Farkas certificate as a weight for each variable: positive where it uses the upper bound, negative where the lower.
 * The weighted variables always add up to 0, but the weighted bounds to less.
 */
export function certificateWeights({ matrix }: Problem, farkas: Float64Array): Float64Array {
  const ofRows = farkas.map((weight) => -weight);
  return dropNoise(joinVectors(multiplyTransposed(matrix, farkas), ofRows));
}
