// The inner loop of the first-order method: primal-dual hybrid gradient steps, reflected, and pulled towards the
// anchor at which they began (Halpern's scheme; Lu and Yang 2024).
//
// Everything here is a difference from that anchor, so single precision costs no accuracy: the differences shrink as
// the anchor, which is kept in double precision, nears the optimum. A variable that rests has no difference, and is
// left out.
import { Bytes } from '../sparse/arrays';
import { Matrix } from '../sparse/matrix';
import { Singles, SlicedMatrix, singles } from './sliced-matrix';

// A slice's figures at the anchor lie together, four of each, at these offsets in bytes.
/** A column's reduced cost, or minus a row's dual. */
const PRICE: usize = 0;
/** How far a column, or a row's activity, can go. */
const LOWER: usize = 16;
const UPPER: usize = 32;
const STEP: usize = 48;
const FIGURES_BYTES: usize = 64;

/** The columns, whose levels move, or the rows, whose duals do. */
@final
export class Side {
  matrix: SlicedMatrix;
  figures: Singles;
  /** What the other side's products read: the columns' reflected point, or the rows' duals. */
  point: Singles;
  /** Where the last measured step arrived. */
  arrived: Singles;

  constructor(lines: i32, longest: i32, entries: i32) {
    this.matrix = new SlicedMatrix(lines, longest, entries);
    this.figures = singles(4 * (lines + 4));
    this.point = singles(lines + 4);
    this.arrived = singles(lines + 4);
  }

  /** Puts the point on the anchor. The places that fill up the last slice stay there. */
  restart(): void {
    this.point.clear();
    const last = 4 * this.matrix.slices;
    for (let place = max(0, last - 4); place < last; place++) this.set(place, 0, 0, 0, 1);
  }

  @inline
  set(place: i32, price: f64, lower: f64, upper: f64, step: f64): void {
    const address = this.figuresAt(place);
    store<f32>(address, f32(price), PRICE);
    store<f32>(address, f32(lower), LOWER);
    store<f32>(address, f32(upper), UPPER);
    store<f32>(address, f32(step), STEP);
  }

  @inline
  isAtLower(place: i32): bool {
    return this.arrived[place] == load<f32>(this.figuresAt(place), LOWER);
  }

  @inline
  isAtUpper(place: i32): bool {
    return this.arrived[place] == load<f32>(this.figuresAt(place), UPPER);
  }

  @inline
  hasLostItsDual(place: i32): bool {
    return this.arrived[place] == load<f32>(this.figuresAt(place), PRICE);
  }

  @inline
  stepLevels(lastPull: v128, measured: bool): f64 {
    let figures = this.figures.address(0);
    let point = this.point.address(0);
    let first = usize(this.matrix.start[0]);
    let move = f32x4.splat(0);
    const toArrived = this.arrived.address(0) - point;
    const lastStart = this.matrix.start.address(this.matrix.slices);
    for (
      let start = this.matrix.start.address(0);
      start < lastStart;
      start += 4, point += 16, figures += FIGURES_BYTES
    ) {
      const last = usize(load<u32>(start, 4));
      const gradient = f32x4.sub(v128.load(figures, PRICE), SlicedMatrix.dot(first, last));
      const size = v128.load(figures, STEP);
      const x = f32x4.mul(lastPull, v128.load(point));
      const free = f32x4.sub(x, f32x4.mul(size, gradient));
      const next = f32x4.pmin(f32x4.pmax(free, v128.load(figures, LOWER)), v128.load(figures, UPPER));
      const change = f32x4.sub(next, x);
      v128.store(point, f32x4.add(next, change));
      first = last;
      if (!measured) continue;
      v128.store(point + toArrived, next);
      move = f32x4.add(move, f32x4.div(f32x4.mul(change, change), size));
    }
    return sumOfLanes(move);
  }

  @inline
  stepDuals(pull: v128, measured: bool): f64 {
    let figures = this.figures.address(0);
    let point = this.point.address(0);
    let first = usize(this.matrix.start[0]);
    let move = f32x4.splat(0);
    const toArrived = this.arrived.address(0) - point;
    const lastStart = this.matrix.start.address(this.matrix.slices);
    for (
      let start = this.matrix.start.address(0);
      start < lastStart;
      start += 4, point += 16, figures += FIGURES_BYTES
    ) {
      const last = usize(load<u32>(start, 4));
      const activity = SlicedMatrix.dot(first, last);
      const size = v128.load(figures, STEP);
      const y = v128.load(point);
      const least = f32x4.add(y, f32x4.mul(size, f32x4.sub(v128.load(figures, LOWER), activity)));
      const most = f32x4.add(y, f32x4.mul(size, f32x4.sub(v128.load(figures, UPPER), activity)));
      const next = f32x4.pmin(f32x4.pmax(v128.load(figures, PRICE), least), most);
      const change = f32x4.sub(next, y);
      v128.store(point, f32x4.mul(pull, f32x4.add(next, change)));
      first = last;
      if (!measured) continue;
      v128.store(point + toArrived, next);
      move = f32x4.add(move, f32x4.div(f32x4.mul(change, change), size));
    }
    return sumOfLanes(move);
  }

  @inline
  private figuresAt(place: i32): usize {
    return this.figures.address(4 * (place & ~3) + (place & 3));
  }
}

@final
export class HalpernSteps {
  columns: Side;
  rows: Side;
  steps: i32 = 0;

  /** `value` has the matrix's entries as preconditioned. */
  constructor(
    private matrix: Matrix,
    private value: Singles,
  ) {
    this.columns = new Side(matrix.columns, matrix.rows, matrix.entries);
    this.rows = new Side(matrix.rows, matrix.columns, matrix.entries);
  }

  /** In the units of the simplex's work. */
  get workPerStep(): i32 {
    const byColumn = this.columns.matrix;
    const byRow = this.rows.matrix;
    return ((byColumn.entries + byRow.entries) >> 2) + byColumn.slices + byRow.slices + 1;
  }

  /** Lays out the part of the matrix whose variables are not `resting`. */
  select(resting: Bytes): void {
    const start = this.matrix.start;
    const index = this.matrix.index;
    const columns = this.matrix.columns;
    const byColumn = this.columns.matrix;
    const byRow = this.rows.matrix;
    byRow.length.clear();
    for (let j = 0; j < columns; j++) {
      if (resting[j]) continue;
      let length = 0;
      for (let e = start[j], last = start[j + 1]; e < last; e++) {
        length += 1 - resting[columns + index[e]];
        byRow.length[index[e]] += 1;
      }
      byColumn.length[j] = length;
    }
    byColumn.arrange(resting, 0, this.rows.point);
    byRow.arrange(resting, columns, this.columns.point);
    for (let j = 0; j < columns; j++) {
      if (resting[j]) continue;
      const own = this.columns.point.address(byColumn.place[j]);
      for (let e = start[j], last = start[j + 1]; e < last; e++) {
        const rowPlace = byRow.place[index[e]];
        if (rowPlace < 0) continue;
        byColumn.push(j, this.rows.point.address(rowPlace), this.value[e]);
        byRow.push(index[e], own, this.value[e]);
      }
    }
  }

  /** The caller then sets each place's figures. */
  restart(): void {
    this.columns.restart();
    this.rows.restart();
    this.steps = 0;
  }

  /** Returns the length of the last step, which is 0 only at an optimum. */
  run(count: i32): f64 {
    for (let k = 1; k < count; k++) this.step(false);
    return sqrt(this.step(true));
  }

  @inline
  private step(measured: bool): f64 {
    const steps = f32(this.steps++);
    const primalMove = this.columns.stepLevels(f32x4.splat(steps / (steps + 1)), measured);
    return primalMove + this.rows.stepDuals(f32x4.splat((steps + 1) / (steps + 2)), measured);
  }
}

function sumOfLanes(lanes: v128): f64 {
  const low = f64(f32x4.extract_lane(lanes, 0)) + f64(f32x4.extract_lane(lanes, 1));
  return low + f64(f32x4.extract_lane(lanes, 2)) + f64(f32x4.extract_lane(lanes, 3));
}
