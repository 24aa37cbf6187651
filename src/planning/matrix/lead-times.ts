import type { Fact } from '../facts';
import type { Draft } from './draft';
import type { Given } from '../model';

/**
 * Whether a Min holds in a period so late that nothing started in it would end in time. A Min for each period is
 * meant for those in which starting is possible; one that names the period stands, and leaves no plan.
 */
export function minHoldsTooLate(draft: Draft, what: string, row: Fact & { readonly min?: Given }): boolean {
  if (!row.min?.value) return false;
  const holds = row.period !== undefined && !row.forEachPeriod;
  const text = holds
    ? `${what} has a Min in ${row.period}, but with its Lead time it would end after the last period. Clear that Min, or add periods.`
    : `The Min of ${what} is left out in the last periods, where with its Lead time it would end after the plan does.`;
  draft.findings.warn('Min values too late for their Lead time', row.min.cell, text);
  return holds;
}
