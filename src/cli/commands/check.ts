import { check } from '../../optimise/check';
import { readSheets } from '../book';
import { exitStatus } from '../exit-status';
import { print, printJson } from '../terminal';
import { counted, messageLines } from '../text';

export async function checkCommand(file: string, flags: { readonly json?: boolean }): Promise<number> {
  const { messages } = check(await readSheets(file));
  const errors = messages.filter(({ severity }) => severity === 'error').length;
  const tally = `${file}: ${counted(errors, 'error')}, ${counted(messages.length - errors, 'warning')}`;
  await (flags.json ? printJson({ messages }) : print([...messageLines(messages), tally]));
  return exitStatus(messages);
}
