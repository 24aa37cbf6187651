import { types } from 'node:util';
import type { ScenarioResult } from '../planning/plan';
import { hasCurrentPlan, keepPlanEdits } from '../workbook/extend/keep-plan';
import { readInputs } from '../workbook/read-inputs';
import { readWorkbook } from '../workbook/read-workbook';
import { WorkbookError } from '../workbook/workbook';
import { XlsxWorkbook } from '../xlsx/xlsx-workbook';
import { checkObject, refuse } from './check-input';
import { NODE_CODEC } from './node-codec';

export interface KeepOptions {
  /** Replace a Current plan that is there. It is first copied to a sheet of its own. */
  readonly replace?: boolean;
}

/** A copy of the workbook with the levels of one of its scenarios' results as its Current plan. */
export async function keepPlan(
  bytes: Uint8Array | ArrayBuffer,
  plan: ScenarioResult,
  options: KeepOptions = {},
): Promise<Uint8Array> {
  if (!types.isUint8Array(bytes) && !types.isArrayBuffer(bytes)) refuse('The workbook', "a file's bytes", bytes);
  if (!Array.isArray(plan?.activities) || !Array.isArray(plan.materials))
    refuse('The plan', "a scenario's result", plan);
  checkObject('options', options, ['replace']);
  const workbook = XlsxWorkbook.open(new Uint8Array(new Uint8Array(bytes)), '', NODE_CODEC);
  const sheets = await readInputs(workbook);
  const reading = readWorkbook(sheets);
  if (options.replace !== true && hasCurrentPlan(reading)) {
    throw new WorkbookError('The workbook has a Current plan already. To replace it, set the option replace.');
  }
  await workbook.write(keepPlanEdits(sheets, reading, plan));
  return workbook.bytes();
}
