import { readFileSync } from 'node:fs';
import { openSite, type Site } from '../host/site';
import { accessFaults, card, dropFile, optimise, shownProfit } from './planner';

let site: Site;

beforeAll(async () => (site = await openSite()), 900_000);
afterAll(() => site?.close());

test('the pane draws the runs and changes of each period in order', async () => {
  const web = await site.openWebPage({ cdn: false });
  const { page } = web;
  await dropFile(page, 'Paint.xlsx', readFileSync('examples/paint-line.xlsx'));
  await optimise(page);
  expect(await shownProfit(page)).toBe(86_576);
  const chart = card(page, 'Sequence on Mixer');
  const week = chart.getByRole('list', { name: 'W2' });
  await week.waitFor();
  const steps = (await week.getByRole('listitem').allInnerTexts()).join(' ');
  expect(steps).toMatch(/Mix Matt white: 1,000, takes 10/);
  expect(steps).toMatch(/Change from \w+ to Darks: takes 1, costs 40.*Mix Navy: 380/s);
  expect(await accessFaults(page)).toEqual([]);
  await web.close();
}, 180_000);
