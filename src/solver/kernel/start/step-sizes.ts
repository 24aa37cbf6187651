import { LEAST_STRIDE, STRIDE_FOLLOWING } from '../../tuning/simplex';
import { Bytes, Floats, floats } from '../sparse/arrays';
import { Matrix } from '../sparse/matrix';
import { Singles } from './sliced-matrix';

/**
 * A step size for each column and row, in the preconditioned problem. Whatever positive `stride` each is given, steps
 * of `stride / (sum over its entries of |entry| * the other side's stride)` are safe, by Schur's test. Strides follow
 * how far each has lately moved, so those that rest on a bound leave longer steps for the others.
 */
@final
export class StepSizes {
  size: Floats;
  /** Since the last `adapt`; the caller fills it in. */
  moved: Floats;
  private activity: Floats;
  private stride: Floats;

  constructor(
    private matrix: Matrix,
    private value: Singles,
  ) {
    const variables = matrix.columns + matrix.rows;
    this.size = floats(variables).fill(1);
    this.moved = floats(variables);
    this.activity = floats(variables).fill(1);
    this.stride = floats(variables);
  }

  adapt(resting: Bytes): void {
    const matrix = this.matrix;
    const size = this.size;
    const stride = this.stride;
    const columns = matrix.columns;
    this.follow(0, columns, resting);
    this.follow(columns, size.length, resting);
    size.clear();
    for (let j = 0; j < columns; j++) {
      if (resting[j]) continue;
      const own = stride[j];
      let sum: f64 = 0;
      for (let e = matrix.start[j], last = matrix.start[j + 1]; e < last; e++) {
        const v = columns + matrix.index[e];
        const entry = f64(abs(this.value[e]));
        sum += entry * stride[v];
        size[v] += entry * own;
      }
      size[j] = sum;
    }
    for (let v = 0; v < size.length; v++) size[v] = size[v] * stride[v] > 0 ? stride[v] / size[v] : 1;
  }

  private follow(first: i32, last: i32, resting: Bytes): void {
    let total: f64 = 0;
    for (let v = first; v < last; v++) total += abs(this.moved[v]);
    const perMean = 1 / (total / (last - first) + 1e-300);
    for (let v = first; v < last; v++) {
      this.activity[v] += STRIDE_FOLLOWING * (abs(this.moved[v]) * perMean - this.activity[v]);
      this.stride[v] = (this.activity[v] + LEAST_STRIDE) * (1 - resting[v]);
    }
  }
}
