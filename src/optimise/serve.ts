import { expose, type Endpoint } from 'comlink';
import type { Model } from '../planning/model';
import type { Answers } from '../solver/analysis/sensitivity';
import type { HedgeAnswer, HedgeJob } from './hedge/job';
import { solveHedge } from './hedge/solve-hedge';
import { withModel, type Report, type ScenarioJob, type SweepJob } from './jobs';
import { type LinearJob, runLinearJob } from './linear-job';
import type { SweepOutcome } from './outcome';
import { type Conclude, searchScenario } from './solve-scenario';
import { sweepScenario } from './sweep-scenario';
import { assist } from './team/assist';
import type { AssistJob, News } from './team/news';

export interface Service {
  useModel(model: Model | null): void;
  /** A scenario takes both calls. Between them the worker is free to hear what its assistants have found. */
  search(job: ScenarioJob): void;
  conclude: Conclude;
  assist(job: AssistJob): Promise<void>;
  hear(news: News): void;
  solveLinear(job: LinearJob): Answers | undefined;
  sweep(job: SweepJob): SweepOutcome;
  hedge(job: HedgeJob): HedgeAnswer;
}

/** The whole of a worker's entry. `onSearch` is told of each job that may search for whole numbers. */
export function serve(endpoint: Endpoint, onSearch?: () => void): void {
  let model: Model | null = null;
  let conclude: Conclude | undefined;
  let news: News | undefined;
  // Reports skip comlink, whose callbacks need a new port: not every browser delivers from one while its thread is busy.
  const post = (report: Report): void => endpoint.postMessage({ report });
  const searching =
    <Job, Answer>(run: (job: Job) => Answer) =>
    (job: Job): Answer => {
      onSearch?.();
      return run(job);
    };
  const service: Service = {
    useModel: (next) => void (model = next),
    search: searching((job) => void (conclude = searchScenario(withModel(job, model), post))),
    conclude: (found) => {
      const searched = conclude as Conclude;
      conclude = undefined;
      return searched(found);
    },
    assist: searching((job) => assist(job, () => news, post)),
    hear: (next) => void (news = next),
    solveLinear: (job) => runLinearJob(job, post),
    sweep: searching((job) => sweepScenario(withModel(job, model))),
    hedge: searching((job) => solveHedge(job, post)),
  };
  expose(service, endpoint);
}
