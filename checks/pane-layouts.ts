// Each workbook in these folders of shared/cases gives its expected profit, or its expected errors, through the built
// pane on the stand-in host.
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { optimiseWorkbook } from '../src/library';
import { XlsxWorkbook } from '../src/xlsx/xlsx-workbook';
import { card, runEnded, shownProfit, until } from '../test/browser/planner';
import { openSite, type Pane, type Site } from '../test/host/site';
import { StandInExcel } from '../test/host/stand-in/excel';

const FOLDERS = process.argv.length > 2 ? process.argv.slice(2) : ['layouts', 'records', 'pasted', 'released'];
const PANES_AT_ONCE = 2;
/** The kind of action that sets a property, which no reading does. */
const SET = 4;

interface Expected {
  readonly errors: readonly string[];
  readonly scenarios: readonly { readonly name: string; readonly profit: number | null }[];
}

/** Where a case allows a message in place of a plan, the pane must do as the library does with the file. */
async function expectedOf(book: string): Promise<Expected> {
  const { about, warnings, ...stated } = JSON.parse(readFileSync(book.replace(/xlsx$/, 'json'), 'utf8')) as Record<
    string,
    unknown
  >;
  if (Object.keys(stated).every((key) => key === 'errors' || key === 'scenarios'))
    return { errors: [], scenarios: [], ...stated };
  const { messages, scenarios } = await optimiseWorkbook(readFileSync(book));
  return {
    errors: messages.flatMap(({ severity, cell }) => (severity === 'error' && cell) || []).slice(0, 1),
    scenarios,
  };
}

async function faultsOf({ page, excel, errors: failures }: Pane, { errors, scenarios }: Expected): Promise<string[]> {
  const faults = [...failures.splice(0), ...(await page.getByRole('alert').allInnerTexts())];
  const listed = errors.length > 0 ? await card(page, /to mend$/).innerText() : '';
  faults.push(...errors.filter((cell) => !listed.includes(cell)).map((cell) => `no error at ${cell}`));
  for (const { name, profit = null } of scenarios) {
    const written = excel.records('PlanScenarios').find((row) => row.Scenario === name)?.Profit;
    const isRight =
      typeof written === 'number'
        ? profit !== null && Math.abs(written - profit) <= 1e-6 * Math.max(1, Math.abs(profit))
        : profit === null;
    if (!isRight) faults.push(`${name} has the profit ${String(written)} in its cell, not ${profit}`);
  }
  const first = scenarios.at(0)?.profit ?? null;
  if (faults.length === 0 && first !== null) {
    const shown = await shownProfit(page);
    if (!(Math.abs(shown - first) < 0.01 + 1e-6 * Math.abs(first))) faults.push(`the pane shows ${shown}`);
  }
  return faults;
}

async function optimise({ page, excel, clickRibbon }: Pane): Promise<void> {
  let isWriting = false;
  excel.beforeRequest = ({ Actions }) => void (isWriting ||= Actions.some(({ ActionType }) => ActionType === SET));
  await clickRibbon();
  await until(() => isWriting);
  await runEnded(page);
}

/** Starting a pane takes longer than a run, so one pane is given one workbook's sheets after another. */
async function countPassing(site: Site, waiting: string[]): Promise<number> {
  let pane: Pane | undefined;
  let passed = 0;
  for (let book = waiting.shift(); book !== undefined; book = waiting.shift()) {
    const workbook = readFileSync(book);
    const next = new StandInExcel(await XlsxWorkbook.open(workbook).read());
    if (pane?.excel.date1904 === next.date1904) pane.excel.sheets.splice(0, Infinity, ...next.sheets);
    else {
      await pane?.close();
      pane = await site.openPane({ workbook });
    }
    const [open, expected] = [pane, await expectedOf(book)];
    const faults = await optimise(open)
      .then(() => faultsOf(open, expected))
      .catch((error: unknown) => [String(error)]);
    if (faults.length > 0) console.log(`FAIL ${book}\n  ${faults.join('\n  ')}`);
    else passed += 1;
  }
  await pane?.close();
  return passed;
}

async function main(): Promise<void> {
  const books = FOLDERS.map((name) => resolve('..', 'shared', 'cases', name)).flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith('.xlsx'))
      .map((name) => join(folder, name)),
  );
  const site = await openSite();
  const waiting = [...books];
  const counts = await Promise.all(Array.from({ length: PANES_AT_ONCE }, () => countPassing(site, waiting))).finally(
    () => site.close(),
  );
  const passed = counts.reduce((sum, count) => sum + count);
  console.log(`${passed} of ${books.length} workbooks are right through the pane.`);
  process.exitCode = passed > 0 && passed === books.length ? 0 : 1;
}

void main();
