import type { Message } from '../planning/model';
import { formatAddress } from './address';
import { SHEET_COLUMNS, type Sheet } from './cells';

const REASONS = {
  manual:
    'The workbook was saved with manual calculation, so formulas such as this one may hold old values. ' +
    'In Excel, choose Formulas > Calculation Options > Automatic, and save it again.',
  interrupted:
    'The workbook was saved before its calculation had finished, so formulas such as this one may hold old values. ' +
    'In Excel, press F9, wait, and save it again.',
  unfinished:
    'Excel had not finished its calculation, so formulas such as this one may hold old values. ' +
    'Press F9, wait until Excel is ready, and optimise again.',
};

export type CalculationDoubt = keyof typeof REASONS;

export function hasFormulas({ isResult, formulas }: Sheet): boolean {
  return !isResult && formulas.size > 0;
}

/** A warning at the first formula that was read, if there is one. */
export function staleFormulaWarnings(sheets: readonly Sheet[], doubt: CalculationDoubt): Message[] {
  const sheet = sheets.find(hasFormulas);
  if (!sheet) return [];
  const [key] = sheet.formulas;
  const cell = formatAddress(sheet.name, Math.floor(key / SHEET_COLUMNS), key % SHEET_COLUMNS);
  return [{ severity: 'warning', cell, text: REASONS[doubt] }];
}
