import { Propagator } from '../../propagation';
import { lineBuffer, type LineReader } from '../../sparse/lines';
import { gather, type PackedEntries, sumOrZero } from '../../sparse/vector';
import { CANCELLED, INTEGRALITY } from '../../tolerances';
import type { IntegerProblem } from '../model/mip-model';

/** `column = constant + sum of value * index`, over columns that were still there at the time. */
export interface Elimination {
  readonly column: number;
  readonly constant: number;
  readonly index: readonly number[];
  readonly value: readonly number[];
}

const NONE: readonly number[] = [];

/**
 * A problem that reductions edit. Rows and columns are lists of *entries*. A removed entry has the value 0, and a list
 * that was handed out before the removal still holds it.
 */
export class WorkingModel {
  readonly cost: Float64Array;
  offset: number;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly rowLower: Float64Array;
  readonly rowUpper: Float64Array;
  readonly integer: Uint8Array;
  readonly implied: Uint8Array;
  /** A column's given level is `origin + unit * its level here`. */
  readonly origin: Float64Array;
  readonly unit: Float64Array;
  readonly entryRow: number[] = [];
  readonly entryColumn: number[] = [];
  readonly entryValue: number[] = [];
  readonly rowSize: Int32Array;
  readonly columnSize: Int32Array;
  readonly rowGone: Uint8Array;
  readonly columnGone: Uint8Array;
  /** What has changed since a reduction last looked at it. */
  readonly rowChanged: Uint8Array;
  readonly columnChanged: Uint8Array;
  /** In the given levels. */
  readonly eliminations: Elimination[] = [];
  infeasible = false;
  /** Entries handed out, as a measure of work. */
  visits = 0;

  readonly rowReader: LineReader;

  private readonly buffer: ReturnType<typeof lineBuffer>;
  /** For the least activity of a row, and of minus the row. */
  private readonly propagators: readonly [Propagator, Propagator];
  private readonly rows: number[][] = [];
  private readonly columns: number[][] = [];

  constructor(problem: IntegerProblem) {
    const { rows, columns, start, index, value } = problem.matrix;
    this.cost = problem.cost.slice();
    this.offset = problem.offset;
    this.lower = problem.columnLower.slice();
    this.upper = problem.columnUpper.slice();
    this.rowLower = problem.rowLower.slice();
    this.rowUpper = problem.rowUpper.slice();
    this.integer = problem.integer.slice();
    this.implied = problem.implied?.slice() ?? new Uint8Array(columns);
    this.origin = new Float64Array(columns);
    this.unit = new Float64Array(columns).fill(1);
    this.rowSize = new Int32Array(rows);
    this.columnSize = new Int32Array(columns);
    this.rowGone = new Uint8Array(rows);
    this.columnGone = new Uint8Array(columns);
    this.rowChanged = new Uint8Array(rows).fill(1);
    this.columnChanged = new Uint8Array(columns).fill(1);
    this.buffer = lineBuffer(columns);
    this.propagators = [new Propagator(this.lower, this.upper), new Propagator(this.lower, this.upper)];
    this.rowReader = { count: rows, length: this.rowSize, width: columns, read: (i) => this.pack(i, -1) };
    for (let i = 0; i < rows; i++) this.rows.push([]);
    for (let j = 0; j < columns; j++) {
      this.columns.push([]);
      for (let k = start[j]; k < start[j + 1]; k++) if (value[k] !== 0) this.insert(index[k], j, value[k]);
    }
  }

  row(i: number): readonly number[] {
    if (this.rows[i].length > this.rowSize[i]) this.rows[i] = this.rows[i].filter((e) => this.entryValue[e] !== 0);
    this.visits += this.rowSize[i];
    return this.rows[i];
  }

  column(j: number): readonly number[] {
    if (this.columns[j].length > this.columnSize[j]) {
      this.columns[j] = this.columns[j].filter((e) => this.entryValue[e] !== 0);
    }
    this.visits += this.columnSize[j];
    return this.columns[j];
  }

  /** The least that `sign * row` can be, less the column `without`. It can propagate until another row is read. */
  activity(i: number, sign: number, without = -1): Propagator {
    const { count, index, value } = this.pack(i, without);
    return this.propagators[sign > 0 ? 0 : 1].measure(index, value, 0, count, sign);
  }

  isEquation(i: number): boolean {
    return this.rowLower[i] === this.rowUpper[i];
  }

  setBounds(j: number, lower: number, upper: number): void {
    if (lower === this.lower[j] && upper === this.upper[j]) return;
    if (lower > upper) this.infeasible = true;
    this.lower[j] = lower;
    this.upper[j] = upper;
    this.touchColumn(j);
  }

  roundBounds(j: number): void {
    this.setBounds(j, Math.ceil(this.lower[j] - INTEGRALITY) + 0, Math.floor(this.upper[j] + INTEGRALITY));
  }

  setSides(i: number, lower: number, upper: number): void {
    if (lower === this.rowLower[i] && upper === this.rowUpper[i]) return;
    this.rowLower[i] = lower;
    this.rowUpper[i] = upper;
    this.rowChanged[i] = 1;
    for (const e of this.row(i)) this.columnChanged[this.entryColumn[e]] = 1;
  }

  setValue(entry: number, value: number): void {
    const i = this.entryRow[entry];
    const j = this.entryColumn[entry];
    this.entryValue[entry] = value;
    this.rowChanged[i] = 1;
    this.columnChanged[j] = 1;
    if (value !== 0) return;
    this.rowSize[i]--;
    this.columnSize[j]--;
  }

  touchColumn(j: number): void {
    this.columnChanged[j] = 1;
    for (const e of this.column(j)) this.rowChanged[this.entryRow[e]] = 1;
  }

  removeRow(i: number): void {
    for (const e of this.row(i)) this.setValue(e, 0);
    this.rowGone[i] = 1;
  }

  fix(j: number, value: number): void {
    this.eliminate({ column: j, constant: value, index: NONE, value: NONE });
  }

  /** Replaces a column everywhere. Its bounds are forgotten: the caller sees to them. */
  eliminate(elimination: Elimination): void {
    const { column, constant, index, value } = elimination;
    for (const e of this.column(column)) {
      const i = this.entryRow[e];
      const coefficient = this.entryValue[e];
      this.setValue(e, 0);
      this.rowLower[i] -= coefficient * constant;
      this.rowUpper[i] -= coefficient * constant;
      for (let k = 0; k < index.length; k++) this.add(i, index[k], coefficient * value[k]);
    }
    this.offset += this.cost[column] * constant;
    for (let k = 0; k < index.length; k++) {
      this.cost[index[k]] = sumOrZero(this.cost[index[k]], this.cost[column] * value[k], CANCELLED);
      this.columnChanged[index[k]] = 1;
    }
    this.columnGone[column] = 1;
    if (this.integer[column] && !this.implied[column]) for (const j of index) this.implied[j] = 0;
    this.eliminations.push(this.inGivenLevels(elimination));
  }

  /** Measures a column from another origin, in another unit. */
  rescale(j: number, origin: number, unit: number): void {
    for (const e of this.column(j)) {
      const i = this.entryRow[e];
      this.rowLower[i] -= this.entryValue[e] * origin;
      this.rowUpper[i] -= this.entryValue[e] * origin;
      this.setValue(e, this.entryValue[e] * unit);
    }
    this.offset += this.cost[j] * origin;
    this.cost[j] *= unit;
    this.setBounds(j, (this.lower[j] - origin) / unit, (this.upper[j] - origin) / unit);
    this.origin[j] += this.unit[j] * origin;
    this.unit[j] *= unit;
  }

  /** What is left, and the number that each of its columns has here. */
  remainder(): { problem: IntegerProblem; kept: Int32Array } {
    const keptRows = placesOfZeros(this.rowGone);
    const kept = placesOfZeros(this.columnGone);
    const newRow = new Int32Array(this.rowGone.length);
    keptRows.forEach((i, at) => (newRow[i] = at));
    const start = new Int32Array(kept.length + 1);
    kept.forEach((j, at) => (start[at + 1] = start[at] + this.columnSize[j]));
    const index = new Int32Array(start[kept.length]);
    const value = new Float64Array(index.length);
    let next = 0;
    for (const j of kept) {
      for (const e of this.column(j)) {
        index[next] = newRow[this.entryRow[e]];
        value[next++] = this.entryValue[e];
      }
    }
    const problem = {
      matrix: { rows: keptRows.length, columns: kept.length, start, index, value },
      cost: gather(this.cost, kept),
      offset: this.offset,
      columnLower: gather(this.lower, kept),
      columnUpper: gather(this.upper, kept),
      rowLower: gather(this.rowLower, keptRows),
      rowUpper: gather(this.rowUpper, keptRows),
      integer: new Uint8Array(kept.map((j) => this.integer[j])),
      implied: new Uint8Array(kept.map((j) => this.implied[j])),
    };
    return { problem, kept };
  }

  private pack(i: number, without: number): PackedEntries {
    const { buffer, entryColumn, entryValue } = this;
    const entries = this.row(i);
    let count = 0;
    for (let k = 0; k < entries.length; k++) {
      if (entryColumn[entries[k]] === without) continue;
      buffer.index[count] = entryColumn[entries[k]];
      buffer.value[count++] = entryValue[entries[k]];
    }
    buffer.count = count;
    return buffer;
  }

  private inGivenLevels({ column, constant, index, value }: Elimination): Elimination {
    const { origin, unit } = this;
    const given = value.map((slope, k) => (slope * unit[column]) / unit[index[k]]);
    const shift = index.reduce((sum, j, k) => sum + given[k] * origin[j], 0);
    return { column, constant: origin[column] + unit[column] * constant - shift, index, value: given };
  }

  private add(i: number, j: number, amount: number): void {
    const { entryRow, entryColumn } = this;
    const shorter = this.rowSize[i] < this.columnSize[j] ? this.row(i) : this.column(j);
    for (const e of shorter) {
      if (entryRow[e] === i && entryColumn[e] === j)
        return this.setValue(e, sumOrZero(this.entryValue[e], amount, CANCELLED));
    }
    this.insert(i, j, amount);
  }

  private insert(i: number, j: number, value: number): void {
    const entry = this.entryValue.push(value) - 1;
    this.entryRow.push(i);
    this.entryColumn.push(j);
    this.rows[i].push(entry);
    this.columns[j].push(entry);
    this.rowSize[i]++;
    this.columnSize[j]++;
  }
}

function placesOfZeros(flags: Uint8Array): Int32Array {
  const places: number[] = [];
  for (let k = 0; k < flags.length; k++) if (flags[k] === 0) places.push(k);
  return new Int32Array(places);
}
