import { openSite, type Site, type WebPage } from '../host/site';
import { workbookBytes, WORKSHOP } from '../cli/command';
import { PROFIT, UNKNOWN_LANGUAGE } from '../workbook/matching/exports';
import { csv, encode } from '../workbook/text/files';
import { accessFaults, button, card, dropFiles, openTab, optimise, shownProfit } from './planner';

let site: Site;
let web: WebPage;

beforeAll(async () => (site = await openSite()), 900_000);
afterAll(() => site?.close());
afterEach(async () => {
  await web.close();
  expect([web.errors, web.outsideRequests]).toEqual([[], []]);
});

function saved({ name, rows }) {
  const withCommas = rows.map((row) =>
    row.map((cell) => (typeof cell === 'number' ? cell.toLocaleString('de') : cell)),
  );
  return { name: `${name}.csv`, bytes: encode(csv(withCommas, ';')) };
}

test('dropped exports in an unknown language are matched, corrected and planned, and next week’s take one click', async () => {
  web = await site.openWebPage({ cdn: false, context: { viewport: { width: 400, height: 800 } } });
  const { page } = web;
  page.setDefaultTimeout(90_000);
  const [items, orders, ...others] = UNKNOWN_LANGUAGE;
  const spare = ['X-1', 'Spare kit', 'PC', 15];
  await dropFiles(page, [{ ...items, rows: [...items.rows, spare] }, orders, ...others].map(saved));
  await button(page, 'Match columns').click();
  expect(await card(page, orders.name).getByLabel('Toimitus means').inputValue()).toBe('Date');
  await card(page, items.name).getByLabel('Myyntihinta means').selectOption('Sell price');
  expect(await accessFaults(page)).toEqual([]);
  await button(page, 'Confirm 5 sheets').click();
  await button(page, 'Add 3 weeks, 2027-W05 to 2027-W07').click();
  await button(page, 'Sell only what has demand').click();
  await button(page, 'Sell only what has demand').waitFor({ state: 'detached' });
  expect(await card(page, 'What was read').innerText()).toMatch(
    /Tilaukset, read as Orders\s+4 lines used, quantity 50/,
  );
  await optimise(page);
  expect(await shownProfit(page)).toBeCloseTo(PROFIT, 1);

  const onePumpMore = ['500105', 'Baltic', 'P-100', '2027-01-25', '2027-02-19', 1];
  await dropFiles(page, [saved({ name: `${orders.name} (1)`, rows: [...orders.rows, onePumpMore] })]);
  await button(page, 'Replace').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await optimise(page);
  expect(await shownProfit(page)).toBeCloseTo(PROFIT + 120 - 22.5 - 14.25 - 0.05 * 8.5, 1);
});

test('a workbook of format 1 keeps its plan in Excel until the planner switches it', async () => {
  const workbook = await workbookBytes({
    ...WORKSHOP,
    Orders: [
      ['Material', 'Quantity'],
      ['Desk', 2],
    ],
    Settings: [
      ['Setting', 'Value'],
      ['Format', 1],
    ],
  });
  const pane = (web = await site.openPane({ workbook }));
  const { page } = pane;
  page.setDefaultTimeout(90_000);
  await optimise(page);
  expect(await shownProfit(page)).toBe(150);
  await openTab(page, 'Inputs');
  await button(page, 'Switch to format 2').click();
  await button(page, 'Switch to format 2').waitFor({ state: 'detached' });
  await optimise(page);
  expect(await shownProfit(page)).toBe(60);
});
