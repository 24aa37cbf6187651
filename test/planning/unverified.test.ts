// Faults are put into the matrix on purpose here, to see that no plan from it reaches the planner.
import { check } from '../../src/optimise/check';
import { verifyTies } from '../../src/planning/hedge/verify-ties';
import { ramps } from '../../src/planning/rules/ramps';
import { Simplex } from '../../src/solver/simplex/simplex';
import { baseOf, outcomeOf, sheetsOf } from '../insight/runs';

afterEach(() => jest.restoreAllMocks());

const kiln = (more = ''): string => `
  Periods: Jan Feb
  Materials:
  Material | Sell price | Sell max
  Brick | 5 | 10
  Activities:
  Activity | Brick | Ramp up max | Opening level
  Fire | 1 | 4 | 0
  ${more}`;

const hedged = kiln(`
  Scenario Slump:
  Table | Name | Field | Set
  Materials | Brick | Sell max | 2
  Hedge:
  Scenario | Probability
  Base | 0.5
  Slump | 0.5`);

const leaveRampsOut = () => jest.spyOn(ramps, 'build').mockReturnValue(new Map());
const OURS = /breaks the rule "Ramps", so it is not shown: for Fire in Jan, the rise is.*fault in Etaplan/;

test('a plan that breaks a rule is not shown, and the message names the rule and takes the blame', async () => {
  expect(await baseOf(kiln())).toMatchObject({ status: 'optimal', profit: 60, verified: true });
  leaveRampsOut();
  expect(await baseOf(kiln())).toMatchObject({
    status: 'stopped',
    profit: null,
    verified: false,
    activities: [],
    explanation: expect.stringMatching(OURS),
  });
});

test("nor is a hedge, or the current plan's score", async () => {
  const current = kiln('Current plan: \n Activity | Period | Level \n Fire | Jan | 9');
  leaveRampsOut();
  const { hedge } = await outcomeOf(hedged.replace('Sell max | 2', 'Sell max | 9'));
  const { currentPlan } = await outcomeOf(current);
  for (const result of [hedge, currentPlan]) {
    expect(result).toMatchObject({ status: 'stopped', profit: null, explanation: expect.stringMatching(OURS) });
  }
});

test("outcomes that do not share their committed decisions fail a hedge's verification", async () => {
  const { scenarios, hedge } = await outcomeOf(hedged);
  expect([hedge?.verified, verifyTies(hedge!.outcomes, ['Jan'])]).toEqual([true, []]);
  expect(verifyTies(scenarios, ['Jan'])).toEqual(['"Fire in Jan" is 4 in Base, but 2 in Slump']);
});

test('checking a workbook solves nothing, even where a bound on a setup takes a linear program', async () => {
  const book = `
    Materials:
    Material | Sell price | Sell max | Final value
    Brick | 5 | 10 | 1
    Activities:
    Activity | Brick | Cost | Setup cost
    Fire | 1 | 2 | 3`;
  const solves = jest.spyOn(Simplex.prototype, 'solve');
  expect(check(sheetsOf(book)).messages).toEqual([]);
  expect(solves).not.toHaveBeenCalled();
  expect((await baseOf(book)).profit).toBeCloseTo(27);
  expect(solves).toHaveBeenCalled();
});
