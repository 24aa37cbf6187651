import { outcomeOf } from '../insight/runs';
import { columns } from './books';

async function breachesOf(book: string): Promise<unknown[][]> {
  return columns((await outcomeOf(book)).currentPlan.breaches, 'cell', 'period', 'by');
}

const mixer = (changes: string, minRun = '') => `
  Materials:
  Material | Sell price
  Paint    | 1
  Resources:
  Resource | Capacity | Opening setup
  Mixer    | 30       | White
  Activities:
  Activity | Paint | Mixer | Min run
  White    | 1     | 1
  Red      | 1     | 1     | ${minRun}
  Black    | 1     | 1     | ${minRun}
  Current plan:
  Activity | Level
  White    | 10
  Red      | 20
  Black    | 20
  Changeovers:
  Resource | From | To | Time
  ${changes}`;

test.each(['', '20'])(
  'an overrun counts the changes of the best whole sequence, at a Min run of "%s"',
  async (minRun) => {
    const changes = 'Mixer | | | 9\n Mixer | Red | Black | 1\n Mixer | Black | Red | 1';
    expect(await breachesOf(mixer(changes, minRun))).toEqual([['Resources!B2', null, 20 + 9 + 1]]);
  },
);

test('a change that may never be made is a breach, and the explanation names changeovers', async () => {
  const { currentPlan } = await outcomeOf(mixer('Mixer | | | 0\n Mixer | | Red | never').replace('| 30', '| 50'));
  expect(currentPlan.breaches).toMatchObject([
    { cell: 'Changeovers!D3', text: 'The plan breaks a ban: Mixer may never change to Red.' },
  ]);
  expect(currentPlan.explanation).toMatch(/^There would be a plan but for changeovers\./);
});

const bakery = (cover: string, ramp: string, levels: string) => `
  Periods: W1 W2 W3
  Materials:
  Material | Holding cost | Cover min
  Bread    | 1            | ${cover}
  Activities:
  Activity | Bread | Ramp up max | Opening level
  Bake     | 1     | ${ramp}
  Sales:
  Material | Demand
  Bread    | 10
  Current plan:
  Activity | Field | W1 | W2 | W3
  Bake     | Level | ${levels}`;

test('a ramp is blamed and not the Opening level, and a shortfall where the goods run out', async () => {
  expect(await breachesOf(bakery('', '3 | 8', '14 | 6 | 9'))).toEqual([
    ['Activities!C2', 'W1', 3],
    ['Sales!B2', 'W3', 1],
  ]);
});

test('a plan that meets demand but keeps no cover breaks the cover', async () => {
  expect(await breachesOf(bakery('0.5', '', '10 | 10 | 10'))).toEqual([
    ['Materials!C2', 'W1', 5],
    ['Materials!C2', 'W2', 5],
  ]);
});
