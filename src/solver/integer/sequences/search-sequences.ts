import type { SequenceHints } from '../../sequence-hints';
import { FAR_OFF } from '../../tuning/heuristics';
import { LEAST_PASS_GAIN, LOTS_BEYOND_THE_TREE, PASS_DRAWS } from '../../tuning/sequences';
import type { IntegerProblem } from '../model/mip-model';
import type { Row } from '../model/row';
import { leaveUnreduced } from '../presolve/presolve-mip';
import { type Hints, Search, type Task } from '../search';
import { ScheduleAnnealing } from './annealing';
import { cutRoughly } from './bound';
import { Lots } from './lots';
import { SlotSearch } from './slots';

interface Started {
  readonly search: Search;
  readonly lots: Lots;
  readonly improver: Pick<SlotSearch, 'pass'>;
}

/** Chooses the local search that suits the problem, and makes its first pass. Nothing where there is no lot to place. */
export function startSequences(
  problem: IntegerProblem,
  sequences: SequenceHints,
  hints: Hints,
  task: Task,
): Started | undefined {
  const unreduced = leaveUnreduced(problem);
  if (!unreduced) return undefined;
  const search = new Search(task, [unreduced], hints);
  search.relaxation.simplex.release();
  if (!search.domain.propagate()) return undefined;
  search.domain.commit();
  const { incumbent } = task;
  const lots = new Lots(search.model, sequences);
  if (lots.all.length === 0) return undefined;
  let improver: Pick<SlotSearch, 'pass'> | undefined = SlotSearch.of(search, sequences, lots);
  improver?.pass(0);
  if (!improver || !incumbent.best) (improver = new ScheduleAnnealing(search, sequences, lots)).pass(0);
  return { search, lots, improver };
}

/**
 * Comes before branch and cut, on the problem as given, since presolve would blur the hints. It leaves plans and a bound
 * in the task's incumbent, and gives cuts that hold for every solution.
 */
export function searchSequences(problem: IntegerProblem, sequences: SequenceHints, hints: Hints, task: Task): Row[] {
  const started = startSequences(problem, sequences, hints, task);
  if (!started) return [];
  const { search, lots, improver } = started;
  const { incumbent } = task;
  improver.pass(1);
  const cuts = cutRoughly(search, sequences, lots);
  for (let pass = 2; pass < PASS_DRAWS.length && !incumbent.proved && !search.exhausted; pass++) {
    const { objective } = incumbent;
    improver.pass(pass);
    const gap = Math.min(objective - incumbent.bound, Math.abs(objective));
    const isBeyondTheTree =
      lots.all.length >= LOTS_BEYOND_THE_TREE && incumbent.best && incumbent.isFurtherOff(FAR_OFF);
    if (!isBeyondTheTree && !(objective - incumbent.objective >= LEAST_PASS_GAIN * gap)) break;
  }
  return cuts;
}
