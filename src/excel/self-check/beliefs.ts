// What Etaplan takes for true of Excel. Each is tried with the pane's own reader and writer, where they rely on it.
import { formatAddress } from '../../workbook/address';
import { cellKey } from '../../workbook/cells';
import type { OutputValue } from '../../workbook/edits';
import type { Feature } from '../api-version';
import { excelErrorCode } from '../excel-errors';
import { askDateSystem, inferDateSystem } from '../read/date-system';
import { readMerges } from '../read/read-merges';
import { readExcelSheets } from '../read/read-sheets';
import type { SheetCells } from '../read/read-cells';
import { isInFront, pause } from '../readiness';
import { expectSame, Mismatch, TOP, type Scratch } from './scratch';

export interface Belief {
  readonly claim: string;
  readonly needs?: Feature;
  /** Throws if the belief is false. */
  check(scratch: Scratch): Promise<void>;
}

const LARGE_ROWS = 20_000;
const EVENT_POLLS = 50;
const EVENT_PAUSE = 100;

function levels(count: number, factor = 1): OutputValue[][] {
  return [['Activity', 'Level'], ...Array.from({ length: count }, (_, row) => [`A${row + 1}`, factor * (row + 1)])];
}

async function cellsOf({ sheet }: Scratch): Promise<SheetCells[]> {
  return (await readExcelSheets((name) => name === sheet)).sheets.flatMap(({ cells }) => cells ?? []);
}

/** Shows just the first and the last of four rows. */
function filter(scratch: Scratch): Promise<void> {
  return scratch.run(async (sheet, context) => {
    sheet.tables.getItem(scratch.table).columns.getItemAt(0).filter.applyValuesFilter(['A1', 'A4']);
    const hidden = [1, 2].map((row) => sheet.getRangeByIndexes(TOP + 1, 0, row, 1).load('rowHidden'));
    await context.sync();
    expectSame(
      hidden.map(({ rowHidden }) => rowHidden),
      [false, null],
    );
  });
}

const READING: readonly Belief[] = [
  {
    claim: 'Text such as =1+1, 007 and 1-2 comes back exactly',
    async check(scratch) {
      const names = ['=1+1', '007', '1-2', '+44', 'TRUE', '5%', '2026-01-31', "'quoted'", '#N/A'];
      await scratch.write([names, names]);
      expectSame(await scratch.rows(), [names, names]);
    },
  },
  {
    claim: 'Dates and zero-padded codes are known by their formats, and the date system by a date on show',
    async check(scratch) {
      await scratch.write([[], [{ date: 45_000 }, 42]], {
        columns: [{ header: 'Day' }, { header: 'Code', format: '00000' }],
      });
      const { rows, shownAs } = await scratch.read();
      expectSame([rows[TOP + 1], shownAs?.get(cellKey(TOP + 1, 1))], [[{ date: 45_000 }, 42], '00042']);
      const asked = await askDateSystem();
      if (asked === null) throw new Mismatch('1 January 2000 has the number of neither date system');
      expectSame((await inferDateSystem(await cellsOf(scratch))) ?? asked, asked);
    },
  },
  {
    claim: 'Merged cells are reported whole',
    needs: 'mergedAreas',
    async check(scratch) {
      await scratch.write(levels(1));
      await scratch.run(async (sheet, context) => {
        sheet.getCell(6, 0).values = [['Merged']];
        sheet.getCell(7, 1).values = [[1]];
        sheet.getRangeByIndexes(6, 0, 2, 1).merge();
        await context.sync();
      });
      const cells = await cellsOf(scratch);
      expectSame([await readMerges(cells), cells[0].merged], [true, [{ top: 6, left: 0, bottom: 7, right: 0 }]]);
    },
  },
  {
    claim: 'An edit raises an event',
    async check(scratch) {
      await scratch.write(levels(1));
      await scratch.run(async (sheet, context) => {
        const heard: string[] = [];
        const handler = sheet.load('id').onChanged.add(async ({ address }) => void heard.push(address));
        await context.sync();
        sheet.getCell(6, 3).values = [[1]];
        await context.sync();
        for (let polls = 0; polls < EVENT_POLLS && !heard.includes('D7'); polls++) await pause(EVENT_PAUSE);
        handler.remove();
        await context.sync();
        expectSame(heard.at(-1) ?? 'no event', 'D7');
      });
    },
  },
  {
    claim: 'A cell can be selected, and the workbook is known to be in front',
    async check(scratch) {
      await scratch.write(levels(1));
      await scratch.workbook.select(formatAddress(scratch.sheet, 3, 1));
      await scratch.run(async (_, context) => {
        const cell = context.workbook.getActiveCell().load('rowIndex, columnIndex');
        await context.sync();
        expectSame([cell.rowIndex, cell.columnIndex, await isInFront()], [3, 1, true]);
      });
    },
  },
];

const RESULT_SHEETS: readonly Belief[] = [
  {
    claim: 'A result sheet is known by its hidden mark, and is rewritten in place',
    async check(scratch) {
      for (const count of [5, 2]) await scratch.write(levels(count));
      const { isResult, resultFormat, rows } = await scratch.read();
      expectSame([isResult, resultFormat, rows.slice(TOP)], [true, 2, levels(2)]);
    },
  },
  {
    claim: "Formulas on a result column, on a table's sum and on a defined name hold when the results are rewritten",
    async check(scratch) {
      const write = (count: number, sum: number): Promise<void> => {
        const edits = scratch.results([...levels(count), ['Sum', sum]], { endsInSum: true });
        const cell = { sheet: scratch.sheet, row: TOP + count + 1, column: 1 };
        return scratch.workbook.write({ ...edits, names: [{ name: scratch.name, cell }] });
      };
      await write(2, 3);
      await scratch.workbook.write(scratch.other());
      await scratch.run(async (_, context) => {
        const cells = (): Excel.Range =>
          context.workbook.worksheets.getItem(scratch.otherSheet).getRangeByIndexes(2, 0, 1, 3);
        cells().formulas = [
          [`=SUM(${scratch.table}[Level])`, `=${formatAddress(scratch.sheet, TOP + 3, 1)}`, `=${scratch.name}`],
        ];
        await context.sync();
        await write(4, 10);
        cells().calculate();
        const shown = cells().load('values');
        await context.sync();
        expectSame(shown.values, [[20, 10, 10]]);
      });
    },
  },
  {
    claim: 'Headers are frozen, and data bars and charts are drawn',
    async check(scratch) {
      const data = { top: TOP, left: 0, bottom: TOP + 3, right: 1 };
      const charts = [
        { kind: 'bar', title: 'Level', data, place: { ...data, left: 3, right: 8, bottom: 16 } } as const,
      ];
      const columns = [
        { header: 'Activity', help: 'Help', choices: ['A1', 'A2'] },
        { header: 'Level', bars: true },
      ];
      for (let run = 0; run < 2; run++)
        await scratch.write(levels(3), { columns }, { charts, widths: [12, 12], frozenRows: TOP + 1 });
      await scratch.run(async (sheet, context) => {
        const frozen = sheet.freezePanes.getLocationOrNullObject().load('rowCount');
        const counts = [sheet.getCell(TOP + 1, 1).conditionalFormats.getCount(), sheet.charts.getCount()];
        await context.sync();
        const [bars, drawn] = counts.map(({ value }) => value);
        const found = { frozen: frozen.isNullObject ? 0 : frozen.rowCount, bars, charts: drawn };
        expectSame(found, { frozen: TOP + 1, bars: 1, charts: 1 });
      });
    },
  },
  {
    claim: 'A filter on a result table does not misplace the next results',
    async check(scratch) {
      await scratch.write(levels(4));
      await filter(scratch);
      await scratch.write(levels(4, 2));
      expectSame([await scratch.rows(), (await scratch.read()).hasHiddenRows], [levels(4, 2), false]);
    },
  },
  {
    claim: `Results of ${LARGE_ROWS.toLocaleString('en')} rows are written in blocks`,
    async check(scratch) {
      const written = levels(LARGE_ROWS);
      await scratch.write(written);
      const rows = await scratch.rows();
      expectSame([rows.length, rows.at(-1)], [written.length, written.at(-1)]);
    },
  },
];

const INPUT_SHEETS: readonly Belief[] = [
  {
    claim: 'Results land in their own rows of a filtered column',
    async check(scratch) {
      await scratch.write(levels(4));
      await filter(scratch);
      const cells = [1, 2, 3, 4].map((row) => ({ sheet: scratch.sheet, row: TOP + row, column: 1, value: 3 * row }));
      await scratch.workbook.write({ ...scratch.other(), cells });
      expectSame(await scratch.rows(), levels(4, 3));
    },
  },
  {
    claim: 'A tracked range follows its cells when a column is inserted',
    async check(scratch) {
      await scratch.write(levels(2));
      await scratch.run(async (sheet, context) => {
        const tracked = sheet.getRangeByIndexes(TOP + 1, 1, 2, 1).track();
        await context.sync();
        sheet.getCell(0, 0).getEntireColumn().insert('Right');
        await context.sync();
        const seen = tracked.getOffsetRange(0, 0).load('columnIndex, values');
        await context.sync();
        tracked.untrack();
        expectSame([seen.columnIndex, seen.values], [2, [[1], [2]]]);
      });
    },
  },
  {
    claim:
      'Values of the wrong size are refused. What comes before them in the request is done and reported, and nothing after',
    async check(scratch) {
      await scratch.write(levels(3));
      await scratch.run(async (sheet, context) => {
        const column = (): Excel.Range => sheet.getRangeByIndexes(TOP + 1, 1, 3, 1);
        const before = column().load('values');
        column().values = [[null], [7], [null]];
        context.trace('reached');
        column().values = [[null], [null]];
        column().values = [[0], [0], [0]];
        const error = await context.sync().then(
          () => undefined,
          (failure: OfficeExtension.Error) => failure,
        );
        expectSame([excelErrorCode(error), error?.traceMessages], ['InvalidArgument', ['reached']]);
        expectSame(before.values.flat(), [1, 2, 3]);
      });
      expectSame(
        (await scratch.rows()).slice(1).map((row) => row?.[1]),
        [1, 7, 3],
      );
    },
  },
  {
    claim: 'A protected sheet is noticed, and left as it is',
    async check(scratch) {
      await scratch.write(levels(2));
      await scratch.run(async (sheet, context) => {
        sheet.protection.protect();
        await context.sync();
      });
      const refusal = await scratch.write(levels(2, 2)).then(() => '', String);
      expectSame([refusal.includes('Unprotect Sheet'), await scratch.rows()], [true, levels(2)]);
    },
  },
];

export const BELIEFS: readonly Belief[] = [...READING, ...RESULT_SHEETS, ...INPUT_SHEETS];
