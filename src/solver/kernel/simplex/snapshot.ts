import { Bytes, Floats, Ints, bytes, floats, ints } from '../sparse/arrays';
import { computePrices, computeValues } from './recompute';
import { LpState } from './lp-state';

/** A copy of the basis with its values and prices, to return to after trial pivots. */
@final
export class Snapshot {
  private basic: Ints;
  private state: Bytes;
  private direction: Floats;
  private value: Floats;
  private reducedCost: Floats;
  private basicValue: Floats;
  private edgeWeight: Floats;
  private updates: i32 = 0;
  private refactorisations: i32 = 0;

  constructor(private lp: LpState) {
    this.basic = ints(lp.rows);
    this.state = bytes(lp.variables);
    this.direction = floats(lp.variables);
    this.value = floats(lp.variables);
    this.reducedCost = floats(lp.variables);
    this.basicValue = floats(lp.rows);
    this.edgeWeight = floats(lp.rows);
  }

  save(): void {
    const lp = this.lp;
    this.basic.copy(lp.basic);
    this.state.copy(lp.state);
    this.direction.copy(lp.direction);
    this.value.copy(lp.value);
    this.reducedCost.copy(lp.reducedCost);
    this.basicValue.copy(lp.basicValue);
    this.edgeWeight.copy(lp.edgeWeight);
    this.updates = lp.inverse.updates;
    this.refactorisations = lp.inverse.refactorisations;
  }

  /** The bounds must be as they were. */
  restore(): void {
    const lp = this.lp;
    lp.arrange(this.basic);
    lp.state.copy(this.state);
    lp.direction.copy(this.direction);
    lp.value.copy(this.value);
    lp.reducedCost.copy(this.reducedCost);
    lp.basicValue.copy(this.basicValue);
    lp.edgeWeight.copy(this.edgeWeight);
    if (lp.costsMoved) lp.restoreCosts();
    if (lp.inverse.refactorisations == this.refactorisations) lp.inverse.rewind(this.updates);
    else if (lp.refactor()) {
      computePrices(lp);
      computeValues(lp);
    }
  }
}
