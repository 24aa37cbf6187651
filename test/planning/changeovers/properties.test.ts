import { withBigMs } from '../../../src/planning/big-m/with-big-ms';
import { matrixNames } from '../../../src/planning/matrix-names';
import { verifyPlan } from '../../../src/planning/verify-plan';
import { EXACT, planWith } from '../planner';
import { highs } from '../solving';
import { bestOfEverySequence } from './every-sequence';
import { randomFactory } from './random-factory';
import { randomLine } from './random-line';

const seeds = (count: number): number[] => Array.from({ length: count }, (_, seed) => seed);

test('the optimum is that of trying every sequence', () => {
  for (const seed of seeds(30)) {
    const book = randomLine(seed);
    const { plan } = planWith(highs(), book);
    expect([seed, plan.profit]).toEqual([seed, expect.closeTo(bestOfEverySequence(book), 4)]);
  }
});

// `planWith` verifies each plan.
test('beside the other rules each plan passes verification, and derived bounds cut off nothing', () => {
  const planned = seeds(6).flatMap((seed) => {
    const { plan, matrix } = planWith(highs(), randomFactory(seed));
    if (!plan) return [];
    const { bigMs } = matrix.draft;
    const loose = highs().solve(
      withBigMs(
        matrix.problem,
        bigMs,
        bigMs.map(() => 2000),
      ),
      EXACT,
    );
    expect([seed, plan.profit]).toEqual([seed, expect.closeTo(-loose.objective, 3)]);
    const names = Object.values(matrixNames(matrix)).flat();
    expect(new Set(names).size).toBe(names.length);
    return plan;
  });
  expect(planned.filter(({ sequence }) => sequence.some(({ kind }) => kind === 'change')).length).toBeGreaterThan(3);
});

test('verification notices a step that is missing, moved or misstated', () => {
  let tried = 0;
  for (const seed of seeds(12)) {
    const { plan, matrix } = planWith(highs(), randomLine(seed));
    const steps = plan.sequence;
    steps.forEach((step, k) => {
      const wrong = [
        steps.toSpliced(k, 0, step),
        steps.with(k, { ...step, time: step.time + 1 }),
        steps.with(k, { ...step, setup: 'Make Z' }),
        ...(step.kind === 'run' || step.time > 0 || step.cost !== 0 ? [steps.toSpliced(k, 1)] : []),
      ];
      for (const sequence of wrong) expect(verifyPlan(matrix.draft.model, { ...plan, sequence })).not.toEqual([]);
      tried++;
    });
  }
  expect(tried).toBeGreaterThan(30);
});
