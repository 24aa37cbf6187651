import { applyChanges } from '../../src/planning/apply-changes';
import { buildMatrix, type ModelMatrix } from '../../src/planning/build-matrix';
import { carryBasis } from '../../src/planning/carry-basis';
import { matrixNames } from '../../src/planning/matrix-names';
import type { Input } from '../../src/planning/planning-matrix';
import { addRanges, readPlan } from '../../src/planning/read-plan';
import { withBigMs } from '../../src/planning/big-m/with-big-ms';
import { sales } from '../../src/planning/rules/sales';
import { solveLp } from '../../src/solver/solve-lp';
import { auditPlan } from './audit-plan';
import { boundTrials } from './bound-trials';
import { Chance } from './chance';
import { build, EXACT, planWith } from './planner';
import { randomLots } from './random-lots';
import { randomWorkbook } from './random-workbook';
import { highs } from './solving';

const seeds = (count: number): number[] => Array.from({ length: count }, (_, seed) => seed);

function matrixOf(seed: number, whole = false): ModelMatrix {
  return build(randomWorkbook(seed, { whole })).matrix as ModelMatrix;
}

function withInput(matrix: ModelMatrix, { table, keys, field, cell }: Input, value: number): ModelMatrix {
  const { model, messages } = applyChanges(matrix.draft.model, [
    { table, keys, field, operation: 'set', amount: { value, cell } },
  ]);
  if (!model) throw new Error(messages[0].text);
  return buildMatrix(model).matrix as ModelMatrix;
}

test.each([
  ['continuous', false, 24],
  ['whole-number', true, 6],
])('a %s plan keeps every rule and states its profit, going by its tables alone', (_, whole, count) => {
  const audits = seeds(count).flatMap((seed) => {
    const book = randomWorkbook(seed, { whole });
    const { plan } = planWith(highs(), book);
    return plan ? { seed, faults: auditPlan(book, plan) } : [];
  });
  expect(audits.filter(({ faults }) => faults.length > 0)).toEqual([]);
  expect(audits.length).toBeGreaterThan(count / 2);
});

test('the audit notices a wrong amount in any table', () => {
  const tables = {
    activities: 'level',
    materials: 'stock',
    resources: 'used',
    sales: 'sold',
    purchases: 'bought',
    blends: 'amount',
  };
  const book = randomWorkbook(1);
  const { plan } = planWith(highs(), book);
  for (const [table, field] of Object.entries(tables)) {
    const [first, ...rest] = plan[table];
    expect(auditPlan(book, { ...plan, [table]: [{ ...first, [field]: first[field] + 0.1 }, ...rest] })).not.toEqual([]);
  }
  expect(auditPlan(book, { ...plan, profit: plan.profit + 1 })).toHaveLength(1);
});

test('derived setup bounds give the same optimum as a loose one', () => {
  const compared = seeds(16).flatMap((seed) => {
    const book = randomLots(seed);
    const { matrix, plan, status } = planWith(highs(), book);
    const setups = matrix.draft.bigMs;
    const loose = highs().solve(
      withBigMs(
        matrix.problem,
        setups,
        setups.map(({ unit }) => Math.ceil(2e4 / unit)),
      ),
      EXACT,
    );
    expect({ seed, status }).toEqual({ seed, status: loose.status });
    if (!plan) return [];
    expect({ seed, profit: plan.profit, faults: auditPlan(book, plan) }).toEqual({
      seed,
      profit: expect.closeTo(-loose.objective, 3),
      faults: [],
    });
    return seed;
  });
  expect(compared.length).toBeGreaterThan(12);
});

test('whichever setups are made, the bounds from capacities, supplies and demand keep the optimum', () => {
  const trials = seeds(20).flatMap((seed) =>
    boundTrials(highs(), randomLots(seed), seed).map((pair) => ({ seed, pair })),
  );
  for (const {
    seed,
    pair: [free, bounded],
  } of trials) {
    expect({ seed, status: bounded.status }).toEqual({ seed, status: free.status });
    if (free.vertex)
      expect({ seed, cost: bounded.objective }).toEqual({ seed, cost: expect.closeTo(free.objective, 3) });
  }
  expect(trials.filter(({ pair }) => pair[0].vertex).length).toBeGreaterThan(30);
});

test('setting an input by its own keys moves the bound or cost that it shapes by its scale', () => {
  const fields = new Set<string>();
  for (const seed of seeds(12)) {
    const matrix = matrixOf(seed);
    const { rows, columns } = matrix.problem.matrix;
    const roles = seeds(rows + columns).flatMap((variable) =>
      (['lower', 'upper', 'cost'] as const).flatMap((role) => {
        const inputs =
          role !== 'cost'
            ? matrix.boundInputs(variable, role).slice(0, 1)
            : variable < columns
              ? matrix.costInputs(variable)
              : [];
        return inputs.map((input) => ({ variable, role, input }));
      }),
    );
    for (const { variable, role, input } of roles) {
      const kind = `${input.table} ${input.field} ${role} ${Object.keys(input.keys)} ${matrix.kind(variable)}`;
      if (fields.has(kind) || input.scale === 0) continue;
      fields.add(kind);
      const moved = withInput(matrix, input, input.value + 0.5);
      const read = ({ problem }: ModelMatrix, at: number): number => {
        const row = at - problem.matrix.columns;
        if (role === 'cost') return problem.cost[at];
        if (role === 'lower') return row < 0 ? problem.columnLower[at] : problem.rowLower[row];
        return row < 0 ? problem.columnUpper[at] : problem.rowUpper[row];
      };
      const shift = read(moved, moved.identities().indexOf(matrix.identities()[variable])) - read(matrix, variable);
      expect({ kind, shift }).toEqual({ kind, shift: expect.closeTo(0.5 * input.scale, 9) });
    }
  }
  expect(fields.size).toBeGreaterThan(60);
});

test('the shadow price of a limit on sales lies between the slopes of the profit on either side', () => {
  const STEP = 0.01;
  let priced = 0;
  for (const seed of seeds(10)) {
    const { matrix, plan } = planWith(highs(), randomWorkbook(seed));
    const chance = new Chance(seed);
    for (const [k, { limit }] of plan ? matrix.draft.part(sales).demands.entries() : []) {
      const { shadowPrice, material, market, location, period } = plan.demands[k];
      const side = shadowPrice < 0 ? limit.min : limit.max;
      if (!side?.given.value || !chance.happens(0.4)) continue;
      const keys = {
        material,
        market: market ?? undefined,
        location: location ?? undefined,
        period: period ?? undefined,
      };
      const input = { table: 'sales' as const, keys, field: side.field, ...side.given, scale: 1 };
      const [up, down] = [STEP, -STEP].map((step) => {
        const answer = highs().solve(withInput(matrix, input, input.value + step).problem);
        return ((answer.vertex ? -answer.objective : -Infinity) - plan.profit) / step;
      });
      expect(shadowPrice).toBeGreaterThan(up - 1e-4);
      expect(shadowPrice).toBeLessThan(down + 1e-4);
      priced += Number(shadowPrice !== 0);
    }
  }
  expect(priced).toBeGreaterThan(15);
});

test('ranges come back in the units of the inputs', () => {
  const matrix = matrixOf(seeds(40).find((seed) => matrixOf(seed).draft.grid.weight(1) < 0.95) as number);
  const vertex = highs().solve(matrix.problem).vertex!;
  const { cost } = matrix.problem;
  const plan = readPlan(matrix, vertex);
  addRanges(matrix, plan, vertex, { from: cost.map((each) => each - 1), to: cost.map(() => Infinity) });
  const sale = plan.sales.find((row) => row.period === 'Feb')!;
  const purchase = plan.purchases.find((row) => row.period === 'Feb')!;
  expect([sale.validFrom, sale.validTo]).toEqual([null, expect.closeTo(sale.price + 1.1)]);
  expect([purchase.validFrom, purchase.validTo]).toEqual([expect.closeTo(purchase.price - 1.1), null]);
});

test('each row and column has its own name and identity', () => {
  for (const seed of seeds(6)) {
    const matrix = matrixOf(seed, true);
    const { rowNames, columnNames } = matrixNames(matrix);
    const count = rowNames.length + columnNames.length;
    expect([new Set([...rowNames, ...columnNames]).size, new Set(matrix.identities()).size]).toEqual([count, count]);
  }
});

test('numbered names have identities of their own', () => {
  const numbered = (key: string) => seeds(30).map((k) => ({ [key]: `Item ${k}` }));
  const Materials = numbered('Material').map((row) => ({ ...row, 'Holding cost': 1 }));
  expect(new Set(build({ Periods: numbered('Period'), Materials }).matrix?.identities()).size).toBe(2 * 30 * 30);
});

test("a scenario with more rows starts from Base's basis, and has nothing to do if they do not bind", () => {
  const base = matrixOf(1);
  const solved = solveLp(base.problem);
  const input = {
    table: 'purchases' as const,
    keys: { material: 'Ore' },
    field: 'max',
    cell: 'A1',
    value: 0,
    scale: 1,
  };
  const scenario = withInput(base, input, 1e6);
  expect(scenario.problem.matrix.rows).toBeGreaterThan(base.problem.matrix.rows);
  const basis = carryBasis(base.identities(), solved.basis as Uint8Array, scenario);
  expect(solveLp(scenario.problem, { basis })).toMatchObject({ status: 'optimal', iterations: 0 });
});
