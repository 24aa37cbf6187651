// Elastic programming: each bound may be broken at a price, so that the optimum is the cheapest way to feasibility.
import type { Basis, Problem } from '../problem';
import { multiply, type SparseMatrix } from '../sparse/matrix';
import { joinVectors } from '../sparse/vector';
import { WHOLE_BATCH_TOLERANCE } from '../tolerances';
import type { Restriction } from './restriction';

/** The column that stretches a bound: a copy of the bounded column, or a slack of the bounded row. */
function stretchColumn(matrix: SparseMatrix, { variable, side }: Restriction): { index: number[]; value: number[] } {
  const sign = side === 'upper' ? 1 : -1;
  if (variable >= matrix.columns) return { index: [variable - matrix.columns], value: [-sign] };
  const [from, to] = [matrix.start[variable], matrix.start[variable + 1]];
  return {
    index: Array.from(matrix.index.subarray(from, to)),
    value: Array.from(matrix.value.subarray(from, to), (entry) => sign * entry),
  };
}

function addStretchColumns(matrix: SparseMatrix, restrictions: readonly Restriction[]): SparseMatrix {
  const added = restrictions.map((restriction) => stretchColumn(matrix, restriction));
  const columns = matrix.columns + added.length;
  const start = new Int32Array(columns + 1);
  start.set(matrix.start.subarray(0, matrix.columns + 1));
  added.forEach((column, k) => (start[matrix.columns + k + 1] = start[matrix.columns + k] + column.index.length));
  const index = new Int32Array(start[columns]);
  const value = new Float64Array(start[columns]);
  index.set(matrix.index.subarray(0, start[matrix.columns]));
  value.set(matrix.value.subarray(0, start[matrix.columns]));
  added.forEach((column, k) => {
    index.set(column.index, start[matrix.columns + k]);
    value.set(column.value, start[matrix.columns + k]);
  });
  return { rows: matrix.rows, columns, start, index, value };
}

/** A problem in which the given bounds, one restriction to each, can stretch as far as they can be loosened. */
export class ElasticProblem {
  /** Its only costs are the prices of stretching. */
  readonly problem: Problem;

  constructor(
    private readonly original: Problem,
    private readonly restrictions: readonly Restriction[],
    prices: Float64Array,
  ) {
    const { matrix, integer } = original;
    const room = Float64Array.from(restrictions, ({ variable, bound, loose }) =>
      integer?.[variable] ? Math.ceil(Math.abs(loose - bound)) : Math.abs(loose - bound),
    );
    this.problem = {
      ...original,
      cost: joinVectors(new Float64Array(matrix.columns), prices),
      offset: 0,
      matrix: addStretchColumns(matrix, restrictions),
      columnLower: joinVectors(original.columnLower, new Float64Array(room.length)),
      columnUpper: joinVectors(original.columnUpper, room),
      integer: integer && Uint8Array.from([...integer, ...restrictions.map(({ variable }) => integer[variable] ?? 0)]),
    };
    restrictions.forEach((restriction, k) => this.stretchOverGap(restriction, matrix.columns + k));
  }

  /** A whole column with no whole number between its bounds sits on the far side of them, and is stretched across. */
  private stretchOverGap({ variable, side }: Restriction, stretch: number): void {
    const { columnLower, columnUpper } = this.problem;
    if (!this.original.integer?.[variable]) return;
    const [least, most] = [
      Math.ceil(columnLower[variable] - WHOLE_BATCH_TOLERANCE),
      Math.floor(columnUpper[variable] + WHOLE_BATCH_TOLERANCE),
    ];
    if (least <= most) return;
    columnLower[variable] = columnUpper[variable] = side === 'upper' ? most : least;
    columnLower[stretch] = 1;
  }

  /** A start for the original variables, short of a basic one for each stretched bound. */
  basis(basis: Basis): Basis {
    const { columns } = this.original.matrix;
    return basis.filter((_, variable) => variable < columns || variable >= this.problem.matrix.columns);
  }

  /** The values of the original variables, columns and then rows, in a solution of `problem`. */
  values(x: Float64Array): Float64Array {
    const { matrix } = this.original;
    const levels = x.slice(0, matrix.columns);
    this.restrictions.forEach(({ variable, side }, k) => {
      if (variable < matrix.columns) levels[variable] += (side === 'upper' ? 1 : -1) * x[matrix.columns + k];
    });
    return joinVectors(levels, multiply(matrix, levels));
  }
}
