// The planner, or a co-author, goes on editing between the requests of a write.
import fc from 'fast-check';
import { ExcelWorkbook } from '../../src/excel/excel-workbook';
import { cellKey } from '../../src/workbook/cells';
import type { Edits } from '../../src/workbook/edits';
import { startExcel } from '../host/in-node';
import { HostError } from '../host/stand-in/areas';
import { REFUSED, StandInExcel } from '../host/stand-in/excel';
import type { SheetState } from '../host/stand-in/sheet-state';
import { bookOf, editsOf, layoutOf, numbered, sheetOf, tableOf } from './layouts';

const COUNT = 8;
/** This activity's Level cell holds a formula of the planner's. */
const WITH_FORMULA = 5;
const RESULT_SHEETS = ['Plan One', 'Plan Two'];

const levelOf = (run: number, activity: number) => 1000 * run + activity;
const resultRows = (run: number) => [
  ['Activity', 'Level'],
  ...numbered(COUNT - run, (at) => [`A${at}`, levelOf(run, at)]),
];

function inputs(isTable: boolean) {
  const rows = [
    ['Activity', 'Cost', 'Level', 'Max'],
    ...numbered(COUNT, (at) => [`A${at}`, 10 + at, at === WITH_FORMULA ? 7 : undefined, 50 + at]),
  ];
  const table = {
    name: 'Activities',
    area: { top: 0, left: 0, bottom: COUNT, right: 3 },
    hasHeader: true,
    hasTotals: false,
  };
  const formulas = new Set([cellKey(WITH_FORMULA + 1, 2)]);
  return bookOf(sheetOf('Activities', rows, { formulas, tables: isTable ? [table] : [] }));
}

function results(run: number): Edits {
  return editsOf({
    resultSheets: RESULT_SHEETS.map((name) => layoutOf(name, [tableOf(name.replace(' ', ''), resultRows(run))])),
    cells: numbered(COUNT, (at) => ({ sheet: 'Activities', row: at + 1, column: 2, value: levelOf(run, at) })).filter(
      (_, at) => at !== WITH_FORMULA,
    ),
  });
}

type Edit = (sheet: SheetState, at: number, excel: StandInExcel) => void;

/** The first row under the header, and how many follow. */
function bodyOf(sheet: SheetState): [number, number] {
  const top = sheet.rows.findIndex((cells) => cells?.some((cell) => cell?.value === 'Activity')) + 1 || 3;
  return [top, Math.max(1, (sheet.usedArea()?.bottom ?? 0) - top + 1)];
}

const EDITS: Record<string, Edit> = {
  'insert a row': (sheet, at) => sheet.splice('rows', at, 1),
  'insert a column': (sheet, at) => sheet.splice('columns', at % 5, 1),
  'delete a row': (sheet, at) => sheet.splice('rows', bodyOf(sheet)[0] + (at % bodyOf(sheet)[1]), -1),
  'delete a column': (sheet, at) => {
    // Without its keys a row could not be told, and with column A would go the mark that a sheet is not current.
    const column = 1 + (at % 3);
    if (!sheet.rows.some((cells) => /^(Activity|Not current)/.test(String(cells?.[column]?.value))))
      sheet.splice('columns', column, -1);
  },
  sort: (sheet, at) => {
    const [top, count] = bodyOf(sheet);
    sheet.sort(
      top,
      numbered(count, (row) => (count + at - row) % count),
    );
  },
  filter: (sheet, at) => void sheet.hiddenRows.add(bodyOf(sheet)[0] + (at % bodyOf(sheet)[1])),
  rename: (sheet, at, excel) => excel.renameSheet(sheet.name, `${sheet.name.slice(0, 12)} ${at}`),
};

/** The cells of each row by their headers. */
function recordsOf(sheet: SheetState) {
  const [top] = bodyOf(sheet);
  const headers = Array.from(sheet.rows[top - 1] ?? [], (cell, column) => String(cell?.value ?? column));
  return sheet.rows
    .slice(top)
    .map((cells) => new Map(cells.flatMap((cell, column) => (cell ? [[headers[column] ?? '', cell]] : [])) as never));
}

/** Faults on the input sheet: a changed input, a stray value, or a result beside another activity. */
function faultsOn(sheet: SheetState): string[] {
  const has = (header: string) => sheet.rows[bodyOf(sheet)[0] - 1]?.some((cell) => cell?.value === header);
  const above =
    sheet.rows
      .slice(0, bodyOf(sheet)[0] - 1)
      .flat()
      .filter(Boolean).length > 0
      ? ['above the header']
      : [];
  return recordsOf(sheet).flatMap((record) => {
    const found = Object.fromEntries([...record].map(([header, cell]) => [header, cell.formula ?? cell.value]));
    const at = Number(String(found.Activity).slice(1));
    const own =
      at === WITH_FORMULA ? '=Elsewhere!A1' : [levelOf(1, at), levelOf(2, at)].find((level) => level === found.Level);
    const all = { Activity: `A${at}`, Cost: 10 + at, Level: own, Max: 50 + at };
    const expected = Number.isNaN(at) ? {} : Object.fromEntries(Object.entries(all).filter(([header]) => has(header)));
    return JSON.stringify(found) === JSON.stringify(expected) ? above : [JSON.stringify(found)];
  });
}

type Disturbance = (request: number) => number | void;

/** On fresh inputs with a first run's results, a second run's write that meets `disturb` before each request. */
async function raced(
  excel: StandInExcel,
  isTable: boolean,
  disturb: Disturbance,
  firstRun = results(1),
  secondRun = results(2),
) {
  excel.sheets.splice(0, Infinity, ...new StandInExcel(inputs(isTable)).sheets);
  const workbook = new ExcelWorkbook();
  await workbook.write(firstRun);
  const madeFrom = await workbook.read();
  const first = excel.requests + 1;
  excel.beforeRequest = () => disturb(excel.requests - first);
  const failure = await workbook.write(secondRun, { madeFrom }).catch((error) => error);
  excel.beforeRequest = excel.beforeAction = () => undefined;
  expect([failure?.name ?? 'WorkbookError', excel.faults]).toEqual(['WorkbookError', []]);
  return { failure, requests: excel.requests - first + 1 };
}

test.each(['insert a column', 'insert a row', 'sort', 'filter'])(
  'the planner may %s at any moment, and loses no input and gets no result in the wrong row',
  async (edit) => {
    const excel = await startExcel();
    const runs = [1, 2].map((run) => ({ ...results(run), resultSheets: [layoutOf('Plan', [])] }));
    for (let moment = 0, last = Infinity; moment < last; moment++) {
      const disturb = (request: number) => (request === moment ? EDITS[edit](excel.sheets[0], 2, excel) : undefined);
      const { failure, requests } = await raced(excel, false, disturb, ...runs);
      expect([moment, faultsOn(excel.sheets[0])]).toEqual([moment, []]);
      if (failure) expect(failure.message).toMatch(/^Activities has changed/);
      else expect(recordsOf(excel.sheets[0]).filter((record) => record.has('Level'))).toHaveLength(COUNT);
      if (!failure) last = requests;
    }
  },
);

test.each(['1.7', '1.17'])(
  'on ExcelApi %s, random edits and failures change no input, misplace no result, and leave no half-written sheet looking current',
  async (apiVersion) => {
    const excel = await startExcel(undefined, { apiVersion });
    const { requests } = await raced(excel, true, () => undefined);
    const event = fc.record({
      // An event that follows another closely may meet the undoing of the first one's harm.
      after: fc.oneof(fc.nat(requests), fc.nat(2)),
      kind: fc.constantFrom(...Object.keys(EDITS), 'sort', 'busy', 'denied', 'fail midway'),
      sheet: fc.constantFrom(0, 0, 0, 1, 2),
      at: fc.nat(9),
    });
    const property = fc.asyncProperty(
      fc.boolean(),
      fc.array(event, { minLength: 1, maxLength: 5 }),
      async (isTable, events) => {
        let moment = 0;
        const timed = events.map((each) => ({ ...each, moment: (moment = (moment + each.after) % requests) }));
        const [completed, touched] = [new Set<SheetState>(), new Set<SheetState>()];
        const holds = (sheet: SheetState, run: number) =>
          JSON.stringify(excel.values(sheet.name).slice(2)) === JSON.stringify(resultRows(run));
        const halfWritten: string[] = [];
        // What the planner does to a sheet before the write reaches it, or once it is complete, is their own affair.
        const inspect = () => {
          for (const sheet of excel.sheets.slice(1)) {
            if (holds(sheet, 2)) completed.add(sheet);
            if (sheet.rows.flat().some((cell) => /^Not current/.test(String(cell?.value)))) touched.add(sheet);
            else if (touched.has(sheet) && !completed.has(sheet)) halfWritten.push(sheet.name);
          }
        };
        const { failure } = await raced(excel, isTable, (request) => {
          inspect();
          excel.beforeAction = () => undefined;
          let refusal: number | undefined;
          for (const { kind, sheet, at } of timed.filter((each) => each.moment === request)) {
            let actions = 7 * at;
            if (kind === 'busy') refusal = REFUSED.editing;
            else if (kind === 'denied') refusal = REFUSED.accessDenied;
            else if (kind === 'fail midway')
              excel.beforeAction = () => (actions-- === 0 ? 'GeneralException' : undefined);
            else attempt(() => EDITS[kind](excel.sheets[sheet], at, excel));
          }
          return refusal;
        });
        inspect();
        expect(faultsOn(excel.sheets[0])).toEqual([]);
        expect(halfWritten).toEqual([]);
        if (!failure) expect(excel.sheets.filter((sheet) => completed.has(sheet))).toHaveLength(RESULT_SHEETS.length);
      },
    );
    await fc.assert(property, { seed: 11, numRuns: Number(process.env.ETAPLAN_RACES ?? 30) });
  },
);

/** Excel refuses the planner too, as for deleting a table's last row. */
function attempt(edit: () => void): void {
  try {
    edit();
  } catch (error) {
    if (!(error instanceof HostError)) throw error;
  }
}
