import { BASIC, type Basis } from '../problem';
import { Simplex, type SimplexStatus } from '../simplex/simplex';
import { LARGE_ROWS, LEAST_NODE_WORK } from '../tuning/search';
import type { WorkMeter } from './work-meter';
import type { Domain } from './model/domain';
import type { MipModel } from './model/mip-model';
import { type Row, rowsAsProblem } from './model/row';

/** A basis that outlives changes to the set of cuts. */
export interface SavedBasis {
  /** Of the model's columns and rows, then of each tight cut. */
  readonly states: Basis;
  readonly tightCuts: readonly Row[];
}

interface SavedOptimum {
  readonly basis: SavedBasis;
  readonly x: Float64Array;
  readonly objective: number;
}

/** The linear program at the present node: the model's rows and some cuts, within the domain's bounds. */
export class Relaxation {
  readonly simplex: Simplex;
  readonly rows: Row[];
  /** The last optimum. */
  readonly x: Float64Array;
  objective = -Infinity;
  /** What the last fresh start of a large model took. */
  private freshWork = Infinity;
  private lastWasFresh = false;
  private countedWork = 0;
  private countedIterations = 0;

  constructor(
    private readonly model: MipModel,
    private readonly domain: Domain,
    private readonly meter: WorkMeter,
  ) {
    this.simplex = new Simplex(model.problem);
    this.rows = model.rows.slice();
    this.x = new Float64Array(model.columns);
  }

  get cuts(): Row[] {
    return this.rows.slice(this.model.rows.length);
  }

  solveFromNothing(cutoff: number): SimplexStatus {
    return this.rows.length >= LARGE_ROWS ? this.solveAfresh(cutoff) : this.solve(cutoff);
  }

  /** From the last basis. If that fails, or in a large model takes longer than a fresh start would, from a fresh start. */
  solve(cutoff: number, workLimit = Infinity): SimplexStatus {
    const warmWorkLimit = this.freshWork * (this.lastWasFresh ? 0.3 : 1);
    const status = this.solveWarm(cutoff, Math.min(workLimit, warmWorkLimit));
    const tooSlow = status === 'stopped' && warmWorkLimit < workLimit && !this.meter.outOfTime();
    this.lastWasFresh = tooSlow;
    return tooSlow || (status === 'failed' && workLimit === Infinity) ? this.solveAfresh(cutoff) : status;
  }

  /** An estimate of the objective with one column's bounds changed; Infinity if that passes the cutoff. */
  strongBranch(column: number, lower: number, upper: number, cutoff: number, iterationLimit: number): number {
    const { status, objective } = this.simplex.tryBounds([[column, lower, upper]], { iterationLimit, cutoff });
    this.count();
    if (status === 'infeasible' || status === 'cutoff') return Infinity;
    return status === 'optimal' || status === 'stopped' ? objective : this.objective;
  }

  addCuts(cuts: readonly Row[]): void {
    if (cuts.length === 0) return;
    for (const cut of cuts) {
      cut.age = 0;
      cut.position = this.rows.push(cut) - 1;
    }
    this.simplex.addRows(cuts);
    this.countReshape();
  }

  ageCuts(): void {
    for (let i = this.model.rows.length; i < this.rows.length; i++) {
      this.rows[i].age = this.isSlack(i) ? this.rows[i].age + 1 : 0;
    }
  }

  /** Removes the slack cuts of at least this age, if there are at least `fewest`. */
  removeCuts(age: number, fewest = 1): void {
    const { rows } = this;
    const first = this.model.rows.length;
    let count = 0;
    for (let i = first; i < rows.length; i++) if (rows[i].age >= age && this.isSlack(i)) count++;
    if (count < fewest) return;
    const drop = new Uint8Array(rows.length);
    let kept = first;
    for (let i = first; i < drop.length; i++) {
      const cut = rows[i];
      if (cut.age >= age && this.isSlack(i)) {
        drop[i] = 1;
        cut.position = -1;
        cut.age = 0;
      } else {
        cut.position = kept;
        rows[kept++] = cut;
      }
    }
    rows.length = kept;
    this.simplex.removeRows(drop);
    this.countReshape();
  }

  saveBasis(): SavedBasis {
    const states = this.simplex.basis();
    const tightCuts: Row[] = [];
    let next = this.model.columns + this.model.rows.length;
    for (let i = this.model.rows.length; i < this.rows.length; i++) {
      const state = states[this.model.columns + i];
      if (state === BASIC) continue;
      tightCuts.push(this.rows[i]);
      states[next++] = state;
    }
    return { states, tightCuts };
  }

  restoreBasis({ states, tightCuts }: SavedBasis): void {
    const { columns } = this.model;
    const own = columns + this.model.rows.length;
    this.addCuts(tightCuts.filter((cut) => cut.position < 0));
    const basis = new Uint8Array(columns + this.rows.length);
    basis.set(states.subarray(0, own));
    for (let k = 0; k < tightCuts.length; k++) basis[columns + tightCuts[k].position] = states[own + k];
    this.followDomain();
    this.simplex.setBasis(basis);
  }

  /** For a heuristic that solves other programs meanwhile. */
  saveOptimum(): SavedOptimum {
    return { basis: this.saveBasis(), x: this.x.slice(), objective: this.objective };
  }

  restoreOptimum({ basis, x, objective }: SavedOptimum): void {
    this.restoreBasis(basis);
    this.x.set(x);
    this.objective = objective;
  }

  /** Whether the domain has moved a bound of one of these columns since the last solve. */
  isBehindDomain(columns: readonly number[]): boolean {
    const { domain, simplex } = this;
    return columns.some((j) => domain.lower[j] !== simplex.lower(j) || domain.upper[j] !== simplex.upper(j));
  }

  private solveWarm(cutoff: number, workLimit: number): SimplexStatus {
    const { simplex, x, meter } = this;
    this.followDomain();
    const status = simplex.solve({ cutoff, workLimit, deadline: meter.clock.deadline, onTick: meter.tick });
    this.count();
    if (status !== 'optimal') return status;
    this.objective = simplex.objective();
    x.set(simplex.values().subarray(0, x.length));
    return this.objective > cutoff ? 'cutoff' : 'optimal';
  }

  /** With the presolve and the starting methods of `solveLp`. The simplex then takes over its basis. */
  private solveAfresh(cutoff: number): SimplexStatus {
    const { simplex, meter, rows, x } = this;
    this.followDomain();
    const before = meter.work;
    const solution = meter.solveLp({
      ...rowsAsProblem(rows, x.length),
      cost: x.map((_, j) => simplex.cost(j)),
      offset: 0,
      columnLower: x.map((_, j) => simplex.lower(j)),
      columnUpper: x.map((_, j) => simplex.upper(j)),
    });
    if (rows.length >= LARGE_ROWS) this.freshWork = Math.max(LEAST_NODE_WORK, meter.work - before);
    if (solution.status !== 'optimal') return solution.status;
    simplex.setBasis(solution.basis);
    return this.solveWarm(cutoff, Infinity);
  }

  private isSlack(row: number): boolean {
    return this.simplex.state(this.model.columns + row) === BASIC;
  }

  /**
   * A continuous column's implied bounds would only add degeneracy, unless they fix it: then no setup that is almost
   * zero can let it run.
   */
  private followDomain(): void {
    const { domain, simplex } = this;
    const { columnLower, columnUpper } = this.model.problem;
    for (const j of domain.moved) {
      const follows = this.model.integer[j] === 1 || domain.isFixed(j);
      const lower = follows ? domain.lower[j] : columnLower[j];
      const upper = follows ? domain.upper[j] : columnUpper[j];
      if (lower !== simplex.lower(j) || upper !== simplex.upper(j)) simplex.setBounds(j, lower, upper);
    }
    domain.forgetMoves();
  }

  private countReshape(): void {
    this.meter.work += 10_000 + 10 * this.rows.reduce((entries, row) => entries + row.index.length, this.x.length);
  }

  private count(): void {
    const { simplex, meter } = this;
    meter.work += simplex.work - this.countedWork + 3 * this.x.length + 500;
    meter.iterations += simplex.iterations - this.countedIterations;
    this.countedWork = simplex.work;
    this.countedIterations = simplex.iterations;
  }
}
