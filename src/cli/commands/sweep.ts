import { solverThreads } from '../../library/solver-threads';
import type { SweepOutcome, SweepRequest } from '../../optimise/outcome';
import { sweep } from '../../optimise/sweep';
import { readBook } from '../book';
import { CommandError, EXIT, exitStatus } from '../exit-status';
import { interruptibly } from '../interruption';
import { withProgressBar } from '../progress-bar';
import { print, printJson } from '../terminal';
import { messageLines, money, quantity, table } from '../text';

type Kind = SweepRequest['kind'];

interface Flags extends Partial<Record<Kind, string>>, Omit<SweepRequest, 'kind' | 'name' | 'partner'> {
  readonly market?: string;
  readonly supplier?: string;
  readonly timeLimit?: number;
  readonly json?: boolean;
}

const SWEPT: Readonly<Record<Kind, string>> = { resource: 'capacity', sell: 'selling price', buy: 'buying price' };

function request(flags: Flags): SweepRequest {
  const { location, period, scenario, from, to, market, supplier } = flags;
  for (const kind of ['resource', 'sell', 'buy'] as const) {
    const name = flags[kind];
    if (name !== undefined) return { kind, name, location, period, scenario, from, to, partner: market ?? supplier };
  }
  throw new CommandError('Say what to sweep: --resource NAME, --sell MATERIAL or --buy MATERIAL.', EXIT.usage);
}

function curveLines({ kind, name, location, period }: SweepRequest, outcome: SweepOutcome): string[] {
  const { points, decisionsFixed } = outcome;
  if (points.length === 0) return [];
  const rows = points.map(({ value, profit }, index) => {
    const next = points.at(index + 1);
    return [quantity(value), money(profit), next ? quantity((next.profit - profit) / (next.value - value)) : ''];
  });
  const subject = [name, location && `at ${location}`, period && `in ${period}`].filter(Boolean).join(' ');
  const caveat = decisionsFixed ? ', with whole-number decisions held fixed' : '';
  const header = [kind === 'resource' ? 'Capacity' : 'Price', 'Profit', 'Each unit more earns'];
  return [`Profit against the ${SWEPT[kind]} of ${subject}${caveat}`, ...table([header, ...rows], 0)];
}

export async function sweepCommand(file: string, flags: Flags): Promise<number> {
  const asked = request(flags);
  const outcome = await interruptibly((signal) =>
    withProgressBar(async (bar) => {
      bar.show(`Sweeping ${asked.name}`);
      const { spawnWorker } = solverThreads(__filename);
      return sweep(await readBook(file), asked, { spawnWorker, signal, timeLimit: flags.timeLimit });
    }),
  );
  if (flags.json) await printJson(outcome);
  else {
    await print(messageLines(outcome.messages), process.stderr);
    await print(curveLines(asked, outcome));
  }
  return exitStatus([], [outcome.status]);
}
