import { usePanes } from './panes';
import { accessFaults, button, card, optimise, runEnded, shownProfit } from './planner';
import { boatyard } from './workbooks';

const open = usePanes();

test('the live plan follows each edit and shows the change, and writes nothing until asked', async () => {
  const { page, excel } = await open({ workbook: boatyard() });
  const live = card(page, 'Live plan');
  const shows = (text: RegExp) => live.filter({ hasText: text }).waitFor();
  await optimise(page);
  excel.writes.length = 0;
  await page.getByRole('switch', { name: 'Live' }).check();
  await shows(/2,000\.00.*Yard\s+50/);

  excel.type('Resources!B2', 50);
  await shows(/2,500\.00\+500\.00 from your last edit/);
  excel.type('Sales!B2', 120);
  await shows(/3,000\.00\+500\.00 from your last edit\+1,000\.00 on the last plan.*Yard\s+Was 50\s+60/);
  expect(await accessFaults(page)).toEqual([]);

  excel.type('Resources!B2', 'plenty');
  await shows(/Has errors.*Resources!B2/);
  excel.type('Resources!B2', 55);
  excel.type('Resources!B2', 70);
  await shows(/3,600\.00\+600\.00 from your last edit.*No bottlenecks.*Off the list: Yard/);
  expect(excel.writes).toEqual([]);
  expect(await shownProfit(page)).toBe(2000);

  await button(live, 'Update the plan').click();
  await shows(/Change a cell/);
  await runEnded(page);
  expect([await shownProfit(page), excel.records('PlanScenarios')[0].Profit]).toEqual([3600, 3600]);

  await page.getByRole('switch', { name: 'Live' }).uncheck();
  excel.type('Sales!B2', 100);
  await page.getByRole('group', { name: 'The inputs have changed since this plan was made.' }).waitFor();
  expect(await live.count()).toBe(0);
});
