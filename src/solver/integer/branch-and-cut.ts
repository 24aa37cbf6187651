import { COMPONENT_WORK, LATEST_RESTART, MOST_RESTARTS, RESTART_SHARE } from '../tuning/search';
import { solveRootRoughly } from './first-order-root';
import { solveComponents } from './components';
import { Heuristics } from './heuristics/heuristics';
import { type Check, Incumbent, type IntegerSolution } from './incumbent';
import { type IntegerProblem, isFeasible, objectiveAt, withIntegersFixed } from './model/mip-model';
import { leaveUnreduced, presolveMip } from './presolve/presolve-mip';
import type { PresolvedMip } from './presolve/presolved-mip';
import { nothingBetter, solveRoot } from './root';
import { type Hints, Search, type Subproblem, type SubproblemResult, type Task } from './search';
import { RootReducedCosts } from './tree/reduced-cost-fixing';
import { Tree } from './tree/tree';

type End = 'ended' | 'unbounded' | 'restart';

/** Leaves its solutions and its bound in the task's incumbent. `unbounded` is said of the relaxation. */
export function branchAndCut(problem: IntegerProblem, hints: Hints, task: Task): 'ended' | 'unbounded' {
  const presolves: PresolvedMip[] = [];
  for (;;) {
    const presolved = task.plain ? leaveUnreduced(problem) : presolveMip(problem, task.meter, !!task.solveSubproblem);
    if (!presolved) {
      task.incumbent.raiseBound(Infinity);
      return 'ended';
    }
    if (task.meter.outOfTime()) return 'ended';
    presolves.push(presolved);
    const search = new Search(task, presolves, reduceHints(hints, presolved));
    const end = searchOnce(search, !task.plain && task.solveSubproblem !== null && presolves.length <= MOST_RESTARTS);
    search.relaxation.simplex.release();
    if (end !== 'restart') return end;
    problem = search.globalProblem();
    hints = { ...search.hints, cuts: search.relaxation.cuts };
  }
}

/** Solves a part of the task's problem, with limits of its own. */
export function solveSubproblem(subproblem: Subproblem, parent: Task): SubproblemResult {
  const { problem, hints, cutoff, gap, mostNodes, mostWork, isEnough } = subproblem;
  const { meter } = parent;
  const check: Check<IntegerSolution> = (x) => {
    if (isFeasible(problem, x)) return { x, objective: objectiveAt(problem, x) };
    const fixed = meter.solveLp(withIntegersFixed(problem, x));
    return fixed.status === 'optimal' ? fixed : 'unknown';
  };
  let enough = false;
  const incumbent = new Incumbent(check, () => (enough ? Number.MAX_VALUE : gap), cutoff);
  incumbent.onImprovement = () => (enough ||= isEnough?.((incumbent.best as IntegerSolution).x) ?? false);
  const limits = { nodeLimit: meter.nodes + mostNodes, workLimit: meter.work + mostWork };
  branchAndCut(problem, hints, {
    ...parent,
    ...limits,
    incumbent,
    solveSubproblem: isEnough ? parent.solveSubproblem : null,
  });
  return incumbent;
}

export function reduceHints({ stage, branchingOrder, cuts, pseudocosts }: Hints, presolved: PresolvedMip): Hints {
  return {
    stage: stage && presolved.kept.map((j) => stage[j]),
    branchingOrder: branchingOrder && presolved.kept.map((j) => branchingOrder[j]),
    cuts: presolved.reduceCuts(cuts),
    pseudocosts: pseudocosts.forColumns(presolved.kept),
  };
}

function searchOnce(search: Search, mayRestart: boolean): End {
  const { domain, incumbent, meter, model } = search;
  if (!domain.propagate()) return nothingBetter(search);
  domain.commit();
  const heuristics = new Heuristics(search);
  if (solveRootRoughly(search, () => heuristics.betweenRoughPhases()) && !domain.empty)
    heuristics.improveWhileGaining();
  if (domain.empty) return nothingBetter(search);
  if (incumbent.proved || search.exhausted) return 'ended';
  const start = meter.work;
  const separation = solveRoot(search, heuristics);
  if (typeof separation === 'string') return separation;
  const rootReducedCosts = new RootReducedCosts(search);
  heuristics.finishRoot();

  const rootWork = meter.work - start;
  if (mayRestart && !incumbent.proved && !solveComponents(search, 10 * rootWork + COMPONENT_WORK))
    return nothingBetter(search);
  const treeStart = meter.work;
  const shouldRestart = (): boolean =>
    mayRestart &&
    meter.work - treeStart < LATEST_RESTART * rootWork &&
    search.openColumns().length < (1 - RESTART_SHARE) * model.decisions.length;
  return new Tree(search, separation, heuristics, rootReducedCosts, rootWork).run(shouldRestart) ? 'restart' : 'ended';
}
