import { _ } from './starter';
import type { Starter } from './starter';

const PROPERTIES = ['Protein %', 'Fibre %', 'Energy MJ/kg', 'Calcium %'];

function analysis(material: string, values: readonly number[]): (string | number | null)[][] {
  return PROPERTIES.map((property, index) => [material, property, values[index], _, _]);
}

export const BLENDING: Starter = {
  story: [
    'A feed mill blends three feeds from six ingredients. Which recipes meet every specification at the lowest cost?',
    'Blends says what may go into each feed. Qualities has the Value of each ingredient, and the Min and Max of each feed.',
    'Barley and rapeseed meal are cheap but scarce, so the feeds compete for them.',
  ],
  experiments: [
    'See Plan Qualities after a run: the shadow price of a specification is what moving it by one unit would earn or cost.',
    'Raise the Buy price of Wheat to 250, and see the recipes change.',
    'Raise the Buy max of Barley, and see which feed takes it.',
  ],
  sheets: {
    Materials: [
      ['Material', 'Unit', 'Buy price', 'Buy max', 'Sell price', 'Sell min', 'Sell max'],
      ['Wheat', 'tonne', 215, _, _, _, _],
      ['Barley', 'tonne', 185, 300, _, _, _],
      ['Maize', 'tonne', 230, _, _, _, _],
      ['Soya meal', 'tonne', 430, _, _, _, _],
      ['Rapeseed meal', 'tonne', 275, 120, _, _, _],
      ['Limestone', 'tonne', 60, _, _, _, _],
      ['Layer feed', 'tonne', _, _, 335, 300, 450],
      ['Broiler feed', 'tonne', _, _, 370, 200, 350],
      ['Pig feed', 'tonne', _, _, 300, 400, 600],
    ],
    Blends: [
      ['Product', 'Component', 'Min share', 'Max share'],
      ['Layer feed', 'Wheat', _, _],
      ['Layer feed', 'Barley', _, 0.2],
      ['Layer feed', 'Maize', 0.15, _],
      ['Layer feed', 'Soya meal', _, _],
      ['Layer feed', 'Rapeseed meal', _, 0.08],
      ['Layer feed', 'Limestone', _, 0.1],
      ['Broiler feed', 'Wheat', _, 0.45],
      ['Broiler feed', 'Maize', _, _],
      ['Broiler feed', 'Soya meal', _, _],
      ['Broiler feed', 'Rapeseed meal', _, 0.1],
      ['Broiler feed', 'Limestone', _, 0.03],
      ['Pig feed', 'Wheat', _, _],
      ['Pig feed', 'Barley', 0.1, _],
      ['Pig feed', 'Soya meal', _, _],
      ['Pig feed', 'Rapeseed meal', _, 0.15],
      ['Pig feed', 'Limestone', _, 0.03],
    ],
    Qualities: [
      ['Material', 'Property', 'Value', 'Min', 'Max'],
      ['Layer feed', 'Protein %', _, 16.5, _],
      ['Layer feed', 'Energy MJ/kg', _, 11, _],
      ['Layer feed', 'Calcium %', _, 3.5, 4],
      ['Broiler feed', 'Protein %', _, 20, _],
      ['Broiler feed', 'Energy MJ/kg', _, 12.1, _],
      ['Broiler feed', 'Calcium %', _, 0.8, 1],
      ['Pig feed', 'Protein %', _, 16, _],
      ['Pig feed', 'Fibre %', _, _, 4.8],
      ['Pig feed', 'Calcium %', _, 0.7, 0.9],
      ...analysis('Wheat', [11.5, 2.5, 13, 0.05]),
      ...analysis('Barley', [10.5, 5, 11.7, 0.06]),
      ...analysis('Maize', [8.5, 2.2, 13.9, 0.03]),
      ...analysis('Soya meal', [47, 4, 10, 0.3]),
      ...analysis('Rapeseed meal', [34, 12, 7.8, 0.8]),
      ...analysis('Limestone', [0, 0, 0, 38]),
    ],
  },
};
