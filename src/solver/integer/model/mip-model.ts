import type { Problem } from '../../problem';
import { multiply, transpose } from '../../sparse/matrix';
import { INTEGRALITY, SEARCH_FEASIBILITY, SUMMING_ERROR } from '../../tolerances';
import { commonStep } from './common-step';
import { Row } from './row';

export interface IntegerProblem extends Problem {
  readonly integer: Uint8Array;
  /** 1 for each integer column that is whole anyway once the others are. */
  readonly implied?: Uint8Array;
}

/** A problem with what the search needs to look up about it. */
export class MipModel {
  readonly columns: number;
  readonly integer: Uint8Array;
  readonly integerColumns: Int32Array;
  /** The integer columns that are not implied. */
  readonly decisions: Int32Array;
  readonly rows: Row[] = [];
  /** For each column, how many rows could break when it falls, and when it rises. */
  readonly downLocks: Int32Array;
  readonly upLocks: Int32Array;
  /** The objectives of any two solutions differ by a multiple of this; 0 if there is no such number. */
  readonly objectiveStep: number;

  constructor(readonly problem: IntegerProblem) {
    const { matrix, integer, cost, rowLower, rowUpper } = problem;
    this.columns = matrix.columns;
    this.integer = integer;
    const integerColumns: number[] = [];
    for (let j = 0; j < this.columns; j++) if (integer[j]) integerColumns.push(j);
    this.integerColumns = new Int32Array(integerColumns);
    this.decisions = this.integerColumns.filter((j) => !problem.implied?.[j]);
    this.downLocks = new Int32Array(this.columns);
    this.upLocks = new Int32Array(this.columns);
    const { start, index, value } = transpose(matrix);
    for (let i = 0; i < matrix.rows; i++) {
      const from = start[i];
      const to = start[i + 1];
      this.rows.push(new Row(index.subarray(from, to), value.subarray(from, to), rowLower[i], rowUpper[i], integer));
      this.countLocks(this.rows[i]);
    }
    this.objectiveStep = cost.every((c, j) => c === 0 || integer[j]) ? commonStep(cost) : 0;
  }

  fractionalColumns(x: Float64Array): number[] {
    const { integerColumns } = this;
    const fractional: number[] = [];
    for (let k = 0; k < integerColumns.length; k++) {
      if (isFractional(x[integerColumns[k]])) fractional.push(integerColumns[k]);
    }
    return fractional;
  }

  private countLocks({ index, value, lower, upper }: Row): void {
    for (let k = 0; k < index.length; k++) {
      if (upper < Infinity) (value[k] > 0 ? this.upLocks : this.downLocks)[index[k]]++;
      if (lower > -Infinity) (value[k] > 0 ? this.downLocks : this.upLocks)[index[k]]++;
    }
  }
}

export function isFractional(value: number): boolean {
  return Math.abs(value - Math.floor(value + 0.5)) > INTEGRALITY;
}

export function objectiveAt({ cost, offset }: Problem, x: Float64Array): number {
  let sum = offset;
  for (let j = 0; j < x.length; j++) sum += cost[j] * x[j];
  return sum;
}

export function isFeasible(problem: Problem, x: Float64Array): boolean {
  return (
    areWithin(x, problem.columnLower, problem.columnUpper) &&
    areWithin(multiply(problem.matrix, x), problem.rowLower, problem.rowUpper)
  );
}

function areWithin(values: Float64Array, lower: Float64Array, upper: Float64Array): boolean {
  for (let k = 0; k < values.length; k++) {
    const allowed = SEARCH_FEASIBILITY + SUMMING_ERROR * Math.abs(values[k]);
    if (!(values[k] >= lower[k] - allowed && values[k] <= upper[k] + allowed)) return false;
  }
  return true;
}

/** The linear program that is left when each integer column is fixed at the whole number nearest to x. */
export function withIntegersFixed(problem: IntegerProblem, x: Float64Array): Problem {
  const columnLower = problem.columnLower.slice();
  const columnUpper = problem.columnUpper.slice();
  for (let j = 0; j < columnLower.length; j++) {
    if (!problem.integer[j]) continue;
    // Outside its bounds the column is left with none to take, and the program has no solution.
    const whole = Math.floor(x[j] + 0.5);
    columnLower[j] = Math.max(whole, Math.ceil(columnLower[j] - INTEGRALITY));
    columnUpper[j] = Math.min(whole, Math.floor(columnUpper[j] + INTEGRALITY));
  }
  return { ...problem, columnLower, columnUpper, integer: undefined };
}
