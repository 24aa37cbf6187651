import { type KeyColumn, LOCATION } from '../../schema';

export const TRADE_LOCATION: KeyColumn = {
  ...LOCATION,
  help: 'Where the row applies. Blank means each location, with Min and Max as totals over them.',
};
