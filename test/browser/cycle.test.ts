import { readFileSync } from 'node:fs';
import { formatAddress } from '../../src/workbook/address';
import type { StandInExcel } from '../host/stand-in/excel';
import { usePanes } from './panes';
import { accessFaults, button, card, optimise, runEnded, shownProfit, until } from './planner';
import { oversoldBoatyard } from './workbooks';

const open = usePanes();

/** Over all the rows under the header. */
function paste(excel: StandInExcel, sheet: string, rows: (string | number)[][]): void {
  const old = excel.values(sheet).slice(1);
  for (let row = 0; row < Math.max(rows.length, old.length); row++)
    rows[0].forEach((_, column) => excel.type(formatAddress(sheet, row + 1, column), rows[row]?.[column] ?? ''));
}

test('two weeks: optimise, keep, paste, move on, freeze, optimise, and read what changed', async () => {
  const { page, excel } = await open({ workbook: readFileSync('examples/weekly.xlsx') });
  const against = card(page, 'Against the current plan');
  const byHand = excel.values('Current plan');
  await optimise(page);
  expect(await card(page, 'Short or late').innerText()).toMatch(/Other customers: 10 short and 40 late[^]*Test bench/);
  expect(await against.innerText()).toContain('earns 68,155.00; this one earns 71,690.00, which is 3,535.00 better');
  expect(await accessFaults(page)).toEqual([]);

  const dialog = page.getByRole('dialog');
  await button(against, 'Keep this plan').click();
  await button(dialog, 'Cancel').click();
  await dialog.waitFor({ state: 'detached' });
  expect(excel.values('Current plan')).toEqual(byHand);
  await button(against, 'Keep this plan').click();
  await button(dialog, 'Replace').click();
  await dialog.waitFor({ state: 'detached' });
  expect(excel.values('Earlier plan 1')).toEqual(byHand);
  expect(excel.values('Current plan').slice(1)).toEqual([
    ['Make garden pump', 'Level', 55, 55, 40, 60],
    ['Make well pump', 'Level', 52.5, 52.5, 60, 50],
  ]);

  // Greenleaf has cancelled its last two orders, and Harbour Water wants 20 more pumps.
  paste(excel, 'Orders', [
    ['SO-103', 'Harbour Water', 'Well pump', '2027-03-17', 70],
    ['SO-104', 'Moor Farms', 'Well pump', '2027-03-18', 40],
    ['SO-105', 'Greenleaf', 'Garden pump', '2027-03-19', 60],
    ['SO-106', 'Moor Farms', 'Well pump', '2027-03-24', 30],
    ['SO-108', 'Harbour Water', 'Well pump', '2027-03-31', 50],
    ['SO-110', 'Harbour Water', 'Well pump', '2027-03-25', 20],
  ]);
  paste(excel, 'Stock', [
    ['Garden pump', 25],
    ['Well pump', 17.5],
  ]);
  excel.type('Settings!B2', '2027-W11');
  excel.type('Settings!B3', '2027-W14');
  excel.type('Settings!B4', 1);
  await optimise(page);

  // Unfrozen, W11 would make 20 fewer garden pumps, and 10 more well pumps in their place.
  const levels = excel.records('PlanActivities').filter(({ Period }) => Period === '2027-W11');
  expect(levels.map(({ Level }) => Level)).toEqual([55, 52.5]);
  expect(excel.records('PlanChanges').map((row) => [row.Activity, row.Period, row.Change])).toEqual([
    ['Make garden pump', '2027-W13', -60],
    ['Make garden pump', '2027-W12', -40],
    ['Make well pump', '2027-W12', 20],
    ['Make well pump', '2027-W13', 10],
  ]);
  expect(await against.getByRole('listitem').first().innerText()).toMatch(
    /garden pump in 2027-W13\s+from 60 to 0\s+−60/,
  );
  expect(await shownProfit(page)).toBeCloseTo(excel.records('PlanScenarios')[0].Profit, 2);
  expect(await page.getByRole('button', { name: /warning/ }).count()).toBe(0);
});

test('where demand leaves no plan, one click plans what can be delivered', async () => {
  const { page, excel } = await open({ workbook: oversoldBoatyard() });
  await optimise(page);
  await button(page, 'Deliver short').click();
  await card(page, 'Short or late').getByText('10 short').waitFor();
  await runEnded(page);
  expect(await shownProfit(page)).toBe(2000);
  expect(excel.values('Settings')[1]).toEqual(['Unmet demand', 'short']);
});

test('a hedge shows its gain, its outcomes and what to commit, and its levels can be kept', async () => {
  const { page, excel } = await open({ workbook: readFileSync('examples/hedge.xlsx') });
  await optimise(page);
  const hedge = card(page, 'Hedge');
  expect(await hedge.innerText()).toMatch(/expect to earn 309,200.75[^]*gains 23,058.85[^]*no more than 8,686.75/);
  await hedge.getByRole('row', { name: 'Heatwave 35% likely 424,090 334,134 424,310' }).waitFor();
  const commitments = card(page, 'What to do in April and May');
  expect(await commitments.innerText()).toMatch(/Make desk fan in April\s+Base’s plan: 500\s+4,500/);
  expect(await accessFaults(page)).toEqual([]);

  await button(commitments, 'Keep these levels').click();
  await until(() => excel.sheetNames().includes('Current plan'));
  await page.getByRole('button', { name: 'Dismiss' }).waitFor();
  expect(excel.values('Current plan').slice(0, 2)).toEqual([
    ['Activity', 'Field', 'April', 'May'],
    ['Make desk fan', 'Level', 4500, 0],
  ]);
});
