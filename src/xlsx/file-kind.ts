import { WorkbookError } from '../workbook/workbook';
import { encrypted, otherFormat, truncated } from './refusals';

const ZIP = [0x50, 0x4b];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const SAMPLE_BYTES = 2048;

/** Refuses, each in its own words, the files that are taken for workbooks but are no zip archive. */
export function requireArchive(bytes: Uint8Array, fileName: string): void {
  if (bytes.length === 0) throw new WorkbookError('The file is empty. Copy or save the workbook again.');
  if (startsWith(bytes, ZIP) && (bytes[2] ?? 0) < 0x09) return;
  if (startsWith(bytes, COMPOUND_FILE)) throw compoundFileRefusal(bytes, fileName);
  if (bytes.length === 1 && bytes[0] === ZIP[0]) throw truncated();
  const sample = new TextDecoder(startsWith(bytes, [0xff, 0xfe]) ? 'utf-16le' : 'utf-8').decode(
    bytes.subarray(0, SAMPLE_BYTES),
  );
  if (/^\s*</.test(sample)) throw otherFormat('a web page or an XML file');
  if (/\.(csv|tsv)$/i.test(fileName) || (!sample.includes('\0') && /^[^\n]*[,;\t]/.test(sample))) {
    throw new WorkbookError(
      'This is a text file (.csv), which holds only one table. Give it the extension .csv and open it together with ' +
        'the files of the other tables, or put each table on its own sheet of an .xlsx workbook.',
    );
  }
  throw new WorkbookError('This file is not an Excel workbook. Etaplan reads .xlsx and .xlsm files.');
}

/** Old workbooks and encrypted new ones share a container, and differ in the names of their streams. */
function compoundFileRefusal(bytes: Uint8Array, fileName: string): WorkbookError {
  const isEncrypted = hasStream(bytes, 'EncryptedPackage') || hasStream(bytes, 'EncryptionInfo');
  if (isEncrypted) return encrypted();
  if (hasStream(bytes, 'Workbook') || !/\.xls[xm]$/i.test(fileName)) {
    return otherFormat('an Excel 97-2003 workbook (.xls)');
  }
  return otherFormat('either an encrypted workbook, whose password must be removed, or an Excel 97-2003 one (.xls)');
}

function hasStream(bytes: Uint8Array, name: string): boolean {
  const utf16 = [...name].flatMap((letter) => [letter.charCodeAt(0), 0]);
  for (let at = bytes.indexOf(utf16[0]); at >= 0; at = bytes.indexOf(utf16[0], at + 1)) {
    if (startsWith(bytes, utf16, at)) return true;
  }
  return false;
}

function startsWith(bytes: Uint8Array, start: readonly number[], at = 0): boolean {
  return start.every((byte, index) => bytes[at + index] === byte);
}
