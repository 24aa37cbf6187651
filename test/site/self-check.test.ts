import { accessFaults, button, card, optimise, shownProfit } from '../browser/planner';
import { boatyard } from '../browser/workbooks';
import { openSite, type Site } from '../host/site';

let site: Site;

beforeAll(async () => (site = await openSite()), 900_000);
afterAll(() => site?.close());

test("the pane's self-check asks first, names a broken belief, and leaves the workbook and the plan alone", async () => {
  const { page, excel, errors } = await site.openPane({ workbook: boatyard() });
  page.setDefaultTimeout(90_000);
  await optimise(page);
  const before = JSON.stringify([excel.sheets, excel.names]);
  excel.writes.length = 0;
  await button(page, 'Self-check').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByText(/adds sheets called Etaplan check/).waitFor();
  expect(excel.writes).toEqual([]);

  excel.beforeAction = ({ Name }) => (Name === 'FreezeRows' ? 'GeneralException' : undefined);
  await button(dialog, 'Start').click();
  await dialog.getByText('1 check failed').waitFor();
  const report = await dialog.getByLabel('Report').inputValue();
  expect(report.match(/^(FAIL|skip).*/gm)).toEqual([expect.stringContaining('Headers are frozen')]);
  expect(report).toMatch(/Excel 16\.0\.1\.2 on PC.*pass {2}The solver runs/s);
  expect(report).not.toMatch(/Boat|Yard/);
  expect(await accessFaults(page)).toEqual([]);

  await button(dialog, 'Close').click();
  await card(page, 'Profit').waitFor();
  expect([await shownProfit(page), await button(page, 'Update the plan').count()]).toEqual([2000, 0]);
  expect([JSON.stringify([excel.sheets, excel.names]), errors]).toEqual([before, []]);
});
