import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { types } from 'node:util';
import { optimise } from '../optimise/optimise';
import type { PipelineOptions, Outcome, Progress } from '../optimise/outcome';
import { sheetsFromTables, type PlainTables } from '../workbook/plain-tables';
import { readInputs } from '../workbook/read-inputs';
import { readTextFiles } from '../workbook/text/read-text-files';
import { withTextSheets } from '../workbook/text/sheet-layouts';
import { XlsxWorkbook } from '../xlsx/xlsx-workbook';
import { checkObject, checkTimeLimit, refuse } from './check-input';
import { NODE_CODEC } from './node-codec';
import { solverThreads } from './solver-threads';

export interface OptimiseOptions {
  /** The names of the scenarios to solve; all by default. */
  readonly scenarios?: readonly string[];
  /** Seconds per scenario, in place of the workbook's setting. */
  readonly timeLimit?: number;
  readonly onProgress?: (progress: Progress) => void;
  /** Aborting resolves the call with the best plans so far. */
  readonly signal?: AbortSignal;
}

export interface WorkbookOutcome extends Outcome {
  /** A copy of the workbook with its result sheets. */
  readonly workbook: Uint8Array;
}

function pipelineOptions(options: OptimiseOptions): PipelineOptions {
  checkObject('options', options, ['scenarios', 'timeLimit', 'onProgress', 'signal']);
  checkTimeLimit(options.timeLimit);
  const { scenarios = [] } = options;
  if (!Array.isArray(scenarios) || scenarios.some((name) => typeof name !== 'string')) {
    refuse('options.scenarios', 'an array of names', scenarios);
  }
  // A program that bundles this library leaves the threads' script behind, and solves on its own thread.
  const script = typeof __dirname === 'string' ? join(__dirname, 'etaplan-thread.js') : '';
  return existsSync(script) ? { ...options, ...solverThreads(script) } : options;
}

/** Plans the bytes of an .xlsx or .xlsm file. Errors in its cells are among the `messages`. */
export async function optimiseWorkbook(
  bytes: Uint8Array | ArrayBuffer,
  options: OptimiseOptions = {},
): Promise<WorkbookOutcome> {
  if (!types.isUint8Array(bytes) && !types.isArrayBuffer(bytes)) refuse('The workbook', "a file's bytes", bytes);
  const checked = pipelineOptions(options);
  // A copy, since the caller may reuse its buffer while we solve.
  const workbook = XlsxWorkbook.open(new Uint8Array(new Uint8Array(bytes)), '', NODE_CODEC);
  const { outcome, edits } = await optimise(await readInputs(workbook), checked);
  await workbook.write(edits);
  return { ...outcome, workbook: workbook.bytes() };
}

function bytesOf(name: string, content: unknown): Uint8Array {
  if (typeof content === 'string') return new TextEncoder().encode(content);
  if (types.isUint8Array(content)) return content;
  return types.isArrayBuffer(content) ? new Uint8Array(content) : refuse(`files["${name}"]`, 'bytes or text', content);
}

/** Plans .csv, .tsv or .txt files, given by name. The workbook that it gives has their tables and the results. */
export async function optimiseTextFiles(
  files: Readonly<Record<string, Uint8Array | ArrayBuffer | string>>,
  options: OptimiseOptions = {},
): Promise<WorkbookOutcome> {
  checkObject('files', files);
  const checked = pipelineOptions(options);
  const sheets = readTextFiles(
    Object.entries(files).map(([name, content]) => ({ name: basename(name), bytes: bytesOf(name, content) })),
  );
  const { outcome, edits } = await optimise(sheets, checked);
  const workbook = XlsxWorkbook.blank(NODE_CODEC);
  await workbook.write(withTextSheets(sheets, edits));
  return { ...outcome, workbook: workbook.bytes() };
}

/** Plans tables given by name, each as rows under a header row or as objects keyed by header. */
export async function optimiseTables(tables: PlainTables, options: OptimiseOptions = {}): Promise<Outcome> {
  checkObject('tables', tables);
  const { outcome } = await optimise(sheetsFromTables(tables), pipelineOptions(options));
  return outcome;
}
