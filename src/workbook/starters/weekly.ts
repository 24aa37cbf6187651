import { _, list, recipe, RECIPE_HEADER } from './starter';
import type { Starter } from './starter';

const WEEKS = ['2027-W10', '2027-W11', '2027-W12', '2027-W13', '2027-W14', '2027-W15'];

export const WEEKLY: Starter = {
  story: [
    'A pump works plans four weeks ahead, every Monday. It has more orders than it can test, and Harbour Water comes first.',
    'Current plan holds the levels that the planner chose by hand. Plan Summary says what they earn, and what would do better.',
    'It also says which orders are late and why. Plan Changes is the list for the factory.',
  ],
  experiments: [
    'In the pane, choose Keep this plan, and optimise again. Nothing is left to gain.',
    'A week later: update Orders and Stock, move First period and Last period on by one, and set Frozen periods to 1.',
    'In Activities, raise each Change cost to 50, and see how much less the plan changes.',
  ],
  sheets: {
    Periods: list('Period', WEEKS),
    Materials: [
      ['Material', 'Unit', 'Buy price', 'Holding cost'],
      ['Casting', 'piece', 45, 0.2],
      ['Garden pump', 'piece', _, 1],
      ['Well pump', 'piece', _, 2],
    ],
    Resources: [
      ['Resource', 'Unit', 'Capacity', 'Overtime max', 'Overtime cost'],
      ['Assembly', 'hour', 160, 20, 45],
      ['Test bench', 'hour', 40, _, _],
    ],
    Activities: [
      ['Activity', 'Cost', 'Change cost'],
      ['Make garden pump', 20, 2],
      ['Make well pump', 60, 2],
    ],
    Recipes: [
      RECIPE_HEADER,
      ...recipe('Make garden pump', 'Garden pump', { Casting: 1, Assembly: 1, 'Test bench': 0.25 }),
      ...recipe('Make well pump', 'Well pump', { Casting: 2, Assembly: 2, 'Test bench': 0.5 }),
    ],
    Sales: [
      ['Material', 'Market', 'Price', 'Priority'],
      ['Garden pump', _, 140, _],
      ['Well pump', _, 390, _],
      ['Well pump', 'Harbour Water', 360, 1],
    ],
    Orders: [
      ['Order', 'Customer', 'Material', 'Date', 'Quantity'],
      ['SO-101', 'Harbour Water', 'Well pump', '2027-03-10', 40],
      ['SO-102', 'Greenleaf', 'Garden pump', '2027-03-12', 70],
      ['SO-103', 'Harbour Water', 'Well pump', '2027-03-17', 70],
      ['SO-104', 'Moor Farms', 'Well pump', '2027-03-18', 40],
      ['SO-105', 'Greenleaf', 'Garden pump', '2027-03-19', 60],
      ['SO-106', 'Moor Farms', 'Well pump', '2027-03-24', 30],
      ['SO-107', 'Greenleaf', 'Garden pump', '2027-03-26', 40],
      ['SO-108', 'Harbour Water', 'Well pump', '2027-03-31', 50],
      ['SO-109', 'Greenleaf', 'Garden pump', '2027-04-02', 60],
    ],
    Stock: [
      ['Material', 'Quantity'],
      ['Casting', 100],
      ['Garden pump', 20],
      ['Well pump', 5],
    ],
    'Current plan': [
      ['Activity', 'Field', ...WEEKS.slice(0, 4)],
      ['Make garden pump', 'Level', 55, 55, 50, 50],
      ['Make well pump', 'Level', 50, 50, 50, 50],
    ],
    Settings: [
      ['Setting', 'Value'],
      ['First period', WEEKS[0]],
      ['Last period', WEEKS[3]],
      ['Frozen periods', 0],
      ['Unmet demand', 'late'],
    ],
  },
};
