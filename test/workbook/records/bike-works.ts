import { optimise } from '../../../src/optimise/optimise';
import { readWorkbook } from '../../../src/workbook/read-workbook';
import { book } from '../reading/book';

/** Fifteen bikes are ordered, each of which earns 70. Twenty can be welded in a week. */
export const AS_RECORDS = {
  Periods: 'Period | Start; W1 | @2027-02-01; W2 | @2027-02-08; W3 | @2027-02-15',
  Materials: 'Material | Unit | Sell price | Buy price; Bike | pcs | 100; Tube | kg | | 2; Wheel | pcs | | 10',
  Resources: 'Resource | Capacity (h); Welding | 10',
  BOM: 'Parent | Component | Quantity; Bike | Tube | 5; Bike | Wheel | 2',
  Routings: 'Material | Resource | Run time (min); Bike | Welding | 30',
  Orders: 'Order | Material | Date | Quantity; A1 | Bike | @2027-02-03 | 10; A2 | Bike | @2027-02-19 | 5',
};

/** The same works in the tables that format 1 has too. */
export const AS_TABLES = {
  ...AS_RECORDS,
  BOM: undefined,
  Routings: undefined,
  Orders: undefined,
  Activities: 'Activity; Make',
  Recipes: 'Activity | Item | Uses | Makes; Make | Bike | | 1; Make | Tube | 5; Make | Wheel | 2; Make | Welding | 0.5',
  Sales: 'Material | Period | Demand; Bike | W1 | 10; Bike | W3 | 5',
};

/** Ways to check a workbook with some sheets replaced, added or, where undefined, removed. */
export function works(base) {
  const sheets = (changes) =>
    book(Object.fromEntries(Object.entries({ ...base, ...changes }).filter(([, sheet]) => sheet !== undefined)));
  // Nothing is stocked, so that each week's orders are made in that week.
  const isNoise = ({ text }) => text.includes('no material can be stocked');
  const run = async (changes) => {
    const { outcome } = await optimise(sheets(changes));
    return { ...outcome, messages: outcome.messages.filter((message) => !isNoise(message)) };
  };
  const said = ({ messages }) => messages.map(({ severity, cell, text }) => [severity, cell, text]);
  const expected = (severity, list) => list.map(([cell, text]) => [severity, cell, expect.stringContaining(text)]);
  return {
    sheets,
    run,
    read: (changes = {}) => readWorkbook(sheets(changes)),
    /** This profit, with exactly these warnings, each as `[cell, part of the text]`. Gives Base's plan. */
    async earns(profit, changes, ...warnings) {
      const outcome = await run(changes);
      expect(said(outcome)).toEqual(expected('warning', warnings));
      expect(outcome.scenarios[0].profit).toBeCloseTo(profit, 6);
      return outcome.scenarios[0];
    },
    /** Exactly these errors, and no plan. */
    async refuses(changes, ...errors) {
      const outcome = await run(changes);
      expect(said(outcome).filter(([severity]) => severity === 'error')).toEqual(expected('error', errors));
      expect(outcome.scenarios[0].status).toBe('invalid');
    },
  };
}

/** The periods in which something is sold, with the amounts. */
export function soldBy({ materials }) {
  const sold = {};
  for (const { period, sold: amount } of materials) if (amount > 1e-9) sold[period] = (sold[period] ?? 0) + amount;
  return sold;
}
