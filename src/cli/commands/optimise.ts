import { solverThreads } from '../../library/solver-threads';
import { optimise, type Optimised } from '../../optimise/optimise';
import type { Outcome } from '../../optimise/outcome';
import type { Message } from '../../planning/model';
import type { Sheets } from '../../workbook/cells';
import type { Edits } from '../../workbook/edits';
import { keepPlanEdits, keptReport } from '../../workbook/extend/keep-plan';
import { WorkbookError } from '../../workbook/workbook';
import { type Book, copyName, openBook } from '../book';
import { CommandError, errorMessage, exitStatus } from '../exit-status';
import { checkWritable, sizeOf } from '../files';
import { interruptibly } from '../interruption';
import { agreeToKeep } from '../keep';
import { withProgressBar } from '../progress-bar';
import { summary } from '../summary';
import { print, printJson } from '../terminal';
import { messageLines } from '../text';

interface Flags {
  readonly out?: string;
  readonly json?: boolean;
  readonly scenario?: readonly string[];
  readonly timeLimit?: number;
  readonly keep?: boolean;
  readonly force?: boolean;
}

/** Bytes of a workbook from which its solve will want a thread, which can then load while the workbook is read. */
const WORTH_A_THREAD = 25_000;

/** Gives a failure back as a message, since the plan is still worth printing. */
async function save(book: Book, edits: Edits, out: string): Promise<Message[]> {
  try {
    await book.saveAs(out, edits);
    return [];
  } catch (error) {
    if (error instanceof CommandError || error instanceof WorkbookError) return [errorMessage(error.message)];
    throw error;
  }
}

/** The run's edits with those that keep its plan. Where it cannot be kept, the results are still worth writing. */
function withPlanKept(sheets: Sheets, { outcome, edits, reading }: Optimised): { edits: Edits; refusals: Message[] } {
  const [plan] = outcome.scenarios;
  try {
    return { edits: { ...edits, newSheets: keepPlanEdits(sheets, reading, plan).newSheets }, refusals: [] };
  } catch (error) {
    if (!(error instanceof WorkbookError)) throw error;
    const severity = plan.profit === null ? 'warning' : 'error';
    return { edits, refusals: [{ severity, cell: null, text: `Nothing was kept. ${error.message}` }] };
  }
}

async function report(outcome: Outcome, edits: Edits, written: string | null): Promise<void> {
  const { messages, scenarios } = outcome;
  const solved = scenarios.some(({ status }) => status !== 'invalid');
  await print(messageLines(messages), process.stderr);
  const lines = solved ? summary(outcome) : ['Nothing was solved.'];
  if (written) lines.push('', solved ? `The results are in ${written}` : `The messages are also in ${written}`);
  if (written && edits.newSheets.length > 0) lines.push(keptReport(edits));
  await print(messages.length > 0 ? ['', ...lines] : lines);
}

export async function optimiseCommand(file: string, flags: Flags): Promise<number> {
  const out = copyName(file, 'plan', flags.out);
  const threads = solverThreads(__filename, sizeOf(file) > WORTH_A_THREAD);
  const book = openBook(file);
  checkWritable(out);
  const early = flags.keep ? await book.read() : undefined;
  if (early) await agreeToKeep(early, out, flags);
  const { outcome, edits, refusals, failures } = await interruptibly((signal) =>
    withProgressBar(async (bar) => {
      bar.show(`Reading ${file}`);
      const sheets = early ?? (await book.read());
      const run = await optimise(sheets, {
        ...threads,
        scenarios: flags.scenario,
        timeLimit: flags.timeLimit,
        onProgress: (progress) => bar.showProgress(progress),
        signal,
      });
      bar.show(`Writing ${out}`, 1);
      const toWrite = flags.keep ? withPlanKept(sheets, run) : { edits: run.edits, refusals: [] };
      return { outcome: run.outcome, ...toWrite, failures: await save(book, toWrite.edits, out) };
    }),
  );
  const whole = { ...outcome, messages: [...outcome.messages, ...refusals, ...failures] };
  await (flags.json ? printJson(whole) : report(whole, edits, failures.length === 0 ? out : null));
  const statuses = [...whole.scenarios, ...(whole.hedge ? [whole.hedge] : [])].map(({ status }) => status);
  return exitStatus(whole.messages, statuses);
}
