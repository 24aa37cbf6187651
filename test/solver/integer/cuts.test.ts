import { separateAggregations } from '../../../src/solver/integer/cuts/aggregation-cuts';
import { CutMaker } from '../../../src/solver/integer/cuts/cut-maker';
import { Implications } from '../../../src/solver/integer/cuts/implication-cuts';
import { separatePaths } from '../../../src/solver/integer/cuts/path-cuts';
import { Point } from '../../../src/solver/integer/cuts/point';
import { separateGomory } from '../../../src/solver/integer/cuts/gomory-cuts';
import { WorkMeter } from '../../../src/solver/integer/work-meter';
import { Domain } from '../../../src/solver/integer/model/domain';
import { type IntegerProblem, MipModel } from '../../../src/solver/integer/model/mip-model';
import type { Row } from '../../../src/solver/integer/model/row';
import { findIndicators } from '../../../src/solver/integer/model/indicators';
import { Relaxation } from '../../../src/solver/integer/relaxation';
import { loadOracle, type Oracle } from '../highs';
import { Dice } from '../random-lp';
import { FAMILIES, lotSizing } from './random-mip';

type Separator = (maker: CutMaker, relaxation: Relaxation, implications: Implications, fractional: number[]) => void;

const SEPARATORS: Record<string, Separator> = {
  tableau: (maker, { simplex }) => separateGomory(maker, simplex, Infinity),
  aggregation: (maker) => separateAggregations(maker, 0, Infinity),
  path: (maker) => separatePaths(maker, findIndicators(maker.point.model)),
  'implied bound': (maker, _, implications, fractional) => implications.separateImpliedBounds(maker, fractional),
  clique: (maker, _, implications, fractional) => implications.separateCliques(maker, fractional),
};

let oracle: Oracle;
beforeAll(async () => {
  oracle = await loadOracle();
});

function cutRounds(problem: IntegerProblem, separate: Separator, rounds: number): { cuts: Row[]; bound: number } {
  const meter = new WorkMeter(Infinity);
  const model = new MipModel(problem);
  const domain = new Domain(model, meter);
  const relaxation = new Relaxation(model, domain, meter);
  const implications = new Implications(model, domain, meter);
  domain.propagate();
  domain.commit();
  for (let round = 0; relaxation.solve(Infinity) === 'optimal' && round < rounds; round++) {
    const fractional = model.fractionalColumns(relaxation.x);
    implications.learn(fractional);
    const maker = new CutMaker(
      new Point(model, domain, relaxation.rows, relaxation.simplex.values(), implications.variableBounds),
      meter,
      Infinity,
    );
    separate(maker, relaxation, implications, fractional);
    relaxation.addCuts(maker.cuts);
  }
  return { cuts: relaxation.cuts, bound: relaxation.objective };
}

/** By how much the worst solution of the problem breaks the cut. */
function worstViolation(problem: IntegerProblem, { index, value, upper }: Row): number {
  const cost = new Float64Array(problem.cost.length);
  index.forEach((j, k) => (cost[j] = -value[k]));
  const { status, objective } = oracle.solve({ ...problem, cost }, { mip_rel_gap: 0 });
  return status === 'infeasible' ? -Infinity : status === 'optimal' ? -objective - upper : Infinity;
}

it.each(Object.entries(SEPARATORS))('no solution breaks a cut from the %s separator', (_, separate) => {
  let checked = 0;
  for (let seed = 0; seed < 60 && checked < 20; seed++) {
    for (const [family, make] of Object.entries(FAMILIES)) {
      const dice = new Dice(seed);
      const problem = make(dice).problem();
      const { cuts } = cutRounds(problem, separate, 2);
      if (cuts.length === 0) continue;
      const holds = worstViolation(problem, dice.pick(cuts)) < 1e-5;
      expect({ family, seed, holds }).toEqual({ family, seed, holds: true });
      checked++;
    }
  }
  expect(checked).toBeGreaterThanOrEqual(8);
});

it('path inequalities alone solve lot sizing without capacities', () => {
  for (let seed = 0; seed < 5; seed++) {
    const problem = lotSizing(new Dice(seed), 1, 12, { unlimited: true, stockLoss: seed % 2 === 1 }).problem();
    const { objective } = oracle.solve(problem, { mip_rel_gap: 0 });
    expect(cutRounds(problem, SEPARATORS.path, 0).bound).toBeLessThan(0.9 * objective);
    expect(cutRounds(problem, SEPARATORS.path, 15).bound).toBeCloseTo(objective, 3);
  }
});
