import type { Cell, Message } from '../planning/model';
import { MAX_MESSAGES, MAX_MESSAGES_OF_A_CAUSE } from './size-limits';

const FURTHER_CELLS_NAMED = 30;
const KEPT_OF_A_CAUSE = 1 + FURTHER_CELLS_NAMED;
const KEPT_CAUSES = 10 * MAX_MESSAGES;

/** Starts the cause of a fault in pasted data that is one under any format, though format 1 does not look for it. */
export const PASTED = 'pasted';

type Severity = Message['severity'];

interface Group {
  readonly kept: Message[];
  /** How many more were met than are kept. */
  unkept: number;
}

/** The messages of one severity, by cause. Memory is bounded however many cells are bad. */
class Groups {
  readonly byCause = new Map<string, Group>();
  unkept = 0;

  add(cause: string, message: Message): void {
    const group = this.byCause.get(cause);
    if (!group) {
      if (this.byCause.size < KEPT_CAUSES) this.byCause.set(cause, { kept: [message], unkept: 0 });
      else this.unkept += 1;
    } else if (!group.kept.some(({ cell }) => cell === message.cell)) {
      if (group.kept.length < KEPT_OF_A_CAUSE) group.kept.push(message);
      else group.unkept += 1;
    }
  }

  /** Scenarios share tabs, so the same fault may arrive more than once. It counts once. */
  merge(other: Groups, reword: (message: Message) => Message): void {
    for (const [cause, { kept, unkept }] of other.byCause) {
      for (const message of kept) this.add(cause, reword(message));
      const group = this.byCause.get(cause);
      if (group) group.unkept = Math.max(group.unkept, unkept);
    }
    this.unkept = Math.max(this.unkept, other.unkept);
  }
}

/** What is wrong with some cells. Messages with the same `cause` are shown together. */
export class Problems {
  private readonly errors = new Groups();
  private readonly warnings = new Groups();

  /** How often `error` has been called. */
  errorCount = 0;

  get hasErrors(): boolean {
    return this.errors.byCause.size > 0;
  }

  error(cause: string, cell: Cell | null, text: string): void {
    this.errorCount += 1;
    this.errors.add(cause, { severity: 'error', cell, text });
  }

  /** All the warnings of a cause become one: the first, with the others' cells. */
  warn(cause: string, cell: Cell | null, text: string): void {
    this.warnings.add(cause, { severity: 'warning', cell, text });
  }

  /** Whether there is a warning with one of these causes. */
  mentions(...causes: string[]): boolean {
    return causes.some((cause) => this.warnings.byCause.has(cause));
  }

  merge(other: Problems, reword = (message: Message): Message => message): void {
    this.errors.merge(other.errors, reword);
    this.warnings.merge(other.warnings, reword);
  }

  /** Takes in, as warnings, what another reading found in pasted data. */
  warnOfPasted(other: Problems): void {
    const pasted = new Groups();
    for (const [cause, group] of [...other.warnings.byCause, ...other.errors.byCause]) {
      if (cause.startsWith(PASTED)) pasted.byCause.set(cause, group);
    }
    this.warnings.merge(pasted, (message) => ({ ...message, severity: 'warning' }));
  }

  /** Errors, then warnings. An error says more than a warning at the same header. */
  messages(): Message[] {
    const errors = listed(this.errors, 'error');
    const isReported = ({ cell, text }: Message): boolean =>
      text.startsWith('The column') && errors.some((error) => error.cell === cell);
    return [...errors, ...listed(this.warnings, 'warning').filter((warning) => !isReported(warning))];
  }
}

function listed(groups: Groups, severity: Severity): Message[] {
  const all = [...groups.byCause.values()];
  const messages = all.slice(0, MAX_MESSAGES).flatMap((group) => condensed(group, severity));
  const unlisted = all.slice(MAX_MESSAGES).reduce((sum, { kept, unkept }) => sum + kept.length + unkept, groups.unkept);
  if (unlisted === 0) return messages;
  const text = `There are ${unlisted.toLocaleString('en')} more ${severity}s. Mend those above to see them.`;
  return [...messages, { severity, cell: null, text }];
}

/** One cause gives one message, unless it is a few errors that each say something of their own. */
function condensed({ kept, unkept }: Group, severity: Severity): Message[] {
  const [first, ...others] = kept;
  const areFew = severity === 'error' && kept.length <= MAX_MESSAGES_OF_A_CAUSE;
  if (others.length === 0 || (areFew && new Set(kept.map(({ text }) => text)).size === kept.length)) return kept;
  const rest = unkept > 0 ? ` and ${unkept.toLocaleString('en')} more` : '';
  return [{ ...first, text: `${first.text} Likewise: ${others.map(({ cell }) => cell).join(', ')}${rest}.` }];
}
