// Whole runs of `etaplan optimise`, each in a process of its own, as a planner waits for them.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { OutputValue } from '../src/workbook/edits';
import { type PlainTables, sheetsFromTables } from '../src/workbook/plain-tables';
import { exportSheet } from '../src/workbook/text/sheet-layouts';
import { XlsxWorkbook } from '../src/xlsx/xlsx-workbook';
import { timed } from './suite';

/** The first release, against which the command's time is stated. */
export const BASELINE = '9236c84';

const FOLDER = mkdtempSync(join(tmpdir(), 'etaplan-bench-'));
process.on('exit', () => rmSync(FOLDER, { recursive: true, force: true }));

export interface CommandRun {
  readonly seconds: number;
  readonly megabytes: number;
  /** Of each scenario that was proved optimal, as the summary sheet gives them. */
  readonly profits: readonly number[];
}

function build(source: string, out: string): string {
  const node = (...args: string[]): unknown => execFileSync(process.execPath, args, { cwd: source });
  node('scripts/set-up.js');
  node('node_modules/webpack/bin/webpack.js', '--env', 'target=command', '--env', `out=${out}`);
  return join(out, 'cli.js');
}

/** Built afresh, unless ETAPLAN_COMMAND names its cli.js. */
export function currentCommand(): string {
  return process.env.ETAPLAN_COMMAND ?? build(resolve(), join(FOLDER, 'current'));
}

/** Built from git's history with its own packages, unless ETAPLAN_BASELINE names its cli.js. */
export function baselineCommand(): string {
  if (process.env.ETAPLAN_BASELINE) return process.env.ETAPLAN_BASELINE;
  const [source, archive] = [join(FOLDER, BASELINE), join(FOLDER, 'source.tar')];
  mkdirSync(source);
  execFileSync('git', ['archive', '--output', archive, BASELINE]);
  execFileSync('tar', ['-xf', archive, '-C', source]);
  return build(source, join(source, 'dist'));
}

/** The path of a workbook with these tables, after the sheets of `book` if there is one. */
export async function writeWorkbook(tables: PlainTables, book?: string): Promise<string> {
  const workbook = book ? XlsxWorkbook.open(readFileSync(book)) : XlsxWorkbook.blank();
  const newSheets = sheetsFromTables(tables).sheets.map(({ name, rows }) =>
    exportSheet(name, rows as OutputValue[][], 0),
  );
  await workbook.write({ resultSheets: [], newSheets, newColumns: [], cells: [] });
  const path = join(FOLDER, 'book.xlsx');
  writeFileSync(path, workbook.bytes());
  return path;
}

async function profitsIn(book: string): Promise<number[]> {
  const { sheets } = await XlsxWorkbook.open(readFileSync(book)).read((name) => name === 'Plan Summary');
  return sheets.flatMap(({ rows }) =>
    rows.flatMap((row) => (row?.[2] === 'Optimal' && typeof row[1] === 'number' ? row[1] : [])),
  );
}

export async function runCommand(command: string, book: string): Promise<CommandRun> {
  const [meter, peak, out] = ['meter.js', 'peak.txt', 'plan.xlsx'].map((name) => join(FOLDER, name));
  const record = `require('node:fs').writeFileSync(${JSON.stringify(peak)}, String(process.resourceUsage().maxRSS))`;
  writeFileSync(meter, `process.on('exit', () => ${record});`);
  const { result, seconds } = timed(() =>
    spawnSync(process.execPath, ['--require', meter, command, 'optimise', book, '--out', out], { encoding: 'utf8' }),
  );
  if (result.status !== 0) throw new Error(`${command} failed on ${book}.\n${result.stderr}`);
  return { seconds, megabytes: Number(readFileSync(peak, 'utf8')) / 1024, profits: await profitsIn(out) };
}
