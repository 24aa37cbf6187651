import { networkTables } from '../../bench/network-tables';
import { baseMatrix } from '../../bench/plan-matrix';
import { isWorthPresolving } from '../../src/solver/presolve/census';
import type { OptimalLp, Problem } from '../../src/solver/problem';
import { Simplex } from '../../src/solver/simplex/simplex';
import { solveLp } from '../../src/solver/solve-lp';
import { sheetsFromTables } from '../../src/workbook/plain-tables';
import { denseProblem } from './random-lp';

function network(seed: number): Problem {
  return baseMatrix(sheetsFromTables(networkTables({ products: 14, plants: 3, periods: 12 }, seed))).problem;
}

describe.each([1, 2, 3])('a planning network (seed %d)', (seed) => {
  const problem = network(seed);
  const { rows, columns } = problem.matrix;
  const dual = solveLp(problem, { method: 'dual', presolve: true }) as OptimalLp;
  const origin = { x: new Float64Array(columns), rowDual: new Float64Array(rows), error: Infinity, weight: 0 };
  const worth = (x: Float64Array): number => x.reduce((sum, level, j) => sum + level * problem.cost[j], problem.offset);

  test("has the dual simplex's optimum after a crossover, in far fewer pivots", () => {
    const started = solveLp(problem, { method: 'first-order' }) as OptimalLp;
    expect(started.objective / dual.objective).toBeCloseTo(1, 9);
    expect(started.iterations).toBeLessThan(dual.iterations / 2);
  });

  test('is followed by first-order steps when the costs change under variables that were at rest', () => {
    const simplex = new Simplex(problem);
    const first = simplex.approximate(origin, 20_000, 1e-6);
    expect(worth(first.x) / dual.objective).toBeCloseTo(1, 4);
    const cost = problem.cost.map((own, j) => (own > 0 && first.x[j] === 0 ? own / 10 : own));
    cost.forEach((own, j) => simplex.setCost(j, own));
    const { x } = simplex.approximate(first, 20_000, 1e-6);
    const cheaper = solveLp({ ...problem, cost }, { method: 'dual' }) as OptimalLp;
    expect(cheaper.objective).toBeLessThan(dual.objective - 1e-3 * Math.abs(dual.objective));
    expect(x.reduce((sum, level, j) => sum + level * cost[j], problem.offset) / cheaper.objective).toBeCloseTo(1, 4);
  });

  test('is presolved only once some of it is fixed', () => {
    const columnUpper = problem.columnUpper.map((upper, j) => (j % 10 === 0 ? problem.columnLower[j] : upper));
    expect([problem, { ...problem, columnUpper }].map(isWorthPresolving)).toEqual([false, true]);
  });
});

describe('a warm start whose cold solve is known', () => {
  const problem = baseMatrix(sheetsFromTables(networkTables({ products: 30, plants: 4, periods: 18 }, 1))).problem;
  const { basis, work: coldWork } = solveLp(problem) as OptimalLp;
  const overCold = (changed: Problem): number => {
    const [warm, cold] = [solveLp(changed, { basis, coldWork }), solveLp(changed)] as OptimalLp[];
    expect(warm.objective / cold.objective).toBeCloseTo(1, 9);
    return warm.work! / cold.work!;
  };

  test('is kept after a small change', () => {
    const rowUpper = problem.rowUpper.map((most, i) =>
      i % 300 === 3 && problem.rowLower[i] < most ? 1.1 * most : most,
    );
    expect(overCold({ ...problem, rowUpper })).toBeLessThan(0.6);
  });

  test('is soon given up after a large one', () => {
    const ratio = overCold({ ...problem, cost: problem.cost.map((cost, j) => cost * (1 + (j % 7) / 5)) });
    expect(ratio).toBeGreaterThan(1);
    expect(ratio).toBeLessThan(1.2);
  });
});

test('entries of 0 in the matrix are passed over, also when rows are added', () => {
  const problem = denseProblem(
    [-1, -1],
    [[-Infinity, [1000, 1], 4000]],
    [
      [0, 3],
      [0, 3],
    ],
  );
  problem.matrix.value[1] = 0;
  const simplex = new Simplex(problem);
  simplex.addRows([{ index: [0, 1], value: [1, 2], lower: -Infinity, upper: 7 }]);
  expect([simplex.solve(), simplex.objective()]).toEqual(['optimal', -5]);
});
