import { outcomeOf } from '../insight/runs';
import type { ModelMatrix } from '../../src/planning/build-matrix';
import { relaxDecisions } from '../../src/planning/decisions';
import { column, highs, profit, solve } from './solving';

const making = (activity: string, material = '1', more = ''): string => `
  Periods: Jan Feb Mar
  Materials:
  Material | Holding cost | Final value | Stock max | Stock loss | Disposal cost
  Valve | ${material}
  Sales:
  Material | Period | Demand
  Valve | Jan | 10
  Valve | Feb | 20
  Valve | Mar | 5
  Activities:
  Activity | Valve | Cost | Setup cost | Min run | Batch size | Max
  Cast | 1 | ${activity}
  ${more}`;

/** The M of each row level <= M setup. */
function bounds({ problem: { matrix }, draft }: ModelMatrix): number[] {
  return draft.bigMs.map(({ row, indicator }) => -matrix.value[matrix.index.indexOf(row, matrix.start[indicator])]);
}

describe('whole-number decisions', () => {
  test('a setup is paid in each period in which the activity runs', () => {
    const { plan } = solve(making('0 | 15'));
    expect(column(plan.activities, 'setup')).toEqual([1, 1, 0]);
    expect(plan).toMatchObject({ profit: -35, decisionsFixed: true });
  });

  test('the level is 0 or at least the Min run', () => {
    expect(column(solve(making('1 | | 50')).plan.activities, 'level')).toEqual([50, 0, 0]);
  });

  test('the level is a whole number of batches, and its margin is per unit', () => {
    const { plan } = solve(making('2 | | | 8', '1 | | | | 0'));
    expect(column(plan.activities, 'level')).toEqual([16, 16, 8]);
    expect(plan.activities[2].marginalProfit).toBeCloseTo(-2);
  });

  test('a Max that is a whole number of batches allows them all', () => {
    expect(
      profit(
        'Materials: \n Material | Sell price \n Dye | 10 \n Activities: \n Activity | Dye | Batch size | Max \n Mix | 1 | 0.1 | 0.3',
      ),
    ).toBe(3);
  });

  test('a Min and Max with no whole batch between them rule out only whole plans', () => {
    const { status, matrix } = solve(
      'Materials: Dye \n Activities: \n Activity | Batch size | Min | Max \n Mix | 10 | 11 | 19',
    );
    expect([status, matrix.contradictions]).toEqual(['infeasible', []]);
    expect(highs().solve(relaxDecisions(matrix)).status).toBe('optimal');
  });

  const sawing = `
    Materials:
    Material | Sell price | Buy price
    Desk | 10
    Blade | | 7
    Resources:
    Resource | Capacity | Cost
    Saw | 25 | 1
    Activities: Make
    Recipes:
    Activity | Item | Uses | Makes | Setup
    Make | Desk | | 1
    Make | Saw | 2 | | 5
    Make | Blade | | | 1`;

  test('a setup uses its materials and resources once, at their cost', () => {
    expect(profit(sawing)).toBe(100 - 25 - 7);
  });

  test('a capacity keeps its shadow price though the derived bound repeats it', () => {
    const { plan, matrix } = solve(sawing);
    expect(bounds(matrix)).toEqual([10]);
    expect([plan.resources[0].shadowPrice, plan.activities[0].marginalProfit]).toEqual([4, 0]);
  });

  test('a Min run that binds shows as a marginal loss', () => {
    expect(solve(making('1 | | 50')).plan.activities[0].marginalProfit).toBeCloseTo(-4);
  });

  test('a limit on setups counts activities that have no setup of their own', () => {
    expect(profit(making('0', '1', 'Limits: \n Limit | Kind | Max | Per \n Runs | Setup | 1 | Horizon'))).toBe(-30);
  });

  test('a run that a limit asks for makes at least a batch', () => {
    const { plan } = solve(making('0 | | | 35', '1', 'Limits: \n Limit | Kind | Min \n Runs | Setup | 1'));
    expect(column(plan.activities, 'level')).toEqual([35, 35, 35]);
  });

  test('a setup that only gets rid of a material gets a warning', async () => {
    const glueing = (minRun: string) => `
      Materials:
      Material | Opening stock | Holding cost
      Glue | 5 | 1
      Activities:
      Activity | Cost | Max | Min run
      Join | 9 | 4 | ${minRun}
      Recipes:
      Activity | Item | Setup
      Join | Glue | 2`;
    const warned = async (text: string) =>
      (await outcomeOf(text)).messages.flatMap(({ cell, text }) => (text.includes('only uses up Glue') ? cell : []));
    expect([await warned(glueing('')), await warned(glueing('1'))]).toEqual([['Recipes!C2'], []]);
  });
});

describe('the bound of a setup', () => {
  test('is the demand still to come, whatever huge Max is given', () => {
    expect(bounds(solve(making('1 | 15')).matrix)).toEqual([35, 25, 5]);
    expect(bounds(solve(making('1 | 15 | | | 999999999')).matrix)).toEqual([35, 25, 5]);
  });

  test('allows for stock loss, least runs and batches', () => {
    expect(bounds(solve(making('1 | 15', '1 | | | 0.5')).matrix)).toEqual([70, 30, 5]);
    expect(bounds(solve(making('1 | 15 | 30')).matrix)).toEqual([35, 30, 30]);
    expect(bounds(solve(making('1 | 15 | | 20')).matrix)).toEqual([40, 40, 20]);
  });

  test('counts a demand once, though several periods could make its parts or deliver it late', () => {
    const parts =
      'Materials: \n Material | Holding cost \n Valve | 1 \n Seal | 1 \n Recipes: \n Activity | Item | Uses | Makes \n Cast | Seal | 2 \n Mould | Seal | | 1';
    expect(bounds(solve(making('1 \n Mould | | | 15', '1', parts)).matrix)).toEqual([70, 50, 10]);
    const late = 'Sales: \n Material | Demand | Late cost \n Valve | 10 | 1';
    expect(bounds(solve(making('1 | 15', '1', late)).matrix)).toEqual([30, 30, 30]);
  });

  test('lets stock be built for its final value', () => {
    expect(profit(making('1 | 15', '1 | 5 | 500'))).toBe(-15 - 15 - 15 - 535 - 500 + 2500);
  });

  test('lets dear stock be turned into cheap stock that nobody wants', () => {
    expect(
      profit(`
        Materials:
        Material | Opening stock | Holding cost
        Milk | 900 | 5
        Cheese | | 1
        Activities:
        Activity | Setup cost | Milk | Cheese
        Curdle | 50 | -1 | 1`),
    ).toBe(-950);
  });

  test('comes from money where more is worth something, but not its cost', () => {
    const { plan, matrix } = solve(making('3 | 15', '1 | 2'));
    expect(plan.profit).toBeCloseTo(-105 - 35);
    expect(Math.max(...bounds(matrix))).toBeLessThan(200);
  });

  test('is asked for, by the name of the activity, where there is none', () => {
    const { status, messages } = solve(making('1 | 15', '0 | 5'));
    expect(status).toBe('invalid');
    expect(messages).toMatchObject([
      { severity: 'error', cell: 'Activities!D2', text: expect.stringMatching(/^Cast needs a Max/) },
    ]);
  });

  test('is not asked for where the profit is unlimited for another reason', () => {
    const { matrix } = solve(making('3 | 15', '1 | 2 | | | -2', 'Purchases: \n Material | Price \n Valve | 1.5'));
    expect(highs().solve(relaxDecisions(matrix)).status).toBe('unbounded');
  });
});
