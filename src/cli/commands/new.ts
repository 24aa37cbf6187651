import { existsSync } from 'node:fs';
import { starterEdits } from '../../workbook/starters/starter-edits';
import { XlsxWorkbook } from '../../xlsx/xlsx-workbook';
import { CommandError, EXIT } from '../exit-status';
import { workbookExtension, writeFile } from '../files';
import { print } from '../terminal';

export async function newCommand(template: string, file: string, flags: { readonly force?: boolean }): Promise<number> {
  if (workbookExtension(file) !== '.xlsx') throw new CommandError(`${file} must end in .xlsx.`, EXIT.usage);
  if (existsSync(file) && !flags.force) {
    throw new CommandError(`${file} already exists. Choose another name, or replace it with --force.`);
  }
  const workbook = XlsxWorkbook.blank();
  await workbook.write(starterEdits(template));
  writeFile(file, workbook.bytes());
  const argument = /^[\w./\\:-]+$/.test(file) ? file : `"${file}"`;
  await print([`The ${template} starter is in ${file}`, `For its plan, run: etaplan optimise ${argument}`]);
  return EXIT.ok;
}
