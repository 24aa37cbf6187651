import { buildMatrix } from '../../src/planning/build-matrix';
import { addRanges, readPlan } from '../../src/planning/read-plan';
import { questionsOf } from '../../src/planning/explain/questions';
import { analyse } from '../../src/solver/analysis/sensitivity';
import type { OptimalLp } from '../../src/solver/problem';
import { solveLp } from '../../src/solver/solve-lp';
import { baseOf, BOATS, DAKOTA, modelOf, texts } from './runs';

const near = (value: number) => expect.closeTo(value, 6);

function rangedWithin(matrix, work) {
  const { problem } = matrix;
  const questions = { ...questionsOf(matrix, problem, true), ...work };
  const { optimum, answer } = analyse(problem, solveLp(problem) as OptimalLp, questions, Infinity);
  const plan = readPlan(matrix, optimum);
  addRanges(matrix, plan, optimum, answer().ranges);
  return plan;
}

describe('ranges', () => {
  test("are Winston's for the furniture maker", async () => {
    const { resources, sales } = await baseOf(DAKOTA);
    expect(resources).toMatchObject([
      { shadowPrice: 0, validFrom: near(24), validTo: null },
      { shadowPrice: near(10), validFrom: near(16), validTo: near(24) },
      { shadowPrice: near(10), validFrom: near(20 / 3), validTo: near(10) },
    ]);
    expect(sales).toMatchObject([
      { material: 'Desk', validFrom: near(56), validTo: near(80) },
      { material: 'Table', validFrom: null, validTo: near(35) },
      { material: 'Chair', validFrom: near(15), validTo: near(22.5) },
    ]);
  });

  test('past the work allowed are absent, and never unlimited', () => {
    const { matrix } = buildMatrix(modelOf(DAKOTA));
    const { resources } = rangedWithin(matrix, { costWork: 0, boundWork: 0 });
    expect(Object.keys(resources[1])).not.toContain('validTo');
  });

  test('that are quick to find are given even when the work allowed is used up', () => {
    // Each stage uses the one before, so the cost of the first depends on all rows, and that of the last on few.
    const stages = Array.from({ length: 2000 }, (_, at) => `M${at}`);
    const { matrix } = buildMatrix(
      modelOf({
        Materials: stages.map((Material, at) => ({ Material, ...(at === 1999 && { 'Sell price': 5, 'Sell max': 1 }) })),
        Activities: stages.map((name) => ({ Activity: `Make ${name}` })),
        Recipes: stages.flatMap((name, at) => [
          { Activity: `Make ${name}`, Item: name, Makes: 1 },
          ...(at > 0 ? [{ Activity: `Make ${name}`, Item: stages[at - 1], Uses: 1 }] : []),
        ]),
      }),
    );
    const { activities } = rangedWithin(matrix, { costWork: 0 });
    expect(Object.keys(activities[0])).not.toContain('validTo');
    expect(activities[1999]).toMatchObject({ validFrom: null, validTo: near(5) });
  });
});

describe('bottlenecks', () => {
  const line = (second: number) => `
    Materials:
    Material | Sell price
    Cup      | 9
    Resources:
    Resource | Capacity  | Unit
    Kiln     | 100       | hours
    Wheel    | ${second} | hours
    Activities:
    Activity | Cup | Kiln | Wheel
    Pot      | 1   | 1    | 1`;

  test("say what one more unit earns and how far, in the planner's unit", async () => {
    expect(texts((await baseOf(line(130))).bottlenecks)).toEqual([
      'One more hour of Kiln earns 9, up to a capacity of 130.',
    ]);
  });

  test('earn nothing where two capacities run out together, whatever the shadow price', async () => {
    const { resources, bottlenecks } = await baseOf(line(100));
    expect(resources[0].shadowPrice + resources[1].shadowPrice).toBeCloseTo(9);
    expect(bottlenecks.map(({ earns }) => earns)).toEqual([0]);
  });

  test('count only the part of the unit that can be used', async () => {
    expect((await baseOf(line(100.5))).bottlenecks).toMatchObject([{ earns: near(4.5), upTo: 101 }]);
  });
});

describe('reasons', () => {
  test('say what an idle activity would lose, as does its marginal profit', async () => {
    const { reasons, activities } = await baseOf(DAKOTA);
    expect(activities[1].marginalProfit).toBeCloseTo(-5);
    expect(texts(reasons)).toEqual([
      'No Table is sold: one more would earn 30, but supplying it costs 35. For each unit, Make tables takes Finishing worth 20 and Carpentry worth 15.',
      'Make tables loses 5 a unit: earns 30, but takes Finishing worth 20 and Carpentry worth 15.',
    ]);
  });

  test('name the resource that an activity lacks altogether', async () => {
    const { reasons } = await baseOf(DAKOTA.replace('| 48', '| 0'));
    expect(reasons).toContainEqual(
      expect.objectContaining({ cell: 'Resources!B2', text: 'Make desks cannot run: Lumber has no capacity.' }),
    );
  });

  test('name the setup that keeps an activity out', async () => {
    const { reasons } = await baseOf(`
      Materials:
      Material | Sell price | Sell max
      Cap      | 5          | 10
      Activities:
      Activity | Cap | Cost | Setup cost
      Sew      | 1   | 1    | 100`);
    expect(texts(reasons)).toContainEqual(expect.stringMatching(/^Sew .*left out for its Setup cost of 100\.$/));
  });

  test.each([
    ['Shortfall cost', 'short', /^10 Boat are short in Q[12]: one more would save 900, but .*Build .*takes Yard worth/],
    ['Late cost', 'late', /^10 Boat are late in Q2: one more on time would save 900 a period, but .*takes Yard worth/],
  ])('trace a demand with a %s to the capacity that it lacks', async (field, kind, text) => {
    const { reasons } = await baseOf(`${BOATS.replace('| Demand', `| Demand | ${field}`)} Boat | | | 900`);
    expect(reasons[0]).toMatchObject({ kind, name: 'Boat', text: expect.stringMatching(text) });
  });
});
