import { _, list, recipe, RECIPE_HEADER } from './starter';
import type { Starter } from './starter';

const WEEKS = ['W1', 'W2', 'W3', 'W4'];
const SHADES = ['Whites', 'Yellows', 'Reds', 'Darks'];
/** Each paint with its shade, its price, and the hours of the mixer for a tin. */
const PAINTS = [
  ['Matt white', 'Whites', 14, 0.01],
  ['Gloss white', 'Whites', 17, 0.0125],
  ['Primrose', 'Yellows', 18, 0.0125],
  ['Brick', 'Reds', 19, 0.0125],
  ['Navy', 'Darks', 21, 0.015],
] as const;

export const PAINT_LINE: Starter = {
  story: [
    'One mixer makes five paints. From a light shade to a darker one it needs a rinse, but the way back takes a full clean.',
    'The two whites share a setup. No white may follow a dark paint, and the mixer stays as it is over the weekend.',
    'What should be mixed in which week, and in what order? Plan Sequence lists it, and Plan Gantt draws it.',
  ],
  experiments: [
    'In Changeovers, replace the word never with 9, and see whether the plan takes the short cut.',
    'Cut the Capacity of the Mixer to 32, and see the plan save changes by holding more stock.',
    'Set the Opening setup of the Mixer to Darks, and see what it takes to get back to white.',
  ],
  sheets: {
    Periods: list('Period', WEEKS),
    Materials: [
      ['Material', 'Unit', 'Sell price', 'Holding cost', 'Opening stock'],
      ...PAINTS.map(([paint, , price]) => [paint, 'tin', price, 0.4, 200]),
    ],
    Resources: [
      ['Resource', 'Unit', 'Capacity', 'Overtime max', 'Overtime cost', 'Opening setup'],
      ['Mixer', 'hour', 40, 6, 90, 'Yellows'],
    ],
    Activities: [
      ['Activity', 'Group', 'Cost', 'Min run'],
      ...PAINTS.map(([paint, shade]) => [`Mix ${paint}`, shade, 9, 200]),
    ],
    Recipes: [
      RECIPE_HEADER,
      ...PAINTS.flatMap(([paint, , , hours]) => recipe(`Mix ${paint}`, paint, { Mixer: hours })),
    ],
    Changeovers: [
      ['Resource', 'Field', 'From', ...SHADES],
      ['Mixer', 'Time', 'Whites', _, 1, 1, 1],
      ['Mixer', 'Time', 'Yellows', 3, _, 1, 1],
      ['Mixer', 'Time', 'Reds', 6, 4, _, 1],
      ['Mixer', 'Time', 'Darks', 'never', 6, 3, _],
      ['Mixer', 'Cost', 'Whites', _, 40, 40, 40],
      ['Mixer', 'Cost', 'Yellows', 150, _, 40, 40],
      ['Mixer', 'Cost', 'Reds', 320, 200, _, 40],
      ['Mixer', 'Cost', 'Darks', _, 320, 150, _],
    ],
    Sales: [['Material', 'Shortfall cost'], ...PAINTS.map(([paint]) => [paint, 2])],
    Demand: [
      ['Material', ...WEEKS],
      ['Matt white', 1100, 1000, 1250, 1150],
      ['Gloss white', 450, 500, 400, 550],
      ['Primrose', 400, 350, 450, 300],
      ['Brick', 300, 380, 320, 400],
      ['Navy', 180, 320, 280, 350],
    ],
  },
};
