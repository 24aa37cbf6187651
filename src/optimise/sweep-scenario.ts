import { traceProfit } from '../planning/explain/profit-curve';
import type { Message } from '../planning/model';
import { shareOfTime } from '../solver/analysis/find-point';
import { buildScenario } from './build-scenario';
import { goalsOf } from './find-plan';
import type { SweepJob } from './jobs';
import type { SweepOutcome } from './outcome';
import { type Planned, planScenario } from './plan-scenario';

/** The share of the time limit in which to settle whole-number decisions, before the sweep itself. */
const SHARE_FOR_DECISIONS = 0.5;

const DECISIONS_FIXED =
  "This curve holds the best plan's whole-number decisions (setups and batches) fixed. Away from today's value other " +
  'decisions may earn more, or give a plan where these give none: try such a value as a scenario.';

const UNMET_HELD =
  "This curve lets no more demand go unmet than today's plan does, and does not seek less. Optimise would put " +
  'more capacity to meeting demand first, and would plan with less: try such a value as a scenario.';

export function noCurve(status: SweepOutcome['status'], messages: readonly Message[]): SweepOutcome {
  return { status, messages, decisionsFixed: false, points: [] };
}

export function sweepScenario({ scenario, request, timeLimit: given }: SweepJob): SweepOutcome {
  const unsettled = buildScenario(scenario);
  if (!unsettled.built) return noCurve('invalid', unsettled.messages);
  const { model, matrix } = unsettled.built;
  const timeLimit = given ?? model.settings.timeLimit;
  const deadline = performance.now() + 1000 * timeLimit;
  const decisionsFixed = matrix.problem.integer !== undefined;
  const holdsUnmet = goalsOf(matrix).length > 0;
  const startsFromPlan = decisionsFixed || holdsUnmet;
  const { messages, found }: Planned = startsFromPlan
    ? planScenario(unsettled, { deadline: shareOfTime(deadline, SHARE_FOR_DECISIONS) })
    : unsettled;
  if (messages.some(({ severity }) => severity === 'error')) return noCurve('invalid', messages);
  const noting = (...notes: string[]): Message[] => [
    ...messages,
    ...notes.map((text): Message => ({ severity: 'warning', cell: null, text })),
  ];
  if (startsFromPlan && !found?.best) {
    const status = found?.status === 'infeasible' || found?.status === 'unbounded' ? found.status : 'stopped';
    return noCurve(
      status,
      noting(
        `With ${decisionsFixed ? 'whole-number decisions' : 'Unmet demand'} a sweep starts from the plan as it stands, and none was found.`,
      ),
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
  const held = [...(decisionsFixed ? [DECISIONS_FIXED] : []), ...(holdsUnmet ? [UNMET_HELD] : [])];
  return { status, messages: noting(...notes, ...held), decisionsFixed, points };
}
