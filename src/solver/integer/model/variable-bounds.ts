import type { MipModel } from './mip-model';

/** `sign * column <= slope * control + constant`, where the control is an integer column. */
export interface VariableBound {
  readonly column: number;
  /** 1 for an upper bound, -1 for a lower. */
  readonly sign: number;
  readonly control: number;
  readonly slope: number;
  readonly constant: number;
}

/** The rows that tie one continuous column to one integer column, such as a level to its setup. */
export function variableBoundsInRows(model: MipModel): VariableBound[] {
  const bounds: VariableBound[] = [];
  for (const { index, value, lower, upper } of model.rows) {
    if (index.length !== 2 || model.integer[index[0]] === model.integer[index[1]]) continue;
    const at = model.integer[index[0]];
    const size = Math.abs(value[at]);
    const add = (direction: number, limit: number): void => {
      bounds.push({
        column: index[at],
        sign: direction * Math.sign(value[at]),
        control: index[1 - at],
        slope: (-direction * value[1 - at]) / size,
        constant: (direction * limit) / size,
      });
    };
    if (upper < Infinity) add(1, upper);
    if (lower > -Infinity) add(-1, lower);
  }
  return bounds;
}
