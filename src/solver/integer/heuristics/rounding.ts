import { INTEGRALITY } from '../../tolerances';
import type { Search } from '../search';

/** Rounds each fractional column the way in which no row can break, if all have such a way. */
export function roundWithoutLocks(search: Search, fractional: readonly number[]): void {
  const { downLocks, upLocks } = search.model;
  if (fractional.some((j) => downLocks[j] > 0 && upLocks[j] > 0)) return;
  const x = search.relaxation.x.slice();
  for (const j of fractional) x[j] = downLocks[j] === 0 ? Math.floor(x[j]) : Math.ceil(x[j]);
  search.offerIfBetter(x);
}

/** Rounds the relaxation's optimum, and solves for the other columns. */
export function roundAndPropagate(search: Search, workLimit: number): void {
  const { domain, model, relaxation } = search;
  if (!fixNear(search, relaxation.x, workLimit)) return;
  if (model.decisions.length === model.columns) search.offerIfBetter(domain.lower);
  else if (relaxation.solve(search.cutoff, workLimit) === 'optimal') search.offer(relaxation.x);
}

/**
 * Fixes the decisions one by one near a point, drawing the rows' conclusions after each. An indicator is turned on if
 * what it controls is in use at all. False at a dead end.
 */
export function fixNear(search: Search, x: Float64Array, workLimit: number): boolean {
  const { domain, model } = search;
  const lean = Int8Array.from(x, (_, j) => (model.upLocks[j] === 0 ? 1 : model.downLocks[j] === 0 ? -1 : 0));
  const wanted = x.map((level, j) => Math.round(level + lean[j] * (0.5 - INTEGRALITY)));
  search.indicators.forEach((own, j) => {
    if (!own || x[j] <= model.problem.columnLower[j] + INTEGRALITY) return;
    const steps = Math.ceil(own.direction * (x[own.control] - own.off) - INTEGRALITY);
    wanted[own.control] = own.off + own.direction * Math.max(1, steps);
  });
  const distance = (j: number): number => Math.abs(x[j] - wanted[j]);
  // Columns at their lower bounds come last: fixing them first would leave the others no choice.
  const rank = (j: number): number => distance(j) + (wanted[j] <= domain.lower[j] ? 1 : 0);
  search.meter.work += 50 * model.decisions.length;
  const stop = search.meter.work + workLimit;
  for (const j of model.decisions.slice().sort((a, b) => rank(a) - rank(b))) {
    if (domain.isFixed(j)) continue;
    if (search.meter.work > stop) return false;
    const value = Math.min(Math.max(wanted[j], domain.lower[j]), domain.upper[j]);
    const other = value === domain.upper[j] || (value > x[j] && value > domain.lower[j]) ? value - 1 : value + 1;
    if (!tryFixing(search, j, value) && !tryFixing(search, j, other)) return false;
  }
  return true;
}

function tryFixing({ domain }: Search, column: number, value: number): boolean {
  const mark = domain.trail.length;
  domain.fix(column, value);
  if (domain.propagate()) return true;
  domain.undo(mark);
  return false;
}
