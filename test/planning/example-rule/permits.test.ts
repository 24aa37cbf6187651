import './add-to-list';
import { verifyPlan } from '../../../src/planning/verify-plan';
import { addTable } from '../../../src/workbook/extend/add-table';
import { readWorkbook } from '../../../src/workbook/read-workbook';
import { baseOf, modelOf, outcomeOf, sheetsOf } from '../../insight/runs';

const quarry = (more: string, sales = 'Stone | 10 | 50'): string => `
  Periods: Jan Feb
  Locations: North South
  Materials:
  Material | Holding cost | Stock max
  Stone | 1 | 0
  Activities:
  Activity | Location | Stone | Max
  Blast | North | 1 | 20
  Blast | South | 1 | 20
  Sales:
  Material | Price | Max | Min | Shortfall cost
  ${sales}
  ${more}`;

const PERMITS = `
  Permits:
  Activity | Quota | Fee
  Blast | 30 | 2`;

test('the table is planned on, has its line in the profit, and is verified', async () => {
  const { profit, breakdown, verified } = await baseOf(quarry(PERMITS));
  expect({ profit, verified }).toEqual({ profit: 2 * 30 * (10 - 2), verified: true });
  expect(breakdown).toContainEqual({ line: 'Permit fees', amount: -120 });
  const faults = verifyPlan(modelOf(quarry(PERMITS)), await baseOf(quarry('')));
  expect(faults.map(({ rule }) => rule)).toContain('Permits');
});

test('it is read with periods across, from a copied tab, and through a tab of changes', async () => {
  const { scenarios } = await outcomeOf(
    quarry(`
      Permits Quota:
      Activity | Jan | Feb
      Blast | 10 | 20
      Permits Quota (Strict):
      Activity | Jan | Feb
      Blast | 1 | 2
      Scenario Appeal:
      Table | Name | Period | Field | Add
      Licences | Blast | Feb | Quota | 5`),
  );
  expect(Object.fromEntries(scenarios.map(({ name, profit }) => [name, profit]))).toEqual({
    Base: 300,
    Strict: 30,
    Appeal: 350,
  });
});

test('a bad value is an error at its cell', async () => {
  const { messages } = await outcomeOf(quarry(PERMITS.replace('30', '-30')));
  expect(messages).toMatchObject([{ severity: 'error', cell: 'Permits!B2' }]);
});

test('it is named where it leaves no plan, or an order short', async () => {
  const none = await baseOf(quarry(PERMITS, 'Stone | 10 | 50 | 35'));
  expect(none.explanation).toMatch(/the permit for Blast allows only 30.*\(Permits!B2\)/);
  const short = await baseOf(quarry(PERMITS, 'Stone | 10 | 50 | 35 | 1'));
  expect(short.reasons.find(({ kind }) => kind === 'short')?.text).toContain('Permits!B2');
});

test('the pane can add it, with help in its headers', () => {
  const sheets = sheetsOf(quarry(''));
  expect(JSON.stringify(addTable(sheets, readWorkbook(sheets), 'permits'))).toContain('The most that it may run');
});
