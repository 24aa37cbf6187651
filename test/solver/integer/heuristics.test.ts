import { solveSubproblem } from '../../../src/solver/integer/branch-and-cut';
import { WorkMeter } from '../../../src/solver/integer/work-meter';
import { dive, DIVING_RULES } from '../../../src/solver/integer/heuristics/diving';
import { searchWithSoftCapacities } from '../../../src/solver/integer/heuristics/soft-capacities';
import { NeighbourhoodSearch } from '../../../src/solver/integer/heuristics/neighbourhood-search';
import { roundAndPropagate } from '../../../src/solver/integer/heuristics/rounding';
import { scaleSlopes } from '../../../src/solver/integer/heuristics/slope-scaling';
import { rens, relaxAndFix } from '../../../src/solver/integer/heuristics/subproblems';
import { Incumbent } from '../../../src/solver/integer/incumbent';
import { leaveUnreduced } from '../../../src/solver/integer/presolve/presolve-mip';
import type { PresolvedMip } from '../../../src/solver/integer/presolve/presolved-mip';
import { Random } from '../../../src/solver/integer/random';
import { Search, type Task } from '../../../src/solver/integer/search';
import { solveMip } from '../../../src/solver/integer/solve-mip';
import { Pseudocosts } from '../../../src/solver/integer/tree/pseudocosts';
import { isSolution, objectiveAt } from '../optimality';
import { Dice } from '../random-lp';
import { lotSizing } from './random-mip';

const WORK = 1e8;
const uncapacitated = lotSizing(new Dice(2), 3, 30, { unlimited: true });
const stage = Int32Array.from(uncapacitated.stage);

/** How far above the optimum a heuristic ends, on its own, from the relaxation without cuts. */
function excessAfter(run: (search: Search) => void, mip = uncapacitated): number {
  const problem = mip.problem();
  const optimum = solveMip(problem, { gap: 0 }).best?.objective as number;
  const incumbent = new Incumbent(
    (x) => (isSolution(problem, x) ? { x, objective: objectiveAt(problem, x) } : 'infeasible'),
    () => 0,
  );
  const task: Task = {
    meter: new WorkMeter(Infinity),
    random: new Random(),
    incumbent,
    nodeLimit: Infinity,
    workLimit: Infinity,
    mostBytes: Infinity,
    plain: false,
    solveSubproblem: (subproblem) => solveSubproblem(subproblem, task),
  };
  const hints = { stage: Int32Array.from(mip.stage), cuts: [], pseudocosts: new Pseudocosts(mip.stage.length) };
  const search = new Search(task, [leaveUnreduced(problem) as PresolvedMip], hints);
  search.solve();
  incumbent.raiseBound(search.relaxation.objective);
  search.rootX.set(search.relaxation.x);
  run(search);
  return incumbent.objective / optimum - 1;
}

const afterRounding = excessAfter((search) => roundAndPropagate(search, WORK));

it('rounding alone gives a solution, though a poor one', () => {
  expect(afterRounding).toBeGreaterThan(0.2);
  expect(afterRounding).toBeLessThan(Infinity);
});

it('slope scaling gives a better rounding, and leaves the costs as they were', () => {
  const excess = excessAfter((search) => {
    scaleSlopes(search, WORK);
    search.model.problem.cost.forEach((cost, j) => expect(search.relaxation.simplex.cost(j)).toBeCloseTo(cost, 9));
    roundAndPropagate(search, WORK);
  });
  expect(excess).toBeLessThan(afterRounding);
});

it('every diving rule reaches a solution', () => {
  for (const rule of DIVING_RULES) expect(excessAfter((search) => dive(search, rule, WORK))).toBeLessThan(Infinity);
});

it('relax-and-fix over the periods ends near the optimum', () => {
  expect(excessAfter((search) => relaxAndFix(search, stage, WORK))).toBeLessThan(0.02);
});

it('so does the best rounding of the relaxation', () => {
  expect(excessAfter((search) => rens(search, WORK))).toBeLessThan(0.02);
});

it('so does a poor solution after a few neighbourhoods', () => {
  const excess = excessAfter((search) => {
    roundAndPropagate(search, WORK);
    const neighbourhoods = new NeighbourhoodSearch(search, true);
    for (let tries = 0; tries < 12; tries++) neighbourhoods.tryOne(WORK);
    neighbourhoods.solution.offer();
  });
  expect(excess).toBeLessThan(0.02);
});

it('soft capacities lead to a solution that keeps the true capacities', () => {
  const tight = lotSizing(new Dice(1), 3, 8, { hardCapacity: true });
  expect(excessAfter((search) => searchWithSoftCapacities(search, WORK), tight)).toBeLessThan(Infinity);
});
