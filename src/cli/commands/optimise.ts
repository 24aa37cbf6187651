import { solverThreads } from '../../library/solver-threads';
import { optimise } from '../../optimise/optimise';
import type { Outcome } from '../../optimise/outcome';
import type { Message } from '../../planning/model';
import type { Edits } from '../../workbook/edits';
import { WorkbookError } from '../../workbook/workbook';
import { type Book, copyName, openBook } from '../book';
import { CommandError, errorMessage, exitStatus } from '../exit-status';
import { checkWritable } from '../files';
import { interruptibly } from '../interruption';
import { withProgressBar } from '../progress-bar';
import { summary } from '../summary';
import { print, printJson } from '../terminal';
import { messageLines } from '../text';

interface Flags {
  readonly out?: string;
  readonly json?: boolean;
  readonly scenario?: readonly string[];
  readonly timeLimit?: number;
}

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

async function report({ messages, scenarios }: Outcome, written: string | null): Promise<void> {
  const solved = scenarios.some(({ status }) => status !== 'invalid');
  await print(messageLines(messages), process.stderr);
  const lines = solved ? summary(scenarios) : ['Nothing was solved.'];
  if (written) lines.push('', solved ? `The results are in ${written}` : `The messages are also in ${written}`);
  await print(messages.length > 0 ? ['', ...lines] : lines);
}

export async function optimiseCommand(file: string, flags: Flags): Promise<number> {
  const out = copyName(file, 'plan', flags.out);
  const book = openBook(file);
  checkWritable(out);
  const { outcome, failures } = await interruptibly((signal) =>
    withProgressBar(async (bar) => {
      bar.show(`Reading ${file}`);
      const run = await optimise(await book.read(), {
        ...solverThreads(__filename),
        scenarios: flags.scenario,
        timeLimit: flags.timeLimit,
        onProgress: (progress) => bar.showProgress(progress),
        signal,
      });
      bar.show(`Writing ${out}`, 1);
      return { outcome: run.outcome, failures: await save(book, run.edits, out) };
    }),
  );
  const whole = { ...outcome, messages: [...outcome.messages, ...failures] };
  await (flags.json ? printJson(whole) : report(whole, failures.length === 0 ? out : null));
  const statuses = whole.scenarios.map(({ status }) => status);
  return exitStatus(whole.messages, statuses);
}
