import { gzipSync, strToU8 } from 'fflate';
import { exportMps } from '../../optimise/export-mps';
import { readBook } from '../book';
import { CommandError, EXIT } from '../exit-status';
import { isSameFile, workbookExtension, writeFile } from '../files';
import { print } from '../terminal';
import { messageLines } from '../text';

interface Flags {
  readonly out: string;
  readonly scenario?: string;
}

export async function exportCommand(file: string, { out, scenario }: Flags): Promise<number> {
  if (workbookExtension(out) || isSameFile(file, out)) {
    throw new CommandError(`--out must name an MPS file, such as model.mps, not the workbook ${out}.`, EXIT.usage);
  }
  const { messages, mps } = exportMps(await readBook(file), scenario);
  await print(messageLines(messages), process.stderr);
  if (mps === null) return EXIT.badInput;
  const bytes = strToU8(mps);
  writeFile(out, /\.gz$/i.test(out) ? gzipSync(bytes, { mtime: 0 }) : bytes);
  // Standard output may be where the matrix went.
  await print([`The matrix is in ${out}. It minimises minus the profit.`], process.stderr);
  return EXIT.ok;
}
