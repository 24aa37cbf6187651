import { AT_LOWER, AT_UPPER } from '../../problem';
import { INTEGRALITY, LARGEST_USEFUL_BOUND, LEAST_FIXING_PRICE } from '../../tolerances';
import { lowerBound, upperBound } from '../model/domain';
import type { Search } from '../search';

/** Calls `tighten` for each integer column that cannot move far from its bound without passing the cutoff. */
export function fixByReducedCosts(search: Search, tighten: (bound: number, value: number) => void): void {
  const { relaxation, domain, model } = search;
  const { simplex, x } = relaxation;
  const room = search.cutoff - relaxation.objective;
  if (room === Infinity) return;
  const { integerColumns } = model;
  for (let k = 0; k < integerColumns.length; k++) {
    const j = integerColumns[k];
    const range = domain.upper[j] - domain.lower[j];
    if (range === 0) continue;
    const price = simplex.reducedCost(j);
    if (!(Math.abs(price) * range > room) || simplex.state(j) !== (price > 0 ? AT_LOWER : AT_UPPER)) continue;
    limitMove(j, x[j], price, room, tighten);
  }
  search.meter.work += 2 * integerColumns.length;
}

/** The root's reduced costs, kept because each better solution lets them fix more columns for the whole tree. */
export class RootReducedCosts {
  private readonly objective: number;
  private readonly priced: { column: number; level: number; price: number }[] = [];

  constructor(private readonly search: Search) {
    const { simplex, x, objective } = search.relaxation;
    this.objective = objective;
    for (const column of search.model.integerColumns) {
      const price = simplex.reducedCost(column);
      if (simplex.state(column) === (price > 0 ? AT_LOWER : AT_UPPER))
        this.priced.push({ column, level: x[column], price });
    }
  }

  /** Only at the root. False if no better solution is left. */
  apply(): boolean {
    const { domain, cutoff } = this.search;
    const room = cutoff - this.objective;
    if (room < 0) return false;
    for (const { column, level, price } of this.priced) {
      limitMove(column, level, price, room, (bound, value) => domain.tighten(bound, value));
    }
    if (!domain.propagate()) return false;
    domain.commit();
    return true;
  }
}

function limitMove(
  column: number,
  level: number,
  price: number,
  room: number,
  tighten: (bound: number, value: number) => void,
): void {
  const steps = Math.floor(room / Math.abs(price) + INTEGRALITY);
  if (Math.abs(price) < LEAST_FIXING_PRICE || !(steps < LARGEST_USEFUL_BOUND)) return;
  if (price > 0) tighten(upperBound(column), Math.round(level) + steps);
  else tighten(lowerBound(column), Math.round(level) - steps);
}
