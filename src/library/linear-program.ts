import type { Problem } from '../solver/problem';
import { transpose, type SparseMatrix } from '../solver/sparse/matrix';
import { checkFinite, checkObject, refuse } from './check-input';

/** A weighted sum: each variable's name with its coefficient. */
export type Terms = Readonly<Record<string, number>>;

export interface Variable {
  /** 0 by default; `-Infinity` for none. */
  readonly min?: number;
  readonly max?: number;
  readonly integer?: boolean;
}

/** Needs a `min`, a `max` or both. Give them the same value for an equation. */
export interface Constraint {
  readonly terms: Terms;
  readonly min?: number;
  readonly max?: number;
}

export type LinearProgram = {
  readonly variables: Readonly<Record<string, Variable>>;
  readonly constraints: Readonly<Record<string, Constraint>>;
} & ({ readonly maximise: Terms; readonly minimise?: never } | { readonly minimise: Terms; readonly maximise?: never });

type Columns = ReadonlyMap<string, number>;

function limit(path: string, value: unknown, open: number): number {
  return value === undefined || value === open ? open : checkFinite(path, value);
}

function nonzeroTerms(path: string, terms: Terms, columns: Columns): (readonly [column: number, value: number])[] {
  checkObject(path, terms);
  return Object.entries(terms).flatMap(([name, value]) => {
    const column = columns.get(name);
    if (column === undefined) throw new TypeError(`${path} names ${JSON.stringify(name)}, which is not in variables.`);
    return checkFinite(`${path}.${name}`, value) === 0 ? [] : [[column, value] as const];
  });
}

function readCost({ maximise, minimise }: LinearProgram, columns: Columns): Float64Array {
  if ((maximise === undefined) === (minimise === undefined)) {
    throw new TypeError('The program needs either maximise or minimise, and not both.');
  }
  const cost = new Float64Array(columns.size);
  const [path, sign] = maximise ? ['maximise', -1] : ['minimise', 1];
  for (const [column, value] of nonzeroTerms(path, maximise ?? minimise, columns)) cost[column] = sign * value;
  return cost;
}

function readVariable([name, variable]: [string, Variable]): Required<Variable> {
  const path = `variables.${name}`;
  checkObject(path, variable, ['min', 'max', 'integer']);
  const { min = 0, max, integer = false } = variable;
  if (typeof integer !== 'boolean') refuse(`${path}.integer`, 'true or false', integer);
  return { min: limit(`${path}.min`, min, -Infinity), max: limit(`${path}.max`, max, Infinity), integer };
}

function readLimits([name, constraint]: [string, Constraint]): { min: number; max: number } {
  const path = `constraints.${name}`;
  checkObject(path, constraint, ['terms', 'min', 'max']);
  const { min, max } = constraint;
  if (min === undefined && max === undefined) throw new TypeError(`${path} needs a min or a max.`);
  return { min: limit(`${path}.min`, min, -Infinity), max: limit(`${path}.max`, max, Infinity) };
}

function readMatrix(constraints: readonly [string, Constraint][], columns: Columns): SparseMatrix {
  const rows = constraints.map(([name, { terms }]) => nonzeroTerms(`constraints.${name}.terms`, terms, columns));
  const start = new Int32Array(rows.length + 1);
  rows.forEach((row, i) => (start[i + 1] = start[i] + row.length));
  const entries = rows.flat();
  return transpose({
    rows: columns.size,
    columns: rows.length,
    start,
    index: Int32Array.from(entries, ([column]) => column),
    value: Float64Array.from(entries, ([, value]) => value),
  });
}

/** The program as a minimisation, its rows and columns in the order of their names. Throws a TypeError on a slip. */
export function programToProblem(program: LinearProgram): Problem {
  checkObject('The program', program, ['maximise', 'minimise', 'variables', 'constraints']);
  checkObject('variables', program.variables);
  checkObject('constraints', program.constraints);
  const columns = new Map(Object.keys(program.variables).map((name, column) => [name, column]));
  const variables = Object.entries(program.variables).map(readVariable);
  const constraints = Object.entries(program.constraints);
  const limits = constraints.map(readLimits);
  return {
    matrix: readMatrix(constraints, columns),
    cost: readCost(program, columns),
    offset: 0,
    columnLower: Float64Array.from(variables, ({ min }) => min),
    columnUpper: Float64Array.from(variables, ({ max }) => max),
    rowLower: Float64Array.from(limits, ({ min }) => min),
    rowUpper: Float64Array.from(limits, ({ max }) => max),
    integer: Uint8Array.from(variables, ({ integer }) => Number(integer)),
  };
}
