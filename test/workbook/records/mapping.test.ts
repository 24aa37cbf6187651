import { AS_RECORDS, soldBy, works } from './bike-works';

const EXPORT = `VBELN | MATNR | EDATU | KWMENG | AUART | Quantity
  ; 1 | Bike | @2027-02-03 | 10 | ZOR | 99; 2 | Bike | @2027-02-17 | 5 | ZRU | 99; 3 | Wheel | @2027-02-03 | 8 | ZPO | 99`;
const mapping = (...rows) => ({ Mapping: `Sheet | Table | Column | Means | Keep; ${rows.join(';')}` });
const columnsAs = (table, sheet = 'VA05') =>
  `${sheet} | ${table} | MATNR | Material; ${sheet} | ${table} | EDATU | Date; ${sheet} | ${table} | KWMENG | Quantity`;
const SALES = `${columnsAs('Orders')}; VA05 | Orders | AUART | | ZOR; VA05 | Orders | AUART | | zru`;

const { earns, refuses, run } = works({ ...AS_RECORDS, Orders: undefined, VA05: EXPORT });

test('an export keeps its names, and only lines with a kept value count', async () => {
  expect(soldBy(await earns(1050, mapping(SALES)))).toEqual({ W1: 10, W3: 5 });
});

test('one sheet feeds several tables', () =>
  earns(1050 + 80, mapping(SALES, columnsAs('Receipts'), 'VA05 | Receipts | AUART | | ZPO')));

test('several sheets feed one table', () =>
  earns(1050 + 140, { ...mapping(SALES, 'Web shop | Orders'), 'Web shop': 'Item | Week | Qty; Bike | W2 | 2' }));

test('Means may give a unit', () =>
  earns(1050, {
    ...mapping(SALES, 'STPO | BOM | MENGE | Quantity (g)'),
    BOM: 'Parent | Component | Quantity; Bike | Wheel | 2',
    STPO: 'Parent | Component | MENGE; Bike | Tube | 5000',
  }));

test('it serves the older tables too', () =>
  earns(1050, {
    ...mapping(SALES, 'CR05 | Resources | ARBPL | Resource', '| | KAPAZ | Capacity (h)'),
    Resources: undefined,
    CR05: 'ARBPL | KAPAZ | KOSTL; Welding | 10 | 4711',
  }));

test('a sheet that is not read gets a warning, unless its Table is None', async () => {
  const own = { Orders: AS_RECORDS.Orders };
  await earns(1050, own, ["'VA05'!B2", 'is not read']);
  await earns(1050, { ...own, ...mapping('VA05 | None') });
});

test('a Keep that no line holds gets a warning, if it looks like a slip or nothing is kept', async () => {
  const keeping = (...values) =>
    mapping(columnsAs('Orders'), ...values.map((value) => `VA05 | Orders | AUART | | ${value}`));
  await earns(700, keeping('ZOR', 'Export'));
  await earns(700, keeping('ZOR', 'ZUR'), ['Mapping!C5', 'those that hold "ZRU" are left out']);
  expect((await run(keeping('Export'))).messages[0].text).toContain('No line of "VA05" is kept');
});

test.each([
  ['VA06 | Orders', 'Mapping!A7', 'VA05'],
  ['VA05 | Ordres clients ouverts', 'Mapping!B7', 'table'],
  ['VA05 | Orders | VBELM | Order', 'Mapping!C7', 'VBELN'],
  ['VA05 | Orders | VBELN | Colour', 'Mapping!D7', 'Colour'],
])('a slip is an error at its cell: %s', (row, cell, text) => refuses(mapping(SALES, row), [cell, text]));

describe('an export that went wrong', () => {
  const { earns } = works({
    ...AS_RECORDS,
    Mapping: 'Sheet | Table | Column | Keep; Inbound | Receipts | State | Open',
  });
  const header = 'Material | Date | Quantity | State';

  test.each(['', header])('gets a warning where it has no lines', (Inbound) =>
    earns(1050, { Inbound }, ['Inbound!A1', 'has no lines']),
  );

  test('gets a warning where a line lacks its quantity, or is left out for a full stop', async () => {
    const withLine = (line) => ({
      Inbound: `${header}; Wheel | @2027-02-01 | 3 | Open; Wheel | @2027-02-02 | ${line}`,
    });
    await earns(1080, withLine('| Open'), ['Inbound!C3', 'for want of a Quantity']);
    await earns(1080, withLine('4 | Open.'), ['Mapping!C2', '"Open." are left out']);
  });
});
