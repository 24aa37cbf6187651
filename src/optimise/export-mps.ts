import { matrixNames } from '../planning/matrix-names';
import type { Message } from '../planning/model';
import { writeMps } from '../solver/mps/write-mps';
import type { Sheets } from '../workbook/cells';
import { readWorkbook } from '../workbook/read-workbook';
import { buildScenario, type BuiltScenario, settleInFull } from './build-scenario';
import { findScenario } from './find-name';
import { goalsOf } from './find-plan';
import { mergeMessages } from './merge-messages';
import { type Planned, planScenario } from './plan-scenario';
import { holding } from './priorities/goals';

const UNMET_HELD =
  'One objective cannot rank priorities, so the scenario was solved first. In the file, the rows named unmet hold ' +
  'each priority to the least that was found.';

function withUnmetHeld(unsettled: BuiltScenario, timeLimit: number): Planned {
  const deadline = performance.now() + 1000 * timeLimit;
  const planned = planScenario(unsettled, { deadline });
  const text = planned.found?.best ? UNMET_HELD : 'No plan was found, so nothing in the file limits what is unmet.';
  if (planned.messages.some(({ severity }) => severity === 'error')) return planned;
  const built = planned.built ? planned : settleInFull(unsettled);
  return { ...built, messages: [...built.messages, { severity: 'warning', cell: null, text }] };
}

/** A scenario's matrix as free MPS, minimising minus the profit. Null where the scenario has errors. */
export function exportMps(sheets: Sheets, scenarioName?: string): { messages: Message[]; mps: string | null } {
  const reading = readWorkbook(sheets);
  const scenario = findScenario(reading, scenarioName);
  const { name } = scenario;
  const unsettled = buildScenario(scenario);
  const { messages, built, found }: Planned =
    unsettled.built && goalsOf(unsettled.built.matrix).length > 0
      ? withUnmetHeld(unsettled, unsettled.built.model.settings.timeLimit)
      : settleInFull(unsettled);
  const sums = built && goalsOf(built.matrix).flatMap((row) => found?.best?.problem.rowUpper[row] ?? []);
  const problem = built && holding(built.matrix.problem, goalsOf(built.matrix), sums ?? []);
  return {
    messages: mergeMessages(reading, [{ name, messages }]),
    mps: built && problem && writeMps(problem, { name, objectiveName: 'minus_profit', ...matrixNames(built.matrix) }),
  };
}
