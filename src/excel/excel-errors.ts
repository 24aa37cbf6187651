import { PassingError, WorkbookError } from '../workbook/workbook';

/** What to say, given the sheet that Excel was working on, or words that stand in for its name. */
type Advice = (sheet: string) => string;

const ANY_SHEET = 'one of the sheets';
const REPORT = 'If it happens again, run the self-check at the foot of this pane, and report what it says.';

/** These end without any change to the workbook. */
const PASSING = {
  InvalidOperationInCellEditMode: 'A cell is being edited. Press Enter or Esc in Excel.',
  WriteNotSupportedWhenModalDialogOpen: 'Excel has a dialogue open. Close it.',
  InactiveWorkbook: 'Another workbook is in front. Switch back to this one, and select a cell.',
  ActivityLimitReached: 'Excel is too busy to take more changes. Wait a minute.',
};

const tooLarge: Advice = (sheet) =>
  `Excel cannot handle so much at once on ${sheet}. Optimise fewer scenarios, or save the workbook and use the web page.`;
const tooOld: Advice = (sheet) =>
  `This Excel lacks something that Etaplan needs on ${sheet}. Update Office, or save the workbook and use the web page.`;
const moved: Advice = (sheet) =>
  `Cells, a table or a tab were moved, renamed or deleted while Etaplan was using ${sheet}. Let edits end, and optimise again.`;
const linksBlocked: Advice = (sheet) =>
  `Excel has blocked the links to other workbooks that ${sheet} needs. Allow or break them under Data > Workbook Links.`;
const unexpected: Advice = (sheet) =>
  `Excel refused a step on ${sheet}. Bring this workbook to the front, save it and reopen it. ${REPORT}`;

type LastingCode =
  Exclude<`${Excel.ErrorCodes}`, keyof typeof PASSING> | 'InvalidOrTimedOutSession' | 'RequestPayloadSizeLimitExceeded';

const LASTING: Record<LastingCode, Advice> = {
  AccessDenied: (sheet) =>
    `The workbook is read-only, or ${sheet} is protected. Enable editing, save a copy, or choose Review > Unprotect Sheet.`,
  ApiNotFound: tooOld,
  Conflict: (sheet) =>
    `Someone else changed ${sheet} at the same moment. Wait until their changes have arrived, and optimise again.`,
  DirtySupportingFormula: (sheet) =>
    `A formula that ${sheet} needs has not been calculated. Press F9, and wait for it.`,
  EmptyChartSeries: (sheet) => `A chart on ${sheet} has a series without data. Delete that chart.`,
  FilteredRangeConflict: (sheet) => `A filter on ${sheet} is in the way. Choose Data > Clear there.`,
  FormulaLengthExceedsLimit: (sheet) =>
    `A formula on ${sheet} is longer than Excel allows. Split it over several cells.`,
  GeneralException: unexpected,
  InsertDeleteConflict: (sheet) =>
    `A table or an array formula on ${sheet} keeps cells from moving. Move it to another sheet.`,
  InvalidArgument: unexpected,
  InvalidBinding: moved,
  InvalidOperation: (sheet) =>
    `Excel does not allow a step on ${sheet}. If you have put a table, an array formula or merged cells where results go, move them. ${REPORT}`,
  InvalidOrTimedOutSession: () => 'The connection to the workbook has timed out. Reload the page.',
  InvalidReference: moved,
  InvalidSelection: (sheet) => `Excel cannot use what is selected. Select a single cell on ${sheet}.`,
  ItemAlreadyExists: (sheet) =>
    `A name that ${sheet} needs is in use. Look for it under Formulas > Name Manager and among hidden tabs and chart tabs, and change it.`,
  ItemNotFound: moved,
  MergedRangeConflict: (sheet) =>
    `Merged cells on ${sheet} are in the way. Select them, and choose Home > Merge & Center > Unmerge Cells.`,
  NonBlankCellOffSheet: (sheet) =>
    `Cells at the far edge of ${sheet} leave no room for more. Press Ctrl+End there, and delete those rows or columns.`,
  NotImplemented: tooOld,
  OpenWorkbookLinksBlocked: linksBlocked,
  OperationCellsExceedLimit: tooLarge,
  PivotTableRangeConflict: (sheet) =>
    `A pivot table on ${sheet} is in the way. Move it to a sheet of your own, with PivotTable Analyze > Move PivotTable.`,
  PowerQueryRefreshResourceChallenge: (sheet) =>
    `A query behind ${sheet} needs you to sign in. Choose Data > Refresh All, and do so.`,
  RangeExceedsLimit: tooLarge,
  RangeImageExceedsLimit: tooLarge,
  RefreshWorkbookLinksBlocked: linksBlocked,
  RequestAborted: (sheet) =>
    `Excel broke off its work on ${sheet}. Check the connection, and reopen the workbook if it has gone.`,
  RequestPayloadSizeLimitExceeded: tooLarge,
  ResponsePayloadSizeLimitExceeded: tooLarge,
  UnsupportedFeature: (sheet) =>
    `Something on ${sheet} is beyond this Excel. Open the workbook in Excel for Windows or Mac.`,
  UnsupportedFillType: (sheet) => `A fill on ${sheet} is beyond this Excel. Choose Home > Clear > Clear Formats there.`,
  UnsupportedOperation: tooOld,
  UnsupportedSheet: (sheet) => `Add-ins cannot use ${sheet}, which is a chart or macro sheet. Rename it.`,
};

/** The code of an error that came from Excel, explained or not; undefined for any other. */
export function excelErrorCode(error: unknown): string | undefined {
  const original = error instanceof WorkbookError ? error.cause : error;
  return original instanceof OfficeExtension.Error ? original.code : undefined;
}

/** Excel takes no request at all for now. */
export function isBusy(error: unknown): boolean {
  const code = excelErrorCode(error) ?? '';
  return code in PASSING && code !== 'InactiveWorkbook';
}

/** Excel wants the workbook's window in front. */
export class InactiveError extends PassingError {
  constructor(cause: unknown) {
    super(PASSING.InactiveWorkbook, { cause });
  }
}

/** An error from Excel in the planner's words. Any other error is returned as it is. */
export function explained(error: unknown, sheet = ANY_SHEET): unknown {
  if (!(error instanceof OfficeExtension.Error)) return error;
  const { code } = error;
  if (code === 'InactiveWorkbook') return new InactiveError(error);
  if (code in PASSING) return new PassingError(PASSING[code as keyof typeof PASSING], { cause: error });
  const advice = code in LASTING ? LASTING[code as LastingCode] : unexpected;
  // Where the cause is not known, the code is what a report needs.
  return new WorkbookError(advice(sheet) + (advice === unexpected ? ` Excel said: ${code}.` : ''), { cause: error });
}
