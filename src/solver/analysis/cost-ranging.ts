// How far the cost of a basic column may move: a ratio test over its row of the tableau, without forming that row.
//
// A nonbasic variable with n entries can set a ratio below r only if one entry, times its weight in the row of the
// inverse, comes to more than 1/n of what that takes. So the entries of each row of the matrix are sorted by the
// weight that they need, and read only as far as the weight they get. On coupled models few are read at all.
import { AT_LOWER, AT_UPPER, BASIC } from '../problem';
import type { Simplex } from '../simplex/simplex';
import type { SparseMatrix } from '../sparse/matrix';
import { PIVOT_TOLERANCE } from '../tolerances';

type Room = [fall: number, rise: number];

/** List `2 * row` has the entries that a move off their bound makes positive, and the next list the negative ones. */
interface Breakpoints {
  readonly start: Int32Array;
  readonly variable: Int32Array;
  /** The ratio, times the row's weight, above which the entry has to be looked at. */
  readonly threshold: Float64Array;
  /** Each list's lowest threshold, close together so that most lists are dismissed at a glance. */
  readonly lowest: Float64Array;
}

export class CostRanging {
  /** Work outside the simplex, in its units. */
  work = 0;
  /** For each variable, how far its reduced cost may fall and rise before it wants to enter. */
  private readonly mayFall: Float64Array;
  private readonly mayRise: Float64Array;
  private readonly breakpoints: Breakpoints;
  private readonly weights: Float64Array;
  /** For each variable, the round in which it was last tested. */
  private readonly testedIn: Int32Array;
  private round = 0;
  private fall = Infinity;
  private rise = Infinity;
  /** The variables that last set each ratio. Neighbouring columns often share them, so they are tried first. */
  private fallSetter = 0;
  private riseSetter = 0;

  /** The simplex must be optimal, and stay as it is. */
  constructor(
    private readonly matrix: SparseMatrix,
    private readonly simplex: Simplex,
  ) {
    const prices = simplex.reducedCosts();
    this.mayFall = new Float64Array(prices.length).fill(Infinity);
    this.mayRise = new Float64Array(prices.length).fill(Infinity);
    for (let v = 0; v < prices.length; v++) {
      const state = simplex.state(v);
      if (state === BASIC || simplex.lower(v) === simplex.upper(v)) continue;
      if (state !== AT_UPPER) this.mayFall[v] = Math.max(0, prices[v]);
      if (state !== AT_LOWER) this.mayRise[v] = Math.max(0, -prices[v]);
    }
    this.breakpoints = this.sortBreakpoints();
    this.weights = new Float64Array(matrix.rows);
    this.testedIn = new Int32Array(prices.length);
  }

  ofNonbasic(column: number): Room {
    return [this.mayFall[column], this.mayRise[column]];
  }

  ofBasic(position: number): Room {
    const { weights } = this;
    const { lowest } = this.breakpoints;
    const { count, index, value } = this.simplex.inverseRow(position);
    for (let k = 0; k < count; k++) weights[index[k]] = value[k];
    this.fall = this.rise = Infinity;
    this.round++;
    this.test(this.fallSetter);
    this.test(this.riseSetter);
    for (let k = 0; k < count; k++) {
      const size = Math.abs(value[k]);
      const rising = 2 * index[k] + +(value[k] < 0);
      if (lowest[rising] < size * this.rise) this.scan(rising, size, 'rise');
      if (lowest[rising ^ 1] < size * this.fall) this.scan(rising ^ 1, size, 'fall');
    }
    for (let k = 0; k < count; k++) weights[index[k]] = 0;
    this.work += 3 * count;
    return [this.fall, this.rise];
  }

  private scan(list: number, size: number, way: 'fall' | 'rise'): void {
    const { start, variable, threshold } = this.breakpoints;
    for (let e = start[list]; e < start[list + 1]; e++) {
      if (threshold[e] >= size * (way === 'rise' ? this.rise : this.fall)) return;
      if (this.testedIn[variable[e]] !== this.round) this.test(variable[e]);
    }
  }

  /** As the basic column's cost rises, this variable's reduced cost falls by its entry in the tableau. */
  private test(v: number): void {
    const { weights } = this;
    const { columns, start, index, value } = this.matrix;
    let entry = v < columns ? 0 : -weights[v - columns];
    if (v < columns) for (let e = start[v]; e < start[v + 1]; e++) entry += weights[index[e]] * value[e];
    this.work += 8;
    this.testedIn[v] = this.round;
    const size = Math.abs(entry);
    if (size <= PIVOT_TOLERANCE) return;
    const up = entry > 0 ? this.mayFall[v] : this.mayRise[v];
    const down = entry > 0 ? this.mayRise[v] : this.mayFall[v];
    if (up < this.rise * size) {
      this.rise = up / size;
      this.riseSetter = v;
    }
    if (down < this.fall * size) {
      this.fall = down / size;
      this.fallSetter = v;
    }
  }

  private forEachBreakpoint(visit: (list: number, v: number, threshold: number) => void): void {
    const { mayFall, mayRise } = this;
    const { rows, columns, start, index, value } = this.matrix;
    const visitEntry = (v: number, row: number, entry: number, entries: number): void => {
      const size = Math.abs(entry) * entries;
      if (mayFall[v] < Infinity) visit(2 * row + +(entry < 0), v, mayFall[v] / size);
      if (mayRise[v] < Infinity) visit(2 * row + +(entry > 0), v, mayRise[v] / size);
    };
    for (let j = 0; j < columns; j++) {
      for (let e = start[j]; e < start[j + 1]; e++) visitEntry(j, index[e], value[e], start[j + 1] - start[j]);
    }
    for (let i = 0; i < rows; i++) visitEntry(columns + i, i, -1, 1);
  }

  private sortBreakpoints(): Breakpoints {
    const lists = 2 * this.matrix.rows;
    const start = new Int32Array(lists + 1);
    this.forEachBreakpoint((list) => start[list + 1]++);
    for (let list = 0; list < lists; list++) start[list + 1] += start[list];
    const end = start.slice(0, lists);
    const variable = new Int32Array(start[lists]);
    const threshold = new Float64Array(start[lists]);
    this.forEachBreakpoint((list, v, least) => {
      variable[end[list]] = v;
      threshold[end[list]++] = least;
    });
    const order = variable.map((_, e) => e);
    const lowest = new Float64Array(lists).fill(Infinity);
    for (let list = 0; list < lists; list++) {
      const length = end[list] - start[list];
      if (length > 1) order.subarray(start[list], end[list]).sort((a, b) => threshold[a] - threshold[b]);
      if (length > 0) lowest[list] = threshold[order[start[list]]];
    }
    return {
      start,
      lowest,
      variable: order.map((e) => variable[e]),
      threshold: threshold.map((_, e) => threshold[order[e]]),
    };
  }
}
