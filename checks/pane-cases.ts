// Each case in these folders of shared/cases gives its expected figures, or its expected errors, through the built
// pane on the stand-in host. A folder of text files is brought into an empty workbook.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { optimiseTextFiles, optimiseWorkbook } from '../src/library';
import { XlsxWorkbook } from '../src/xlsx/xlsx-workbook';
import { button, card, runEnded, shownProfit, until } from '../test/browser/planner';
import { openSite, type Pane, type Site } from '../test/host/site';
import { StandInExcel } from '../test/host/stand-in/excel';

const ALL_FOLDERS = ['layouts', 'records', 'pasted', 'released', 'factory', 'cycle'];
const FOLDERS = process.argv.length > 2 ? process.argv.slice(2) : ALL_FOLDERS;
/** The keys by which a case asks for, or allows, a message in place of a plan. */
const MESSAGE_KEYS = ['messageAt', 'orMessageAt', 'errorOn', 'orErrorOn'];
/** The kind of action that sets a property, which no reading does. */
const SET = 4;

interface Figure {
  readonly profit?: number | null;
  readonly tolerance?: number;
}

interface Expected {
  readonly errors?: readonly string[];
  readonly scenarios?: readonly (Figure & { readonly name: string })[];
  readonly hedge?: Figure;
  readonly currentPlan?: Figure;
  /** Those that the library writes into the file. */
  readonly resultSheets: readonly string[];
}

const jsonOf = (path: string): string => path.replace(/(\.xlsx)?$/, '.json');
const isBook = (path: string): boolean => path.endsWith('.xlsx');
const filesIn = (folder: string): string[] => readdirSync(folder).map((name) => join(folder, name));

/** Where a case allows a message in place of a plan, the pane must do as the library does with the file. */
async function expectedOf(path: string): Promise<Expected> {
  const stated = JSON.parse(readFileSync(jsonOf(path), 'utf8')) as Partial<Expected>;
  const { messages, scenarios, workbook } = await (isBook(path)
    ? optimiseWorkbook(readFileSync(path))
    : optimiseTextFiles(Object.fromEntries(filesIn(path).map((file) => [file, readFileSync(file)]))));
  const { sheets } = await XlsxWorkbook.open(workbook).read(() => false);
  const resultSheets = sheets.flatMap(({ name, isResult }) => (isResult ? name : []));
  if (!MESSAGE_KEYS.some((key) => key in stated)) return { ...stated, resultSheets };
  const errors = messages.flatMap(({ severity, cell }) => (severity === 'error' && cell) || []).slice(0, 1);
  return { errors, scenarios, resultSheets };
}

function agrees(value: unknown, { profit = null, tolerance = 1e-6 }: Figure, rounding = 0): boolean {
  if (typeof value !== 'number' || profit === null) return typeof value !== 'number' && profit === null;
  return Math.abs(value - profit) <= rounding + tolerance * Math.max(1, Math.abs(profit));
}

function* cellFaults(excel: StandInExcel, expected: Expected): Generator<string> {
  const unwritten = expected.resultSheets.filter(
    (name) => !excel.find(name) || String(excel.values(name)[0]?.[0]).startsWith('Not current'),
  );
  if (unwritten.length > 0) return yield `not written: ${unwritten.join(', ')}`;
  for (const scenario of expected.scenarios ?? []) {
    const written = excel.records('PlanScenarios').find((row) => row.Scenario === scenario.name)?.Profit;
    if (!agrees(written, scenario))
      yield `${scenario.name} has the profit ${written} in its cell, not ${scenario.profit}`;
  }
  const cells = expected.resultSheets.flatMap((name) => excel.values(name).flat());
  for (const part of ['hedge', 'currentPlan'] as const) {
    const figure = expected[part];
    if (typeof figure?.profit === 'number' && !cells.some((value) => agrees(value, figure)))
      yield `no cell has the profit of ${part}, ${figure.profit}`;
  }
}

async function faultsOf({ page, excel, errors: failures }: Pane, expected: Expected): Promise<string[]> {
  const { errors = [], scenarios = [] } = expected;
  const faults = [...failures, ...(await page.getByRole('alert').allInnerTexts()), ...cellFaults(excel, expected)];
  const listed = errors.length > 0 ? await card(page, /to mend$/).innerText() : '';
  faults.push(...errors.filter((cell) => !listed.includes(cell)).map((cell) => `no error at ${cell}`));
  if (faults.length === 0 && typeof scenarios[0]?.profit === 'number') {
    const shown = await shownProfit(page);
    if (!agrees(shown, scenarios[0], 0.01)) faults.push(`the pane shows ${shown}`);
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

/** Starting a pane takes longer than a run, so a pane is given one workbook's sheets after another where it can be. */
async function paneWith(site: Site, path: string, last: Pane | undefined): Promise<Pane> {
  const workbook = isBook(path) ? readFileSync(path) : undefined;
  const next = workbook && new StandInExcel(await XlsxWorkbook.open(workbook).read());
  if (last && last.excel.date1904 === next?.date1904) {
    last.excel.sheets.splice(0, Infinity, ...next.sheets);
    last.excel.names.splice(0, Infinity, ...next.names);
    return last;
  }
  await last?.close();
  const pane = await site.openPane({ workbook });
  if (workbook) return pane;
  const [chooser] = await Promise.all([pane.page.waitForEvent('filechooser'), button(pane.page, /CSV files/).click()]);
  await chooser.setFiles(filesIn(path));
  await card(pane.page, 'Ready to plan').waitFor();
  return pane;
}

async function countPassing(site: Site, cases: readonly string[]): Promise<number> {
  let pane: Pane | undefined;
  let passed = 0;
  for (const path of cases) {
    const play = async (): Promise<string[]> => {
      pane = await paneWith(site, path, pane);
      const [expected] = await Promise.all([expectedOf(path), optimise(pane)]);
      return faultsOf(pane, expected);
    };
    const faults = await play().catch((error: unknown) => [String(error)]);
    if (faults.length === 0) {
      passed += 1;
      continue;
    }
    console.log(`FAIL ${path}\n  ${faults.join('\n  ')}`);
    // So that one failure does not cause the next.
    await pane?.close();
    pane = undefined;
  }
  return passed;
}

async function main(): Promise<void> {
  const cases = FOLDERS.flatMap((name) => filesIn(resolve('..', 'shared', 'cases', name))).filter(
    (path) => isBook(path) || existsSync(`${path}.json`),
  );
  const site = await openSite();
  const passed = await countPassing(site, cases).finally(() => site.close());
  console.log(`${passed} of ${cases.length} cases are right through the pane.`);
  process.exitCode = passed > 0 && passed === cases.length ? 0 : 1;
}

void main();
