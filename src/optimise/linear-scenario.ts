// A scenario without whole numbers is built, read and verified on the caller's thread, where the model is and the
// result is wanted. The runner solves it, and then works out the ranges while the plan is being read.
import { carryBasis } from '../planning/carry-basis';
import { bottleneckQuestions, questionsOf } from '../planning/explain/questions';
import { buildScenario } from './build-scenario';
import { goalsOf } from './find-plan';
import type { Reporter, ScenarioAnswer, ScenarioJob } from './jobs';
import type { Ended } from './linear-job';
import type { PipelineOptions } from './outcome';
import type { Runner } from './runner';
import { invalid, warning } from './solve-scenario';
import { verifiedPlan, withAnswers } from './verified-plan';

const UNRANGED = 'The run ended before the ranges and the bottlenecks were worked out. The plan itself is complete.';

export interface Listeners {
  readonly report: Reporter;
  readonly onPlan?: PipelineOptions['onPlan'];
}

export async function solveLinearScenario(
  job: ScenarioJob,
  runner: Runner,
  { report, onPlan }: Listeners,
): Promise<ScenarioAnswer> {
  await runner.getReady();
  report({ stage: 'building' });
  const began = performance.now();
  const { built, messages } = buildScenario(job.scenario);
  if (!built) return invalid(job.scenario.name, messages);
  const { model, matrix } = built;
  const { problem } = matrix;
  if (problem.integer || matrix.contradictions.length > 0) return runner.solve(job, report);
  const build = (performance.now() - began) / 1000;

  report({ stage: 'solving' });
  let hearEnd: (ended: Ended) => void;
  const end = new Promise<Ended>((resolve) => (hearEnd = resolve));
  const answering = runner.solveLinear(
    {
      problem,
      goals: goalsOf(matrix),
      basis: job.start && carryBasis(job.start.identities, job.start.basis, matrix),
      coldWork: job.start?.work,
      timeLimit: job.timeLimit ?? model.settings.timeLimit,
      questions:
        job.wanted === 'live' ? bottleneckQuestions(matrix, problem) : questionsOf(matrix, problem, job.isMain),
    },
    ({ ended, ...news }) => {
      report(news);
      if (ended) hearEnd(ended);
    },
  );
  const ended = await Promise.race([end, answering.then(() => end)]);
  const { found } = ended;
  // Waited for whatever happens, since a runner takes one job at a time.
  const answers = answering.catch(() => undefined);
  try {
    if (!found.best) return await answers.then(() => runner.solve({ ...job, ended }, report));
    const planned = verifiedPlan(job.scenario.name, built, found, found.best);
    const result = { ...planned.result, iterations: found.iterations, seconds: { build, solve: ended.seconds } };
    const isFollowed = onPlan !== undefined || (job.wanted !== 'result' && job.wanted !== 'score');
    const work = job.start ? job.start.work : found.best.solution.work;
    const start = isFollowed ? { identities: matrix.identities(), basis: planned.basis, work } : undefined;
    if (result.verified && start) onPlan?.(result, start);
    const answered = await answers;
    return {
      result: answered ? withAnswers(result, matrix, found.best.solution, answered, job.units) : result,
      messages: [...messages, ...planned.warnings, ...(answered ? [] : [warning(UNRANGED)])],
      start,
    };
  } finally {
    await answers;
  }
}
