// The ratio tests of ranging, for a block of bounds or costs at a time. The basis must be optimal, freshly factorised,
// and left as it is.
import { DENSE_BLOCK, RANGED_AT_ONCE } from '../../tuning/analysis';
import { LpState } from '../simplex/lp-state';
import { Floats, Ints, floats, larger } from '../sparse/arrays';
import { Marks, createMarks, mark, wordsFor } from '../sparse/marks';
import { Block } from './block';
import { Entrants } from './entrants';
import { RatioTests } from './ratio-tests';

@final
export class Ranger {
  /** For each variable that was asked for, how far its bound or cost may fall and how far rise. */
  room: Floats = floats(2 * RANGED_AT_ONCE);
  private block: Block;
  private tests: RatioTests = new RatioTests();
  private entrants: Entrants;
  private touched: Marks;
  /** By rank: the basic variable's unit, and its distances from its bounds. */
  private unit: Floats;
  private aboveLower: Floats;
  private belowUpper: Floats;

  constructor(
    private lp: LpState,
    private asked: Ints,
  ) {
    const entrants = new Entrants(lp);
    this.block = new Block(lp.rows);
    this.entrants = entrants;
    this.touched = createMarks(entrants.columns.columns);
    this.unit = floats(lp.rows);
    this.aboveLower = floats(lp.rows);
    this.belowUpper = floats(lp.rows);
    for (let rank = 0; rank < lp.rows; rank++) {
      const variable = lp.basic[lp.inverse.factorisation.pivots.column[rank]];
      this.unit[rank] = lp.given.unit[variable];
      this.aboveLower[rank] = larger(0, lp.levelOf(variable) - lp.given.lower[variable]);
      this.belowUpper[rank] = larger(0, lp.given.upper[variable] - lp.levelOf(variable));
    }
  }

  /** How far each nonbasic variable can move before a basic one meets a bound. */
  rangeBounds(count: i32): void {
    const lp = this.lp;
    const block = this.block;
    const tests = this.tests;
    for (let lane = 0; lane < count; lane++) {
      const column = lp.columnOf(this.asked[lane]);
      const rankOfRow = lp.inverse.factorisation.pivots.rankOfRow;
      for (let e = 0; e < column.count; e++) block.add(rankOfRow[column.index[e]], lane, column.value[e]);
      tests.laneUnit[lane] = 1 / lp.given.unit[this.asked[lane]];
    }
    block.forwardSolve(lp.inverse.factors.lowerColumns, lp.inverse.ones);
    block.backSolve(lp.inverse.factors.upperColumns, lp.inverse.reciprocal);
    tests.begin();
    for (let k = 0; k < block.count; k++) this.testBasic(block.filled[k]);
    block.work += 3 * block.count;
    this.finish(count, 1);
  }

  /** How far the cost of each basic column can move before another variable wants to enter. */
  rangeCosts(count: i32): void {
    const lp = this.lp;
    const block = this.block;
    for (let lane = 0; lane < count; lane++) {
      block.add(lp.inverse.factorisation.pivots.rankOfColumn[lp.positionOf[this.asked[lane]]], lane, 1);
      this.tests.laneUnit[lane] = lp.given.unit[this.asked[lane]];
    }
    block.forwardSolve(lp.inverse.factors.upperRows, lp.inverse.reciprocal);
    block.backSolve(lp.inverse.factors.lowerRows, lp.inverse.ones);
    this.tests.begin();
    if (block.count > DENSE_BLOCK * lp.rows) this.testEntrants(0, this.entrants.columns.columns);
    else this.testTouchedEntrants();
    this.finish(count, lp.given.costUnit);
  }

  @inline
  private testBasic(rank: i32): void {
    const lanes = this.block.address(rank);
    const a = v128.load(lanes, 0);
    const b = v128.load(lanes, 16);
    const c = v128.load(lanes, 32);
    const d = v128.load(lanes, 48);
    this.tests.test(a, b, c, d, this.aboveLower[rank], this.unit[rank]);
    if (this.belowUpper[rank] == Infinity) return;
    this.tests.test(f64x2.neg(a), f64x2.neg(b), f64x2.neg(c), f64x2.neg(d), this.belowUpper[rank], this.unit[rank]);
  }

  private testTouchedEntrants(): void {
    const byRank = this.entrants.byRank;
    const touched = this.touched;
    for (let k = 0; k < this.block.count; k++) {
      const rank = this.block.filled[k];
      for (let e = byRank.start[rank], last = byRank.start[rank + 1]; e < last; e++) mark(touched, byRank.index[e]);
    }
    for (let word = 0, words = wordsFor(byRank.rows); word < words; word++) {
      for (let pending = touched[word]; pending != 0; pending &= pending - 1) {
        const entrant = (word << 6) + i32(ctz(pending));
        this.testEntrants(entrant, entrant + 1);
      }
      touched[word] = 0;
    }
  }

  /** As a basic column's cost rises, an entrant's reduced cost falls by its entry in the tableau. */
  private testEntrants(first: i32, end: i32): void {
    const block = this.block;
    const tests = this.tests;
    const start = this.entrants.columns.start;
    const rank = this.entrants.columns.index;
    const value = this.entrants.columns.value;
    const slack = this.entrants.slack;
    const perUnit = this.entrants.perUnit;
    for (let entrant = first; entrant < end; entrant++) {
      let a = f64x2.splat(0);
      let b = a;
      let c = a;
      let d = a;
      for (let e = start[entrant], last = start[entrant + 1]; e < last; e++) {
        const weights = block.address(rank[e]);
        const entry = f64x2.splat(value[e]);
        a = f64x2.add(a, f64x2.mul(v128.load(weights, 0), entry));
        b = f64x2.add(b, f64x2.mul(v128.load(weights, 16), entry));
        c = f64x2.add(c, f64x2.mul(v128.load(weights, 32), entry));
        d = f64x2.add(d, f64x2.mul(v128.load(weights, 48), entry));
      }
      tests.test(a, b, c, d, slack[entrant], perUnit[entrant]);
    }
    block.work += start[end] - start[first] + 2 * (end - first);
  }

  private finish(count: i32, unit: f64): void {
    const tests = this.tests;
    for (let lane = 0; lane < count; lane++) {
      this.room[2 * lane] = (abs(tests.fall[lane]) * unit) / tests.laneUnit[lane];
      this.room[2 * lane + 1] = (abs(tests.rise[lane]) * unit) / tests.laneUnit[lane];
    }
    this.block.clear();
    this.lp.otherWork += this.block.work;
    this.block.work = 0;
  }
}
