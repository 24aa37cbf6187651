import { BELIEFS } from '../../src/excel/self-check/beliefs';
import { runSelfCheck } from '../../src/excel/self-check/self-check';
import { startExcel } from '../host/in-node';
import { REFUSED, type StandInExcel } from '../host/stand-in/excel';
import { RangeApi } from '../host/stand-in/range-api';
import { bookOf, sheetOf } from './layouts';

const book = () =>
  bookOf(sheetOf('Secret prices', [['Material'], ['Unobtainium']]), sheetOf('Etaplan check', [['My own sheet']]));
const stateOf = (excel: StandInExcel) => JSON.stringify([excel.sheets, excel.names]);
const ignore = () => undefined;

afterEach(() => jest.restoreAllMocks());

test.each([
  ['1.7', 1],
  ['1.17', 0],
])(
  'the self-check passes on ExcelApi %s, leaves nothing behind, and tells nothing of the workbook',
  async (apiVersion, skipped) => {
    const excel = await startExcel(book(), { apiVersion });
    const before = stateOf(excel);
    const { findings, report } = await runSelfCheck(ignore);
    expect(findings.filter(({ outcome }) => outcome === 'FAIL')).toEqual([]);
    expect(findings.filter(({ outcome }) => outcome === 'pass')).toHaveLength(BELIEFS.length + 1 - skipped);
    expect(report).toContain(`Excel 16.0.1.2 on PC, ExcelApi ${apiVersion}`);
    expect(report).not.toMatch(/Secret|Unobtainium|Book\.xlsx/);
    expect([stateOf(excel), excel.selection, excel.faults]).toEqual([before, "'Secret prices'!A1", []]);
  },
);

const refusing = (name: string) => (excel: StandInExcel) =>
  (excel.beforeAction = ({ Name }) => (Name === name ? 'GeneralException' : undefined));
const instead = (member: string, behaviour: (...values: any[]) => unknown) => () =>
  jest.spyOn(RangeApi.prototype as any, member).mockImplementation(behaviour);

/** By the first words of each belief, a way to make the stand-in break it. */
const BREAKAGES: Record<string, (excel: StandInExcel) => unknown> = {
  Text: (excel) =>
    (excel.beforeAction = ({ Name, ArgumentInfo }) => {
      const [line] = (Name === 'Values' ? ArgumentInfo?.Arguments?.[0] : []) as string[][];
      if (line?.includes("'007")) line[line.indexOf("'007")] = '007';
    }),
  Dates: () => jest.spyOn(RangeApi.prototype, 'Text', 'get').mockReturnValue([['2027']]),
  Merged: instead('GetMergedAreasOrNullObject', () => null),
  'An edit': (excel) => (excel.send = ignore),
  'A cell': instead('Select', ignore),
  'A result sheet': (excel) =>
    (excel.beforeRequest = () => excel.sheets.slice(2).forEach((sheet) => (sheet.names.length = 0))),
  Formulas: (excel) => (excel.beforeRequest = () => excel.sheets.slice(2).forEach((sheet) => (sheet.references = []))),
  Headers: refusing('FreezeRows'),
  'A filter': refusing('ClearFilters'),
  'Results of': (excel) => (excel.limits.bytes = 200_000),
  'Results land': () =>
    jest.spyOn(RangeApi.prototype, 'GetRow').mockImplementation(function (this: RangeApi) {
      return this.GetLastCell();
    }),
  'A tracked': (excel) =>
    jest.spyOn(excel, 'keep').mockImplementation((reference, object) => void excel.kept.set(reference, object)),
  Values: instead('_ValidateArraySize', function (this: RangeApi, rows: number) {
    this.area = { ...this.area, bottom: this.area.top + rows - 1 };
  }),
  'A protected': (excel) => (excel.beforeRequest = () => excel.sheets.forEach((sheet) => (sheet.isProtected = false))),
};

test.each(BELIEFS.map((belief) => [belief.claim, belief] as const))(
  'it fails where this is untrue: %s',
  async (claim, belief) => {
    const excel = await startExcel(book());
    const before = stateOf(excel);
    Object.entries(BREAKAGES).find(([start]) => claim.startsWith(start))![1](excel);
    const { findings, report } = await runSelfCheck(ignore, [belief]);
    expect(findings.map(({ outcome }) => outcome)).toEqual(['FAIL', 'pass']);
    expect(report).toContain(`FAIL  ${claim}: `);
    expect([stateOf(excel), excel.faults]).toEqual([before, []]);
  },
);

test('a cell that the planner starts to edit ends the self-check, which still clears up', async () => {
  const excel = await startExcel(book());
  let refusals = 0;
  excel.beforeRequest = () => (excel.sheets.length > 2 && refusals++ < 2 ? REFUSED.editing : undefined);
  await expect(runSelfCheck(ignore)).rejects.toThrow(/being edited/);
  expect(excel.sheetNames()).toEqual(['Secret prices', 'Etaplan check']);
});

test.each([
  ['has a protected structure', (excel) => (excel.isStructureProtected = true), /in a new workbook/],
  ['is behind another', (excel) => (excel.isInFront = false), /Another workbook is in front/],
  ['is read-only', (excel) => (excel.beforeAction = ({ Name }) => Name === 'Values' && 'AccessDenied'), /read-only/],
])('a workbook that %s gets the cure, not a list of false failures', async (_, hinder, cure) => {
  hinder(await startExcel(book()));
  await expect(runSelfCheck(ignore)).rejects.toThrow(cure);
});
