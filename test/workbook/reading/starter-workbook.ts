import { starterEdits } from '../../../src/workbook/starters/starter-edits';
import { XlsxWorkbook } from '../../../src/xlsx/xlsx-workbook';

export async function starterWorkbook(name) {
  const workbook = XlsxWorkbook.blank();
  await workbook.write(starterEdits(name));
  return workbook;
}
