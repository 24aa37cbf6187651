import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

export const ROOT = join(__dirname, '..', '..');

const CACHE = join(ROOT, 'node_modules', '.cache', 'etaplan');
const WEBPACK = join(ROOT, 'node_modules', 'webpack', 'bin', 'webpack.js');
const INPUTS = ['src', 'assets', 'scripts', 'manifest.xml', 'webpack.config.js', 'package.json', 'package-lock.json'];
const KEEP_MS = 3_600_000;

function filesUnder(path: string): string[] {
  return fs.statSync(path).isDirectory()
    ? fs.readdirSync(path).flatMap((name) => filesUnder(join(path, name)))
    : [path];
}

function sourceHash(): string {
  const hash = createHash('sha256');
  for (const file of INPUTS.flatMap((input) => filesUnder(join(ROOT, input))))
    hash.update(file).update(fs.readFileSync(file));
  return hash.digest('hex').slice(0, 12);
}

function removeUnused(): void {
  for (const folder of fs.readdirSync(CACHE).map((name) => join(CACHE, name))) {
    const age = Date.now() - (fs.statSync(folder, { throwIfNoEntry: false })?.mtimeMs ?? Infinity);
    if (age > KEEP_MS) fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** A folder that is filled once and then kept. Tests that run side by side may all ask for it. */
async function cached(name: string, fill: (folder: string) => unknown): Promise<string> {
  const folder = join(CACHE, name);
  if (fs.existsSync(folder)) {
    fs.utimesSync(folder, new Date(), new Date());
    return folder;
  }
  fs.mkdirSync(CACHE, { recursive: true });
  removeUnused();
  const draft = fs.mkdtempSync(`${folder}-draft-`);
  try {
    await fill(draft);
    fs.renameSync(draft, folder);
  } catch (error) {
    // Unless another test got there first.
    if (!fs.existsSync(folder)) throw error;
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

/** The folder with this target built from the source as it is now. */
export function built(target: 'command' | 'library' | 'site'): Promise<string> {
  return cached(`${target}-${sourceHash()}`, (folder) => {
    const args = [WEBPACK, '--env', `target=${target}`, '--env', `out=${folder}`];
    return promisify(execFile)(process.execPath, args, { cwd: ROOT }).catch(({ stdout, stderr }) => {
      throw new Error(`The build failed.\n${stdout}${stderr}`);
    });
  });
}
