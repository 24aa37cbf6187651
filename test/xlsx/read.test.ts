import { strToU8, zipSync } from 'fflate';
import { NO_STORED_VALUE, cellKey } from '../../src/workbook/cells';
import { XlsxWorkbook } from '../../src/xlsx/xlsx-workbook';
import { handmade, handmadeParts, sheetData, type Handmade } from './handmade';

async function firstSheet(xml: string, rest: Partial<Handmade> = {}) {
  return (await XlsxWorkbook.open(handmade({ sheets: { One: xml }, ...rest })).read()).sheets[0];
}

async function firstRow(cells: string, rest: Partial<Handmade> = {}) {
  return (await firstSheet(`<sheetData><row>${cells}</row></sheetData>`, rest)).rows[0];
}

test('each type of cell is read, and cells without a reference follow one another', async () => {
  const cells =
    '<c><v>1.5E3</v></c><c t="s"><v>0</v></c><c t="b"><v>1</v></c><c t="e"><v>#N/A</v></c>' +
    '<c r="F1" t="inlineStr"><is><t> a &amp; b </t></is></c><c t="str"><f>"x"</f><v>x</v></c><c><v>NaN</v></c>';
  expect(await firstRow(cells, { strings: '<si><t>007</t></si>' })).toEqual([
    ...[1500, '007', true, { error: '#N/A' }, undefined, ' a & b ', 'x', { error: '#NUM!' }],
  ]);
});

test('plain rows, which pass by the parser, read as they do through it', async () => {
  const rows =
    '<row r="1" spans="1:3"><c r="A1" t="s"><v>0</v></c><c r="B1" s="0"/><c r="C1"><v>-1.5E3</v></c></row>' +
    '<row r="3" hidden="false"><c r="B3" t="b"><v>1</v></c></row><row r="4" hidden="1"><c r="A4"><v>1</v></c></row>' +
    '<row><c><v>2</v></c><c><f>1+2</f><v>3</v></c></row>';
  const read = (xml: string) => firstSheet(xml, { strings: '<si><t>007</t></si>' });
  const sheet = await read(`<sheetData>${rows}</sheetData>`);
  expect(sheet.rows).toEqual([['007', undefined, -1500], undefined, [undefined, true], [1], [2, 3]]);
  expect(sheet).toEqual(await read(`<sheetData> ${rows}</sheetData>`));
  expect((await read(`<!--<sheetData>${rows}--><sheetData/>`)).rows).toEqual([]);
});

test('runs of text are joined and decoded, without their phonetic guides', async () => {
  const runs = '<r><t>A&#128512;</t></r><r><t><![CDATA[<b>]]>_x000D__x005F_x0041_</t></r><rPh><t>no</t></rPh>';
  const row = await firstRow(`<c t="s"><v>0</v></c><c t="inlineStr"><is>${runs}</is></c>`, {
    strings: `<si>${runs}</si>`,
  });
  expect(row).toEqual(Array(2).fill('A😀<b>\r_x0041_'));
});

test('a number is a date if its format shows a date or a time, whatever words the format quotes', async () => {
  const formats = ['mmm\\-yy', '0 &quot;days&quot;', '[Red]0.0E+00', '[h]:mm', '[$kr-414] #,##0_h'];
  const styles =
    `<numFmts>${formats.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${code}"/>`).join('')}</numFmts>` +
    `<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>` +
    `<cellXfs>${[0, 14, 164, 165, 166, 167, 168].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs>`;
  const cells = [0, 1, 2, 3, 4, 5, 6].map((style) => `<c s="${style}"><v>9</v></c>`).join('');
  expect(await firstRow(cells, { styles })).toEqual([9, { date: 9 }, { date: 9 }, 9, 9, { date: 9 }, 9]);
});

test("an ISO date becomes days in the workbook's own date system", async () => {
  const cell = '<c t="d"><v>2025-01-01T12:00:00Z</v></c>';
  expect(await firstRow(cell)).toEqual([{ date: 45658.5 }]);
  expect(await firstRow(cell, { before: '<workbookPr date1904="true"/>' })).toEqual([{ date: 44196.5 }]);
});

test('a formula with no stored value is an error and never 0, but one that gives empty text is blank', async () => {
  const row = await firstRow(
    '<c><f>1+1</f></c><c><f>1+1</f><v/></c><c t="str"><f>""</f><v></v></c><c><f>0</f><v>0</v></c>',
  );
  expect(row).toEqual([{ error: NO_STORED_VALUE }, { error: NO_STORED_VALUE }, undefined, 0]);
});

test('the zeros that a library stores for formulas that it never calculated are no values', async () => {
  const after = '<calcPr calcId="124519" fullCalcOnLoad="1"/>';
  expect(await firstRow('<c><f>2*20</f><v>0</v></c><c><v>0</v></c>', { after })).toEqual([
    { error: NO_STORED_VALUE },
    0,
  ]);
  expect(await firstRow('<c><f>2*20</f><v>40</v></c><c><f>1-1</f><v>0</v></c>', { after })).toEqual([40, 0]);
});

test('merged cells, hidden rows, tables and every cell of an array formula are reported', async () => {
  const sheet = await firstSheet(
    '<sheetData><row r="1" hidden="1"><c r="A1"><f t="array" ref="A1:A2">X</f><v>1</v></c></row></sheetData>' +
      '<mergeCells><mergeCell ref="B2:C4"/></mergeCells>',
    {
      table:
        'displayName="Sales" ref="E2:E9" totalsRowCount="1"><tableColumns><tableColumn name="a_x000a_b"/></tableColumns>',
    },
  );
  expect(sheet).toMatchObject({
    hasHiddenRows: true,
    merged: [{ top: 1, left: 1, bottom: 3, right: 2 }],
    formulas: new Set([cellKey(0, 0), cellKey(1, 0)]),
    tables: [{ name: 'Sales', area: { top: 1, left: 4, bottom: 8, right: 4 }, hasTotals: true, headers: ['a\nb'] }],
  });
});

test('a sheet that is not wanted is listed, and its part is not even unpacked', async () => {
  const bytes = handmade({ sheets: { Broken: '<<<', Good: sheetData([1]) } });
  const { sheets } = await XlsxWorkbook.open(bytes).read((name) => name === 'Good');
  expect(sheets.map(({ name, rows }) => [name, rows])).toEqual([
    ['Broken', []],
    ['Good', [[1]]],
  ]);
});

test('parts may be UTF-16, and their paths in any letter case with either slash', async () => {
  const parts = Object.entries(handmadeParts({ sheets: { One: sheetData(['é']) } })).map(([path, xml]) => [
    path.toUpperCase().replaceAll('/', '\\'),
    path.includes('sheet1') ? Uint8Array.from(Buffer.from(`\uFEFF${xml}`, 'utf16le')) : strToU8(xml),
  ]);
  const { sheets } = await XlsxWorkbook.open(zipSync(Object.fromEntries(parts))).read();
  expect(sheets[0].rows).toEqual([['é']]);
});
