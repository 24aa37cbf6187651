import fc from 'fast-check';
import { ExcelWorkbook } from '../../../src/excel/excel-workbook';
import { newSheets } from '../../../src/workbook/extend/table-sheet';
import { destinationsOf } from '../../../src/workbook/text/destinations';
import { readTextFiles } from '../../../src/workbook/text/read-text-files';
import { withTextSheets } from '../../../src/workbook/text/sheet-layouts';
import { splitCells } from '../../../src/workbook/text/split-cells';
import { checkTextSize, isTextFile, sheetNameOf } from '../../../src/workbook/text/text-file';
import { XlsxWorkbook } from '../../../src/xlsx/xlsx-workbook';
import { startExcel } from '../../host/in-node';
import { csv, encode, textFiles } from './files';

const read = (files) => readTextFiles(textFiles(files));
const rowsOf = (content) => read({ 'Stock.csv': content }).sheets[0].rows;
const warningsOf = (files) => read(files).warnings.map(({ text }) => text);

describe('encodings', () => {
  const TEXT = 'Material;Price\r\nStückgut €;1,5\r\n';
  const ROWS = [
    ['Material', 'Price'],
    ['Stückgut €', '1,5'],
  ];

  test.each(['utf-8', 'utf-16le', 'utf-16be'])('%s is read with or without its mark, and needs no warning', (name) => {
    for (const text of [TEXT, `\ufeff${TEXT}`]) {
      expect(read({ 'A.csv': encode(text, name) })).toMatchObject({ sheets: [{ rows: ROWS }], warnings: [] });
    }
  });

  test.each([
    ['windows-1252', 'Windows-1252', ['Stückgut', 'Größe', '5 €']],
    ['windows-1252', 'Windows-1252', ['Pièce', 'Crème brûlée', 'Œuf']],
    ['windows-1250', 'Windows-1250', ['Śruba', 'Łożysko', 'Część']],
    ['windows-1250', 'Windows-1250', ['Hřídel', 'Šroub', 'Těsnění']],
    ['windows-1254', 'Windows-1254', ['Dişli', 'Yağ', 'Cıvata']],
    ['macintosh', 'Mac OS Roman', ['Stückgut', 'Größe', 'Käse']],
    ['windows-1251', 'Windows-1251', ['Болт', 'Гайка малая', 'ВАЛ']],
    ['shift_jis', 'Shift JIS', ['ボルト', '部品', '在庫']],
    ['gbk', 'GBK', ['螺栓', '物料', '轴承', '库存']],
    ['euc-kr', 'EUC-KR', ['볼트', '부품', '재고']],
  ])('%s is recognised, and a warning shows what it gave: %s %j', (label, name, words) => {
    const { sheets, warnings } = read({ 'A.csv': encode(['Material', ...words].join('\n'), label) });
    expect(sheets[0].rows.slice(1).flat()).toEqual(words);
    expect(warnings.map(({ text }) => text)).toEqual([expect.stringMatching(`read as ${name}.*"${words[0]}"`)]);
  });

  test('a name in another file decides between two code pages', () => {
    const { sheets } = read({ 'A.csv': encode('Material\nČep', 'windows-1250'), 'B.csv': 'Material\nČep' });
    expect(sheets[0].rows[1]).toEqual(['Čep']);
  });

  test.each([
    ['line 4 is damaged or in another encoding', Buffer.concat([encode('A\nä\nö\n'), encode('ü', 'windows-1252')])],
    ['is a workbook or an archive', XlsxWorkbook.blank().bytes()],
    ['is a web page', '<html><table></table></html>'],
    ['is not text', Uint8Array.of(0x89, 0x50, 0, 0, 0, 0, 0xff, 0x0d)],
  ])('a file is refused that %s', (fault, content) => expect(() => rowsOf(content)).toThrow(fault));
});

describe('cells', () => {
  test.each([
    ['decimal commas under titles with commas', 'Stock, March\nPlant 1, all\nA;B\nx;1,5\ny;2,5', ['y', '2,5']],
    ['commas in every name', 'A;B\nBolt, M8;1\nNut, M8;2', ['Nut, M8', '2']],
    ['semicolons in every name', 'A,B\nx,p;q\ny,p;r', ['y', 'p;r']],
    ['a stated separator', 'sep=^\nA^B\nx,y^2', ['x,y', '2']],
    ['bars and a ruled line', 'A|B\n---|---\nx|2', ['x', '2']],
    ['one column of names with commas', 'Period\nJan 4, 2027\nJan 11, 2027', ['Jan 11, 2027']],
    ['mixed line ends and Ctrl-Z', 'A,B\r\nx,1\ny,2\rz,3\r\r\n\x1a', ['z', '3']],
    ['zeros in front, and empty cells', 'A,B,C,D,E\n007,="008",NULL,,=1+1', ['007', '008', null, null, '=1+1']],
    ['inches', 'A,B\nPipe 2" long,3', ['Pipe 2" long', '3']],
  ])('%s', (_, text, last) => expect(rowsOf(text).at(-1)).toEqual(last));

  test('a row has the number of its line', () => {
    expect(rowsOf('sep=;\nTitle\n\nA;B\n--;--\nx;1').map((row) => row[0] ?? null)).toEqual([
      null,
      'Title',
      null,
      'A',
      '--',
      'x',
    ]);
  });

  test('whatever a spreadsheet saves is read back cell for cell', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'ab 1,;\t|"\né€木'), minLength: 1, maxLength: 6 });
    const table = fc.array(fc.tuple(cell, cell, cell), { minLength: 1, maxLength: 6 });
    const saving = [fc.constantFrom(...',;\t|'), fc.constantFrom('utf-8', 'utf-16le', 'utf-16be')] as const;
    fc.assert(
      fc.property(table, ...saving, (lines, separator, encoding) => {
        const rows = [['Material', 'Bin', 'Notes'], ...lines];
        expect(rowsOf(encode(csv(rows, separator), encoding))).toEqual(rows);
      }),
      { seed: 10, numRuns: 500 },
    );
  });

  test.each([
    ['Material,Quantity\nA,1\nB,1,500\nC,2', 'has 3 cells in line 3', 'Stock!A3'],
    ['Material,Quantity\nA,1,5\nB,2,5', 'has 3 cells in line 2', 'Stock!A2'],
    ['Material,Quantity\n"A,1\nB,2', 'quote mark in line 2', 'Stock!A2'],
    ['Material;Quantity\n"A";1\n"B;2\n"C";3', 'quote mark in line 3', 'Stock!A3'],
  ])('cells that would shift are refused: %j', (text, fault, cell) => {
    expect(() => rowsOf(text)).toThrow(expect.objectContaining({ cell, message: expect.stringContaining(fault) }));
  });

  test('quote marks that a system did not escape are text, with a warning', () => {
    const { sheets, warnings } = read({ 'A.txt': 'A\tB\n"Best" bolt\t1\nNut\t2' });
    expect(sheets[0].rows.slice(1)).toEqual([
      ['"Best" bolt', '1'],
      ['Nut', '2'],
    ]);
    expect(warnings).toMatchObject([{ cell: 'A!A2' }]);
  });

  test('a file that ends in the middle of a line gets a warning', () => {
    expect(warningsOf({ 'A.csv': 'A,B,C\nx,1,2\ny,1' })).toEqual([expect.stringContaining('cut short')]);
    expect(warningsOf({ 'A.csv': 'A,B,C\nx,1\ny,1' })).toEqual([]);
  });
});

describe('a set of files', () => {
  test('a sheet is named as its file, so far as Excel allows', () => {
    expect(['Bestände.CSV'.normalize('NFD'), 'Stock [2].txt', `${'x'.repeat(40)}.tsv`].map(sheetNameOf)).toEqual([
      'Bestände',
      'Stock _2_',
      'x'.repeat(31),
    ]);
    expect(['a.csv', '._a.csv', '~$a.csv', 'a.xlsx'].filter(isTextFile)).toEqual(['a.csv']);
    expect(() => read({ 'Stock.csv': 'A', 'stock.txt': 'A' })).toThrow('would both be the sheet');
  });

  test('notes that are no table are left out, unless Mapping names them', () => {
    const notes = { 'Read me.txt': 'Dear all,\n"the figures, as promised' };
    expect(warningsOf(notes)).toEqual([expect.stringContaining('Read me.txt is left out')]);
    expect(() => read({ ...notes, 'Mapping.csv': 'Sheet,Table\nRead me,Stock' })).toThrow('quote mark');
  });

  test('a file takes the place of the sheet whose name differs only by a date or a number of a download', () => {
    const sheets = ['orders', 'Stock_2027-01-04', 'Plant 1', 'BOM 20270104', 'BOM 20270111'];
    const files = ['Orders (1).csv', 'Stock_2027-01-11 0630.csv', 'Plant 2.csv', 'BOM 20270118.csv'];
    expect(destinationsOf(files, sheets).map(({ sheet, replaces }) => [sheet, replaces])).toEqual([
      ['orders', true],
      ['Stock_2027-01-04', true],
      ['Plant 2', false],
      ['BOM 20270118', false],
    ]);
    expect(destinationsOf(['Orders.csv', 'Orders (1).csv'], sheets).map(({ replaces }) => replaces)).toEqual([
      true,
      false,
    ]);
  });

  test('what is past a limit is refused', () => {
    expect(() => checkTextSize([2 ** 28, 2 ** 26])).toThrow('hold 320 MB, and the limit is 300 MB');
    expect(() => rowsOf('a\n'.repeat(1_048_577))).toThrow('limit of 1,048,576 lines');
    expect(() => splitCells('A.csv', 'A,B\nx,1', 9_999_997)).toThrow('limit of 10,000,000 cells');
  });
});

test.each([
  ['a file', async () => XlsxWorkbook.blank()],
  ['Excel', async () => (await startExcel(), new ExcelWorkbook())],
])('in %s each cell keeps its place and its text, and next week’s export replaces it all', async (_, open) => {
  const workbook = await open();
  const bringIn = async (text: string, replaces: boolean) => {
    const [layout] = withTextSheets(read({ 'Stock.csv': text }), newSheets([])).newSheets;
    await workbook.write(newSheets([{ ...layout, replaces }]));
    const { rows } = (await workbook.read()).sheets.find(({ name }) => name === 'Stock');
    return Array.from(rows, (row) => row?.filter((cell) => cell !== null && cell !== undefined) ?? []);
  };
  expect(await bringIn('Stock\n\nItem,Qty,Qty\n007,5,1.50\n=A1,-2,3', false)).toEqual([
    ['Stock'],
    [],
    ['Item', 'Qty', 'Qty'],
    ['007', 5, '1.50'],
    ['=A1', -2, '3'],
  ]);
  await expect(bringIn('Item\nA', false)).rejects.toThrow('Rename it');
  expect(await bringIn('Item,Qty\nB,1.5', true)).toEqual([
    ['Item', 'Qty'],
    ['B', '1.5'],
  ]);
});
