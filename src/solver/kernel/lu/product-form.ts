// The inverse of the basis as a product of elementary transformations (Beale 1971):
//
//     B^-1 = U^-1 R_k ... R_1 L^-1
//
// LU factorisation gives the column etas of L and U. Each pivot then adds one row eta R and one column of U (Forrest and
// Tomlin 1972). Vectors are held in pivot order. A pivot retires the leaving column's rank and opens a new last one,
// so no stored index ever changes, nothing is deleted, and pivots can be taken back.
import { STRICTEST_PIVOT_THRESHOLD } from '../../tolerances';
import {
  DENSE_RESULT,
  DENSITY_FOLLOWING,
  ENTRIES_PER_ETA_VISIT,
  FEWEST_UPDATES,
  LEAST_UPDATE_ROOM,
  MOST_UPDATE_ROOM,
  REFACTOR_WORK_RATIO,
} from '../../tuning/simplex';
import { Floats, Ints, floats, ints, smaller } from '../sparse/arrays';
import { mark } from '../sparse/marks';
import { Matrix } from '../sparse/matrix';
import { PackedVector } from '../sparse/vector';
import { Factorisation } from './factorisation';
import { EtaFile } from './eta-file';
import { TriangularSolve } from './triangular-solve';
import { LuFactors } from './lu-factors';

@final
export class ProductForm {
  updates: i32 = 0;
  refactorisations: i32 = 0;
  private rows: i32;
  private mostUpdates: i32;
  factorisation: Factorisation;
  factors: LuFactors;
  private rowEtas: EtaFile;
  /** The rank that each update retired, and that rank's entry of `reciprocal`. */
  private retired: Ints;
  private retiredReciprocal: Floats;
  /** One over the diagonal of U; 0 for a retired rank, which so drops out of every transformation. */
  reciprocal: Floats;
  ones: Floats;
  private positionOfRank: Ints;
  private rankOfPosition: Ints;
  private single: TriangularSolve<f64>;
  private pair: TriangularSolve<v128>;
  /** The entering column and the leaving row part of the way through their transformations, kept for `update`. */
  private spike: PackedVector;
  private partialRow: PackedVector;
  private freshUpperSize: i32 = 0;
  private ownWork: i64 = 0;
  private refactorWork: i64 = 0;
  private workLostToUpdates: i64 = 0;

  constructor(private matrix: Matrix) {
    const rows = matrix.rows;
    const mostUpdates = min(MOST_UPDATE_ROOM, LEAST_UPDATE_ROOM + (rows >> 3));
    const ranks = rows + mostUpdates + 64;
    this.rows = rows;
    this.mostUpdates = mostUpdates;
    this.factorisation = new Factorisation(matrix, rows);
    this.factors = new LuFactors(matrix, ranks);
    this.rowEtas = new EtaFile(mostUpdates, rows);
    this.retired = ints(mostUpdates);
    this.retiredReciprocal = floats(mostUpdates);
    this.reciprocal = floats(ranks);
    this.ones = floats(ranks).fill(1);
    this.positionOfRank = ints(ranks);
    this.rankOfPosition = ints(rows);
    this.single = new TriangularSolve<f64>(ranks);
    this.pair = new TriangularSolve<v128>(ranks);
    this.spike = new PackedVector(ranks);
    this.partialRow = new PackedVector(ranks);
  }

  /** A running count of arithmetic, which stands in for time wherever a choice must be repeatable. */
  get work(): i64 {
    return this.ownWork + this.single.work + this.pair.work;
  }

  /** Starts the list of etas afresh. Dependent columns of `basic` are replaced by slacks; false if there were any. */
  refactor(basic: Ints): bool {
    const factorisation = this.factorisation;
    const factors = this.factors;
    const pivots = factorisation.pivots;
    factorisation.run(basic, this.rows);
    const independent = pivots.count;
    for (let position = 0, row = 0; pivots.count < this.rows; position++) {
      if (pivots.rankOfColumn[position] >= 0) continue;
      while (pivots.rankOfRow[row] >= 0) row++;
      basic[position] = this.matrix.columns + row;
      pivots.add(row, position, -1);
    }
    factors.assemble(factorisation, basic, independent);
    for (let k = 0; k < this.rows; k++) this.reciprocal[k] = 1 / pivots.value[k];
    this.positionOfRank.copy(pivots.column);
    this.rankOfPosition.copy(pivots.rankOfColumn);
    this.updates = 0;
    this.rowEtas.size = 0;
    this.workLostToUpdates = 0;
    this.freshUpperSize = factors.upperColumns.size;
    this.refactorWork = factorisation.work + 4 * (factors.lowerColumns.size + factors.upperColumns.size);
    this.ownWork += this.refactorWork;
    this.refactorisations++;
    return independent == this.rows;
  }

  /** Makes later refactorisations prefer accuracy to sparsity. */
  raiseThreshold(): void {
    const markowitz = this.factorisation.markowitz;
    markowitz.threshold = smaller(STRICTEST_PIVOT_THRESHOLD, 3 * markowitz.threshold);
  }

  /** Whether the added etas have cost as much as a refactorisation would, which is when the mean cost a pivot is least. */
  needsRefactor(): bool {
    if (this.updates >= this.mostUpdates) return true;
    const refresh = this.refactorWork + this.matrix.entries + 4 * this.matrix.columns;
    return this.updates >= FEWEST_UPDATES && f64(this.workLostToUpdates) > REFACTOR_WORK_RATIO * f64(refresh);
  }

  hasRoomFor(updates: i32): bool {
    return this.updates + updates <= this.mostUpdates;
  }

  /** FTRAN, the forward transformation: B^-1 times a vector over rows. `entering` keeps what `update` needs. */
  ftran(column: PackedVector, result: PackedVector, entering: bool): void {
    this.single.load(column, this.factorisation.pivots.rankOfRow);
    this.finishFtran<f64>(this.single, this.isDense(column, result), result, entering);
  }

  /** FTRAN of the entering column and a second vector in one pass. Returns the second at the first's non-zeros. */
  ftranPair(column: PackedVector, second: PackedVector, result: PackedVector): Floats {
    this.pair.load(column, this.factorisation.pivots.rankOfRow);
    const dense = this.isDense(second, result);
    this.pair.load(second, this.factorisation.pivots.rankOfRow, 1, dense);
    this.finishFtran<v128>(this.pair, dense, result, true);
    return this.pair.companion;
  }

  /** BTRAN, the backward transformation: a vector over positions times B^-1. */
  btran(row: PackedVector, result: PackedVector): void {
    this.single.load(row, this.rankOfPosition);
    const dense = this.isDense(row, result);
    const ranks = this.rows + this.updates;
    if (dense) this.single.forwardSolveDense(this.factors.upperRows, this.reciprocal, 0, ranks);
    else this.single.forwardSolveSparse(this.factors.upperRows, this.reciprocal, 0, ranks);
    this.single.applyRowEtasTransposed(this.rowEtas, this.retired, this.rows, this.updates, !dense);
    this.finishBtran(dense, result);
  }

  /** BTRAN of a unit vector: one row of B^-1. Keeps what `update` needs. */
  btranUnit(position: i32, result: PackedVector): void {
    this.startBtranUnit(position);
    this.single.applyRowEtasTransposed(this.rowEtas, this.retired, this.rows, this.updates, true);
    this.finishBtran(result.density > DENSE_RESULT, result);
  }

  /** As much of a leaving row's BTRAN as `update` needs. */
  prepareLeaving(position: i32): void {
    this.startBtranUnit(position);
    this.single.clear();
  }

  /** As much of an entering column's FTRAN as `update` needs. Returns its pivot in the last row transformed. */
  prepareEntering(column: PackedVector): f64 {
    const solve = this.single;
    const row = this.partialRow;
    solve.load(column, this.factorisation.pivots.rankOfRow);
    this.startFtran<f64>(solve, false, 0, true);
    let pivot: f64 = 0;
    for (let k = 0; k < row.count; k++) pivot += row.value[k] * solve.x[row.index[k]];
    solve.clear();
    this.workLostToUpdates += this.rowEtas.size + 2 * this.updates;
    return pivot;
  }

  /** Puts the last entering column in place of the one at `position`, whose row was the last transformed. */
  update(position: i32, pivot: f64): void {
    const update = this.updates++;
    const old = this.rankOfPosition[position];
    const rank = this.rows + update;
    const reciprocal = this.reciprocal;
    const upperColumns = this.factors.upperColumns;
    const upperRows = this.factors.upperRows;
    storeEta(this.rowEtas, update, this.partialRow, old, -1 / reciprocal[old]);
    storeEta(upperColumns, rank, this.spike, old, 1);
    upperColumns.noteOwners(rank, rank + 1);
    upperRows.open(rank, 4);
    for (let e = upperColumns.start[rank], last = upperColumns.end[rank]; e < last; e++) {
      upperRows.append(upperColumns.index[e], rank, upperColumns.value[e]);
    }
    this.retired[update] = old;
    this.retiredReciprocal[update] = reciprocal[old];
    reciprocal[rank] = reciprocal[old] / pivot;
    reciprocal[old] = 0;
    this.positionOfRank[rank] = position;
    this.rankOfPosition[position] = rank;
    this.ownWork += this.partialRow.count + 3 * this.spike.count;
  }

  /** Takes back all but the first `updates` pivots since the last refactorisation. */
  rewind(updates: i32): void {
    const upperColumns = this.factors.upperColumns;
    while (this.updates > updates) {
      const update = --this.updates;
      const rank = this.rows + update;
      for (let e = upperColumns.start[rank]; e < upperColumns.end[rank]; e++) {
        this.factors.upperRows.end[upperColumns.index[e]] -= 1;
      }
      upperColumns.size = upperColumns.start[rank];
      this.rowEtas.size = this.rowEtas.start[update];
      this.reciprocal[this.retired[update]] = this.retiredReciprocal[update];
      this.rankOfPosition[this.positionOfRank[rank]] = this.retired[update];
    }
  }

  private isDense(input: PackedVector, result: PackedVector): bool {
    return result.density > DENSE_RESULT || input.count > DENSE_RESULT * this.rows;
  }

  private startBtranUnit(position: i32): void {
    const solve = this.single;
    const rank = this.rankOfPosition[position];
    const ranks = this.rows + this.updates;
    solve.x[rank] = 1;
    mark(solve.marks, rank);
    solve.forwardSolveSparse(this.factors.upperRows, this.reciprocal, rank, ranks);
    solve.collect(ranks, false, this.partialRow);
  }

  private startFtran<L>(solve: TriangularSolve<L>, dense: bool, density: f64, entering: bool): void {
    const factors = this.factors;
    if (dense && this.isFlat(factors.lowerColumns, density)) solve.forwardSolveFlat(factors.lowerColumns);
    else if (dense) solve.forwardSolveDense(factors.lowerColumns, this.ones, this.factorisation.firstLower, this.rows);
    else solve.forwardSolveSparse(factors.lowerColumns, this.ones, this.factorisation.firstLower, this.rows);
    solve.applyRowEtas(this.rowEtas, this.retired, this.rows, this.updates);
    if (entering) solve.collect(this.rows + this.updates, dense, this.spike);
  }

  private finishFtran<L>(solve: TriangularSolve<L>, dense: bool, result: PackedVector, entering: bool): void {
    const factors = this.factors;
    const ranks = this.rows + this.updates;
    this.startFtran<L>(solve, dense, result.density, entering);
    const fill = dense
      ? this.backSolveAll<L>(solve, factors.upperColumns, this.reciprocal, ranks, this.rankOfPosition, result)
      : solve.backSolveSparse(factors.upperColumns, this.reciprocal, ranks, this.positionOfRank, result);
    this.account(result, fill, this.rowEtas.size + 2 * this.updates);
  }

  private finishBtran(dense: bool, result: PackedVector): void {
    const solve = this.single;
    const pivots = this.factorisation.pivots;
    const fill = dense
      ? this.backSolveAll<f64>(solve, this.factors.lowerRows, this.ones, this.rows, pivots.rankOfRow, result)
      : solve.backSolveSparse(this.factors.lowerRows, this.ones, this.rows, pivots.row, result);
    this.account(result, fill, this.updates);
  }

  private backSolveAll<L>(
    solve: TriangularSolve<L>,
    etas: EtaFile,
    scale: Floats,
    count: i32,
    rankOf: Ints,
    result: PackedVector,
  ): i32 {
    if (this.isFlat(etas, result.density)) solve.backSolveFlat(etas, scale);
    else solve.backSolveDense(etas, scale, count);
    return solve.moveOut(scale, rankOf, result);
  }

  private isFlat(etas: EtaFile, density: f64): bool {
    return f64(etas.size) < density * ENTRIES_PER_ETA_VISIT * this.rows;
  }

  private account(result: PackedVector, fill: i32, rowEtaWork: i32): void {
    const share = f64(fill) / (this.rows + 1);
    result.density += DENSITY_FOLLOWING * (share - result.density);
    const spikes = this.factors.upperColumns.size - this.freshUpperSize;
    this.workLostToUpdates += rowEtaWork + i32(smaller(1, 2 * share) * spikes);
  }
}

/** Stores a multiple of `vector`, without its entry at `omitted`, as the last eta of a file. */
function storeEta(etas: EtaFile, k: i32, vector: PackedVector, omitted: i32, multiple: f64): void {
  etas.open(k, vector.count);
  for (let e = 0, count = vector.count; e < count; e++) {
    if (vector.index[e] != omitted) etas.push(k, vector.index[e], multiple * vector.value[e]);
  }
  etas.size = etas.end[k];
}
