import { WorkMeter } from '../../../src/solver/integer/work-meter';
import { commonStep } from '../../../src/solver/integer/model/common-step';
import { presolveMip } from '../../../src/solver/integer/presolve/presolve-mip';
import type { PresolvedMip } from '../../../src/solver/integer/presolve/presolved-mip';
import { loadOracle } from '../highs';
import { isSolution, objectiveAt } from '../optimality';
import { Dice } from '../random-lp';
import { FAMILIES, MipBuilder, times } from './random-mip';

function presolved(mip: MipBuilder): PresolvedMip {
  return presolveMip(mip.problem(), new WorkMeter(Infinity), true) as PresolvedMip;
}

it.each([
  [[12, -18, 30], 6],
  [[0.25, 1.5, 0.1], 0.05],
  [[12 / 7.3, 18 / 7.3], 6 / 7.3],
  [[1, Math.SQRT2], 0],
])('the common step of %j is %d', (values, step) => {
  expect(commonStep(values)).toBeCloseTo(step, 12);
});

it('rounds a row of whole numbers to their common step', () => {
  const mip = new MipBuilder();
  mip.row(
    -Infinity,
    [1.2, 1.8, 3].map((size) => [mip.whole(-size, Infinity), size]),
    100,
  );
  const { matrix, rowUpper } = presolved(mip).problem;
  expect([...matrix.value, ...rowUpper]).toEqual([2, 3, 5, 166]);
});

it('shrinks a big-M to the most that its column can reach', () => {
  const mip = new MipBuilder();
  const levels = times(2, () => mip.continuous(-5));
  for (const level of levels) mip.switchOn(level, 1e9, mip.whole(30));
  mip.row(
    -Infinity,
    levels.map((level, at) => [level, 1 + at]),
    40,
  );
  expect(Math.min(...presolved(mip).problem.matrix.value)).toBe(-40);
});

it('counts stock that is filled in batches as a number of batches', () => {
  const mip = new MipBuilder();
  const stock = times(4, () => mip.continuous(1, 500));
  [30, 95, 20, 61].forEach((demand, t) => {
    const carried = t > 0 ? [[stock[t - 1], 1] as const] : [];
    mip.row(demand, [...carried, [mip.whole(200 * t, 2), 40], [stock[t], -1]], demand);
  });
  const { integer, matrix } = presolved(mip).problem;
  expect(new Set(integer)).toEqual(new Set([1]));
  expect(new Set(matrix.value.map(Math.abs))).toEqual(new Set([1]));
});

it('restores each optimum of the presolved problem to a solution with the same objective', async () => {
  const oracle = await loadOracle();
  let restored = 0;
  for (let seed = 0; seed < 10; seed++) {
    for (const make of Object.values(FAMILIES)) {
      const mip = make(new Dice(100 + seed));
      const reduced = presolved(mip);
      const answer = reduced && oracle.solve(reduced.problem, { mip_rel_gap: 0.05 });
      if (!answer?.vertex) continue;
      const x = reduced.restore(answer.vertex.x);
      expect(isSolution(mip.problem(), x, 1e-5)).toBe(true);
      expect(objectiveAt(mip.problem(), x)).toBeCloseTo(answer.objective, 4);
      restored++;
    }
  }
  expect(restored).toBeGreaterThan(25);
});
