// Once the commitments are chosen the scenarios are independent. Each is solved again by itself, which gives it prices
// of its own, and its best plan even where it has no weight in the objective.
import { committedTo } from '../../planning/hedge/commitments';
import type { Stack } from '../../planning/hedge/stack';
import type { ScenarioResult } from '../../planning/plan';
import { findPlan, type Found, GRACE, withDecisionsOf } from '../find-plan';
import type { WarmStart } from '../jobs';
import { planScenario } from '../plan-scenario';
import { withPlan } from '../verified-plan';
import type { ModelMatrix } from '../../planning/build-matrix';
import type { HedgeJob } from './job';

export interface Finishing {
  /** For searches that can be done without. */
  readonly deadline: number;
  /** For each scenario, a basis near the one that is sought. */
  readonly starts: readonly (WarmStart | undefined)[];
}

/** A result for each scenario under the commitments of `x`, each verified. Undefined where none was found. */
export function readOutcomes(
  job: HedgeJob,
  stack: Stack,
  x: Float64Array,
  { deadline, starts }: Finishing,
): (ScenarioResult | undefined)[] {
  const amounts = stack.amountsIn(x);
  const committed = new Set(stack.periods);
  let last: WarmStart | undefined;
  return stack.scenarios.map(({ matrix: own, probability }, scenario) => {
    const matrix = committedTo(own, scenario, stack.commitments, amounts);
    const built = { model: matrix.draft.model, matrix };
    const searched =
      probability === 0 && matrix.problem.integer
        ? planScenario({ built, messages: [] }, { deadline }).found
        : undefined;
    const found =
      searched?.status === 'optimal'
        ? searched
        : follow(matrix, stack.columnsOf(x, scenario), last ?? starts[scenario]);
    const planned = withPlan(
      { scenario: job.scenarios[scenario].scenario, units: job.units, isMain: false },
      built,
      found,
    );
    if (!planned) return undefined;
    last = { identities: matrix.identities(), basis: planned.basis };
    const { result } = planned;
    // Prices cannot say why a committed level is 0: the other scenarios decide that too.
    const reasons = result.reasons.filter(({ kind, period }) => kind !== 'idle' || !committed.has(period));
    return { ...result, iterations: found.iterations, reasons };
  });
}

function follow(matrix: ModelMatrix, x: Float64Array, start: WarmStart | undefined): Found {
  return matrix.problem.integer ? withDecisionsOf(matrix, x) : findPlan(matrix, { timeLimit: GRACE, gap: 0, start });
}
