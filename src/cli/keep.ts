import { createInterface } from 'node:readline/promises';
import type { Sheets } from '../workbook/cells';
import { hasCurrentPlan, sheetToReplace } from '../workbook/extend/keep-plan';
import { readWorkbook } from '../workbook/read-workbook';
import { CommandError, EXIT } from './exit-status';

const COPY = 'Its levels are first copied to a sheet of their own.';

interface Flags {
  readonly force?: boolean;
  readonly json?: boolean;
  readonly scenario?: readonly string[];
}

/** Settles, before a long solve, that its plan may be kept. On a terminal it asks; a script must say --force. */
export async function agreeToKeep(sheets: Sheets, out: string, { force, json, scenario = [] }: Flags): Promise<void> {
  if (scenario.length > 1) throw new CommandError('--keep keeps one plan: name at most one --scenario.', EXIT.usage);
  const reading = readWorkbook(sheets);
  sheetToReplace(sheets, reading);
  if (force || !hasCurrentPlan(reading)) return;
  if (json || !process.stdin.isTTY || !process.stderr.isTTY) {
    throw new CommandError(`The workbook has a Current plan already. To replace it, add --force. ${COPY}`, EXIT.usage);
  }
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question(`Replace the Current plan in ${out}? ${COPY} [y/N] `).catch(() => '');
  terminal.close();
  if (!/^y(es)?$/i.test(answer.trim())) throw new CommandError('Nothing was changed.', EXIT.usage);
}
