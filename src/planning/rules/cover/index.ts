import type { MaterialResult } from '../../plan';
import { amount, optional } from '../../result-sheet';
import type { Rule } from '../../rule';
import { number, type NumberColumn, ofFormat2, perUnit, stockField } from '../../schema';
import { countOfPeriods } from '../../wording';
import { materials } from '../materials';
import {
  ABOVE_COVER,
  addCover,
  BELOW_MIN,
  COVER_MAX,
  COVER_MIN,
  type CoveredStock,
  keepCover,
  readCover,
  SOFT_STOCK_MIN,
} from './matrix';
import { verifyCover } from './verify';

/** Stock measured in periods of what is used and sold, and a price for breaking the limits on stock. */
export const cover: Rule<readonly CoveredStock[]> = {
  name: 'Cover',
  tables: [],
  fields: {
    materials: ofFormat2<NumberColumn>(
      {
        ...stockField(
          number(
            'Cover min',
            'quantity',
            'Closing stock is at least what is used and sold there in this many following periods.',
            'Min cover',
            'Safety cover',
          ),
        ),
        rounds: 'never',
      },
      {
        ...stockField(
          number(
            'Cover max',
            'maximum',
            'Closing stock is at most what is used and sold there in this many following periods.',
            'Max cover',
          ),
        ),
        rounds: 'never',
        loosest: ({ periods }) => periods.length,
      },
      {
        ...stockField(
          perUnit(
            'Stock penalty',
            'Allows breaking Stock min, Cover min and Cover max, at this cost per unit and period.',
          ),
        ),
        missing: null,
      },
    ),
  },
  settings: [],
  kinds: [COVER_MIN, COVER_MAX, SOFT_STOCK_MIN, BELOW_MIN, ABOVE_COVER],
  money: [{ line: 'Stock penalties', rank: 105, table: 'materials', field: 'stockPenalty' }],
  wording: {
    clauses: {
      'materials coverMin': (material, amount) => `the stock of ${material} must cover ${countOfPeriods(amount)}`,
      'materials coverMax': (material, amount) =>
        `the stock of ${material} may cover at most ${countOfPeriods(amount)}`,
    },
  },
  sheets: [],
  sheetColumns: {
    'Plan Materials': [
      amount(
        'Cover',
        (row: MaterialResult) => (row.cover === null ? 'to the end' : (row.cover ?? null)),
        'The following periods for which the stock lasts.',
      ),
      optional(
        'Below min',
        (row: MaterialResult) => row.belowMin ?? null,
        'Below Stock min or Cover min, at the Stock penalty.',
      ),
      optional(
        'Above cover',
        (row: MaterialResult) => row.aboveCover ?? null,
        'Above Cover max, at the Stock penalty.',
      ),
    ],
  },
  build: (draft) => addCover(draft, draft.part(materials)),
  tightenBigM: keepCover,
  read: readCover,
  verify: verifyCover,
};
