import fc from 'fast-check';
import { optimise } from '../../../src/optimise/optimise';
import { plainSheet } from '../../../src/workbook/plain-tables';
import { readTextFiles } from '../../../src/workbook/text/read-text-files';
import { serialOf } from '../../../src/workbook/values/dates';
import { csv, encode } from '../text/files';

// A random bakery, kept as records. However its lines are cut, ordered, measured or saved, it earns the same.

const PRODUCTS = ['Brötchen', 'Pâté; "fin"', '007'];
const PARTS = ['Crème, épaisse', 'Mehl'];
const OVENS = ['Ofen', 'Kühlraum'];
const RECORDS = ['BOM', 'Routings', 'Orders', 'Receipts', 'Stock'];
const DAY = 86_400_000;
const MONDAY = Date.UTC(2027, 1, 8);

const oneOf = (names) => fc.constantFrom(...names);
const quarters = (least, most) => fc.integer({ min: 4 * least, max: 4 * most }).map((count) => count / 4);
/** From overdue to beyond the third week. */
const due = fc.integer({ min: -3, max: 23 }).map((day) => new Date(MONDAY + day * DAY));
const lines = (minLength, ...cells) => fc.array(fc.tuple(...cells), { minLength, maxLength: 8 });
const kg = fc.constant('kg');

const bakery = fc
  .record({
    capacity: quarters(2, 12),
    BOM: lines(3, oneOf(PRODUCTS), oneOf(PARTS), quarters(0.25, 2), kg),
    Routings: lines(3, oneOf(PRODUCTS), oneOf(OVENS), quarters(1, 20)),
    Orders: lines(4, oneOf(PRODUCTS), oneOf(['Müller', 'Zoé']), due, quarters(-5, 60), kg),
    Receipts: lines(1, oneOf(PARTS), due, quarters(1, 30), kg),
    Stock: lines(1, oneOf([...PRODUCTS, ...PARTS]), quarters(-2, 20), kg),
  })
  .map(({ capacity, BOM, Routings, Orders, Receipts, Stock }) => ({
    Periods: [['Period', 'Start'], ...[0, 1, 2].map((week) => [`W${week + 1}`, new Date(MONDAY + 7 * week * DAY)])],
    Materials: [
      ['Material', 'Unit', 'Buy price', 'Holding cost'],
      ...PRODUCTS.map((name) => [name, 'kg', null, 0.25]),
      ...PARTS.map((name, index) => [name, 'kg', 1.5 + index, 0.05]),
    ],
    Resources: [['Resource', 'Capacity (h)', 'Cost'], ...OVENS.map((name) => [name, capacity, 7.5])],
    Sales: [
      ['Material', 'Price', 'Max', 'Shortfall cost'],
      ...PRODUCTS.map((name, index) => [name, 20.5 + 3 * index, 5, 2]),
    ],
    BOM: [['Parent', 'Component', 'Quantity', 'Unit'], ...BOM],
    Routings: [['Material', 'Resource', 'Run time (min)'], ...Routings],
    Orders: [['Material', 'Customer', 'Date', 'Quantity', 'Unit'], ...Orders],
    Receipts: [['Material', 'Date', 'Quantity', 'Unit'], ...Receipts],
    Stock: [['Material', 'Quantity', 'Unit'], ...Stock],
  }));

const eachCell = (rows, change) => rows.map((row) => row.map(change));

function asWorkbook(tables) {
  const asCell = (value) => (value instanceof Date ? { date: serialOf(value.getTime()) } : value);
  const sheets = Object.entries(tables).map(([name, rows]) => plainSheet(name, eachCell(rows, asCell)));
  return { sheets, date1904: false };
}

async function profitOf(sheets) {
  const { outcome } = await optimise(sheets);
  expect(outcome.messages.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(outcome.scenarios[0].status).toBe('optimal');
  return outcome.scenarios[0].profit;
}

/** `change` turns the tables and a value of `how` into sheets. */
async function keepsTheProfit(how, change) {
  const profits = new Set();
  const property = fc.asyncProperty(bakery, how, async (tables, chosen) => {
    const profit = await profitOf(asWorkbook(tables));
    profits.add(profit);
    expect(await profitOf(change(tables, chosen))).toBeCloseTo(profit, 5);
  });
  await fc.assert(property, { seed: 10, numRuns: 15 });
  expect(profits.size).toBeGreaterThan(10);
}

/** Replaces the lines of each table of records. `change` also gets the position of their amounts. */
function withLines(tables, change) {
  const changed = RECORDS.map((name) => {
    const [header, ...rows] = tables[name];
    const amountAt = header.findIndex((text) => /^Quantity|^Run time/.test(text));
    return [name, [header, ...change(rows, amountAt, name)]];
  });
  return { ...tables, ...Object.fromEntries(changed) };
}

test('splitting a line in two keeps the profit', () =>
  keepsTheProfit(fc.tuple(fc.nat(), oneOf([0.25, 0.5, 0.9])), (tables, [line, share]) =>
    asWorkbook(
      withLines(tables, (rows, amountAt) =>
        rows.flatMap((row, index) =>
          index === line % rows.length
            ? [share, 1 - share].map((part) => row.with(amountAt, part * row[amountAt]))
            : [row],
        ),
      ),
    ),
  ));

test('reordering lines keeps the profit', () =>
  keepsTheProfit(fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7], { minLength: 8 }), (tables, order) =>
    asWorkbook(withLines(tables, (rows) => order.filter((index) => index < rows.length).map((index) => rows[index]))),
  ));

test('changing a unit with its figures keeps the profit', () => {
  const masses = fc.array(oneOf(Object.entries({ g: 1000, t: 0.001, lb: 1 / 0.45359237, KG: 1 })), { minLength: 1 });
  const time = oneOf(Object.entries({ s: 60, hours: 1 / 60 }));
  return keepsTheProfit(fc.tuple(masses, time), (tables, [units, [timeUnit, perMinute]]) => {
    const changed = withLines(tables, (rows, amountAt, name) =>
      rows.map((row, index) => {
        if (name === 'Routings') return row.with(amountAt, perMinute * row[amountAt]);
        const [unit, perKg] = units[index % units.length];
        return row.with(amountAt, perKg * row[amountAt]).with(-1, unit);
      }),
    );
    changed.Routings[0] = changed.Routings[0].with(-1, `Run time (${timeUnit})`);
    return asWorkbook(changed);
  });
});

test('saving as text, in any encoding and with any separator, keeps the profit', () => {
  const style = fc.record({
    encoding: oneOf(['utf-8', 'utf-16le', 'utf-16be', 'windows-1252', 'macintosh']),
    hasMark: fc.boolean(),
    separator: oneOf([',', ';', '\t', '|']),
    locale: oneOf(['en-US', 'en-GB', 'de', 'fr', 'sv']),
  });
  return keepsTheProfit(style, (tables, { encoding, hasMark, separator, locale }) => {
    const written = (value) =>
      value instanceof Date
        ? value.toLocaleDateString(locale, { timeZone: 'UTC' })
        : (value?.toLocaleString(locale).replace('−', '-') ?? '');
    const mark = hasMark && encoding.startsWith('utf') ? '\ufeff' : '';
    return readTextFiles(
      Object.entries(tables).map(([name, rows]) => ({
        name: `${name}.csv`,
        bytes: encode(mark + csv(eachCell(rows, written), separator), encoding),
      })),
    );
  });
});
