import { PassingError, WorkbookError } from '../../workbook/workbook';
import { apiVersion, excelHas } from '../api-version';
import { excelErrorCode, explained } from '../excel-errors';
import { ExcelWorkbook } from '../excel-workbook';
import { BELIEFS, type Belief } from './beliefs';
import { Mismatch, Scratch } from './scratch';

export interface Finding {
  readonly claim: string;
  readonly outcome: 'pass' | 'FAIL' | 'skip';
  readonly detail?: string;
}

export interface SelfCheck {
  readonly findings: readonly Finding[];
  /** For a bug report. It holds nothing of the workbook, not even its name. */
  readonly report: string;
}

/** Excel's own messages may quote the workbook, so only their codes are given. */
function detailOf(error: unknown): string {
  const isOurs = error instanceof Mismatch || error instanceof WorkbookError;
  return excelErrorCode(error) ?? (isOurs ? error.message : error instanceof Error ? error.name : 'unknown error');
}

async function attempt(claim: string, check: () => Promise<void>): Promise<Finding> {
  try {
    await check();
    return { claim, outcome: 'pass' };
  } catch (error) {
    // A cell that is being edited, another workbook in front or a read-only one says nothing of the belief.
    const reason = explained(error);
    if (reason instanceof PassingError || excelErrorCode(error) === 'AccessDenied') throw reason;
    return { claim, outcome: 'FAIL', detail: detailOf(error) };
  }
}

function reportOf(findings: readonly Finding[]): string {
  const { platform, version } = Office.context.diagnostics;
  const failuresFirst = [...findings].sort((a, b) => Number(b.outcome === 'FAIL') - Number(a.outcome === 'FAIL'));
  return [
    'Etaplan self-check',
    `Excel ${version ?? 'of unknown version'} on ${platform}, ExcelApi ${apiVersion()}, ${Office.context.displayLanguage}`,
    navigator.userAgent,
    '',
    ...failuresFirst.map(({ claim, outcome, detail }) => `${outcome}  ${claim}${detail ? `: ${detail}` : ''}`),
  ].join('\n');
}

/** Gives the id of the sheet on show, or throws if no scratch sheet could be added. */
function prepare(): Promise<string> {
  return Excel.run(async (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet().load('id');
    const structure = context.workbook.protection.load('protected');
    await context.sync();
    if (structure.protected) {
      throw new WorkbookError("This workbook's structure is protected. Run the self-check in a new workbook.");
    }
    return sheet.id;
  });
}

function activate(sheetId: string): Promise<void> {
  return Excel.run(async (context) => {
    context.workbook.worksheets.getItem(sheetId).activate();
    await context.sync();
  });
}

/** Tries each belief on scratch sheets, which it then deletes. It reads no cell of the planner's. */
export async function runSelfCheck(
  onProgress: (share: number) => void,
  beliefs: readonly Belief[] = BELIEFS,
): Promise<SelfCheck> {
  const workbook = new ExcelWorkbook();
  const existing = await workbook.readQuietly(() => false);
  const shown = await prepare();
  const scratch = new Scratch(existing);
  const findings: Finding[] = [];
  let leftBehind: Finding | undefined;
  for (const belief of beliefs) {
    const { claim, needs } = belief;
    if (needs && !excelHas(needs)) findings.push({ claim, outcome: 'skip', detail: 'not in this Excel' });
    else {
      try {
        findings.push(await attempt(claim, () => belief.check(scratch)));
      } finally {
        leftBehind = await attempt('Nothing is left behind', () => scratch.remove(existing));
      }
    }
    onProgress(findings.length / beliefs.length);
    if (leftBehind?.outcome === 'FAIL') break;
  }
  if (leftBehind?.outcome === 'FAIL') {
    findings.push({ ...leftBehind, detail: `${leftBehind.detail}. Delete the sheets called Etaplan check` });
  } else if (leftBehind) findings.push(leftBehind);
  await activate(shown).catch(() => undefined);
  return { findings, report: reportOf(findings) };
}
