import { existsSync } from 'node:fs';
import { useCommand, WORKSHOP } from '../cli/command';

const { etaplan, book, path, sheetNames } = useCommand();

test('--keep writes the plan, and replaces one only with --force, after copying it', async () => {
  await book(WORKSHOP);
  expect((await etaplan('optimise', 'book.xlsx', '--keep', '--out', 'kept.xlsx')).status).toBe(0);

  const refused = await etaplan('optimise', 'kept.xlsx', '--keep', '--out', 'again.xlsx');
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('add --force') });
  expect(existsSync(path('again.xlsx'))).toBe(false);

  const forced = await etaplan('optimise', 'kept.xlsx', '--keep', '--force', '--json', '--out', 'again.xlsx');
  expect(forced.json().currentPlan.profit).toBe(150);
  expect(await sheetNames('again.xlsx')).toEqual(expect.arrayContaining(['Current plan', 'Earlier plan 1']));
});
