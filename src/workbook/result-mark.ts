// A result sheet is told from a planner's own by a hidden name in its scope. Excel and LibreOffice both keep such
// names, and ExcelApi 1.7 reads and writes them. The name spells out the sheet's own, so a result sheet that the
// planner renames or copies in order to keep it is theirs from then on. It stands for a constant, which deleting cells
// cannot break: the number of the workbook format by which the inputs were read.
import type { DefinedName, Sheet, WorkbookFormat } from './cells';

/** Begins every name that Etaplan defines. */
export const NAME_PREFIX = 'Etaplan_';

export type ResultStatus = Pick<Sheet, 'isResult' | 'resultFormat'>;

export function resultMark(sheetName: string): string {
  return NAME_PREFIX + sheetName.replace(/[^A-Za-z0-9]/g, '_');
}

export function isResultMark(sheetName: string, definedName: string): boolean {
  return definedName.toLowerCase() === resultMark(sheetName).toLowerCase();
}

export function resultStatus(sheetName: string, namesInItsScope: readonly DefinedName[]): ResultStatus {
  const mark = namesInItsScope.find(({ name }) => isResultMark(sheetName, name));
  if (!mark) return { isResult: false };
  const resultFormat: WorkbookFormat = Number(mark.formula.replace('=', '')) >= 2 ? 2 : 1;
  return { isResult: true, resultFormat };
}
