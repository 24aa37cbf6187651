import { _, list, recipe, RECIPE_HEADER } from './starter';
import type { Starter } from './starter';

const DAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];

export const FRESH_FOOD: Starter = {
  story: [
    'A dairy turns milk into yoghurt and cream, and sends them overnight to its depot in chilled lorries.',
    'Shoppers buy most at the weekend, when the filler stands still. But nothing keeps for more than a few days.',
    'What should be made on which day? Plan Stock Age shows how old the stock is, and Plan Route Loads how full the lorries are.',
  ],
  experiments: [
    'Cut the Shelf life of Yoghurt to 1, and see in Plan Reasons why Sunday then runs short.',
    'Raise the Load size to 6,000, and see how many lorries that saves.',
    'Give Cream a Cover min of 1 at the Depot, so that it always holds the next day’s sales.',
  ],
  sheets: {
    Periods: list('Period', DAYS),
    Locations: list('Location', ['Dairy', 'Depot']),
    Materials: [
      [
        'Material',
        'Location',
        'Unit',
        'Shelf life',
        'Holding cost',
        'Disposal cost',
        'Opening stock',
        'Cover min',
        'Stock penalty',
        'Shipping weight',
      ],
      ['Milk', 'Dairy', 'litre', 1, 0.005, 0.05, _, _, _, _],
      ['Yoghurt', _, 'tray', 4, 0.04, 0.3, _, _, _, 6],
      ['Yoghurt', 'Depot', 'tray', _, _, _, 900, 0.5, 0.6, _],
      ['Cream', _, 'tray', 3, 0.06, 0.3, _, _, _, 4],
      ['Cream', 'Depot', 'tray', _, _, _, 260, _, _, _],
    ],
    Resources: [
      ['Resource', 'Location', 'Period', 'Unit', 'Capacity', 'Overtime max', 'Overtime cost', 'Notes'],
      ['Filler', 'Dairy', _, 'hour', 14, 2, 60, _],
      ['Filler', 'Dairy', 'Sat', 'hour', 0, 0, _, 'Cleaning'],
      ['Filler', 'Dairy', 'Sun', 'hour', 0, 0, _, 'Closed'],
    ],
    Activities: [
      ['Activity', 'Location', 'Cost', 'Ramp up max', 'Opening level'],
      ['Fill yoghurt', 'Dairy', 1.6, 400, 600],
      ['Fill cream', 'Dairy', 1.1, _, _],
    ],
    Recipes: [
      RECIPE_HEADER,
      ...recipe('Fill yoghurt', 'Yoghurt', { Milk: 6, Filler: 0.01 }),
      ...recipe('Fill cream', 'Cream', { Milk: 14, Filler: 0.0125 }),
    ],
    Purchases: [
      ['Material', 'Location', 'Price', 'Order cost', 'Min order'],
      ['Milk', 'Dairy', 0.42, 120, 5000],
    ],
    'Price breaks': [
      ['Material', 'Quantity', 'Discount'],
      ['Milk', 15000, 0.03],
    ],
    Routes: [
      ['From', 'To', 'Lead time', 'Load size', 'Load cost'],
      ['Dairy', 'Depot', 1, 4000, 180],
    ],
    Sales: [
      ['Material', 'Location', 'Price', 'Shortfall cost'],
      ['Yoghurt', 'Depot', 7.5, 2],
      ['Cream', 'Depot', 12, 3],
    ],
    Demand: [
      ['Material', 'Location', ...DAYS],
      ['Yoghurt', 'Depot', 600, 560, 620, 760, 1100, 1350, 800],
      ['Cream', 'Depot', 140, 120, 150, 200, 340, 480, 300],
    ],
  },
};
