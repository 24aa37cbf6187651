import { _, list, recipe, RECIPE_HEADER } from './starter';
import type { Starter } from './starter';

const YEARS = [1, 2, 3, 4, 5, 6, 7, 8].map((year) => `Year ${year}`);

export const INVESTMENT_STARTER: Starter = {
  story: [
    'A carton maker is growing out of its machines, and its old press wears out over the next eight years.',
    'Which machines should it buy, and when? Investments has what is on offer, and Limits the budget for each year.',
    'Money in later years counts for less, by the Discount rate on Settings, so the profit is a present value.',
  ],
  experiments: [
    'Cut the Max of Budget on Limits to 1,000,000, which rules out the large press.',
    'Raise the Discount rate to 0.2, and see which purchases are put off or dropped.',
    'Set the Lead time of Large press to 2, as if it were delivered a year later.',
  ],
  sheets: {
    Periods: list('Period', YEARS),
    Materials: [
      ['Material', 'Unit', 'Buy price', 'Sell price'],
      ['Board', 'tonne', 900, _],
      ['Food cartons', 'tonne', _, 1650],
      ['Gift boxes', 'tonne', _, 2500],
    ],
    Resources: [
      ['Resource', 'Period', 'Unit', 'Capacity', 'Cost', 'Notes'],
      ['Printing', _, 'hour', 6000, 85, _],
      ['Cutting', _, 'hour', 5600, 60, _],
      ['Printing', 'Year 6', 'hour', 5000, _, 'The old press wears out'],
      ['Printing', 'Year 7', 'hour', 4000, _, _],
      ['Printing', 'Year 8', 'hour', 4000, _, _],
    ],
    Activities: [
      ['Activity', 'Cost'],
      ['Make food cartons', 90],
      ['Make gift boxes', 210],
    ],
    Recipes: [
      RECIPE_HEADER,
      ...recipe('Make food cartons', 'Food cartons', { Board: 1.1, Printing: 1, Cutting: 0.8 }),
      ...recipe('Make gift boxes', 'Gift boxes', { Board: 1.2, Printing: 2.5, Cutting: 2 }),
    ],
    'Sales Max': [
      ['Material', ...YEARS],
      ['Food cartons', 3600, 4000, 4400, 4800, 5200, 5600, 6000, 6400],
      ['Gift boxes', 900, 1100, 1300, 1500, 1700, 1900, 2100, 2300],
    ],
    Investments: [
      ['Investment', 'Resource', 'Adds', 'Cost', 'Running cost', 'Lead time', 'Life', 'Max', 'Batch size'],
      ['Large press', 'Printing', 4500, 1600000, 90000, 1, _, 1, 1],
      ['Small press', 'Printing', 1800, 750000, 45000, 1, _, 2, 1],
      ['Die cutter', 'Cutting', 2000, 480000, 30000, 1, _, 2, 1],
      ['Leased cutter', 'Cutting', 800, 20000, 130000, 0, 2, 3, 1],
    ],
    Limits: [
      ['Limit', 'Kind', 'Name', 'Weight', 'Max', 'Notes'],
      ['Budget', 'Investment', 'Large press', 1600000, 1800000, 'The most spent on machines in a year'],
      ['Budget', 'Investment', 'Small press', 750000, _, _],
      ['Budget', 'Investment', 'Die cutter', 480000, _, _],
    ],
    Settings: [
      ['Setting', 'Value'],
      ['Discount rate', 0.08],
    ],
  },
};
