import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Page } from 'playwright-core';
import { require as requireSource } from 'tsx/cjs/api';
import { optimise } from '../src/optimise/optimise';
import type { Given, Model } from '../src/planning/model';
import type { ScenarioResult } from '../src/planning/plan';
import { parseAddress } from '../src/workbook/address';
import type { Sheets } from '../src/workbook/cells';
import { readWorkbook } from '../src/workbook/read-workbook';
import { withEdits } from '../src/workbook/with-edits';
import { XlsxWorkbook } from '../src/xlsx/xlsx-workbook';
import { button, card, runEnded, settled } from '../test/browser/planner';
import type * as harness from '../test/host/site';
import { allRight, atMost, type Goal, sharedPath, startTable, type Suite } from './suite';

const EDITS = 5;
const PATIENCE = 900_000;

/** Resolves with the clock once a selector has some text, or some other text than it had. */
const WATCH = `window.whenChanged = (selector) => {
  const text = () => document.querySelector(selector)?.textContent;
  const before = text();
  window.changed = new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (text() === before || text() === undefined) return;
      observer.disconnect();
      resolve({ at: Date.now(), text: text() });
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
  });
}; undefined`;
const LIVE_PROFIT = 'section [aria-busy] p';

/** For each kind of edit, cells that hold the plan back, so that each edit moves the profit. */
function cellsToEdit({ resources, sales }: Model, plan: ScenarioResult): Record<string, Given[]> {
  const tight = new Set(plan.bottlenecks.map(({ cell }) => cell));
  const isAbout = (row: Model['sales'][number], other: { material: string; market: string | null }): boolean =>
    row.material === other.material && row.market === other.market;
  const sold = plan.sales.filter((row) => row.sold > 1);
  const capped = plan.demands.filter(({ shadowPrice }) => shadowPrice > 1);
  return {
    capacity: resources.flatMap(({ capacity }) => (capacity && tight.has(capacity.cell) ? capacity : [])),
    price: sales.flatMap((row) =>
      row.price && sold.some((other) => isAbout(row, other) && row.location === other.location) ? row.price : [],
    ),
    demand: sales.flatMap((row) =>
      row.max && capped.some((other) => isAbout(row, other) && row.period === other.period) ? row.max : [],
    ),
  };
}

async function freshPlan(sheets: Sheets): Promise<ScenarioResult> {
  return (await optimise(sheets)).outcome.scenarios[0];
}

/** Seconds from the click until the pane shows the profit, and until the results are written. */
async function timeRun(page: Page): Promise<{ shown: number; written: number }> {
  await card(page, 'Ready to plan').waitFor();
  await page.evaluate(`whenChanged('time')`);
  const began = Date.now();
  await button(page, 'Optimise').click();
  const { at } = await page.evaluate<{ at: number }>('changed');
  await runEnded(page, PATIENCE);
  return { shown: (at - began) / 1000, written: (Date.now() - began) / 1000 };
}

/** From typing in a cell of network-8k to its new profit in the pane, on the stand-in host, against a full run there. */
export const run: Suite = async (wanted) => {
  // The harness finds its files from where its source is, so it cannot be bundled.
  const { openSite } = requireSource('./test/host/site.ts', resolve('package.json')) as typeof harness;
  const workbook = readFileSync(sharedPath('cases', 'large', 'network-8k.xlsx'));
  let sheets = await XlsxWorkbook.open(workbook).read();
  const cells = cellsToEdit(readWorkbook(sheets).scenarios[0].model as Model, await freshPlan(sheets));
  const site = await openSite();
  const wrong: string[] = [];
  const goals: Goal[] = [];
  try {
    const { page, excel } = await site.openPane({ workbook });
    page.setDefaultTimeout(PATIENCE);
    await page.evaluate(WATCH);
    const full = await timeRun(page);
    console.log(
      `A full run shows its profit after ${full.shown.toFixed(2)} s, and ends after ${full.written.toFixed(2)} s.`,
    );
    await page.getByRole('switch', { name: 'Live' }).check();
    await page.locator(LIVE_PROFIT).first().waitFor();
    const print = startTable('10% more', 'Median s', 'Slowest s', 'Over the run', 'Over its first profit');
    for (const [kind, givens] of Object.entries(cells).filter(([name]) => wanted(name))) {
      const seconds: number[] = [];
      for (let edit = 0; edit < EDITS; edit++) {
        const { cell, value } = givens[Math.floor((edit / EDITS) * givens.length)];
        const typed = value * 1.1 ** (1 + Number(givens.length < EDITS) * edit);
        const edited = [parseAddress(cell) ?? []].flat().map((address) => ({ ...address, value: typed }));
        sheets = withEdits(sheets, { resultSheets: [], newSheets: [], newColumns: [], cells: edited });
        const { profit } = await freshPlan(sheets);
        await settled(page);
        await page.evaluate(`whenChanged('${LIVE_PROFIT}')`);
        const began = Date.now();
        excel.type(cell, typed);
        const { at, text } = await page.evaluate<{ at: number; text: string }>('changed');
        seconds.push((at - began) / 1000);
        if (!(Math.abs(Number(text.replaceAll(',', '')) - (profit ?? NaN)) <= 0.011)) wrong.push(cell);
      }
      const median = seconds.sort((a, b) => a - b)[EDITS >> 1];
      print(kind, ...[median, seconds[EDITS - 1], median / full.written, median / full.shown].map((x) => x.toFixed(2)));
      goals.push(atMost(`${kind}, the time to a new profit over that of a full run`, median / full.written, 0.2));
    }
  } finally {
    await site.close();
  }
  return [allRight(wrong), ...goals];
};
