import type { SheetLayout } from '../../src/workbook/edits';
import { XlsxWorkbook } from '../../src/xlsx/xlsx-workbook';
import { planned, withResults } from '../results/sample-run';
import { LINKS, MAIN, handmade, handmadeParts, layout, links, partsOf, sheetData, written, zipped } from './handmade';
import { packageFaults } from './package-faults';

const OWN = { sheets: { Mine: sheetData(['a', 'b'], [1, 2]) } };
const SHEET = 'xl/worksheets/sheet1.xml';
const SUMMARY = 'xl/worksheets/sheet2.xml';
const RUN = [planned('Base', 50), planned('Boom', 80)];

function listOf(name: string, values: string[]): SheetLayout {
  const table = { name: 'List', top: 0, left: 0, columns: [{ header: values[0] }], rows: values.map((each) => [each]) };
  return layout(name, { tables: [table] });
}

async function sheetsOf(bytes: Uint8Array) {
  return (await XlsxWorkbook.open(bytes).read()).sheets;
}

test('parts that an edit does not concern keep their bytes, and a workbook with macros stays one', async () => {
  const parts = { ...handmadeParts(OWN), 'xl/vbaProject.bin': 'macros', 'xl/media/image1.png': 'picture' };
  parts['[Content_Types].xml'] = parts['[Content_Types].xml'].replace(/"[^"]*sheet\.main/, '"macroEnabled.main');
  const after = partsOf(await withResults(zipped(parts), RUN));
  const changed = Object.keys(parts).filter((path) => parts[path] !== after[path]);
  expect(changed).toEqual(['[Content_Types].xml', 'xl/workbook.xml', 'xl/_rels/workbook.xml.rels']);
  expect(after['[Content_Types].xml']).toContain('macroEnabled.main');
});

test('writing the same results again changes nothing, so neither styles nor parts pile up', async () => {
  const once = await withResults(handmade(OWN), RUN);
  const [twice, thrice] = [await withResults(once, RUN), await withResults(await withResults(once, RUN), RUN)];
  expect(await packageFaults(twice)).toEqual([]);
  expect(Object.keys(partsOf(twice)).sort()).toEqual(Object.keys(partsOf(once)).sort());
  expect(partsOf(twice)['xl/styles.xml']).toBe(partsOf(once)['xl/styles.xml']);
  expect(partsOf(thrice)).toEqual(partsOf(twice));
});

test('awkward names come back exactly, as text', async () => {
  const names = [
    'a\n"b" & _x0041_',
    '_x0041_',
    '=1+1',
    '007',
    '1-2',
    '<b>',
    '__proto__',
    ' a ',
    '\u0001\r',
    '😀\uD800',
    '$&',
    ']]>',
  ];
  const bytes = await written(handmade(OWN), { resultSheets: [listOf("Plan 'a' & <b>", names)] });
  const [, { name, rows, formulas }] = await sheetsOf(bytes);
  expect([name, rows.slice(1).flat(), formulas.size]).toEqual(["Plan 'a' & <b>", names, 0]);
  expect(await packageFaults(bytes)).toEqual([]);
});

test('new lists of relationships get a content type where the old ones each had their own', async () => {
  const parts = handmadeParts(OWN);
  parts['[Content_Types].xml'] = parts['[Content_Types].xml'].replace(
    'Default Extension="rels"',
    'Override PartName="/_rels/.rels"',
  );
  expect(await packageFaults(await withResults(zipped(parts), RUN))).toEqual([]);
});

test('a strict workbook gets only strict parts', async () => {
  const strict = Object.entries(handmadeParts(OWN)).map(([path, xml]) => [
    path,
    xml
      .replaceAll(MAIN, 'http://purl.oclc.org/ooxml/spreadsheetml/main')
      .replaceAll(LINKS, 'http://purl.oclc.org/ooxml/officeDocument/relationships'),
  ]);
  const after = partsOf(await withResults(zipped(Object.fromEntries(strict)), RUN));
  expect(after['xl/charts/chart1.xml']).toContain('purl.oclc.org/ooxml/drawingml/chart');
  expect(Object.values(after).join()).not.toMatch(/schemas\.openxmlformats\.org\/(?!package)/);
});

test('elements added to a part with a prefix take that prefix', async () => {
  const prefixed = Object.entries(partsOf(await withResults(handmade(OWN), RUN))).map(([path, xml]) => [
    path,
    xml.includes(`xmlns="${MAIN}"`) ? xml.replace(/<(\/?)(\w+[ />])/g, '<$1x:$2').replace('xmlns=', 'xmlns:x=') : xml,
  ]);
  const edits = { resultSheets: [listOf('Plan Summary', ['a']), listOf('Plan New', ['b'])] };
  const after = partsOf(
    await written(zipped(Object.fromEntries(prefixed)), {
      ...edits,
      cells: [{ sheet: 'Mine', row: 5, column: 0, value: 1 }],
    }),
  );
  for (const path of ['xl/workbook.xml', 'xl/styles.xml', SHEET, SUMMARY])
    expect(after[path]).not.toMatch(/<\/?\w+[ />]/);
});

test("a write that would replace a planner's sheet fails, and changes nothing", async () => {
  const workbook = XlsxWorkbook.open(handmade(OWN));
  const before = workbook.bytes();
  const resultSheets = [listOf('Plan Fine', ['a']), listOf('MINE', ['a'])];
  await expect(workbook.write({ resultSheets, newSheets: [], newColumns: [], cells: [] })).rejects.toThrow(
    /already has a sheet/,
  );
  expect(workbook.bytes()).toEqual(before);
});

test('a table takes another name if a defined name has its own', async () => {
  const book = handmade({ ...OWN, after: '<definedNames><definedName name="list">1</definedName></definedNames>' });
  expect((await sheetsOf(await written(book, { newSheets: [listOf('New', ['a'])] })))[1].tables[0].name).toBe('List_2');
});

test("a result sheet keeps the planner's drawings and page set-up, and loses only our old charts", async () => {
  const parts = partsOf(await withResults(handmade(OWN), RUN));
  parts['xl/drawings/drawing1.xml'] = parts['xl/drawings/drawing1.xml'].replace('Etaplan chart 2', 'My chart');
  parts[SUMMARY] = parts[SUMMARY].replace('landscape', 'portrait');
  const bytes = await written(zipped(parts), { resultSheets: [layout('Plan Summary')] });
  const after = partsOf(bytes);
  expect(Object.keys(after).filter((path) => path.includes('charts/'))).toEqual(['xl/charts/chart2.xml']);
  expect(after[SUMMARY]).toMatch(/portrait.*<drawing /);
  expect(await packageFaults(bytes)).toEqual([]);
});

test("Excel's list of formulas goes only if it names a sheet that is rewritten", async () => {
  const hasChain = async (sheetId: number): Promise<boolean> => {
    const once = await withResults(handmade({ ...OWN, calcChain: `<c r="A1" i="${sheetId}"/>` }), RUN);
    const twice = await withResults(once, RUN);
    expect(await packageFaults(twice)).toEqual([]);
    return 'xl/calcChain.xml' in partsOf(twice);
  };
  expect([await hasChain(1), await hasChain(2)]).toEqual([true, false]);
});

test('single cells are set in order and keep their format, and a formula is never replaced', async () => {
  const data =
    '<dimension ref="A2:D2"/><cols><col min="2" max="2" style="1"/></cols><sheetData><!-- mine --><row r="2" spans="1:4">' +
    '<c r="A2" s="1" t="str"><v>old</v></c><c r="C2"><f>1+1</f><v>2</v></c><c s="1"><v>9</v></c></row></sheetData>';
  const values: [number, number, number | null][] = [
    [3, 0, 8],
    [1, 0, 5],
    [1, 1, 6],
    [1, 2, 7],
    [1, 3, null],
    [0, 2, 4],
    [9, 9, null],
  ];
  const cells = values.map(([row, column, value]) => ({ sheet: 'Mine', row, column, value }));
  const after = partsOf(await written(handmade({ sheets: { Mine: data } }), { cells }));
  expect(after[SHEET]).toContain(
    '<dimension ref="A1:D4"/><cols><col min="2" max="2" style="1"/></cols><sheetData><!-- mine -->' +
      '<row r="1"><c r="C1"><v>4</v></c></row><row r="2"><c r="A2" s="1"><v>5</v></c><c r="B2" s="1"><v>6</v></c>' +
      '<c r="C2"><f>1+1</f><v>2</v></c><c r="D2" s="1"/></row><row r="4"><c r="A4"><v>8</v></c></row></sheetData>',
  );
});

test('a new column joins its Excel table, with help and a list', async () => {
  const columns = '<tableColumns count="2"><tableColumn id="1" name="a"/><tableColumn id="7" name="b"/></tableColumns>';
  const book = handmade({
    sheets: {
      Mine: `<cols><col min="1" max="9" width="4"/></cols>${OWN.sheets.Mine}<tableParts><tablePart r:id="rId1"/></tableParts>`,
    },
    table: `displayName="T" ref="A1:B3" totalsRowCount="1"><autoFilter ref="A1:B2"/>${columns}`,
  });
  const addition = {
    sheet: 'Mine',
    row: 0,
    column: 2,
    layout: { header: 'Per', help: 'x'.repeat(300), choices: ['Period', 'Horizon'] },
  };
  const bytes = await written(book, { newColumns: [addition] });
  expect(await packageFaults(bytes)).toEqual([]);
  expect(partsOf(bytes)['xl/tables/table1.xml']).toMatch(/ref="A1:C3".*ref="A1:C2".*count="3".*id="8" name="Per"/);
  expect(partsOf(bytes)[SHEET]).toMatch(/prompt="x{254}[^x].*sqref="C2:C1048576"><formula1>&quot;Period,Horizon/);
  await expect(written(bytes, { newColumns: [addition] })).rejects.toThrow(/C1 on "Mine" is in use/);
});

test('a blank workbook has just the sheets written to it, or one empty one', async () => {
  const workbook = XlsxWorkbook.blank();
  expect((await sheetsOf(workbook.bytes())).map((sheet) => sheet.name)).toEqual(['Sheet1']);
  await workbook.write({ newSheets: [listOf('Materials', ['a'])], resultSheets: [], newColumns: [], cells: [] });
  expect(await sheetsOf(workbook.bytes())).toMatchObject([{ name: 'Materials', isResult: false }]);
  expect(await packageFaults(workbook.bytes())).toEqual([]);
});

test('the check for faults finds a broken link, a wrong header and a wrong order', async () => {
  const parts = partsOf(await written(handmade(OWN), { newSheets: [listOf('New', ['a'])] }));
  parts['xl/tables/table1.xml'] = parts['xl/tables/table1.xml'].replace('name="a"', 'name="b"');
  parts['xl/worksheets/_rels/sheet1.xml.rels'] = links(['drawing', 'gone.xml']);
  parts[SUMMARY] = parts[SUMMARY].replace('<sheetPr>', '<extLst/><sheetPr>');
  expect((await packageFaults(zipped(parts))).join()).toMatch(/missing.*out of order.*headers differ/);
});
