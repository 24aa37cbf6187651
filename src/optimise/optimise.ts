import type { Scenario } from '../planning/model';
import { prepareFigures } from '../planning/wording';
import type { Sheets } from '../workbook/cells';
import type { Edits } from '../workbook/edits';
import { beginReading, type BegunReading } from '../workbook/read-workbook';
import { BASE, type Reading } from '../workbook/reading';
import { resultEdits } from '../workbook/results/result-edits';
import { findScenario } from './find-name';
import { hedgeMessages, runHedge } from './hedge/run-hedge';
import type { ScenarioAnswer } from './jobs';
import { mergeMessages } from './merge-messages';
import type { PipelineOptions, Outcome, Progress } from './outcome';
import { ScenarioPool } from './scenario-pool';
import { currentPlanOf } from './score';

export interface Optimised {
  readonly outcome: Outcome;
  /** To be written even after errors or a cancellation, so that no old result goes on looking current. */
  readonly edits: Edits;
  readonly reading: Reading;
}

function chooseScenarios(reading: Reading, names: readonly string[] | undefined): readonly Scenario[] {
  if (!names?.length) return reading.scenarios;
  const chosen = new Set(names.map((name) => findScenario(reading, name)));
  return reading.scenarios.filter((scenario) => chosen.has(scenario));
}

/** Once a worker is solving, this thread has time to finish the reading, and to get ready for the plan. */
async function solveAll(
  begun: BegunReading,
  scenarios: readonly Scenario[],
  options: PipelineOptions,
): Promise<ScenarioAnswer[]> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const onProgress = (progress: Progress): void => {
    if (progress.iterations !== undefined)
      timer ??= setTimeout(() => {
        begun.finish();
        prepareFigures();
      });
    options.onProgress?.(progress);
  };
  try {
    return await new ScenarioPool(begun.reading, scenarios, { ...options, onProgress }).solveAll();
  } finally {
    clearTimeout(timer);
  }
}

/** The whole pipeline: cells, model, matrix, solution, plan, result sheets. */
export async function optimise(sheets: Sheets, options: PipelineOptions = {}): Promise<Optimised> {
  options.onProgress?.({ stage: 'reading', scenario: null, scenariosDone: 0, scenarios: 0 });
  const begun = beginReading(sheets);
  const chosen = chooseScenarios(begun.reading, options.scenarios);
  const current = currentPlanOf(begun.reading.scenarios[0]);
  const solved = await solveAll(begun, current ? [...chosen, current] : chosen, options);
  const reading = begun.finish();
  const [answers, score] = [solved.slice(0, chosen.length), solved.at(chosen.length)?.result];
  const scenarios = answers.map((answer) => answer.result);
  const hedged = await runHedge(reading, scenarios, options);
  options.onProgress?.({ stage: 'writing', scenario: null, scenariosDone: chosen.length, scenarios: chosen.length });
  const outcome: Outcome = {
    messages: mergeMessages(reading, [
      ...answers.map(({ result, messages }) => ({ name: result.name, messages })),
      { name: BASE, messages: [...hedgeMessages(reading), ...(hedged?.messages ?? [])] },
    ]),
    scenarios,
    ...(score && score.status !== 'invalid' && { currentPlan: score }),
    ...(hedged && { hedge: hedged.result }),
  };
  return { outcome, edits: resultEdits(sheets, reading, outcome), reading };
}
