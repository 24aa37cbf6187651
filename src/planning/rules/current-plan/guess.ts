import { type Draft, NONE } from '../../matrix/draft';
import { currentPlan } from '.';

/** The levels and setups of Current plan, as a start for the search, with NaN for all other columns. Nothing where it covers none. */
export function guessFromCurrentPlan(draft: Draft): Float64Array | undefined {
  const covered = draft.part(currentPlan).filter(({ column }) => column !== NONE);
  if (covered.every(({ isFrozen }) => isFrozen)) return undefined;
  const guess = new Float64Array(draft.columns.count).fill(NaN);
  for (const { column, current } of covered) guess[column] = current.value / draft.unit(column);
  // Levels may share an indicator, which is off only if all of them are known to be 0.
  const needs = new Map<number, number>();
  for (const { level, indicator } of draft.bigMs) {
    const need = guess[level] > 0 ? 1 : guess[level];
    const before = needs.get(indicator) ?? 0;
    needs.set(indicator, need === 1 || before === 1 ? 1 : need + before);
  }
  needs.forEach((need, indicator) => (guess[indicator] = need));
  return guess;
}
