import { BASIC, type Basis, type LpOptions, type Problem, type Vertex } from '../problem';
import { joinVectors, type PackedEntries } from '../sparse/vector';
import { CUTOFF, INFEASIBLE, OPTIMAL, STOPPED, UNBOUNDED } from '../statuses';
import { PRIMAL_TOLERANCE, TIGHTENING_STEP, TIGHTEST_TOLERANCE } from '../tolerances';
import { Kernel, type ScaledProblem } from './kernel';
import type { KernelExports } from './kernel-exports';
import { withoutRows, withRows, type NewRow } from './row-changes';

export type { NewRow };
export type SimplexStatus = 'optimal' | 'infeasible' | 'unbounded' | 'cutoff' | 'stopped' | 'failed';

export interface SimplexLimits {
  readonly iterationLimit?: number;
  readonly workLimit?: number;
  /** Stop once the optimum is proved to be above this. */
  readonly cutoff?: number;
  /** As `performance.now()`. */
  readonly deadline?: number;
  /** How to leave the basis of slacks; `dual` by default. With `auto`, a problem that seems to have no optimum ends as `failed`. */
  readonly method?: LpOptions['method'];
  /** Called every millisecond or so. */
  readonly onTick?: () => void;
}

export type BoundChange = readonly [variable: number, lower: number, upper: number];

export interface TrialLimits extends SimplexLimits {
  /** For a local search, which proves nothing. A `cutoff` then comes sooner, but is only likely. */
  readonly isRough?: boolean;
}

export interface Trial {
  readonly status: SimplexStatus;
  readonly objective: number;
}

/** A point of the first-order method. It is within the columns' bounds, but may break the rows a little. */
export interface Approximation {
  readonly x: Float64Array;
  readonly rowDual: Float64Array;
  /** The largest of the relative primal, dual and gap errors. */
  readonly error: number;
  /** The balance of primal and dual steps; 0 if it is not yet known. */
  readonly weight: number;
}

const STATUSES = new Map<number, SimplexStatus>([
  [OPTIMAL, 'optimal'],
  [INFEASIBLE, 'infeasible'],
  [UNBOUNDED, 'unbounded'],
  [CUTOFF, 'cutoff'],
  [STOPPED, 'stopped'],
]);

/**
 * A linear program that can be changed and solved again from its last basis. It is scaled inside, but every number
 * that passes this class is in the problem's own units. Variables are tied by `[A -I] v = 0`.
 */
export class Simplex {
  readonly columns: number;
  rows: number;
  private held: Kernel | undefined = Kernel.acquire();
  private readonly offset: number;
  private readonly packed = { count: 0, index: new Int32Array(0), value: new Float64Array(0) };
  private earlierIterations = 0;
  private earlierWork = 0;
  private strictness = 1;

  constructor(problem: Problem) {
    this.columns = problem.matrix.columns;
    this.rows = problem.matrix.rows;
    this.offset = problem.offset;
    this.kernel.load(problem);
  }

  get iterations(): number {
    return this.earlierIterations + (this.held?.call.iterations() ?? 0);
  }

  /** A repeatable measure of work; a unit takes about a nanosecond. */
  get work(): number {
    return this.earlierWork + (this.held?.call.work() ?? 0);
  }

  /** Hands the memory on to the next problem, which is quicker than leaving it to be collected. */
  release(): void {
    this.earlierIterations = this.iterations;
    this.earlierWork = this.work;
    this.held?.release();
    this.held = undefined;
  }

  lower(variable: number): number {
    return this.call.lower(variable);
  }

  upper(variable: number): number {
    return this.call.upper(variable);
  }

  cost(column: number): number {
    return this.call.cost(column);
  }

  setBounds(variable: number, lower: number, upper: number): void {
    this.call.setBounds(variable, lower, upper);
  }

  setCost(column: number, cost: number): void {
    this.call.setCost(column, cost);
  }

  /** The new rows are basic. */
  addRows(rows: readonly NewRow[]): void {
    if (rows.length > 0) this.reshape(withRows(this.kernel.problem(), rows), new Uint8Array(this.rows));
  }

  /** Later rows move up. Dropping a row that is not basic spoils the basis, which is then mended. */
  removeRows(drop: Uint8Array): void {
    if (drop.includes(1)) this.reshape(withoutRows(this.kernel.problem(), drop), drop);
  }

  basis(): Basis {
    return this.kernel.states(this.call.currentStates()).slice();
  }

  setBasis(basis: Basis): void {
    if (basis.length !== this.columns + this.rows) throw new RangeError('A basis has a state for each column and row.');
    this.kernel.states(this.call.wantedStates()).set(basis);
    this.call.setBasis();
  }

  state(variable: number): number {
    return this.call.state(variable);
  }

  solve(limits: SimplexLimits = {}): SimplexStatus {
    const { method = 'dual' } = limits;
    this.setLimits(limits);
    if (method === 'auto' || method === 'first-order')
      return statusOf(this.call.solveFromFirstOrder(method !== 'auto'));
    return statusOf(this.call.solve(method === 'primal', this.strictness));
  }

  /** Of the present basis: the variables that are out of their bounds, or whose prices have the wrong sign. */
  countViolations(): number {
    return this.call.countViolations();
  }

  /** Improves a point by first-order steps, until it is within `error`. The basis is left as it is. */
  approximate(from: Approximation, steps: number, error: number, limits: SimplexLimits = {}): Approximation {
    const { columns, rows } = this;
    this.setLimits(limits);
    this.packedValues(columns + rows).set(joinVectors(from.x, from.rowDual));
    const reached = this.call.approximate(steps, error, from.weight);
    const values = this.packedValues(columns + rows);
    return {
      x: values.slice(0, columns),
      rowDual: values.slice(columns),
      error: reached,
      weight: this.call.primalWeight(),
    };
  }

  /** Makes later solves a hundred times stricter. False if they are as strict as they can be. */
  tightenTolerances(): boolean {
    if (PRIMAL_TOLERANCE * this.strictness < 10 * TIGHTEST_TOLERANCE) return false;
    this.strictness /= TIGHTENING_STEP;
    return true;
  }

  /**
   * Tries other bounds by dual steps from an optimal basis, as strong branching does, and goes back to that basis unless
   * `keeps` says otherwise. The objective is an estimate; only `infeasible` and `cutoff` are proved.
   */
  tryBounds(changes: readonly BoundChange[], limits: TrialLimits, keeps?: (trial: Trial) => boolean): Trial {
    const { call } = this;
    const earlier = changes.map(([variable]): BoundChange => [variable, call.lower(variable), call.upper(variable)]);
    this.setLimits(limits);
    call.beginTrial();
    for (const [variable, lower, upper] of changes) call.setBounds(variable, lower, upper);
    const trial = {
      status: statusOf(call.runTrial(limits.isRough ?? false)),
      objective: call.trialObjective() + this.offset,
    };
    if (keeps?.(trial)) return trial;
    for (const [variable, lower, upper] of earlier) call.setBounds(variable, lower, upper);
    call.undoTrial();
    return trial;
  }

  objective(): number {
    return this.call.objective() + this.offset;
  }

  value(variable: number): number {
    return this.call.value(variable);
  }

  reducedCost(variable: number): number {
    return this.call.reducedCost(variable);
  }

  values(): Float64Array {
    return this.packedValues(this.call.values()).slice();
  }

  reducedCosts(): Float64Array {
    return this.packedValues(this.call.reducedCosts()).slice();
  }

  vertex(): Vertex {
    const { columns } = this;
    const values = this.values();
    const prices = this.reducedCosts();
    return {
      x: values.slice(0, columns),
      rowActivity: values.slice(columns),
      reducedCost: prices.slice(0, columns),
      rowDual: prices.slice(columns),
      basis: this.basis(),
    };
  }

  /** Straight after `infeasible`: the weights of `UnsolvedLp.farkas`; all 0 if a variable's own bounds cross. */
  farkas(): Float64Array {
    return this.unpack(this.call.farkas(), this.rows);
  }

  /** Straight after `unbounded`: a direction of the columns along which the objective falls for ever. */
  ray(): Float64Array {
    return this.unpack(this.call.ray(), this.columns);
  }

  basicVariable(position: number): number {
    return this.call.basicVariable(position);
  }

  /** -1 for a nonbasic variable. */
  positionOf(variable: number): number {
    return this.call.positionOf(variable);
  }

  /** Over the nonbasic variables: `basic + sum of value * variable = 0`. This and the next three share one buffer. */
  tableauRow(position: number): PackedEntries {
    return this.copyPacked(this.call.tableauRow(position));
  }

  /** Over the rows: the weights whose sum of rows of `[A -I]` is that row of the tableau. */
  inverseRow(position: number): PackedEntries {
    return this.copyPacked(this.call.inverseRow(position));
  }

  /** Over the positions: how much each basic variable falls as this one rises by 1. */
  tableauColumn(variable: number): PackedEntries {
    return this.copyPacked(this.call.tableauColumn(variable));
  }

  /** Over the positions: the inverse of the basis times a vector over the rows. */
  solveColumn(index: ArrayLike<number>, value: ArrayLike<number>): PackedEntries {
    this.kernel.ints(this.call.packedIndex(), this.columns + this.rows).set(index);
    this.packedValues(index.length).set(value);
    return this.copyPacked(this.call.solveColumn(index.length));
  }

  /** Runs `work`, which may solve under other bounds and must put them back, and returns to the present optimum. */
  tentatively<Result>(work: () => Result): Result {
    this.call.beginTrial();
    const result = work();
    this.call.undoTrial();
    return result;
  }

  /** Estimates the steepest-edge weights of a basis that was set. They are otherwise 1 until each is first used. */
  weighEdges(): void {
    this.call.weighEdges();
  }

  /** At an optimum, which must then stay as it is for as long as `room` is asked for. */
  beginRanging(): void {
    this.call.beginRanging();
  }

  /**
   * How far the cost of each basic column, or the bound of each nonbasic variable, may fall and may rise, in pairs.
   * It takes up to `RANGED_AT_ONCE` variables, and what it gives is good until the next call.
   */
  room(of: 'cost' | 'bound', variables: Int32Array): Float64Array {
    this.kernel.ints(this.call.packedIndex(), variables.length).set(variables);
    return this.kernel.floats(this.call.range(variables.length, of === 'cost'), 2 * variables.length);
  }

  private get kernel(): Kernel {
    if (!this.held) throw new Error('This simplex has been released.');
    return this.held;
  }

  private get call(): KernelExports {
    return this.kernel.call;
  }

  private packedValues(count: number): Float64Array {
    return this.kernel.floats(this.call.packedValue(), count);
  }

  private copyPacked(count: number): PackedEntries {
    const { packed } = this;
    if (packed.index.length < count) {
      packed.index = new Int32Array(this.columns + this.rows);
      packed.value = new Float64Array(this.columns + this.rows);
    }
    packed.count = count;
    packed.index.set(this.kernel.ints(this.call.packedIndex(), count));
    packed.value.set(this.packedValues(count));
    return packed;
  }

  /** Entries from `length` on are left out. */
  private unpack(count: number, length: number): Float64Array {
    const { index, value } = this.copyPacked(count);
    const full = new Float64Array(length);
    for (let k = 0; k < count; k++) if (index[k] < length) full[index[k]] = value[k];
    return full;
  }

  private setLimits({ iterationLimit, workLimit, cutoff, deadline = Infinity, onTick }: SimplexLimits): void {
    this.call.setLimits(iterationLimit ?? Infinity, workLimit ?? Infinity, (cutoff ?? Infinity) - this.offset);
    this.kernel.tick = (): boolean => {
      onTick?.();
      return deadline < Infinity && performance.now() >= deadline;
    };
  }

  /** Loads a problem with other rows, and carries the basis and its edge weights over. */
  private reshape(problem: ScaledProblem, drop: Uint8Array): void {
    const { kernel, call, columns } = this;
    const oldBasis = this.basis();
    const oldWeights = kernel.floats(call.edgeWeights(), this.rows);
    const basis = new Uint8Array(problem.unit.length).fill(BASIC);
    const weightOf = new Float64Array(basis.length).fill(1);
    for (let old = 0, v = 0; old < oldBasis.length; old++) {
      if (old >= columns && drop[old - columns]) continue;
      if (oldBasis[old] === BASIC) weightOf[v] = oldWeights[call.positionOf(old)];
      basis[v++] = oldBasis[old];
    }
    this.earlierIterations = this.iterations;
    this.earlierWork = this.work + 10 * (problem.matrix.start[columns] + basis.length);
    this.rows = problem.matrix.rows;
    kernel.loadScaled(problem);
    this.setBasis(basis);
    const weights = kernel.floats(call.edgeWeights(), this.rows);
    for (let position = 0; position < this.rows; position++) weights[position] = weightOf[call.basicVariable(position)];
  }
}

function statusOf(code: number): SimplexStatus {
  return STATUSES.get(code) ?? 'failed';
}
