/** The non-zeros of a vector, in no particular order: the first `count` of `index` and `value`. */
export interface PackedEntries {
  readonly count: number;
  readonly index: Int32Array;
  readonly value: Float64Array;
}

export function gather(values: Float64Array, places: Int32Array): Float64Array {
  const gathered = new Float64Array(places.length);
  for (let k = 0; k < places.length; k++) gathered[k] = values[places[k]];
  return gathered;
}

export function joinVectors(front: Float64Array, back: Float64Array): Float64Array {
  const joined = new Float64Array(front.length + back.length);
  joined.set(front);
  joined.set(back, front.length);
  return joined;
}

/** `a + b`, but 0 where less than this share of `a` is left. */
export function sumOrZero(a: number, b: number, share: number): number {
  const sum = a + b;
  return Math.abs(sum) < share * Math.abs(a) ? 0 : sum;
}
