import { Assistant } from '../../solver/integer/assistant';
import type { Reporter } from '../jobs';
import { asProfit, type AssistJob, type News } from './news';

/** How long an assistant works, or waits, before it looks for news. */
const TURN_MS = 100;

/** A worker's side of a team. It ends when the gap is closed, and otherwise only with its worker. */
export async function assist(job: AssistJob, latestNews: () => News | undefined, report: Reporter): Promise<void> {
  const assistant = new Assistant(job.problem, job.options, job.seed);
  const { incumbent } = assistant;
  const tell = (): void => {
    const { best, objective, bound } = incumbent;
    report({
      stage: 'solving',
      best: best?.x,
      basis: best?.basis,
      profit: asProfit(objective),
      bound: asProfit(bound),
    });
  };
  incumbent.onImprovement = tell;
  let heard: Float64Array | undefined;
  while (!incumbent.proved) {
    const { best, profit = -Infinity, bound = Infinity } = latestNews() ?? job.news;
    if (best && best !== heard && -profit < incumbent.objective) incumbent.offer((heard = best));
    incumbent.raiseBound(-bound);
    const [end, before] = [performance.now() + TURN_MS, incumbent.bound];
    let isBusy = true;
    while (isBusy && performance.now() < end) isBusy = assistant.step();
    if (incumbent.bound > before) tell();
    await new Promise((resolve) => setTimeout(resolve, isBusy ? 0 : TURN_MS));
  }
}
