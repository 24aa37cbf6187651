import { readFileSync } from 'node:fs';
import { buildAndSettle } from '../src/optimise/build-scenario';
import type { ModelMatrix } from '../src/planning/build-matrix';
import type { Sheets } from '../src/workbook/cells';
import { readInputs } from '../src/workbook/read-inputs';
import { readWorkbook } from '../src/workbook/read-workbook';
import { XlsxWorkbook } from '../src/xlsx/xlsx-workbook';
import { sharedPath } from './suite';

/** The Base scenario's matrix, as Optimise builds it. Its objective is minus the profit. */
export function baseMatrix(sheets: Sheets): ModelMatrix {
  const reading = readWorkbook(sheets);
  const { built, messages } = buildAndSettle(reading.scenarios[0]);
  if (built) return built.matrix;
  throw new Error([...reading.messages, ...messages].map(({ text }) => text).join('\n'));
}

export function casePath(folder: string, name: string): string {
  return sharedPath('cases', folder, `${name}.xlsx`);
}

export function readCaseSheets(folder: string, name: string): Promise<Sheets> {
  return readInputs(XlsxWorkbook.open(readFileSync(casePath(folder, name))));
}

export async function readCase(folder: string, name: string): Promise<ModelMatrix> {
  return baseMatrix(await readCaseSheets(folder, name));
}
