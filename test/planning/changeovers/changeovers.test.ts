import { optimise } from '../../../src/optimise/optimise';
import { sheetsFromTables } from '../../../src/workbook/plain-tables';
import { tables } from '../planner';

const outcomeOf = async (text: string) => (await optimise(sheetsFromTables(tables(text)))).outcome;
const said = async (text: string) => (await outcomeOf(text)).messages.map((m) => [m.severity, m.cell, m.text]);
const stepsOf = ({ sequence }) => sequence.map(({ period, kind, setup }) => `${period} ${kind} ${setup}`);

/** A mixer that starts in black, with 10 of each paint wanted in each of two weeks. */
const mixer = ({ capacity = 30, opening = 'Black', shortfall = '1', back = '6', more = '' } = {}) => `
  Periods: W1 W2
  Materials:
  Material | Holding cost
  White paint | 1
  Black paint | 1
  Resources:
  Resource | Capacity | Opening setup
  Mixer | ${capacity} | ${opening}
  Activities:
  Activity | White paint | Black paint | Mixer
  White | 1 | | 1
  Black | | 1 | 1
  Sales:
  Material | Price | Demand | Shortfall cost
  White paint | 5 | 10 | ${shortfall}
  Black paint | 5 | 10 | ${shortfall}
  Changeovers:
  Resource | From | To | Time | Cost
  Mixer | White | Black | 1 | 2
  Mixer | Black | White | ${back} | 8
  ${more}`;

test('the setup carries over, and the changes have their line and their time', async () => {
  const { scenarios, messages } = await outcomeOf(mixer());
  const [{ profit, breakdown, resources }] = scenarios;
  expect([profit, messages]).toEqual([190, []]);
  expect(stepsOf(scenarios[0])).toEqual([
    'W1 run Black',
    'W1 change White',
    'W1 run White',
    'W2 run White',
    'W2 change Black',
    'W2 run Black',
  ]);
  expect(breakdown).toContainEqual({ line: 'Changeover costs', amount: -10 });
  expect(resources.map(({ used }) => used)).toEqual([26, 21]);
});

test.each([
  [{ back: '-1' }, 'Changeovers!D3', /Time.*0 or more|negative/],
  [{ back: 'no' }, 'Changeovers!D3', /write never/],
  [{ opening: 'Blak' }, 'Resources!C2', /"Black"/],
  [{ more: 'Mixer | White | Whte | 1' }, 'Changeovers!C4', /"White"/],
  [{ more: 'Mixer | White | none | 1' }, 'Changeovers!C4', /Keeps setup/],
  [{ more: 'Mixer | White | | 1 | never' }, 'Changeovers!E4', /never as its Time/],
])('%j is an error at its cell, with the cure', async (given, cell, cure) => {
  expect(await said(mixer(given))).toEqual([['error', cell, expect.stringMatching(cure)]]);
});

test('a change that no row gives is free, with a warning', async () => {
  expect(await said(mixer({ opening: 'none' }))).toEqual([
    ['warning', expect.stringContaining('Changeovers!'), expect.stringContaining('from none to White')],
  ]);
});

test('a plan that passes through a setup asks for a Min run', async () => {
  const text = mixer({ back: 'never', more: 'Mixer | | | 1' }).replace('Sales:', 'Rinse | | | 1 \n Sales:');
  expect(await said(text)).toContainEqual(['warning', expect.any(String), expect.stringContaining('Rinse a Min run')]);
});

test.each([
  [{ back: 'never' }, 'may never change'],
  [{ capacity: 25 }, 'takes 6 to change'],
])('with %j there is no plan, and the change is blamed', async (given, words) => {
  const [{ status, explanation, causes }] = (await outcomeOf(mixer({ ...given, shortfall: '' }))).scenarios;
  expect([status, explanation]).toEqual(['infeasible', expect.stringContaining(words)]);
  expect(causes.map(({ cell }) => cell)).toContain('Changeovers!D3');
});

test.each([
  [{ back: 'never' }, /not set up for White.*may never change.*Changeovers!D3/],
  [{ capacity: 22 }, /changeovers take 6 of Mixer \(Changeovers!D3\)/],
])('with %j the reason for a shortfall points at the change', async (given, words) => {
  const [{ reasons }] = (await outcomeOf(mixer(given))).scenarios;
  expect(reasons.map(({ text }) => text)).toContainEqual(expect.stringMatching(words));
});

test('a scenario multiplies what is given, and can forbid a change or lift a ban', async () => {
  const scenario = (name: string, row: string) =>
    `Scenario ${name}: \n Table | Name | From | To | Field | Set | Multiply \n Changeovers | Mixer | ${row} \n`;
  const profits = async (given) => (await outcomeOf(mixer(given))).scenarios.map(({ profit }) => profit);
  const more = scenario('Dear', '| | Cost | | 1.5') + scenario('Ban', '| White | Time | never');
  expect(await profits({ more })).toEqual([190, 185, 80]);
  expect(await profits({ back: 'never', more: scenario('Lift', 'Black | White | Time | 6') })).toEqual([80, 190]);
});

describe('in the planning cycle', () => {
  const current = 'Current plan: \n Activity | Period | Level \n White | W1 | 10 \n White | W2 | 10 \n Black | W2 | 10';

  test('the current plan is scored in its best sequence, and frozen levels keep their changes', async () => {
    const { scenarios, currentPlan } = await outcomeOf(
      mixer({ more: `${current} \n Settings: \n Setting | Value \n Frozen periods | 1` }),
    );
    expect([currentPlan.profit, scenarios[0].profit]).toEqual([130, 130]);
    expect(stepsOf(currentPlan).slice(0, 2)).toEqual(['W1 change White', 'W1 run White']);
  });

  test('a current plan that needs a forbidden change cannot be carried out', async () => {
    const { currentPlan } = await outcomeOf(mixer({ back: 'never', more: current }));
    expect(currentPlan.status).toBe('infeasible');
    expect(currentPlan.causes.map(({ cell }) => cell)).toContain('Changeovers!D3');
  });

  test('what is unmet counts the time of the changes', async () => {
    const more = 'Settings: \n Setting | Value \n Unmet demand | short';
    const [{ unmet, verified }] = (await outcomeOf(mixer({ capacity: 22, shortfall: '', more }))).scenarios;
    expect([unmet, verified]).toEqual([expect.closeTo(4, 4), true]);
  });

  test('a later first period starts in the Opening setup', async () => {
    const [scenario] = (await outcomeOf(mixer({ more: 'Settings: \n Setting | Value \n First period | W2' })))
      .scenarios;
    expect(stepsOf(scenario)).toEqual(['W2 run Black', 'W2 change White', 'W2 run White']);
  });
});
