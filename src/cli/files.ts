import fs from 'node:fs';
import path from 'node:path';
import { CommandError } from './exit-status';

const IN_USE = 'it is open in Excel or another program. Close it there and try again';
const NOT_ALLOWED = 'it is read-only, or you do not have permission';

const REASONS = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['ENOTDIR', 'there is no such file or folder'],
  ['EISDIR', 'it is a folder, not a file'],
  ['EBUSY', IN_USE],
  // Windows says this both of a read-only file and of a rename over an open one.
  ['EPERM', `${NOT_ALLOWED}, or ${IN_USE}`],
  ['EACCES', NOT_ALLOWED],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['ENAMETOOLONG', 'the name is too long'],
  ['ERR_FS_FILE_TOO_LARGE', 'it is larger than 2 GB'],
]);

function attempt<Result>(verb: 'read' | 'write', file: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new CommandError(`Cannot ${verb} ${file}: ${REASONS.get(code) ?? message}.`);
  }
}

export function readFile(file: string): Buffer {
  return attempt('read', file, () => fs.readFileSync(file));
}

export function sizeOf(file: string): number {
  return fs.existsSync(file) ? fs.statSync(file).size : 0;
}

export function isFolder(name: string): boolean {
  return fs.existsSync(name) && fs.statSync(name).isDirectory();
}

/** All but the folders in a folder, in the same order on every system. */
export function filesIn(folder: string): { name: string; size: number }[] {
  return attempt('read', folder, () =>
    fs
      .readdirSync(folder)
      .sort()
      .flatMap((name) => {
        // A broken link is listed, so that reading it says what is wrong.
        const found = fs.statSync(path.join(folder, name), { throwIfNoEntry: false });
        return found?.isDirectory() ? [] : { name, size: found?.size ?? 0 };
      }),
  );
}

/** The file that Excel or LibreOffice keeps beside an open workbook. Only on Windows is there a real lock. */
function ownerFile(file: string): string | undefined {
  if (process.platform === 'win32') return undefined;
  const { dir, base } = path.parse(file);
  return [`~$${base}`, `.~lock.${base}#`].map((name) => path.join(dir, name)).find((owner) => fs.existsSync(owner));
}

/** Refuses a file that could not be written, so that this is known before a long solve. */
export function checkWritable(file: string): void {
  attempt('write', file, () => {
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    if (existing?.isDirectory()) throw new Error(REASONS.get('EISDIR'));
    if (!existing) return fs.accessSync(path.dirname(file), fs.constants.W_OK);
    if (!existing.isFile()) return;
    const owner = ownerFile(file);
    if (owner) throw new Error(`${IN_USE}. If it is not open anywhere, delete ${owner}`);
    fs.closeSync(fs.openSync(file, 'r+'));
  });
}

function replace(target: string, bytes: Uint8Array, mode: number | undefined): void {
  const temporary = path.join(path.dirname(target), `.etaplan-${process.pid}-${Date.now()}.tmp`);
  const descriptor = fs.openSync(temporary, 'wx', mode);
  try {
    try {
      fs.writeFileSync(descriptor, bytes);
      // Only where the umask took something away: some network drives refuse any change of mode.
      if (mode !== undefined && fs.fstatSync(descriptor).mode !== mode) fs.fchmodSync(descriptor, mode);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Writes through a temporary file, so that a failure or a kill leaves the old file whole. */
export function writeFile(file: string, bytes: Uint8Array): void {
  checkWritable(file);
  attempt('write', file, () => {
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    if (!existing) replace(file, bytes, undefined);
    else if (existing.isFile()) replace(fs.realpathSync(file), bytes, existing.mode);
    // A pipe or a device is written to, never replaced.
    else fs.writeFileSync(file, bytes);
  });
}

export function isSameFile(first: string, second: string): boolean {
  if (![first, second].every(fs.existsSync)) return false;
  const [one, other] = [first, second].map((file) => fs.statSync(file, { bigint: true }));
  return one.dev === other.dev && one.ino === other.ino;
}

/** The extension that Excel needs on a copy of this workbook, or undefined if the name is not a workbook's. */
export function workbookExtension(file: string): string | undefined {
  return /\.xl[st][xm]$/i.exec(file)?.[0].toLowerCase();
}
