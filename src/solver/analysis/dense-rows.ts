// In a coupled model a row of the inverse is either very short, or covers most of the matrix. A forward transformation
// of a thin sample of the matrix's rows tells the two apart for all positions at once: a short row is seldom hit.
import type { Simplex } from '../simplex/simplex';
import { scramble } from '../sparse/random';
import { DENSITY_SAMPLES, HITS_WHEN_DENSE, SAMPLED_SHARE } from '../tuning/analysis';

/** 1 for each position whose row of the inverse probably has more than a few hundred entries. */
export function guessDenseRows(simplex: Simplex): Uint8Array {
  const hits = new Uint8Array(simplex.rows);
  for (let sample = 0; sample < DENSITY_SAMPLES; sample++) {
    const rows: number[] = [];
    for (let row = 0; row < hits.length; row++) {
      if (scramble(DENSITY_SAMPLES * row + sample) < SAMPLED_SHARE) rows.push(row);
    }
    const weights = rows.map((row) => 1 + scramble(-row));
    const { count, index } = simplex.solveColumn(rows, weights);
    for (let k = 0; k < count; k++) hits[index[k]]++;
  }
  return hits.map((count) => Number(count >= HITS_WHEN_DENSE));
}
