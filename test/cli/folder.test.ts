import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { PROFIT, SYSTEMS } from '../workbook/matching/exports';
import { csv, encode } from '../workbook/text/files';
import { useCommand, WORKSHOP } from './command';

const { etaplan, path, sheetNames } = useCommand();

function folder(files: Record<string, string | Uint8Array>) {
  mkdirSync(path('week 1.2'));
  const tables = Object.entries(WORKSHOP).map(([name, rows]) => [`${name}.csv`, csv(rows)] as const);
  for (const [name, content] of [...tables, ...Object.entries(files)]) writeFileSync(path(`week 1.2/${name}`), content);
}

test('a folder of text files is planned, and the workbook that is written gives the same plan', async () => {
  folder({
    'Materials.csv': encode('Artikel, März\n\nMaterial;Sell price\n007;1,5\n7;99\nDesk;30', 'windows-1252'),
    'Activities.csv': encode('Activity\tDesk\t007\tSaw\tLevel\nMake desk\t1\t2\t2\t', 'utf-16le'),
    '._Materials.csv': Uint8Array.of(0, 5, 22, 7),
    'Prices.xlsx': '',
  });
  const first = (await etaplan('optimise', 'week 1.2/', '--json')).json();
  expect(first.messages.map(({ text }) => text)).toEqual(
    expect.arrayContaining([expect.stringContaining('Windows-1252'), expect.stringContaining('not Prices.xlsx')]),
  );
  expect(await sheetNames('week 1.2.plan.xlsx')).toEqual(expect.arrayContaining(['Materials', 'Plan Summary']));
  const second = (await etaplan('optimise', 'week 1.2.plan.xlsx', '--json')).json();
  expect([first, second].map(({ scenarios }) => scenarios[0].profit)).toEqual([165, 165]);
});

test('a single file, and a line whose cells would shift, each get their cure', async () => {
  folder({ 'Resources.csv': 'Resource,Capacity\nSaw,1,500' });
  const [single, shifted] = await Promise.all([
    etaplan('optimise', 'week 1.2/Materials.csv'),
    etaplan('check', 'week 1.2', '--json'),
  ]);
  expect(single).toMatchObject({ status: 1, stderr: expect.stringContaining('give the name of that folder') });
  expect([shifted.status, shifted.json().messages]).toMatchObject([1, [{ severity: 'error', cell: 'Resources!A2' }]]);
});

test('match writes nothing until it is asked to, and then a Mapping and periods that give a plan', async () => {
  mkdirSync(path('erp'));
  for (const { name, rows } of SYSTEMS['English reports']) writeFileSync(path(`erp/${name}.csv`), csv(rows));
  expect((await etaplan('match', 'erp')).stdout).toMatch(/Open sales lines \(4 lines\) as Orders/);
  expect(readdirSync(path('erp'))).not.toContain('Mapping.csv');
  const { periods, written } = (await etaplan('match', 'erp', '--write', '--json')).json();
  expect([periods, written.length]).toEqual([['2027-W05', '2027-W06', '2027-W07'], 2]);
  expect((await etaplan('optimise', 'erp', '--json')).json().scenarios[0].profit).toBeCloseTo(PROFIT, 6);
});
