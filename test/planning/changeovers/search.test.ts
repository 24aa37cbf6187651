import { findPlan } from '../../../src/optimise/find-plan';
import { sequenceHints } from '../../../src/planning/rules/changeovers/hints';
import { CutMaker } from '../../../src/solver/integer/cuts/cut-maker';
import { Point } from '../../../src/solver/integer/cuts/point';
import { Domain } from '../../../src/solver/integer/model/domain';
import { type IntegerProblem, MipModel } from '../../../src/solver/integer/model/mip-model';
import { Relaxation } from '../../../src/solver/integer/relaxation';
import { Lots } from '../../../src/solver/integer/sequences/lots';
import { separateStartUps } from '../../../src/solver/integer/sequences/start-up-cuts';
import { separateSubtours } from '../../../src/solver/integer/sequences/subtour-cuts';
import { WorkMeter } from '../../../src/solver/integer/work-meter';
import { build, EXACT } from '../planner';
import { highs } from '../solving';
import { randomFactory } from './random-factory';
import { randomLine } from './random-line';
import { randomPlant, randomSlots } from './random-plant';

/** SEEDS=20 runs twenty times as many. */
const seeds = (count: number): number[] => Array.from({ length: count * Number(process.env.SEEDS ?? 1) }, (_, k) => k);

test.each([
  ['lines', 12, randomLine],
  ['plants', 8, randomPlant],
  ['factories', 3, randomFactory],
  ['machines with slots', 3, (seed: number) => randomSlots(seed, 8, 3)],
])('the search with its hints proves the optimum of HiGHS for %s', (_, count, generate) => {
  for (const seed of seeds(count)) {
    const { matrix } = build(generate(seed));
    if (!matrix) continue;
    const theirs = highs().solve(matrix.problem, EXACT);
    const { status, best, bound } = findPlan(matrix, { timeLimit: Infinity, gap: 0 });
    expect([seed, status]).toEqual([seed, theirs.status]);
    const profit = expect.closeTo(-theirs.objective, 3);
    if (best) expect([seed, -best.solution.objective, bound ?? profit]).toEqual([seed, profit, profit]);
  }
});

test.each([
  ['start-up', separateStartUps, randomPlant],
  ['subtour', separateSubtours, (seed: number) => randomSlots(seed, 6, 5)],
])('no plan breaks a %s cut', (_, separate, generate) => {
  let tried = 0;
  for (const seed of seeds(10)) {
    const { matrix } = build(generate(seed));
    const hints = sequenceHints(matrix.draft);
    const meter = new WorkMeter(Infinity);
    const model = new MipModel(matrix.problem as IntegerProblem);
    const domain = new Domain(model, meter);
    if (!hints || !domain.propagate()) continue;
    domain.commit();
    const relaxation = new Relaxation(model, domain, meter);
    for (let round = 0; round < 2 && relaxation.solve(Infinity) === 'optimal'; round++) {
      const maker = new CutMaker(
        new Point(model, domain, relaxation.rows, relaxation.simplex.values(), []),
        meter,
        999,
      );
      if (separate !== separateStartUps) separateStartUps(maker, hints, new Lots(model, hints));
      const others = maker.cuts.length;
      separate(maker, hints, new Lots(model, hints));
      relaxation.addCuts(maker.cuts);
      const own = maker.cuts.slice(others);
      for (const { index, value, upper } of own.filter((_, k) => (k + seed) % Math.ceil(own.length / 2) === 0)) {
        const cost = new Float64Array(model.columns);
        index.forEach((j, k) => (cost[j] = -value[k]));
        const { status, objective } = highs().solve({ ...matrix.problem, cost, offset: 0 }, EXACT);
        if (status !== 'infeasible') expect([seed, status, -objective < upper + 1e-6]).toEqual([seed, 'optimal', true]);
        tried++;
      }
    }
  }
  expect(tried).toBeGreaterThan(3);
});
