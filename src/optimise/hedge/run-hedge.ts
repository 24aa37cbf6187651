// The caller's side of a hedge: what can be said from the scenarios' own results, and else a job for a worker.
import { applyChanges } from '../../planning/apply-changes';
import { checkHedge } from '../../planning/hedge/checks';
import { committedPeriodsOf } from '../../planning/hedge/commitments';
import { decisionsIn } from '../../planning/hedge/decisions';
import type { HedgeResult } from '../../planning/hedge/result';
import { type Chance, HEDGE, hedgeSettingsOf } from '../../planning/hedge/terms';
import type { Message, Model, Scenario } from '../../planning/model';
import type { ScenarioResult } from '../../planning/plan';
import { listed } from '../../planning/wording';
import { BASE, type Reading } from '../../workbook/reading';
import type { Report } from '../jobs';
import type { PipelineOptions } from '../outcome';
import { Runner } from '../runner';
import { faultOf } from '../scenario-pool';
import { estimateWork, INSTANT_WORK } from '../work-estimate';
import { emptyHedge } from './hedge-result';
import type { HedgeAnswer, HedgeJob } from './job';
import { salvageHedge } from './solve-hedge';

type Listed = Chance & { readonly scenario: Scenario; readonly model: Model };

const INVALID = 'The input has errors, so no hedge was made.';

/** Hedge's scenarios, with their changes applied. Nothing where the table, Base or one of them has errors. */
function listedIn({ hedge, scenarios }: Reading): Listed[] | undefined {
  const found = hedge?.chances?.flatMap((chance) => {
    const scenario = scenarios.find(({ name }) => name === chance.name);
    const model = scenario?.model && applyChanges(scenario.model, scenario.changes).model;
    return scenario && model ? { ...chance, scenario, model } : [];
  });
  return scenarios[0].model && found?.length === hedge?.chances?.length ? found : undefined;
}

/** What there is to say of a hedge's input, without solving. */
export function hedgeMessages(reading: Reading): Message[] {
  const [base, scenarios] = [reading.scenarios[0].model, listedIn(reading)];
  return base && (scenarios || !reading.hedge) ? checkHedge(base, scenarios ?? []) : [];
}

/** Where a scenario has no plan by itself, its own result has the reason. */
function blameScenarios(job: HedgeJob, planless: readonly ScenarioResult[]): HedgeResult {
  const [{ name, explanation, causes, blamesDemand }] = planless;
  const names = listed(planless.map((result) => result.name));
  return {
    ...emptyHedge(job, 'infeasible', `There is no plan for ${names}, even by itself. In ${name}: ${explanation}`),
    causes: causes.map(({ cell, text }) => ({ cell, text: `In ${name}: ${text}` })),
    ...(blamesDemand && { blamesDemand }),
  };
}

/** Nothing where the workbook asks for no hedge, or the run leaves out Base or a scenario of the hedge. */
export async function runHedge(
  reading: Reading,
  results: readonly ScenarioResult[],
  options: PipelineOptions,
): Promise<HedgeAnswer | undefined> {
  const byName = new Map(results.map((result) => [result.name, result]));
  const [base, { model }] = [byName.get(BASE), reading.scenarios[0]];
  if (!reading.hedge || !base || reading.hedge.chances?.some(({ name }) => !byName.has(name))) return undefined;
  const settings = hedgeSettingsOf(model);
  const scenarios = listedIn(reading) ?? [];
  const own = scenarios.flatMap(({ name }) => byName.get(name) ?? []);
  if (!model || scenarios.length === 0 || own.some(({ status }) => status === 'invalid')) {
    return { result: emptyHedge({ ...settings, periods: [] }, 'invalid', INVALID), messages: [] };
  }
  const periods = committedPeriodsOf(
    scenarios.map((each) => each.model),
    settings.committedPeriods,
  );
  const job: HedgeJob = {
    ...settings,
    scenarios: scenarios.map(({ name, probability, cell, scenario }, at) => {
      const { status, profit, seconds } = own[at];
      return { name, probability, cell, scenario, own: { status, profit, seconds } };
    }),
    periods,
    baseDecisions: base.profit === null ? null : decisionsIn(base, periods),
    timeLimit: options.timeLimit ?? model.settings.timeLimit,
    gap: model.settings.gap,
    units: reading.units,
  };
  const planless = own.filter(({ status }) => status === 'infeasible');
  if (planless.length > 0) return { result: blameScenarios(job, planless), messages: [] };
  return solveOnWorker(job, results.length, options);
}

async function solveOnWorker(job: HedgeJob, scenariosDone: number, options: PipelineOptions): Promise<HedgeAnswer> {
  const { spawnWorker, signal, onProgress } = options;
  const work = job.scenarios.reduce((sum, { scenario }) => sum + estimateWork(scenario), 0);
  const runner = new Runner(signal && work > INSTANT_WORK ? spawnWorker : undefined, signal);
  let known: Report | undefined;
  const hear = (report: Report): void => {
    known = {
      ...known,
      ...report,
      iterations: report.iterations ?? known?.iterations,
      bound: report.bound ?? known?.bound,
    };
    const { stage, iterations, profit, bound } = known;
    onProgress?.({ stage, scenario: HEDGE, scenariosDone, scenarios: scenariosDone + 1, iterations, profit, bound });
  };
  try {
    return await runner.hedge(job, hear);
  } catch (error) {
    try {
      return salvageHedge(job, known, signal?.aborted ? null : faultOf(error));
    } catch (again) {
      return salvageHedge(job, undefined, faultOf(again));
    }
  } finally {
    runner.close();
  }
}
