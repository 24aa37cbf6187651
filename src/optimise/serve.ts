import { expose, type Endpoint } from 'comlink';
import type { Model } from '../planning/model';
import type { Answers } from '../solver/analysis/sensitivity';
import type { HedgeAnswer, HedgeJob } from './hedge/job';
import { solveHedge } from './hedge/solve-hedge';
import { withModel, type Report, type ScenarioAnswer, type ScenarioJob, type SweepJob } from './jobs';
import { type LinearJob, runLinearJob } from './linear-job';
import type { SweepOutcome } from './outcome';
import { solveScenario } from './solve-scenario';
import { sweepScenario } from './sweep-scenario';

export interface Service {
  useModel(model: Model | null): void;
  solve(job: ScenarioJob): ScenarioAnswer;
  solveLinear(job: LinearJob): Answers | undefined;
  sweep(job: SweepJob): SweepOutcome;
  hedge(job: HedgeJob): HedgeAnswer;
}

/** The whole of a worker's entry. */
export function serve(endpoint: Endpoint): void {
  let model: Model | null = null;
  // Reports skip comlink, whose callbacks need a new port: not every browser delivers from one while its thread is busy.
  const post = (report: Report): void => endpoint.postMessage({ report });
  const service: Service = {
    useModel: (next) => void (model = next),
    solve: (job) => solveScenario(withModel(job, model), post),
    solveLinear: (job) => runLinearJob(job, post),
    sweep: (job) => sweepScenario(withModel(job, model)),
    hedge: (job) => solveHedge(job, post),
  };
  expose(service, endpoint);
}
