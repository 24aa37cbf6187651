import { _, list, recipe, RECIPE_HEADER } from './starter';
import type { Starter } from './starter';

const MONTHS = ['April', 'May', 'June', 'July'];
const CHANGES_HEADER = ['Table', 'Name', 'Period', 'Field', 'Multiply', 'Notes'];

export const HEDGE_STARTER: Starter = {
  story: [
    'A maker of fans must build stock in April and May, before anyone knows what the summer will be like.',
    'Hedge lists three summers and how likely each is. In Settings, Committed periods says that two months are decided now.',
    'Plan Hedge shows what to do in those months, what that earns in each summer, and what it gains over the plan for Base.',
  ],
  experiments: [
    'In Settings, set Caution to 50%. How much of the expected profit does a safer cool summer cost?',
    'In Hedge, make the Heatwave 10% likely and the Cool summer 45%. Is stock still worth building?',
    'Set Committed periods to 1, as if a good forecast came at the end of April. What would that forecast be worth?',
  ],
  sheets: {
    Periods: list('Period', MONTHS),
    Materials: [
      ['Material', 'Unit', 'Buy price', 'Sell price', 'Holding cost'],
      ['Motor', 'piece', 7, _, 0.05],
      ['Plastic', 'kg', 2, _, 0.01],
      ['Desk fan', 'piece', _, 32, 0.4],
      ['Tower fan', 'piece', _, 75, 0.9],
    ],
    Resources: [
      ['Resource', 'Unit', 'Capacity', 'Cost'],
      ['Assembly', 'hour', 1000, 24],
    ],
    Activities: [
      ['Activity', 'Cost'],
      ['Make desk fan', 1],
      ['Make tower fan', 3],
    ],
    Recipes: [
      RECIPE_HEADER,
      ...recipe('Make desk fan', 'Desk fan', { Motor: 1, Plastic: 0.8, Assembly: 0.2 }),
      ...recipe('Make tower fan', 'Tower fan', { Motor: 1, Plastic: 3, Assembly: 0.4 }),
    ],
    'Sales Max': [
      ['Material', ...MONTHS],
      ['Desk fan', 500, 1000, 3000, 3500],
      ['Tower fan', 200, 400, 1200, 1500],
    ],
    'Scenario Heatwave': [
      CHANGES_HEADER,
      ['Sales', _, 'June', 'Max', 1.6, 'Everyone wants a fan'],
      ['Sales', _, 'July', 'Max', 2, _],
    ],
    'Scenario Cool summer': [
      CHANGES_HEADER,
      ['Sales', _, 'June', 'Max', 0.5, 'Fans that are not sold by the end of July are worth nothing'],
      ['Sales', _, 'July', 'Max', 0.4, _],
    ],
    Hedge: [
      ['Scenario', 'Probability'],
      ['Base', 0.45],
      ['Heatwave', 0.35],
      ['Cool summer', 0.2],
    ],
    Settings: [
      ['Setting', 'Value'],
      ['Committed periods', 2],
      ['Caution', 0],
    ],
  },
};
