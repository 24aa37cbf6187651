import { AT_LOWER, AT_UPPER, BASIC } from '../../states';
import { LpState } from '../simplex/lp-state';
import { Floats, floats, larger } from '../sparse/arrays';
import { Matrix } from '../sparse/matrix';

/** Each way in which a nonbasic variable could enter the basis: its column, signed for that way, with ranks for rows. */
@final
export class Entrants {
  columns: Matrix;
  byRank: Matrix;
  /** How far its reduced cost is from letting it in. */
  slack: Floats;
  /** One over its unit. */
  perUnit: Floats;

  constructor(lp: LpState) {
    let count = 0;
    let entries = 0;
    for (let v = 0; v < lp.variables; v++) {
      const ways = i32(canMove(lp, v, AT_UPPER)) + i32(canMove(lp, v, AT_LOWER));
      count += ways;
      entries += ways * lp.columnOf(v).count;
    }
    const columns = new Matrix(lp.rows, count, entries);
    this.columns = this.byRank = columns;
    this.slack = floats(count);
    this.perUnit = floats(count);
    for (let v = 0, entrant = 0; v < lp.variables; v++) {
      if (canMove(lp, v, AT_UPPER)) this.put(entrant++, lp, v, 1);
      if (canMove(lp, v, AT_LOWER)) this.put(entrant++, lp, v, -1);
    }
    this.byRank = columns.transposed();
  }

  private put(entrant: i32, lp: LpState, variable: i32, sign: f64): void {
    const columns = this.columns;
    const column = lp.columnOf(variable);
    const start = columns.start[entrant];
    for (let e = 0; e < column.count; e++) {
      columns.index[start + e] = lp.inverse.factorisation.pivots.rankOfRow[column.index[e]];
      columns.value[start + e] = sign * column.value[e];
    }
    columns.start[entrant + 1] = start + column.count;
    this.slack[entrant] = larger(0, sign * lp.reducedCost[variable]);
    this.perUnit[entrant] = 1 / lp.given.unit[variable];
  }
}

function canMove(lp: LpState, variable: i32, towards: i32): bool {
  const state = lp.state[variable];
  return state != BASIC && state != towards && lp.given.lower[variable] != lp.given.upper[variable];
}
