import type { Problem, Vertex } from '../../solver/problem';
import { type SparseMatrix, transpose } from '../../solver/sparse/matrix';
import { CHECK_TOLERANCE } from '../../solver/tolerances';
import type { Input, PlanningMatrix } from '../planning-matrix';
import type { Hindrance } from '../rule';
import { figure, listed } from '../wording';

export interface Entry {
  /** The row of a column's entry, as a variable; or the column of a row's. */
  readonly variable: number;
  readonly amount: number;
}

/** One of the planner's units of a decision, valued at the shadow prices. */
export interface Margin {
  readonly earns: number;
  readonly profit: number;
  /** "costs 2 and takes Finishing worth 20 and Carpentry worth 15"; empty where it is free. */
  readonly outlay: string;
}

/** A solved matrix, to be walked by rows and columns and valued at its shadow prices. */
export class Margins {
  readonly columns: number;
  private byRows: SparseMatrix | undefined;

  /** `problem` is the one that was solved: with whole-number decisions, the one that holds them fixed. */
  constructor(
    readonly matrix: PlanningMatrix,
    readonly problem: Problem,
    readonly vertex: Vertex,
    readonly hindrances: ReadonlyMap<number, Hindrance> = new Map(),
  ) {
    this.columns = problem.matrix.columns;
  }

  entriesOfColumn(column: number): Entry[] {
    return entries(this.problem.matrix, column, this.columns);
  }

  entriesOfRow(variable: number): Entry[] {
    return entries((this.byRows ??= transpose(this.problem.matrix)), variable - this.columns, 0);
  }

  /** Whether some column works against an entry of this sign in the row. A row may have thousands. */
  isOpposed(variable: number, amount: number): boolean {
    const { start, value } = (this.byRows ??= transpose(this.problem.matrix));
    const row = variable - this.columns;
    for (let e = start[row]; e < start[row + 1]; e++) if (value[e] * amount < 0) return true;
    return false;
  }

  entryOfKind(column: number, kind: string): Entry | undefined {
    return this.entriesOfColumn(column).find(({ variable }) => this.matrix.kind(variable) === kind);
  }

  /** The row that ties the column to an indicator. */
  bigMOf(column: number): Entry | undefined {
    return this.entriesOfColumn(column).find(({ variable }) => this.matrix.traits(variable).bigM);
  }

  value(variable: number): number {
    return variable < this.columns ? this.vertex.x[variable] : this.vertex.rowActivity[variable - this.columns];
  }

  upper(variable: number): number {
    return variable < this.columns
      ? this.problem.columnUpper[variable]
      : this.problem.rowUpper[variable - this.columns];
  }

  dual(variable: number): number {
    return this.vertex.rowDual[variable - this.columns];
  }

  isFull(variable: number): boolean {
    return this.value(variable) >= this.upper(variable) - CHECK_TOLERANCE;
  }

  isDecided(column: number): boolean {
    return isDecided(this.matrix, this.problem, column);
  }

  /** What a rule says of the variable, with its cell. */
  hindranceOf(variable: number): string | undefined {
    const hindrance = this.hindrances.get(variable);
    return hindrance && `${hindrance.clause} (${hindrance.cell})`;
  }

  /** " (Activities!D2)": the input that bounds the row, or else the price or bound of the column that relieves it. */
  private cellsBehind(variable: number): string {
    const { matrix } = this;
    const relief = this.entriesOfRow(variable).filter(
      ({ variable: column, amount }) => amount < 0 && !matrix.traits(column).countedAs,
    );
    const inputs = [
      ...matrix.boundInputs(variable, 'upper'),
      ...relief.flatMap(({ variable: column }) =>
        this.isFull(column) ? matrix.boundInputs(column, 'upper') : matrix.costInputs(column),
      ),
    ];
    return inputs.length > 0 ? ` (${[...new Set(inputs.map(({ cell }) => cell))].join(', ')})` : '';
  }

  /** The Min order, Batch size or the like that holds the column where it is. */
  decidingInputs(column: number): Input[] {
    const tie = this.bigMOf(column);
    const deciding = tie ? this.entriesOfRow(tie.variable).map(({ variable }) => variable) : [column];
    return deciding.flatMap((variable) => this.matrix.wholeInputs(variable));
  }

  /** The columns that stretch a row at a price, such as overtime or a penalty. */
  reliefsOf(variable: number): number[] {
    return this.entriesOfRow(variable).flatMap((entry) =>
      entry.amount < 0 && this.matrix.traits(entry.variable).relieves ? entry.variable : [],
    );
  }

  /** The size of the whole units in which a row's room comes, such as a Load size. */
  wholeInputOfRow(variable: number): Input | undefined {
    return this.entriesOfRow(variable).flatMap((entry) =>
      entry.amount < 0 ? this.matrix.wholeInputs(entry.variable) : [],
    )[0];
  }

  marginOf(column: number): Margin {
    const { unit } = this.matrix.meaning(column);
    const cost = this.problem.cost[column] / unit;
    const worths = this.entriesOfColumn(column)
      .filter(({ variable }) => !this.matrix.traits(variable).bigM && !this.matrix.traits(variable).leastLevel)
      .map(({ variable, amount }) => ({
        ...this.matrix.meaning(variable),
        variable,
        amount,
        worth: (this.dual(variable) * amount) / unit,
      }))
      .filter(({ worth }) => Math.abs(worth) > CHECK_TOLERANCE);
    const burdens = worths.filter(({ worth }) => worth < 0).sort((a, b) => a.worth - b.worth);
    const isWaste = ({ kind, amount }: (typeof worths)[number]): boolean => kind === 'balance' && amount > 0;
    const taken = burdens
      .filter((burden) => !isWaste(burden))
      .map(({ kind, name, keys, variable, worth }) => {
        const { takenAs } = this.matrix.traits(variable);
        if (takenAs) return `${takenAs(name)} worth ${figure(-worth)}${this.cellsBehind(variable)}`;
        if (kind === 'capacity' || kind === 'balance') return `${name} worth ${figure(-worth)}`;
        return `room in the limit on ${keys.property ?? keys.component ?? (name || 'its route')} worth ${figure(-worth)}`;
      });
    const left = burdens
      .filter(isWaste)
      .map(({ name, worth }) => `${name} that costs ${figure(-worth)} to keep or shed`);
    const outlay = [
      cost > 0 ? `costs ${figure(cost)}` : '',
      taken.length > 0 ? `takes ${listed(taken)}` : '',
      left.length > 0 ? `leaves ${listed(left)}` : '',
    ];
    return {
      earns: worths.reduce((sum, { worth }) => sum + Math.max(0, worth), Math.max(0, -cost)),
      profit: worths.reduce((sum, { worth }) => sum + worth, -cost),
      outlay: outlay.filter(Boolean).join(left.length > 0 ? ', and ' : ' and '),
    };
  }
}

/** Whether a batch size, or a setup that is not made, holds the column where it is in `solved`. */
export function isDecided(matrix: PlanningMatrix, solved: Problem, column: number): boolean {
  if (!matrix.problem.integer) return false;
  const { columns } = solved.matrix;
  const isOff = ({ variable }: Entry): unknown =>
    matrix.traits(variable).bigM && solved.rowUpper[variable - columns] < Infinity;
  return matrix.problem.integer[column] === 1 || entries(solved.matrix, column, columns).some(isOff);
}

function entries({ start, index, value }: SparseMatrix, line: number, first: number): Entry[] {
  const found: Entry[] = [];
  for (let e = start[line]; e < start[line + 1]; e++) found.push({ variable: first + index[e], amount: value[e] });
  return found;
}
