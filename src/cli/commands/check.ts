import { check } from '../../optimise/check';
import { accountTitle, COLUMN_HEADINGS, columnLists, tallyRows } from '../../workbook/account-wording';
import type { SheetAccount } from '../../workbook/reading';
import { readBook } from '../book';
import { exitStatus } from '../exit-status';
import { print, printJson } from '../terminal';
import { counted, messageLines, quantity } from '../text';

function accountLines(account: SheetAccount): string[] {
  const lists = columnLists(account).flatMap((list, index) => (list ? `${COLUMN_HEADINGS[index]}: ${list}` : []));
  const tallies = tallyRows(account).map((tally) => {
    const sum = tally.quantity === null ? '' : `, quantity ${quantity(tally.quantity)}`;
    return `${tally.label}${tally.cell ? ` (first at ${tally.cell})` : ''}: ${counted(tally.lines, 'line')}${sum}`;
  });
  const details = account.readAs === null ? [] : [...lists, ...tallies];
  return [accountTitle(account), ...details.map((line) => `  ${line}`)];
}

export async function checkCommand(file: string, flags: { readonly json?: boolean }): Promise<number> {
  const { messages, reading } = check(await readBook(file));
  const { accounts } = reading;
  const errors = messages.filter(({ severity }) => severity === 'error').length;
  const tally = `${file}: ${counted(errors, 'error')}, ${counted(messages.length - errors, 'warning')}`;
  if (flags.json) await printJson({ messages, ...(accounts.length > 0 && { read: accounts }) });
  else
    await print([
      ...accounts.flatMap(accountLines),
      ...(accounts.length > 0 ? [''] : []),
      ...messageLines(messages),
      tally,
    ]);
  return exitStatus(messages);
}
