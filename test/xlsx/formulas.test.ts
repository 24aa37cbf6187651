import { NO_STORED_VALUE } from '../../src/workbook/cells';
import { isWantedSheet } from '../../src/workbook/finding/tabs';
import { readWorkbook } from '../../src/workbook/read-workbook';
import { XlsxWorkbook } from '../../src/xlsx/xlsx-workbook';
import { planned, withResults } from '../results/sample-run';
import { handmade, layout, partsOf, sheetData, written } from './handmade';

const STALE = { error: NO_STORED_VALUE };
const BASE = [planned('Base', 50)];

const formulas = (...texts: string[]): string[] => texts.map((text) => `<f>${text}</f><v>1</v>`);

async function rowsOf(bytes: Uint8Array, sheet = 0) {
  return (await XlsxWorkbook.open(bytes).read()).sheets[sheet].rows;
}

test('formulas that depend on results lose their old values, however indirectly, and no others do', async () => {
  const dependent = formulas(
    'B1*2',
    "'Plan Summary'!$B$7",
    'SUM(PlanActivities[Level])',
    'Profit',
    'INDIRECT("PlanScenarios[Profit]")',
  );
  const unrelated = formulas('A3+LOG10(2)', `"'Plan Summary'!B7"`, "'[1]Plan Summary'!B7", 'SUM(F:F)');
  const book = handmade({
    sheets: { Report: sheetData(dependent, unrelated), Other: sheetData(formulas('SUM(Report!A:A)', 'Report!A2')) },
    after: `<definedNames><definedName name="profit">'Plan Summary'!$B$7</definedName></definedNames>`,
  });
  const after = await withResults(book, BASE);
  expect(await rowsOf(after)).toEqual([Array(5).fill(STALE), [1, 1, 1, 1]]);
  expect(await rowsOf(after, 1)).toEqual([[STALE, 1]]);
  expect(partsOf(after)['xl/worksheets/sheet1.xml']).toContain("<f>'Plan Summary'!$B$7</f></c>");
  expect(partsOf(after)['xl/workbook.xml']).toContain('fullCalcOnLoad="1"');
});

test('each copy of a shared formula depends on its own cells', async () => {
  const copy = '<f t="shared" si="0"/><v>1</v>';
  const data = sheetData([1, '<f t="shared" si="0" ref="B1:B3">A1*$C$1</f><v>1</v>'], [1, copy], [1, copy]);
  const after = await written(handmade({ sheets: { Mine: data } }), {
    cells: [{ sheet: 'Mine', row: 1, column: 0, value: 7 }],
  });
  expect(await rowsOf(after)).toEqual([
    [1, 1],
    [7, STALE],
    [1, 1],
  ]);
});

test('an input that looks up a table with a Level column keeps its value, so the workbook can be optimised again', async () => {
  const book = handmade({
    sheets: {
      Activities: sheetData(
        ['Activity', 'Cost', 'Level'],
        ['Turn', ...formulas('VLOOKUP(A2,A1:C9,1)'), 0, ...formulas('SUM(C2:C9)')],
      ),
    },
  });
  const after = await written(book, { cells: [{ sheet: 'Activities', row: 1, column: 2, value: 7 }] });
  expect((await rowsOf(after))[1]).toEqual(['Turn', 1, 7, STALE]);
});

test('a formula that names a result column that has gone stays valid, and is not lost', async () => {
  const book = handmade({
    sheets: {
      Report: sheetData(
        formulas('SUM(PlanBreakdown[Boom])-SUM(PlanBreakdown[[#All],[Base]])', 'ROWS(PlanDifferences[])'),
      ),
    },
  });
  const after = await withResults(await withResults(book, [...BASE, planned('Boom', 70)]), BASE);
  const xml = partsOf(after)['xl/worksheets/sheet1.xml'].replaceAll('&quot;', '"');
  expect(xml).toContain('<f>SUM(INDIRECT("PlanBreakdown[Boom]"))-SUM(PlanBreakdown[[#All],[Base]])</f>');
  expect(xml).toContain('<f>ROWS(INDIRECT("PlanDifferences"))</f>');
});

test('the cells that a formula on results spills into lose their old values, and so does what uses them', async () => {
  const data = sheetData(
    ['<f t="array" ref="A1:A3">PlanActivities[Level]</f><v>1</v>', '<f t="array" ref="B1:B2">{1;2}</f><v>1</v>'],
    [2, 2, ...formulas('A3*2', 'B2*2')],
    [3],
  );
  expect(await rowsOf(await withResults(handmade({ sheets: { Report: data } }), BASE))).toEqual([
    [STALE, 1],
    [STALE, 2, STALE, 1],
    [STALE],
  ]);
});

test('a formula on a named figure loses its old value when the figure has gone', async () => {
  const book = handmade({
    sheets: { Report: sheetData(formulas('Etaplan_Profit_Boom')) },
    after: `<definedNames><definedName name="Etaplan_Profit_Boom">'Plan Summary'!$B$8</definedName></definedNames>`,
  });
  const before = (await XlsxWorkbook.open(book).read()).sheets;
  const edits = { resultSheets: [layout('Plan Sales')], names: [{ name: 'Etaplan_Profit_Boom', cell: null }] };
  expect([before[0].rows, await rowsOf(await written(book, edits))]).toEqual([[[1]], [[STALE]]]);
});

test.each([
  ['calcMode="manual"', formulas('2-1'), /manual calculation/],
  ['calcCompleted="0"', formulas('2-1'), /before its calculation had finished/],
  ['calcMode="manual"', [1], null],
  ['calcMode="auto"', formulas('2-1'), null],
])('a file saved with %s and the input %j is warned of as needed', async (setting, [price], warning) => {
  const Materials = sheetData(['Material', 'Sell price'], ['Desk', price]);
  const book = handmade({ sheets: { Materials, Notes: sheetData(formulas('1+1')) }, after: `<calcPr ${setting}/>` });
  const { messages } = readWorkbook(await XlsxWorkbook.open(book).read(isWantedSheet));
  expect(messages.filter(({ text }) => text.includes('calculation'))).toEqual(
    warning ? [{ severity: 'warning', cell: 'Materials!B2', text: expect.stringMatching(warning) }] : [],
  );
});
