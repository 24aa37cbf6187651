import { traceProfit } from '../planning/explain/profit-curve';
import type { Message } from '../planning/model';
import { buildAndSettle } from './build-scenario';
import { findPlan } from './find-plan';
import type { SweepJob } from './jobs';
import type { SweepOutcome } from './outcome';

/** The share of the time limit in which to settle whole-number decisions, before the sweep itself. */
const SHARE_FOR_DECISIONS = 0.5;

const DECISIONS_FIXED =
  "This curve holds the best plan's whole-number decisions (setups and batches) fixed. Away from today's value other " +
  'decisions may earn more, or give a plan where these give none: try such a value as a scenario.';

export function noCurve(status: SweepOutcome['status'], messages: readonly Message[]): SweepOutcome {
  return { status, messages, decisionsFixed: false, points: [] };
}

export function sweepScenario({ scenario, request, timeLimit: given }: SweepJob): SweepOutcome {
  const { built, messages } = buildAndSettle(scenario);
  if (!built) return noCurve('invalid', messages);
  const { model, matrix } = built;
  const timeLimit = given ?? model.settings.timeLimit;
  const deadline = performance.now() + 1000 * timeLimit;
  const noting = (...notes: string[]): Message[] => [
    ...messages,
    ...notes.map((text): Message => ({ severity: 'warning', cell: null, text })),
  ];
  const decisionsFixed = matrix.problem.integer !== undefined;
  const search = { timeLimit: SHARE_FOR_DECISIONS * timeLimit, gap: model.settings.gap };
  const found = decisionsFixed ? findPlan(matrix, search) : undefined;
  if (found && !found.best) {
    const status = found.status === 'infeasible' || found.status === 'unbounded' ? found.status : 'stopped';
    return noCurve(
      status,
      noting('With whole-number decisions a sweep starts from the plan as it stands, and none was found.'),
    );
  }
  const { status, points, notes } = traceProfit(
    model,
    matrix,
    found?.best?.problem ?? matrix.problem,
    request,
    deadline,
  );
  if (status === 'invalid') return noCurve(status, [{ severity: 'error', cell: null, text: notes[0] }]);
  return { status, messages: noting(...notes, ...(decisionsFixed ? [DECISIONS_FIXED] : [])), decisionsFixed, points };
}
