import { sheetsFromTables } from '../../src/workbook/plain-tables';
import { readWorkbook } from '../../src/workbook/read-workbook';
import { tables } from './planner';
import { column, profit, solve } from './solving';

const paints = (more: string): string => `
  Materials:
  Material | Group | Buy price | Sell price | Sell max
  Navy | Dark; Blue | 1 | 5 | 10
  Black | dark | 1 | 4 | 10
  Sky | Blue | 1 | 3 | 10
  Soot | Dark | 1
  ${more}`;

const errorsOf = (text: string) => readWorkbook(sheetsFromTables(tables(text))).messages;

test('a limit on a group counts each member, however the name is spelt', () => {
  const { plan, messages } = solve(paints('Limits: \n Limit | Kind | Name | Max \n Tins | Sale | DARK | 12'));
  expect(column(plan.sales, 'sold')).toEqual([10, 2, 10]);
  expect(messages).toEqual([]);
});

test("a scenario's Name reaches the members that the table has", () => {
  const changes = 'Scenario S: \n Table | Name | Field | Set | Add';
  expect(profit(paints(`${changes} \n Sales | Blue | Price | | 1`))).toBe(90 + 20);
  expect(column(solve(paints(`${changes} \n Sales | Dark | Max | 1`)).plan.sales, 'sold')).toEqual([1, 1, 10]);
});

test('a scenario changes the Weight of a term that names a group', () => {
  const limit = 'Limits: \n Limit | Kind | Name | Max \n Tins | Sale | Dark | 12';
  const change = 'Scenario S: \n Table | Name | Item | Field | Set \n Limits | Tins | dark | Weight | 2';
  expect(profit(paints(`${limit} \n ${change}`))).toBe(24 + 20);
});

test('groups of activities and of resources work alike', () => {
  const shop = (more: string) => `
    Materials:
    Material | Sell price
    Desk | 10
    Resources:
    Resource | Group | Capacity
    Saw | Wood | 3
    Lathe | Wood | 4
    Activities:
    Activity | Group | Desk | Saw | Lathe
    Cut | Hand | 1 | 1
    Turn | Hand | 1 | | 1
    ${more}`;
  expect(profit(shop('Limits: \n Limit | Kind | Name | Max \n Men | Activity | Hand | 5'))).toBe(50);
  expect(profit(shop('Scenario S: \n Table | Name | Field | Add \n Resources | Wood | Capacity | 1'))).toBe(90);
});

test('a group cannot have the name of a thing of its kind', () => {
  expect(solve(paints('Dark | | 1')).messages).toMatchObject([
    { severity: 'error', cell: 'Materials!B2', text: expect.stringContaining('Materials!A6') },
  ]);
});

test('a misspelt group gets a suggestion', () => {
  expect(errorsOf(paints('Limits: \n Limit | Kind | Name | Max \n Tins | Sale | Darkk | 12'))).toMatchObject([
    { severity: 'error', cell: 'Limits!C2', text: expect.stringContaining('Did you mean "Dark"?') },
  ]);
});

test('groups with a comma between them get a warning', () => {
  const { messages } = solve(paints('').replace('Dark; Blue', 'Dark, Blue'));
  expect(messages).toMatchObject([{ cell: 'Materials!B2', text: expect.stringContaining('semicolons') }]);
});
