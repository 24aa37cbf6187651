import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ExcelWorkbook } from '../../src/excel/excel-workbook';
import type { ScenarioResult } from '../../src/planning/plan';
import { parseAddress } from '../../src/workbook/address';
import { resultEdits } from '../../src/workbook/results/result-edits';
import { XlsxWorkbook } from '../../src/xlsx/xlsx-workbook';
import { startExcel } from '../host/in-node';
import { handmade, partsOf, sheetData } from '../xlsx/handmade';
import { planless, planned, READING, withResults } from './sample-run';

const withNames = (names = '') =>
  handmade({ sheets: { Mine: sheetData([1]) }, after: names && `<definedNames>${names}</definedNames>` });

const LARGER = [
  planned('Base', 60, {
    breakdown: [
      { line: 'Sales revenue', amount: 200 },
      { line: 'Purchases', amount: -100 },
      { line: 'Overtime', amount: -40 },
    ],
  }),
  planned('Dear steel', 20),
  planless('Strike', { explanation: 'It cannot be done.' }),
];

async function summaryOf(bytes: Uint8Array) {
  const { sheets } = await XlsxWorkbook.open(bytes).read();
  return sheets.find(({ name }) => name === 'Plan Summary')!;
}

/** What a defined name of the file shows. */
async function named(bytes: Uint8Array, name: string) {
  const formula = new RegExp(`<definedName name="${name}">([^<]*)`).exec(partsOf(bytes)['xl/workbook.xml'])?.[1];
  const cell = parseAddress(formula?.replaceAll('&apos;', "'") ?? '');
  return cell?.sheet === 'Plan Summary' ? (await summaryOf(bytes)).rows[cell.row]?.[cell.column] : formula;
}

describe('in a file', () => {
  test('the lines of the breakdown keep their cells when scenarios, lines and obstacles come', async () => {
    const first = await withResults(withNames(), [planned('Base', 50)]);
    const { rows } = await summaryOf(first);
    const places = ['Purchases', 'Profit'].map((line) => rows.findIndex((cells) => cells?.[0] === line));
    const later = await summaryOf(await withResults(first, LARGER));
    expect(places.map((row) => later.rows[row]?.slice(0, 2))).toEqual([
      ['Purchases', -100],
      ['Profit', 60],
    ]);
  });

  test('a breakdown that an earlier release wrote stays while it fits, and then leaves its cells blank', async () => {
    const old = readFileSync(join(__dirname, 'fixtures', 'format-1-summary.xlsx'));
    const row = (await summaryOf(old)).rows.findIndex((cells) => cells?.[0] === 'Profit');
    const profitCell = async (run: ScenarioResult[]) => (await summaryOf(await withResults(old, run))).rows[row]?.[1];
    expect([await profitCell([planned('Base', 70)]), await profitCell(LARGER)]).toEqual([70, undefined]);
  });

  test('names follow the headline figures, and give #N/A for one that has gone', async () => {
    const names = ['Profit', 'Status', 'Overtime', 'Profit_Dear_steel', 'Profit_Strike'];
    const shown = (bytes: Uint8Array) => Promise.all(names.map((name) => named(bytes, `Etaplan_${name}`)));
    const first = await withResults(withNames(), LARGER);
    expect(await shown(first)).toEqual([60, 'Optimal', -40, 20, 'NA()']);
    expect(await shown(await withResults(first, [planned('Dear steel', 25)]))).toEqual([
      'NA()',
      'NA()',
      'NA()',
      25,
      'NA()',
    ]);
  });

  test("a name of the planner's is left alone, and two scenarios never share one", async () => {
    const own = withNames('<definedName name="Etaplan_Profit">Mine!$A$1</definedName>');
    const after = await withResults(own, [planned('Base', 50), planned('Price +5', 55), planned('Price -5', 45)]);
    expect([await named(after, 'Etaplan_Profit'), await named(after, 'Etaplan_Profit_Price_5')]).toEqual([
      'Mine!$A$1',
      'NA()',
    ]);
  });
});

describe.each(['1.7', '1.17'])('on ExcelApi %s', (apiVersion) => {
  async function optimised(scenarios: ScenarioResult[]) {
    const workbook = new ExcelWorkbook();
    await workbook.write(resultEdits(await workbook.read(), READING, { messages: [], scenarios }));
  }
  const profitCell = (excel) => `'Plan Summary'!B${excel.findTable('PlanBreakdown').table.area.bottom + 1}`;

  test.each([
    ['a new summary', undefined],
    ["an earlier release's summary", 'format-1-summary.xlsx'],
  ])("a reference to the breakdown's Profit on %s holds, and so does its name", async (_, fixture) => {
    const old = fixture && (await XlsxWorkbook.open(readFileSync(join(__dirname, 'fixtures', fixture))).read());
    const excel = await startExcel(old || undefined, { apiVersion });
    await optimised([planned('Base', 50)]);
    const shown = excel.referToCell(profitCell(excel));
    await optimised(LARGER);
    expect([shown(), excel.named('Etaplan_Profit')]).toEqual([60, 60]);
  });

  test('the names go over to the new summary when the old one is renamed and kept', async () => {
    const excel = await startExcel(undefined, { apiVersion });
    await optimised([planned('Base', 50)]);
    excel.renameSheet('Plan Summary', 'March');
    await optimised([planned('Base', 70)]);
    expect([excel.named('Etaplan_Profit'), excel.value('March!B7')]).toEqual([70, 50]);
  });

  test('a result table takes another name where a defined name has its own', async () => {
    const excel = await startExcel(undefined, { apiVersion });
    excel.names.push({ Name: 'planactivities', Formula: '=Sheet1!$A$1', Visible: true });
    for (let run = 0; run < 2; run++) await optimised([planned('Base', 50)]);
    expect([excel.records('PlanActivities_2').length, excel.names[0].Formula]).toEqual([3, '=Sheet1!$A$1']);
  });
});
