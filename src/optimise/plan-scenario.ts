import { withBigMs } from '../planning/big-m/with-big-ms';
import { ModelMatrix } from '../planning/build-matrix';
import { relaxDecisions } from '../planning/decisions';
import { sequenceHints } from '../planning/rules/changeovers/hints';
import { secondsLeft } from '../solver/clock';
import type { Problem, SolverProgress } from '../solver/problem';
import { type BuiltScenario, settleScenario } from './build-scenario';
import { findPlan, type Found, goalsOf } from './find-plan';
import type { BasePlan, Reporter, WarmStart } from './jobs';
import { holding } from './priorities/goals';
import { type Searched, searchByPriority } from './priorities/search-by-priority';
import { solveByPriority } from './priorities/solve-by-priority';

/** While what is unmet is sought, a level that nothing bounds may be this many times the largest that is needed. */
export const ROOM_TO_RUN = 100;

const UNMET_UNPROVED =
  'The time limit ended the search for the least unmet demand, so a plan that meets more may exist. ' +
  'Raise the Time limit in Settings.';

export interface Planning {
  /** Of all the solves together, on the clock of `performance.now`. */
  readonly deadline: number;
  readonly start?: WarmStart;
  readonly basePlan?: BasePlan;
  readonly report?: Reporter;
}

/** Without `found` the scenario has errors or, if its messages hold none, the time ran out before the search began. */
export interface Planned extends BuiltScenario {
  readonly found?: Found;
}

/** All the solving of a scenario that is built: what is unmet, priority by priority, and then the profit. */
export function planScenario(unsettled: BuiltScenario, { deadline, start, basePlan, report }: Planning): Planned {
  if (!unsettled.built) return unsettled;
  const { model, matrix } = unsettled.built;
  const { gap } = model.settings;
  const unmet = searchUnmet(matrix, gap, { deadline, report });
  if (unmet && !unmet.start) return { ...unsettled, found: { status: unmet.status, iterations: unmet.iterations } };
  // Big-Ms from money hold only among the plans that meet as much demand, so they are settled after it.
  const held =
    unmet && new ModelMatrix(matrix.draft, holding(matrix.problem, goalsOf(matrix), unmet.sums), matrix.most);
  const onProgress = ({ iterations }: SolverProgress): void => report?.({ stage: 'solving', iterations });
  const { built, messages } = settleScenario(
    { ...unsettled, built: { model, matrix: held ?? matrix } },
    { deadline, onProgress },
  );
  if (!built) return { built, messages };
  const found = findPlan(built.matrix, {
    timeLimit: secondsLeft(deadline),
    gap,
    start,
    basePlan,
    known: unmet?.start,
    report,
  });
  const iterations = found.iterations + (unmet?.iterations ?? 0);
  const mayMeetMore = unmet?.status === 'feasible';
  if (!mayMeetMore || !found.best) return { built, messages, found: { ...found, mayMeetMore, iterations } };
  return {
    built,
    messages: [...messages, { severity: 'warning', cell: null, text: UNMET_UNPROVED }],
    found: { ...found, status: 'feasible', mayMeetMore, iterations },
  };
}

/** Nothing where there is no search to make: a linear program's priorities are solved with its profit. */
function searchUnmet(matrix: ModelMatrix, gap: number, { deadline, report }: Planning): Searched | undefined {
  const goals = goalsOf(matrix);
  if (goals.length === 0 || !matrix.problem.integer || matrix.contradictions.length > 0) return undefined;
  return searchByPriority(withEveryLevelTied(matrix, deadline), goals, {
    timeLimit: secondsLeft(deadline),
    gap,
    stage: matrix.stage,
    sequences: sequenceHints(matrix.draft),
    onProgress: ({ iterations }) => report?.({ stage: 'solving', iterations }),
    onSolution: ({ x }) => report?.({ stage: 'solving', best: x }),
  });
}

function withEveryLevelTied(matrix: ModelMatrix, deadline: number): Problem {
  const { problem, most, draft } = matrix;
  if (!most.includes(Infinity)) return problem;
  const { stages } = solveByPriority(relaxDecisions(matrix), goalsOf(matrix), { timeLimit: secondsLeft(deadline) });
  const largest = stages.at(-1)?.x.reduce((known, level) => Math.max(known, level), 1) ?? 1;
  const ample = draft.bigMs.map(({ least, unit }, k) =>
    most[k] === Infinity ? Math.ceil(ROOM_TO_RUN * Math.max(largest, least / unit)) : most[k],
  );
  return withBigMs(problem, draft.bigMs, ample);
}
