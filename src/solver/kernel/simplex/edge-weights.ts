import { LEAST_EDGE_WEIGHT } from '../../tolerances';
import { WEIGHT_SAMPLES } from '../../tuning/analysis';
import { larger } from '../sparse/arrays';
import { scramble } from '../sparse/random';
import { LpState } from './lp-state';

/**
 * The mean square of a row of the inverse times a vector of random signs is that row's squared length. So a few forward
 * transformations estimate all the weights, where exact ones would take a backward transformation each.
 */
export function estimateEdgeWeights(lp: LpState): void {
  const weight = lp.edgeWeight.fill(0);
  const signs = lp.input;
  const product = lp.output;
  for (let sample = 0; sample < WEIGHT_SAMPLES; sample++) {
    signs.count = 0;
    for (let i = 0; i < lp.rows; i++) signs.push(i, scramble(sample * lp.rows + i) < 0.5 ? -1 : 1);
    lp.inverse.ftran(signs, product, false);
    for (let k = 0; k < product.count; k++) weight[product.index[k]] += product.value[k] * product.value[k];
  }
  for (let position = 0; position < lp.rows; position++) {
    weight[position] = larger(LEAST_EDGE_WEIGHT, weight[position] / WEIGHT_SAMPLES);
  }
}
