import { withIntegersFixed } from '../../../src/solver/integer/model/mip-model';
import { solveMip } from '../../../src/solver/integer/solve-mip';
import type { Problem, SolverProgress } from '../../../src/solver/problem';
import { isSolution, vertexFaults } from '../optimality';
import { Dice } from '../random-lp';
import { lotSizing, MipBuilder, times } from './random-mip';

const SIZES = [12, 18, 30, 42, 66, 78];

/** Whole units that each earn 5 an hour, in periods with nothing between them. */
function equalMargins(
  periods: number,
  capacity: number,
  extra: readonly [size: number, margin: number][] = [],
): Problem {
  const mip = new MipBuilder();
  const products = [...SIZES.map((size) => [size, 5 * size]), ...extra];
  for (let t = 0; t < periods; t++) {
    const load = products.map(([size, margin]) => [mip.whole(-margin, Infinity), size] as const);
    mip.row(-Infinity, load, capacity + 6 * t);
  }
  return mip.problem();
}

/** Equations over two-valued columns with a cost for missing them: easy to satisfy, and far too hard to prove. */
function marketSplit(rows: number, columns: number): Problem {
  const dice = new Dice(1);
  const mip = new MipBuilder();
  times(columns, () => mip.whole(0));
  for (let i = 0; i < rows; i++) {
    const terms = times(columns, (j) => [j, dice.whole(1, 99)] as const);
    const half = Math.floor(terms.reduce((sum, [, weight]) => sum + weight, 0) / 2);
    mip.row(half, [...terms, [mip.continuous(1), 1], [mip.continuous(1), -1]], half);
  }
  return mip.problem();
}

describe('a huge bound beside a tiny demand', () => {
  it.each([1e6, 999999999, 1e13])('pays the setup when the bound is %d', (most) => {
    const mip = new MipBuilder();
    const [made, bought, stock] = [mip.continuous(2), mip.continuous(900), mip.continuous(0.1)];
    const [setup, sold] = [mip.whole(30), mip.continuous(-1)];
    mip.switchOn(made, most, setup);
    mip.row(
      0.9,
      [
        [made, 1],
        [bought, 1],
        [stock, -1],
      ],
      0.9,
    );
    mip.row(
      0,
      [
        [stock, 1],
        [sold, -1],
        [mip.continuous(0), -1],
      ],
      0,
    );
    const { status, best } = solveMip(mip.problem());
    expect(status).toBe('optimal');
    expect(best?.objective).toBeCloseTo(31.8, 9);
    expect(best?.x[setup]).toBe(1);
  });
});

describe('equal margins', () => {
  it.each([
    ['one period', equalMargins(1, 80003), -399990],
    ['twelve periods', equalMargins(12, 80003), -12 * 399990 - 30 * 66],
    ['a poorer product that breaks the common step', equalMargins(12, 80003, [[7, 28]]), -12 * 399990 - 30 * 66],
  ])('need almost no search with %s', (_, problem, objective) => {
    const solution = solveMip(problem, { gap: 0, timeLimit: 20 });
    expect(solution.status).toBe('optimal');
    expect(solution.best?.objective).toBeCloseTo(objective, 5);
    expect(solution.nodes).toBeLessThan(500);
  });
});

describe('a problem with no optimum', () => {
  function parity(limit: number, cost: number): Problem {
    const mip = new MipBuilder();
    const terms = [2, -4, 6].map((coefficient) => [mip.whole(cost, Infinity), coefficient] as const);
    mip.row(limit, terms, limit);
    return mip.problem();
  }

  it('is unbounded if it has a solution and its relaxation is unbounded', () => {
    expect(solveMip(parity(2, -1))).toMatchObject({ status: 'unbounded', bound: -Infinity });
  });

  it('is infeasible if only the whole numbers forbid a solution, even with an unbounded relaxation', () => {
    expect(solveMip(parity(1, 1)).status).toBe('infeasible');
    expect(solveMip(parity(1, -1)).status).toBe('infeasible');
  });

  it('is infeasible if a column has no whole number between its bounds', () => {
    const mip = new MipBuilder();
    mip.whole(1, 0.8, 0.2);
    expect(solveMip(mip.problem()).status).toBe('infeasible');
  });
});

describe('the answer', () => {
  const mip = lotSizing(new Dice(3), 4, 6, { minRun: true });
  const problem = mip.problem();
  const stage = Int32Array.from(mip.stage);

  it('has the prices of the linear program with the whole numbers fixed', () => {
    const { best } = solveMip(problem, { stage });
    expect(best && vertexFaults(withIntegersFixed(problem, best.x), best)).toEqual([]);
  });

  it('is the same on every run', () => {
    expect(solveMip(problem, { stage })).toEqual(solveMip(problem, { stage }));
  });

  it('is reported each time it improves, checked and with a valid bound', () => {
    const reports: { x: Float64Array; objective: number; bound: number }[] = [];
    const optimum = solveMip(problem, { stage, gap: 0, onSolution: (report) => reports.push(report) }).best?.objective;
    expect(reports.at(-1)?.objective).toBe(optimum);
    reports.forEach(({ x, objective, bound }, at) => {
      expect(isSolution(problem, x)).toBe(true);
      expect(objective).toBeLessThan(reports[at - 1]?.objective ?? Infinity);
      expect(bound).toBeLessThanOrEqual((optimum as number) + 1e-6);
    });
  });

  it('is within a wide gap of a bound that still holds', () => {
    const optimum = solveMip(problem, { gap: 0 }).best?.objective as number;
    const { status, best, bound } = solveMip(problem, { gap: 0.2 });
    expect(status).toBe('optimal');
    expect(bound).toBeLessThanOrEqual(optimum + 1e-6);
    expect(bound).toBeGreaterThanOrEqual(0.8 * (best?.objective as number));
  });

  it('is that of the linear program where nothing is whole', () => {
    const relaxed = { ...problem, integer: undefined };
    const { best, nodes } = solveMip(relaxed);
    expect(best && vertexFaults(relaxed, best)).toEqual([]);
    expect(nodes).toBeLessThanOrEqual(1);
  });
});

describe('a start', () => {
  const problem = lotSizing(new Dice(1), 3, 6).problem();
  const alwaysSetUp = Float64Array.from(problem.integer);

  it('is the first solution, and is then improved', () => {
    const found: Float64Array[] = [];
    const { best } = solveMip(problem, { gap: 0, start: alwaysSetUp, onSolution: ({ x }) => found.push(x) });
    expect(found[0].every((level, j) => !problem.integer[j] || level === 1)).toBe(true);
    expect(best?.objective).toBeCloseTo(solveMip(problem, { gap: 0 }).best?.objective as number, 6);
  });

  it('is passed over if its whole numbers allow no solution', () => {
    expect(solveMip(problem, { start: alwaysSetUp.map(() => 0) }).status).toBe('optimal');
  });
});

describe('limits', () => {
  it('keeps the best solution and its bound at the time limit, and reports progress meanwhile', () => {
    const problem = marketSplit(6, 50);
    const reports: SolverProgress[] = [];
    const { status, best, bound } = solveMip(problem, { timeLimit: 2, onProgress: (report) => reports.push(report) });
    expect(status).toBe('feasible');
    expect(best && isSolution(problem, best.x)).toBe(true);
    expect(bound).toBeLessThan(best?.objective as number);
    expect(reports.at(-1)).toMatchObject({ stage: 'search', objective: expect.any(Number), bound: expect.any(Number) });
  });

  it('stops at a limit on nodes, in the same place each time', () => {
    const [first, second] = [0, 1].map(() => solveMip(marketSplit(6, 50), { nodeLimit: 200 }));
    expect(first.status).toBe('feasible');
    expect(first.nodes).toBeLessThan(600);
    expect(second).toEqual(first);
  });

  it('claims nothing when there is no time', () => {
    expect(solveMip(marketSplit(6, 50), { timeLimit: 0 })).toMatchObject({ status: 'stopped', bound: -Infinity });
  });

  it('finds the same optimum with almost no memory for open nodes', () => {
    const problem = marketSplit(3, 14);
    const cramped = solveMip(problem, { gap: 0 }, { mostBytes: 2000 });
    expect(cramped.status).toBe('optimal');
    expect(cramped.nodes).toBeGreaterThan(100);
    expect(cramped.best?.objective).toBeCloseTo(solveMip(problem, { gap: 0 }).best?.objective as number, 6);
  });
});
