import { AT_LOWER, BASIC } from '../../states';
import { Factorisation } from '../lu/factorisation';
import { Bytes, Ints, ints } from '../sparse/arrays';
import { LpState } from './lp-state';

/** Makes `wanted`, which has a basic variable a row, the basis. Those that stay keep their positions and weights. */
export function installBasis(lp: LpState, wanted: Bytes): void {
  for (let v = 0, position = 0; v < lp.variables; v++) {
    if (wanted[v] != BASIC || lp.positionOf[v] >= 0) continue;
    while (wanted[lp.basic[position]] == BASIC) position++;
    lp.exchange(position, v);
    lp.edgeWeight[position] = 1;
    lp.factored = false;
  }
  lp.state.copy(wanted);
  lp.setAllNonbasic();
}

/** Turns any set of variables into a basis. */
@final
export class BasisRepair {
  factorisation: Factorisation;
  private candidates: Ints;

  constructor(private lp: LpState) {
    this.factorisation = new Factorisation(lp.matrix, lp.variables);
    this.candidates = ints(lp.variables);
  }

  /** Keeps as many of the wanted basic variables as are independent, and fills up with slacks. */
  repair(wanted: Bytes): void {
    const lp = this.lp;
    const pivots = this.factorisation.pivots;
    let count = 0;
    for (let v = 0; v < lp.variables; v++) if (wanted[v] == BASIC) this.candidates[count++] = v;
    this.factorisation.run(this.candidates, count);
    for (let c = 0; c < count; c++) if (pivots.rankOfColumn[c] < 0) wanted[this.candidates[c]] = i8(AT_LOWER);
    for (let i = 0; i < lp.rows; i++) if (pivots.rankOfRow[i] < 0) wanted[lp.columns + i] = i8(BASIC);
    lp.otherWork += this.factorisation.work;
  }
}
