import { read, utils } from '@e965/xlsx';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { openSite, type PageOptions, type Site, type WebPage } from '../host/site';
import { accessFaults, button, card, dropFile, openTab, optimise, shownProfit } from './planner';
import { boatyard, factoryPlanning } from './workbooks';

const FIRST_LOAD_LIMIT = 400_000;

let site: Site;
let web: WebPage;

async function open(options: PageOptions = {}) {
  web = await site.openWebPage(options);
  web.page.setDefaultTimeout(90_000);
  return web.page;
}

beforeAll(async () => (site = await openSite()), 900_000);
afterAll(() => site?.close());
afterEach(async () => {
  await web.close();
  // Outside Excel, office.js tries to frame Microsoft's telemetry page, and the policy rightly stops it.
  expect(web.errors.filter((error) => !/telemetryservice.*Content Security Policy/s.test(error))).toEqual([]);
  expect(web.outsideRequests).toEqual([]);
});

test('without Microsoft’s CDN a dropped file is planned, shown in tables and downloaded with its results', async () => {
  const page = await open({ cdn: false });
  await button(page, 'Choose a file').waitFor();
  expect(await accessFaults(page)).toEqual([]);
  await dropFile(page, 'Factory.xlsx', factoryPlanning());
  await optimise(page);
  expect(await shownProfit(page)).toBe(93_715.18);

  await openTab(page, 'Tables');
  await page.getByLabel('Table', { exact: true }).selectOption({ label: 'Plan Activities' });
  await page.getByText('1–25 of 42').waitFor();
  await page.getByLabel('Find rows').fill('jan 2');
  await page.getByText('1–25 of 42').waitFor({ state: 'detached' });
  expect((await page.getByRole('row').allInnerTexts()).slice(1)).toEqual([
    expect.stringMatching(/Make Prod 2\s+Jan\s+888\.57/),
  ]);
  expect(await accessFaults(page)).toEqual([]);

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  expect(download.suggestedFilename()).toBe('Factory.plan.xlsx');
  const book = read(readFileSync(await download.path()));
  expect(book.SheetNames).toEqual(expect.arrayContaining(read(factoryPlanning()).SheetNames));
  expect(utils.sheet_to_json(book.Sheets['Plan Summary'], { header: 1 }).flat()).toContainEqual(
    expect.closeTo(93_715.18, 2),
  );
});

test('a starter is planned while the request for office.js hangs', async () => {
  const page = await open({ cdn: false, context: { colorScheme: 'dark' } });
  await page.route('**/office.js', () => undefined);
  await page.reload({ waitUntil: 'commit' });
  await card(page, 'Start from an example').getByRole('button').last().click();
  await optimise(page);
  expect(await card(page, 'Profit by scenario').getByRole('button').count()).toBeGreaterThan(1);
  expect(await accessFaults(page)).toEqual([]);
});

test('a file that is no workbook is refused, and the open one keeps its plan', async () => {
  const page = await open();
  await dropFile(page, 'Boats.xlsx', boatyard());
  await optimise(page);
  await dropFile(page, 'Orders.xlsx', Buffer.from('Material,Demand\nBoat,30\n'));
  await page.getByRole('alert').filter({ hasText: 'Orders.xlsx was not opened' }).waitFor();
  await openTab(page, 'Tables');
  await page.getByLabel('Table', { exact: true }).selectOption({ label: 'Plan Sales' });
  await page.getByRole('cell', { name: '2,000' }).waitFor();
});

test('a click on an error shows its cell among its neighbours, and names stay text', async () => {
  const page = await open();
  const name = '<img src=x>';
  const Sales = [
    ['Material', 'Price', 'Max'],
    [name, 100, 30],
  ];
  await dropFile(page, 'Boats.xlsx', boatyard({ Sales }));
  await button(card(page, '1 error to mend'), /<img src=x>/).click();
  expect(await page.getByRole('dialog', { name: 'Sales!A2' }).locator('[aria-current]').innerText()).toBe(name);
  expect(await accessFaults(page)).toEqual([]);
});

test('a run that cannot load the solver says so, and works once the connection is back', async () => {
  const page = await open({ cdn: false });
  await page.context().route(`${site.address}*.js`, (route) => {
    const script = readFileSync(join(site.folder, route.request().url().slice(site.address.length)), 'utf8');
    return script.includes('WebAssembly') ? route.abort() : route.fallback();
  });
  await dropFile(page, 'Boats.xlsx', boatyard());
  await button(page, 'Optimise').click();
  await page.getByRole('alert').filter({ hasText: 'Check the connection' }).waitFor();
  await page.context().unroute(`${site.address}*.js`);
  await optimise(page);
  expect(await shownProfit(page)).toBe(2000);
});

test('the content security policy stops the page from sending anything, even to its own site', async () => {
  const page = await open({ cdn: false });
  expect(await page.evaluate(`fetch('index.html').then(() => 'sent', () => 'refused')`)).toBe('refused');
  expect(web.errors.splice(0).join()).toMatch(/Content Security Policy/);
});

test('all that the pane loads to start in Excel, its worker included, is under 400 KB gzipped', async () => {
  web = await site.openPane();
  const { page } = web;
  const files = new Set<string>();
  page.context().on('request', (request) => {
    if (request.url().startsWith(site.address)) files.add(request.url().slice(site.address.length));
  });
  await page.reload();
  await card(page, 'Start from an example').waitFor({ timeout: 90_000 });
  const sizes = [...files].map((file) => gzipSync(readFileSync(join(site.folder, file))).length);
  expect([...files].filter((file) => file.includes('planning-worker'))).not.toEqual([]);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(FIRST_LOAD_LIMIT);
});
