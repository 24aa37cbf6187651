import { FORMAT_1 } from '../reading/book';
import { AS_RECORDS, AS_TABLES, works } from './bike-works';

const { earns, refuses, read } = works(AS_TABLES);
const format = (value) => ({ Settings: `Setting | Value; Format | ${value}` });
const OLD_STARTER = {
  'Start here': '2. Change a number and click Optimise again. Select any header to see what its column means.',
};

test.each([
  ['nothing that says', {}, 2],
  ['results of format 1', FORMAT_1, 1],
  ['results of format 2', { 'Plan Summary': { cells: '', isResult: true, resultFormat: 2 } }, 2],
  ['a starter of format 1', OLD_STARTER, 1],
  ["a planner's own Start here", { 'Start here': 'Read me first' }, 2],
  ['Format 1', format(1), 1],
  ['Format 2 beside results of format 1', { ...FORMAT_1, ...format(2) }, 2],
])('a workbook with %s', (_, sheets, expected) => expect(read(sheets).format).toBe(expected));

test('a later format is refused', () => refuses(format(3), ['Settings!B2', 'newer']));

describe('under format 1', () => {
  const old = works({ ...AS_TABLES, Periods: 'Period; W1; W2; W3', ...FORMAT_1 });

  test('a workbook with nothing new gets no warning', () => old.earns(1050, {}));

  test('one warning names all that is passed over, and how to switch', async () => {
    const later = {
      Stock: 'Material | Quantity; Wheel | 5',
      Receipts: 'Material | Period | Quantity; Wheel | W1 | 5',
    };
    await old.earns(1050, later, [
      'Stock!A1',
      'does not read the sheet "Stock" and the sheet "Receipts". To plan with them, set Format to 2',
    ]);
    await old.earns(1150, { ...later, ...format(2) });
  });

  test('a unit is not converted, and a warning says so', () =>
    old.earns(
      1500 - 15 * 20 - 15 * 10_000,
      { Recipes: AS_TABLES.Recipes.replace('Makes', 'Makes | Unit').replace('Tube | 5', 'Tube | 5000 | | g') },
      ['Recipes!C3', 'Format 2 would read 5'],
    ));
});

test("a sheet with a new table's name but not its keys is left alone", () =>
  earns(1050, { Orders: 'Guest | Dish; Ann | Soup' }, ['Orders!A1', 'not read']));

test('three small tables need no account of what was read', () => {
  expect(read().accounts).toEqual([]);
  expect(works(AS_RECORDS).read().accounts).toHaveLength(6);
});
