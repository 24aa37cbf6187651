// A problem with a basis, its inverse, and the values and prices that follow from them. The tableau itself is never
// formed: a row or a column of it is worked out on demand.
import { AT_LOWER, AT_UPPER, AT_ZERO, BASIC } from '../../states';
import { DUAL_TOLERANCE, PRIMAL_TOLERANCE } from '../../tolerances';
import { ProductForm } from '../lu/product-form';
import { Bytes, Floats, Ints, bytes, dot, floats, ints, larger } from '../sparse/arrays';
import { Matrix } from '../sparse/matrix';
import { PackedVector } from '../sparse/vector';
import { NonbasicRows } from './nonbasic-rows';
import { ScaledProblem } from './scaled-problem';

@final
export class LpState {
  matrix: Matrix;
  rows: i32;
  columns: i32;
  variables: i32;
  /** The costs and bounds in use, which perturbation and shifting move away from those of `given`. */
  cost: Floats;
  lower: Floats;
  upper: Floats;
  costsMoved: bool = false;
  boundsMoved: bool = false;
  primalTolerance: f64 = PRIMAL_TOLERANCE;
  dualTolerance: f64 = DUAL_TOLERANCE;

  state: Bytes;
  /** The way in which a variable can leave its bound: 1 up, -1 down, 0 if it is basic, fixed or free. */
  direction: Floats;
  basic: Ints;
  /** -1 for a nonbasic variable. */
  positionOf: Ints;
  /** Nonbasic variables' values; 0 for basic ones. */
  value: Floats;
  reducedCost: Floats;
  /** By position. `edgeWeight` is the squared length of that row of the inverse, or an estimate. */
  basicValue: Floats;
  basicLower: Floats;
  basicUpper: Floats;
  edgeWeight: Floats;

  inverse: ProductForm;
  factored: bool = false;
  inverseRow: PackedVector;
  pivotRow: PackedVector;
  pivotColumn: PackedVector;
  iterations: i32 = 0;
  /** How many singular bases have been mended. */
  repairs: i32 = 0;
  /** Work done outside the inverse and the pricing. */
  otherWork: i64 = 0;

  /** For whoever needs them during one call. */
  input: PackedVector;
  output: PackedVector;
  byRow: Floats;
  rowSize: Floats;

  private nonbasicRows: NonbasicRows;
  private repaired: Ints;

  /** Starts from the basis of slacks. */
  constructor(public given: ScaledProblem) {
    const rows = given.matrix.rows;
    const columns = given.matrix.columns;
    const variables = rows + columns;
    this.matrix = given.matrix;
    this.rows = rows;
    this.columns = columns;
    this.variables = variables;
    this.cost = floats(variables).copy(given.cost);
    this.lower = floats(variables).copy(given.lower);
    this.upper = floats(variables).copy(given.upper);
    this.state = bytes(variables);
    this.direction = floats(variables);
    this.basic = ints(rows);
    this.positionOf = ints(variables).fill(-1);
    this.value = floats(variables);
    this.reducedCost = floats(variables);
    this.basicValue = floats(rows);
    this.basicLower = floats(rows);
    this.basicUpper = floats(rows);
    this.edgeWeight = floats(rows).fill(1);
    this.inverse = new ProductForm(given.matrix);
    this.inverseRow = new PackedVector(rows);
    this.pivotRow = new PackedVector(variables);
    this.pivotColumn = new PackedVector(rows);
    this.input = new PackedVector(rows);
    this.output = new PackedVector(rows);
    this.byRow = floats(rows);
    this.rowSize = floats(rows);
    this.nonbasicRows = new NonbasicRows(given.matrix);
    this.repaired = ints(rows);
    for (let i = 0; i < rows; i++) this.enterBasis(i, columns + i);
    for (let j = 0; j < columns; j++) this.setNonbasic(j, AT_LOWER);
  }

  get work(): i64 {
    return this.inverse.work + this.nonbasicRows.work + this.otherWork;
  }

  /** Puts a nonbasic variable on the side wanted, or on the other if that one is unbounded. */
  setNonbasic(variable: i32, wanted: i32): void {
    const lower = this.lower[variable];
    const upper = this.upper[variable];
    const movable = f64(lower < upper);
    if (upper < Infinity && (wanted == AT_UPPER || lower == -Infinity)) this.place(variable, AT_UPPER, upper, -movable);
    else if (lower > -Infinity) this.place(variable, AT_LOWER, lower, movable);
    else this.place(variable, AT_ZERO, 0, 0);
  }

  setAllNonbasic(): void {
    for (let v = 0; v < this.variables; v++) if (this.state[v] != BASIC) this.setNonbasic(v, this.state[v]);
  }

  nearerBound(variable: i32, level: f64): i32 {
    return this.upper[variable] - level < level - this.lower[variable] ? AT_UPPER : AT_LOWER;
  }

  /** Changes the lists of the basis, but not the inverse. The variable that leaves is left for the caller to put on a bound. */
  exchange(position: i32, entering: i32): i32 {
    const leaving = this.leaveBasis(position);
    this.enterBasis(position, entering);
    return leaving;
  }

  /** Puts these variables in these positions. Values, prices, states and the inverse are left to the caller. */
  arrange(wanted: Ints): void {
    const basic = this.basic;
    for (let position = 0; position < this.rows; position++) {
      if (basic[position] != wanted[position]) this.leaveBasis(position);
    }
    for (let position = 0; position < this.rows; position++) {
      if (basic[position] != wanted[position]) this.enterBasis(position, wanted[position]);
    }
  }

  /** One step of the simplex method, for which `pivotColumn` and `inverseRow` have been worked out. */
  pivot(position: i32, entering: i32, pivot: f64, enteringValue: f64, leavesAt: i32): void {
    this.inverse.update(position, pivot);
    this.setNonbasic(this.exchange(position, entering), leavesAt);
    this.basicValue[position] = enteringValue;
    this.iterations++;
  }

  /** Factors the basis afresh. Returns whether the basis was singular, and has been mended with slacks. */
  refactor(): bool {
    const repaired = this.repaired.copy(this.basic);
    this.factored = true;
    if (this.inverse.refactor(repaired)) return false;
    if (++this.repairs > 1) this.inverse.raiseThreshold();
    for (let position = 0; position < this.rows; position++) {
      if (repaired[position] == this.basic[position]) continue;
      const leaving = this.exchange(position, repaired[position]);
      this.setNonbasic(leaving, this.nearerBound(leaving, this.basicValue[position]));
      this.edgeWeight[position] = 1;
    }
    return true;
  }

  columnOf(variable: i32): PackedVector {
    this.input.count = 0;
    this.input.pushColumn(this.matrix, variable, 1);
    return this.input;
  }

  computeColumn(variable: i32): void {
    this.inverse.ftran(this.columnOf(variable), this.pivotColumn, true);
  }

  /** Prices `inverseRow` into `pivotRow`. */
  priceRow(): void {
    this.nonbasicRows.price(this.inverseRow, this.positionOf, this.pivotRow);
  }

  computeRow(position: i32): void {
    this.inverse.btranUnit(position, this.inverseRow);
    this.priceRow();
  }

  restoreCosts(): void {
    this.cost.copy(this.given.cost);
    this.costsMoved = false;
  }

  restoreBounds(): void {
    this.lower.copy(this.given.lower);
    this.upper.copy(this.given.upper);
    this.boundsMoved = false;
    this.setAllNonbasic();
  }

  objective(): f64 {
    const cost = this.cost;
    const basic = this.basic;
    const basicValue = this.basicValue;
    let sum = dot(cost, this.value);
    for (let position = 0, rows = this.rows; position < rows; position++)
      sum += cost[basic[position]] * basicValue[position];
    return sum;
  }

  @inline
  levelOf(variable: i32): f64 {
    const position = this.positionOf[variable];
    return position < 0 ? this.value[variable] : this.basicValue[position];
  }

  /** How far the basic variable at a position is outside its bounds; not positive if it is inside. */
  @inline
  primalViolation(position: i32): f64 {
    const level = this.basicValue[position];
    return larger(this.basicLower[position] - level, level - this.basicUpper[position]);
  }

  /** How much a unit move of a variable off its bound would gain; not positive if nothing. */
  @inline
  dualViolation(variable: i32): f64 {
    const reducedCost = this.reducedCost[variable];
    return this.state[variable] == AT_ZERO ? abs(reducedCost) : -this.direction[variable] * reducedCost;
  }

  /** By position: the square of each violation that is beyond the tolerance, and otherwise 0. */
  measureViolations(squares: Floats): void {
    const values = this.basicValue;
    const lower = this.basicLower;
    const upper = this.basicUpper;
    const tolerance = f64x2.splat(this.primalTolerance);
    for (let position = 0, rows = this.rows; position < rows; position += 2) {
      const level = v128.load(values.address(position));
      const below = f64x2.sub(v128.load(lower.address(position)), level);
      const amount = f64x2.pmax(below, f64x2.sub(level, v128.load(upper.address(position))));
      v128.store(squares.address(position), v128.and(f64x2.mul(amount, amount), f64x2.gt(amount, tolerance)));
    }
  }

  countPrimalViolations(): i32 {
    let count = 0;
    for (let position = 0; position < this.rows; position++) {
      count += i32(!(this.primalViolation(position) <= this.primalTolerance));
    }
    return count;
  }

  countDualViolations(): i32 {
    let count = 0;
    for (let v = 0; v < this.variables; v++) count += i32(!(this.dualViolation(v) <= this.dualTolerance));
    return count;
  }

  @inline
  private place(variable: i32, state: i32, value: f64, direction: f64): void {
    this.state[variable] = i8(state);
    this.value[variable] = value;
    this.direction[variable] = direction;
  }

  private leaveBasis(position: i32): i32 {
    const variable = this.basic[position];
    this.positionOf[variable] = -1;
    this.nonbasicRows.makeNonbasic(variable);
    return variable;
  }

  private enterBasis(position: i32, variable: i32): void {
    this.basic[position] = variable;
    this.positionOf[variable] = position;
    this.place(variable, BASIC, 0, 0);
    this.reducedCost[variable] = 0;
    this.basicLower[position] = this.lower[variable];
    this.basicUpper[position] = this.upper[variable];
    this.nonbasicRows.makeBasic(variable);
  }
}
