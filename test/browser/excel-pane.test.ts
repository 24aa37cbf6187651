import { STARTERS } from '../../src/workbook/starters/catalogue';
import { usePanes } from './panes';
import { accessFaults, button, card, openTab, optimise, runEnded, shownProfit, until } from './planner';
import { boatyard, factoryPlanning, hardLotSizing, oversoldBoatyard } from './workbooks';

const OUT_OF_DATE = 'The inputs have changed since this plan was made.';

const open = usePanes();

test('the ribbon’s button plans Factory Planning, and the profit, levels and shadow prices reach the cells', async () => {
  const { page, excel, clickRibbon } = await open({ workbook: factoryPlanning() });
  await clickRibbon();
  await runEnded(page);

  expect(excel.paneShown).toBe(true);
  expect(await shownProfit(page)).toBe(93_715.18);
  expect(excel.records('PlanScenarios')[0].Profit).toBeCloseTo(93_715.18, 2);
  const level = (name, period) =>
    excel.records('PlanActivities').find((row) => row.Activity === name && row.Period === period)?.Level;
  expect(level('Make Prod 1', 'Jan')).toBeCloseTo(500, 3);
  expect(level('Make Prod 2', 'Jan')).toBeCloseTo(888.5714, 3);
  const price = (name, period) =>
    excel.records('PlanResources').find((row) => row.Resource === name && row.Period === period)?.['Shadow price'];
  expect(price('Grinder', 'Jan')).toBeCloseTo(8.57143, 4);
  expect(price('Horizontal drill', 'Feb')).toBeCloseTo(0.625, 4);

  expect(await card(page, 'Bottlenecks').innerText()).toMatch(/Borer in Mar earns 200/);
  await card(page, 'Load')
    .getByRole('row', { name: /^Grinder 100 / })
    .waitFor();
  const chart = card(page, 'Production, sales and stock');
  await chart.getByLabel('Material').selectOption({ label: 'Prod 1' });
  await chart.getByRole('slider').press('ArrowRight');
  await until(async () =>
    /^Feb, Made 700, Sold 600/.test(await chart.getByRole('slider').getAttribute('aria-valuetext')),
  );
  expect(await accessFaults(page)).toEqual([]);
});

test('an empty workbook offers starters, and a starter gives a plan', async () => {
  const { page, excel } = await open({ theme: 'dark' });
  const starters = card(page, 'Start from an example').getByRole('button');
  await starters.first().waitFor();
  expect(await starters.count()).toBe(STARTERS.length);
  expect(await accessFaults(page)).toEqual([]);

  await starters.nth(1).click();
  await card(page, 'Ready to plan').waitFor();
  expect(excel.sheetNames()).toEqual(expect.arrayContaining(['Periods', 'Materials', 'Resources', 'Activities']));
  expect(await accessFaults(page)).toEqual([]);

  await optimise(page);
  expect(await shownProfit(page)).toBeCloseTo(excel.records('PlanScenarios')[0].Profit, 1);
  expect(await accessFaults(page)).toEqual([]);
  await button(page, 'Open the summary').click();
  await until(() => excel.selection === "'Plan Summary'!A1");
});

test('a click on an error selects its cell, and the error goes once the cell is mended', async () => {
  const Sales = [
    ['Material', 'Price', 'Max'],
    ['Baot', 100, 30],
  ];
  const { page, excel } = await open({ workbook: boatyard({ Sales }) });
  await button(card(page, '1 error to mend'), /Baot/).click();
  await until(() => excel.selection === 'Sales!A2');
  expect(await accessFaults(page)).toEqual([]);

  excel.type('Sales!A2', 'Boat');
  await card(page, 'Ready to plan').waitFor();
});

test('with no plan the causes lead to their cells, and a saved repair gives a plan', async () => {
  const { page, excel } = await open({ workbook: oversoldBoatyard() });
  await optimise(page);
  await button(card(page, 'The figures cannot all hold'), /Resources!B2$/).click();
  await until(() => excel.selection === 'Resources!B2');
  expect(await accessFaults(page)).toEqual([]);

  await button(
    page.getByRole('group', { name: /^Way / }).filter({ hasText: 'from 40 to 60' }),
    'Save as a scenario',
  ).click();
  await card(page, /^Profit in /).waitFor();
  await runEnded(page);
  expect(await shownProfit(page)).toBe(3000);
  expect(excel.sheetNames().filter((name) => name.startsWith('Scenario '))).toHaveLength(1);
  expect(excel.value('Resources!B2')).toBe(40);
  expect(await accessFaults(page)).toEqual([]);
});

test('Cancel keeps the best plan of a long solve, a second click starts nothing, and the next run works', async () => {
  const { page, excel, clickRibbon } = await open({ workbook: hardLotSizing() });
  await clickRibbon();
  const progress = card(page, 'Progress');
  await progress.getByText('Gap to the best possible').waitFor();
  await clickRibbon();
  await progress.getByText('This run is still under way.').waitFor();
  await button(progress, 'Cancel').click();
  await runEnded(page);
  await card(page, 'Profit').getByText('Best found so far').waitFor();
  expect(await shownProfit(page)).toBeCloseTo(excel.records('PlanScenarios')[0].Profit, 1);

  excel.type('Settings!B2', 0.9);
  await button(page, 'Update the plan').click();
  await card(page, 'Profit')
    .getByText(/^(Best plan|Within .* of the best)$/)
    .waitFor();
  await runEnded(page);
  expect(excel.records('PlanScenarios')[0].Status).toMatch(/^Optimal/);
});

test('a plan that cannot be written is kept, and is written again without solving', async () => {
  const { page, excel } = await open({ workbook: boatyard() });
  await optimise(page);
  excel.type('Resources!B2', 50);
  excel.sheet('Plan Summary').isProtected = true;
  await button(page, 'Update the plan').click();
  await page.getByRole('alert').filter({ hasText: 'protected' }).waitFor();
  expect(await shownProfit(page)).toBe(2500);
  expect(await accessFaults(page)).toEqual([]);

  // Another solve would see this price, and give 5,000.
  excel.type('Sales!B2', 200);
  excel.sheet('Plan Summary').isProtected = false;
  await button(page, 'Write again').click();
  await button(page, 'Open the summary').waitFor();
  expect(excel.records('PlanScenarios')[0].Profit).toBe(2500);
  await button(page, 'Update the plan').waitFor();
});

test('the pane says that the inputs have changed for just as long as they differ', async () => {
  const { page, excel } = await open({ workbook: boatyard() });
  const warning = page.getByRole('group', { name: OUT_OF_DATE });
  await optimise(page);
  expect(excel.value('Activities!D2')).toBe(20);

  excel.type('Resources!B2', 41);
  await warning.waitFor();
  excel.type('Resources!B2', 40);
  await warning.waitFor({ state: 'detached' });
  expect(await shownProfit(page)).toBe(2000);
});

test('a run while a cell is being edited says so, and the pane recovers by itself', async () => {
  const { page, excel } = await open({ workbook: boatyard() });
  await card(page, 'Ready to plan').waitFor();
  excel.editing = true;
  await button(page, 'Optimise').click();
  await page.getByRole('alert').filter({ hasText: /edit/i }).waitFor();
  excel.editing = false;
  await optimise(page);
  expect(await shownProfit(page)).toBe(2000);
  expect(await page.getByRole('alert').count()).toBe(0);
});

test('a table, a column and a scenario are added by keyboard', async () => {
  const { page, excel } = await open({ workbook: boatyard() });
  const dialog = page.getByRole('dialog');
  const submit = async () => {
    await button(dialog, 'Add').press('Enter');
    await dialog.waitFor({ state: 'detached' });
  };
  await button(page, 'Add a table').press('Enter');
  await dialog.getByLabel('Table').selectOption({ label: 'Limits' });
  expect(await accessFaults(page)).toEqual([]);
  await submit();
  expect(excel.value('Limits!A1')).toBe('Limit');

  await button(page, 'Add a column').press('Enter');
  await dialog.getByLabel('Table').selectOption({ label: 'Resources' });
  await dialog.getByLabel('Column').selectOption({ label: 'Overtime cost' });
  await submit();
  expect(excel.value('Resources!C1')).toBe('Overtime cost');

  await button(page, 'New scenario').press('Enter');
  await dialog.getByLabel('Name').fill('Half/half');
  await page.keyboard.press('Enter');
  await dialog.getByRole('alert').waitFor();
  await dialog.getByLabel('Name').fill('Strike');
  await submit();
  expect(excel.sheetNames()).toContain('Scenario Strike');
});

test('only the ticked scenarios are planned and compared, and a bottleneck leads to its curve', async () => {
  const yard = (capacity) => [
    ['Resource', 'Capacity'],
    ['Yard', capacity],
  ];
  const { page, excel } = await open({
    workbook: boatyard({ 'Resources (Strike)': yard(10), 'Resources (Boom)': yard(50) }),
  });
  await page.getByRole('checkbox', { name: 'Strike' }).uncheck();
  await optimise(page);
  expect(excel.records('PlanScenarios').map((row) => row.Scenario)).toEqual(['Base', 'Boom']);

  await button(card(page, 'Profit by scenario'), /^Boom/).click();
  await card(page, 'Profit in Boom').waitFor();
  expect(await shownProfit(page)).toBe(2500);

  await button(page, 'Try more or less: Yard').click();
  const bends = page.getByRole('group', { name: 'Where the curve bends' }).getByRole('row');
  await bends.first().waitFor();
  const rows = (await bends.allInnerTexts()).slice(1).map((row) => row.trim().split(/\s+/));
  expect(rows).toEqual([
    ['25', '1,250.00', '+50'],
    ['60', '3,000.00', '0'],
    ['75', '3,000.00'],
  ]);
  await page.getByRole('row', { name: 'Against Base +500.00' }).waitFor();
  await page.getByRole('row', { name: 'Build 20 +5' }).waitFor();
  expect(await accessFaults(page)).toEqual([]);
  await openTab(page, 'Inputs');
  expect(await page.getByRole('checkbox', { name: 'Strike' }).isChecked()).toBe(false);
});

test('a sweep of a price in one market follows the typed range, and refuses one that runs backwards', async () => {
  const Sales = [
    ['Material', 'Market', 'Price', 'Max'],
    ['Boat', 'Home', 100, 30],
    ['Boat', 'Export', 80, 5],
  ];
  const { page } = await open({ workbook: boatyard({ Sales }), context: { forcedColors: 'active' } });
  await optimise(page);
  await openTab(page, 'What if');
  const sweep = card(page, 'Vary one figure');
  await sweep.getByLabel('Vary', { exact: true }).selectOption({ label: 'A selling price' });
  await sweep.getByLabel('Market').selectOption({ label: 'Export' });
  await until(async () => (await sweep.getByLabel('To', { exact: true }).inputValue()) === '120');
  await sweep.getByLabel('To', { exact: true }).fill('30');
  await sweep.getByText('To must be above From.').waitFor();
  await sweep.getByLabel('To', { exact: true }).fill('140');
  await button(sweep, 'Draw the curve').click();
  const chart = sweep.getByRole('slider', { name: 'Profit against the selling price of Boat to Export' });
  expect(await chart.getAttribute('aria-valuetext')).toBe('At 140, the profit is 2,200.00.');
  await chart.press('ArrowLeft');
  await sweep.getByText('At 100, the profit is 2,000.00.').waitFor();
});

test("opening the pane and following edits send no write, which would clear the planner's Undo", async () => {
  const { page, excel } = await open({ workbook: boatyard() });
  await card(page, 'Ready to plan').waitFor();
  expect(excel.writes).toEqual([]);
  await optimise(page);
  excel.writes.length = 0;
  excel.addSheet('Notes');
  excel.type('Resources!B2', 41);
  await page.getByRole('group', { name: OUT_OF_DATE }).waitFor();
  expect(excel.writes).toEqual([]);
});

test('results that must wait for their workbook to be in front are written when it is', async () => {
  const { page, excel } = await open({ workbook: boatyard() });
  await card(page, 'Ready to plan').waitFor();
  excel.isInFront = false;
  await optimise(page);
  await page
    .getByText(/Another workbook is in front/)
    .first()
    .waitFor({ timeout: 10_000 });
  const [asked, written] = [excel.requests, excel.writes.length];
  await until(() => excel.requests > asked);
  expect(excel.writes).toHaveLength(written);
  excel.isInFront = true;
  await button(page, 'Open the summary').waitFor();
  expect([excel.named('Etaplan_Profit'), excel.value('Activities!D2')]).toEqual([2000, 20]);
});
