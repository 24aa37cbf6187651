import { checkOptimum, checkRay } from '../../src/solver/check-answer';
import { BASIC, type OptimalLp, type Problem } from '../../src/solver/problem';
import { Simplex } from '../../src/solver/simplex/simplex';
import { solveLp } from '../../src/solver/solve-lp';
import { multiply } from '../../src/solver/sparse/matrix';
import type { PackedEntries } from '../../src/solver/sparse/vector';
import { badlyScaled, denseProblem, Dice, randomLp } from './random-lp';

const SEEDS = Array.from({ length: 25 }, (_, seed) => seed);

function solved(problem: Problem): Simplex {
  const simplex = new Simplex(problem);
  expect(simplex.solve()).toBe('optimal');
  return simplex;
}

function entries({ count, index, value }: PackedEntries): [number, number][] {
  return Array.from({ length: count }, (_, k) => [index[k], value[k]]);
}

/** A change of the variables is possible if the rows change as the columns make them. */
function expectBalanced(problem: Problem, change: Float64Array): void {
  const { columns } = problem.matrix;
  const scale = 1 + Math.max(...change.map(Math.abs));
  multiply(problem.matrix, change).forEach((sum, i) => expect((sum - change[columns + i]) / scale).toBeCloseTo(0, 7));
}

describe('the product form, after many updates and in scaled units', () => {
  test.each(SEEDS)('gives columns that multiply back, and rows that agree with them (seed %i)', (seed) => {
    const problem = badlyScaled(randomLp(seed, 'generic', 30), seed, 1);
    const simplex = solved(problem);
    const rows = Array.from({ length: simplex.rows }, (_, position) => new Map(entries(simplex.tableauRow(position))));
    for (let v = 0; v < simplex.columns + simplex.rows; v += 3) {
      if (simplex.state(v) === BASIC) continue;
      const change = new Float64Array(simplex.columns + simplex.rows);
      change[v] = 1;
      for (const [position, fall] of entries(simplex.tableauColumn(v))) {
        change[simplex.basicVariable(position)] = -fall;
        expect(((rows[position].get(v) ?? 0) - fall) / (1 + Math.abs(fall))).toBeCloseTo(0, 7);
      }
      expectBalanced(problem, change);
    }
    simplex.release();
  });
});

describe('a simplex that is changed and solved again', () => {
  test.each(SEEDS)(
    'is as before after a trial of bounds, whose objective is that of a real solve (seed %i)',
    (seed) => {
      const problem = randomLp(seed, 'generic', 25);
      const simplex = solved(problem);
      const [before, basis] = [simplex.values(), simplex.basis()];
      for (let j = 0; j < simplex.columns; j++) {
        if (simplex.state(j) !== BASIC || before[j] - 0.5 < simplex.lower(j)) continue;
        const trial = simplex.tryBounds([[j, simplex.lower(j), before[j] - 0.5]], {});
        const real = solveLp({
          ...problem,
          columnUpper: problem.columnUpper.map((u, k) => (k === j ? before[j] - 0.5 : u)),
        });
        expect(trial.status).toBe(real.status);
        if (real.status === 'optimal') expect(trial.objective).toBeCloseTo(real.objective, 4);
      }
      expect(simplex.basis()).toEqual(basis);
      expect(simplex.values()).toEqual(before);
      simplex.release();
    },
  );

  test.each(SEEDS)('passes a cutoff in a rough trial just where a real solve does (seed %i)', (seed) => {
    const problem = randomLp(seed, 'generic', 25);
    const simplex = solved(problem);
    const before = simplex.values();
    for (let j = 0; j < simplex.columns; j++) {
      const level = simplex.state(j) === BASIC ? before[j] - 0.5 : before[j] + 0.5;
      const fixed = (bounds: Float64Array) => bounds.map((bound, k) => (k === j ? level : bound));
      const real = solveLp({
        ...problem,
        columnLower: fixed(problem.columnLower),
        columnUpper: fixed(problem.columnUpper),
      });
      if (real.status !== 'optimal') continue;
      const under = (cutoff: number) => simplex.tryBounds([[j, level, level]], { cutoff, isRough: true });
      const [loose, tight] = [under(real.objective + 0.01), under(real.objective - 0.01)];
      expect([loose.status, tight.status]).toEqual(['optimal', 'cutoff']);
      expect(loose.objective).toBeCloseTo(real.objective, 4);
      expect(tight.objective).toBeLessThan(real.objective + 1e-4);
    }
    expect(simplex.values()).toEqual(before);
    simplex.release();
  });

  test('takes an added row into account, and forgets a removed one', () => {
    const simplex = solved(denseProblem([-3, -2], [[-Infinity, [1, 1], 4]]));
    expect(simplex.objective()).toBeCloseTo(-12, 9);
    simplex.addRows([{ index: [0], value: [1000], lower: -Infinity, upper: 1000 }]);
    expect(simplex.solve()).toBe('optimal');
    expect(simplex.objective()).toBeCloseTo(-9, 9);
    expect(simplex.reducedCost(3)).toBeCloseTo(-0.001, 12);
    simplex.removeRows(Uint8Array.of(0, 1));
    expect(simplex.solve()).toBe('optimal');
    expect(simplex.objective()).toBeCloseTo(-12, 9);
  });

  test('reports a cutoff only when the optimum is above it', () => {
    const statusWith = (cutoff: number): string =>
      new Simplex(denseProblem([2, 3], [[4, [1, 1], Infinity]])).solve({ cutoff });
    expect([statusWith(7.9), statusWith(8.1)]).toEqual(['cutoff', 'optimal']);
  });

  test('refuses to be used once released', () => {
    const simplex = solved(denseProblem([1], [[1, [1], 2]]));
    simplex.release();
    expect(() => simplex.objective()).toThrow('released');
  });
});

test.each(['dual', 'primal'] as const)("Beale's example of cycling is solved by the %s method", (method) => {
  const problem = denseProblem(
    [-0.75, 150, -0.02, 6],
    [
      [-Infinity, [0.25, -60, -0.04, 9], 0],
      [-Infinity, [0.5, -90, -0.02, 3], 0],
      [-Infinity, [0, 0, 1, 0], 1],
    ],
  );
  expect((solveLp(problem, { method, presolve: false }) as OptimalLp).objective).toBeCloseTo(-0.05, 9);
});

test('a limit of 999999999 holds when it is all that stops the objective', () => {
  const solution = solveLp(denseProblem([-1, -1], [[0, [1, -1], 0]], [[0, 999_999_999]])) as OptimalLp;
  expect(solution.objective).toBe(-1_999_999_998);
});

describe('a problem whose simplex steps are costly', () => {
  const dice = new Dice(1);
  const amounts = (): number[] => Array.from({ length: 500 }, () => (dice.chance(0.04) ? dice.whole(1, 99) / 10 : 0));
  const problem = denseProblem(
    Array.from({ length: 500 }, () => dice.whole(50, 150)),
    Array.from({ length: 400 }, () => [dice.whole(50, 150), amounts(), Infinity] as const),
  );

  test('takes far fewer of them from a first-order start, to the same optimum', () => {
    const [dual, started, raced] = (['dual', 'first-order', 'auto'] as const).map(
      (method) => solveLp(problem, { method }) as OptimalLp,
    );
    expect(started.objective).toBeCloseTo(dual.objective, 6);
    expect(raced.objective).toBeCloseTo(dual.objective, 6);
    expect(started.iterations).toBeLessThan(dual.iterations / 5);
    expect(solveLp(problem)).toEqual(raced);
  });

  test.each(['dual', 'primal', 'first-order'] as const)('is stopped by a time limit of 0 (%s)', (method) => {
    expect(solveLp(problem, { method, timeLimit: 0 }).status).toBe('stopped');
  });
});

describe('the check of an answer', () => {
  const problem = denseProblem(
    [-3, -2],
    [
      [-Infinity, [1, 1], 4],
      [-Infinity, [1, 0], 1],
    ],
  );
  const optimum = solveLp(problem) as OptimalLp;

  test('passes the optimum', () => {
    expect(checkOptimum(problem, optimum, 0)?.objective).toBe(-9);
  });

  test.each([
    ['a point outside a row', { x: Float64Array.of(1.001, 2.999) }],
    ['a feasible point that is not the best', { x: Float64Array.of(0.999, 3.001) }],
    ['a price of the wrong sign', { rowDual: Float64Array.of(-3.5, 0.5) }],
    ['prices that leave a column a gain', { rowDual: Float64Array.of(-1.9, -1.1) }],
    ['a value that is not a number', { x: Float64Array.of(NaN, 3) }],
    ['a price that is not a number', { rowDual: Float64Array.of(NaN, -1) }],
  ])('refuses %s', (_, fault) => {
    expect(checkOptimum(problem, { ...optimum, ...fault }, 0)).toBeUndefined();
  });

  test('refuses a point beyond a bound that has no price, on either side', () => {
    const free = denseProblem([0], [[1, [1], 2]]);
    const at = (x: number) => checkOptimum(free, { ...(solveLp(free) as OptimalLp), x: Float64Array.of(x) }, 0)?.status;
    expect([0.999, 1.5, 2.001].map(at)).toEqual([undefined, 'optimal', undefined]);
  });

  test('accepts a ray only if nothing stops it and it gains', () => {
    const open = denseProblem([-1, 0], [[-Infinity, [1, -1], 4]]);
    const rays = [Float64Array.of(1, 1), Float64Array.of(1, 0), Float64Array.of(0, 1)];
    expect(rays.map((ray) => checkRay(open, ray))).toEqual([true, false, false]);
  });
});
