import type { Message } from '../../planning/model';
import type { Bottleneck, ScenarioResult } from '../../planning/plan';
import { unitsMissed } from '../../workbook/results/service';

/** What follows each edit. */
export interface LiveSummary extends Pick<
  ScenarioResult,
  'name' | 'status' | 'profit' | 'bound' | 'explanation' | 'causes'
> {
  /** Null while they are being worked out. */
  readonly bottlenecks: readonly Bottleneck[] | null;
  /** Differs between plans that were made from different inputs. */
  readonly inputs: number;
  /** The units that are short or late. */
  readonly missed: number;
  /** The bottlenecks' figures hold whole-number decisions, or what is unmet, fixed. */
  readonly isHeld: boolean;
  readonly errors: readonly Message[];
}

export function summariseLive(result: ScenarioResult, messages: readonly Message[], inputs: number): LiveSummary {
  const { name, status, profit, bound, bottlenecks, explanation, causes } = result;
  const errors = status === 'invalid' ? messages.filter(({ severity }) => severity === 'error') : [];
  const isHeld = result.decisionsFixed || result.unmet !== undefined;
  return {
    name,
    status,
    profit,
    bound,
    bottlenecks,
    explanation,
    causes,
    inputs,
    missed: unitsMissed(result),
    isHeld,
    errors,
  };
}
