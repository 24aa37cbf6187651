import type { SequenceHints } from '../../sequence-hints';
import { LEAST_PASS_GAIN } from '../../tuning/sequences';
import type { IntegerProblem } from '../model/mip-model';
import type { Row } from '../model/row';
import { leaveUnreduced } from '../presolve/presolve-mip';
import { type Hints, Search, type Task } from '../search';
import { ScheduleAnnealing } from './annealing';
import { cutRoughly } from './bound';
import { Lots } from './lots';
import { SlotSearch } from './slots';

/**
 * Comes before branch and cut, on the problem as given, since presolve would blur the hints. It leaves plans and a bound
 * in the task's incumbent, and gives cuts that hold for every solution.
 */
export function searchSequences(problem: IntegerProblem, sequences: SequenceHints, hints: Hints, task: Task): Row[] {
  const unreduced = leaveUnreduced(problem);
  if (!unreduced) return [];
  const search = new Search(task, [unreduced], hints);
  search.relaxation.simplex.release();
  if (!search.domain.propagate()) return [];
  search.domain.commit();
  const { incumbent } = task;
  const lots = new Lots(search.model, sequences);
  if (lots.all.length === 0) return [];
  let improver: Pick<SlotSearch, 'pass'> | undefined = SlotSearch.of(search, sequences, lots);
  improver?.pass();
  if (!improver || !incumbent.best) (improver = new ScheduleAnnealing(search, sequences, lots)).pass();
  improver.pass();
  const cuts = cutRoughly(search, sequences, lots);
  for (let gains = true; gains && !incumbent.proved && !search.exhausted;) {
    const { objective } = incumbent;
    improver.pass();
    gains =
      objective - incumbent.objective > LEAST_PASS_GAIN * Math.min(objective - incumbent.bound, Math.abs(objective));
  }
  return cuts;
}
