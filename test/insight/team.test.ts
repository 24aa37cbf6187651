import { findPlan, type Search, withDecisionsOf } from '../../src/optimise/find-plan';
import type { Report } from '../../src/optimise/jobs';
import { adopt } from '../../src/optimise/team/adopt';
import { assist } from '../../src/optimise/team/assist';
import type { ModelMatrix } from '../../src/planning/build-matrix';
import { readPlan } from '../../src/planning/read-plan';
import type { IntegerProblem } from '../../src/solver/integer/model/mip-model';
import { build } from '../planning/planner';
import { lots } from './lots';

const BOOK = lots(4, 6);
const { matrix } = build(BOOK);

function search(searched: ModelMatrix, more: Partial<Search> = {}) {
  const profits: number[] = [];
  const report = ({ profit }: Report) => void (profit !== undefined && profits.push(profit));
  const found = findPlan(searched, { timeLimit: Infinity, gap: 0, report, ...more });
  return { found, x: found.best.solution.x, profit: -found.best.solution.objective, first: profits[0] };
}

const optimum = search(matrix);
/** Every setup is made. */
const poor = withDecisionsOf(
  matrix,
  optimum.x.map(() => 1),
);

test('the first plan of a search with no start is not the best', () => {
  expect(optimum.first).toBeLessThan(optimum.profit - 1);
});

describe('an assistant', () => {
  const job = { problem: matrix.problem as IntegerProblem, options: { gap: 0, stage: matrix.stage }, seed: 1 };

  test('finds the best plan, and ends when the bound that it hears proves it', async () => {
    const reports: Report[] = [];
    await assist(
      { ...job, news: {} },
      () => ({ bound: optimum.profit }),
      (report) => reports.push(report),
    );
    expect(reports.at(-1).profit).toBeCloseTo(optimum.profit);
    expect(reports.filter(({ bound }) => bound < optimum.profit - 1e-6)).toEqual([]);
  });

  test('goes on from the plan that it hears', async () => {
    const reports: Report[] = [];
    const news = { best: optimum.x, profit: optimum.profit, bound: optimum.profit };
    await assist(
      { ...job, news },
      () => undefined,
      (report) => reports.push(report),
    );
    expect(reports[0].profit).toBeCloseTo(optimum.profit);
  });
});

describe("the team's plan", () => {
  const news = { best: optimum.x, profit: optimum.profit, bound: optimum.profit + 500 };

  test('replaces a worse one or none, with the better bound', () => {
    for (const found of [{ ...poor, bound: 0 }, { status: 'stopped', iterations: 0 } as const]) {
      expect(adopt(matrix, found, news, 0)).toMatchObject({
        status: 'feasible',
        bound: news.bound,
        best: { solution: { objective: expect.closeTo(-optimum.profit) } },
      });
    }
  });

  test('is optimal within the gap, unless more demand might be met', () => {
    const found = { ...poor, bound: optimum.profit };
    expect(adopt(matrix, found, news, 0).status).toBe('optimal');
    expect(adopt(matrix, { ...found, mayMeetMore: true }, news, 0).status).toBe('feasible');
  });

  test('never replaces a proved one', () => {
    const proved = { ...poor, status: 'optimal' } as const;
    expect(adopt(matrix, proved, news, 0.5)).toBe(proved);
  });
});

describe('a search starts', () => {
  const basePlan = { identities: matrix.identities(), x: optimum.x };
  const withCapacity = (Capacity: number) => build({ ...BOOK, Resources: [{ Resource: 'Line', Capacity }] }).matrix;

  test("from Base's plan, and a proof still gives the plan that it gives alone", () => {
    const scenario = build({
      ...BOOK,
      Materials: [...BOOK.Materials].reverse(),
      Activities: [...BOOK.Activities].reverse(),
    }).matrix;
    const warm = search(scenario, { basePlan });
    expect(warm.first).toBeCloseTo(optimum.profit);
    expect(warm.found).toEqual(search(scenario).found);
  });

  test("from Base's plan with more setups, where that no longer fits", () => {
    const roomy = withCapacity(5000);
    const { x } = search(roomy);
    const scenario = withCapacity(420);
    expect(withDecisionsOf(scenario, x).best).toBeUndefined();
    const plans: Float64Array[] = [];
    search(scenario, {
      basePlan: { identities: roomy.identities(), x },
      report: ({ best }) => best && plans.push(best),
    });
    expect(x.filter((level, j) => roomy.problem.integer[j] && plans[0][j] < level - 0.5)).toHaveLength(0);
  });

  test.each([6, 3])('from a Current plan of %d periods', (periods) => {
    const { activities } = readPlan(matrix, optimum.found.best.solution);
    const covered = activities.filter(({ period }) => Number(period.slice(1)) < periods);
    const next = build({
      ...BOOK,
      Settings: [{ Setting: 'Format', Value: 2 }],
      'Current plan': covered.map(({ activity, period, level }) => ({
        Activity: activity,
        Period: period,
        Level: level,
      })),
    }).matrix;
    const plans: Float64Array[] = [];
    search(next, { report: ({ best }) => best && plans.push(best) });
    const setups = (x: Float64Array) =>
      x.filter((_, j) => next.problem.integer[j] && next.stage[j] < periods).map(Math.round);
    expect(setups(plans[0]).join()).toBe(setups(optimum.x).join());
  });
});
