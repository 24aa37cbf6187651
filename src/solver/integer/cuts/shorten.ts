import { CANCELLED, INTEGER_PRESOLVE_PIVOT } from '../../tolerances';
import { LONGEST_BALANCE_INEQUALITY } from '../../tuning/cuts';
import type { MipModel } from '../model/mip-model';
import type { SparseSum } from '../model/sparse-sum';

/**
 * Takes multiples of short equations from `terms <= limit` for as long as that leaves fewer terms, and returns the new limit.
 * An (l,S) inequality then names the stock that enters its periods, and not every run within them.
 */
export function shorten({ problem, rows }: MipModel, terms: SparseSum, limit: number): number {
  const { start, index: rowOf, value: entry } = problem.matrix;
  for (let shorter = true; shorter;) {
    shorter = false;
    for (let at = terms.count - 1; at >= 0; at--) {
      const j = terms.index[at];
      if (j >= problem.cost.length) continue;
      for (let e = start[j]; e < start[j + 1] && terms.value[j] !== 0; e++) {
        const { index, value, lower, upper, norm } = rows[rowOf[e]];
        if (lower < upper || index.length > LONGEST_BALANCE_INEQUALITY) continue;
        const multiple = -terms.value[j] / entry[e];
        let growth = 0;
        for (let k = 0; k < index.length; k++) {
          const [own, added] = [terms.value[index[k]], multiple * value[k]];
          growth += own === 0 ? 1 : Math.abs(own + added) < CANCELLED * Math.abs(added) ? -1 : 0;
        }
        if (growth >= 0 || Math.abs(entry[e]) < INTEGER_PRESOLVE_PIVOT * norm) continue;
        terms.addCancelling(index, value, multiple);
        limit += multiple * upper;
        shorter = true;
      }
    }
  }
  return limit;
}
