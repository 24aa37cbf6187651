import { LEAST_STRIDE, STRIDE_FOLLOWING } from '../../tuning/simplex';
import { Floats, floats } from '../sparse/arrays';
import { Matrix } from '../sparse/matrix';
import { Preconditioner } from './preconditioner';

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
    private scales: Preconditioner,
  ) {
    const variables = matrix.columns + matrix.rows;
    this.size = floats(variables).fill(1);
    this.moved = floats(variables);
    this.activity = floats(variables).fill(1);
    this.stride = floats(variables);
  }

  adapt(): void {
    const matrix = this.matrix;
    const size = this.size;
    const stride = this.stride;
    const columns = matrix.columns;
    this.follow(0, columns);
    this.follow(columns, size.length);
    size.clear();
    for (let j = 0; j < columns; j++) {
      for (let e = matrix.start[j]; e < matrix.start[j + 1]; e++) {
        const i = matrix.index[e];
        const entry = abs(matrix.value[e]) * this.scales.column[j] * this.scales.row[i];
        size[j] += entry * stride[columns + i];
        size[columns + i] += entry * stride[j];
      }
    }
    for (let v = 0; v < size.length; v++) size[v] = size[v] > 0 ? stride[v] / size[v] : 1;
  }

  private follow(first: i32, last: i32): void {
    let total: f64 = 0;
    for (let v = first; v < last; v++) total += abs(this.moved[v]);
    const mean = total / (last - first) + 1e-300;
    for (let v = first; v < last; v++) {
      this.activity[v] += STRIDE_FOLLOWING * (abs(this.moved[v]) / mean - this.activity[v]);
      this.stride[v] = this.activity[v] + LEAST_STRIDE;
    }
  }
}
