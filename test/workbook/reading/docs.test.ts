import { readFileSync } from 'node:fs';
import { REFERENCE_PARTS, withReferenceParts } from '../../../scripts/reference-tables';
import { optimise } from '../../../src/optimise/optimise';
import { MOST_COEFFICIENTS, MOST_VARIABLES } from '../../../src/planning/model-size';
import { MAX_CELLS } from '../../../src/workbook/size-limits';
import { MAX_READ_BYTES, MAX_UNPACKED_BYTES } from '../../../src/xlsx/refusals';
import { figure, sheetsIn, testExamplesOf } from './manual-examples';
import { starterWorkbook } from './starter-workbook';

const reference = readFileSync('docs/reference/workbook.md', 'utf8');
const tutorial = readFileSync('docs/guides/tutorial.md', 'utf8');

describe('the workbook reference', () => {
  test('its tables are those of the schema (npm run generate rewrites them)', () => {
    const unpadded = (page) => page.replace(/ +/g, ' ').replace(/-{3,}/g, '---');
    expect(unpadded(reference)).toBe(unpadded(withReferenceParts(reference)));
    expect([...REFERENCE_PARTS.keys()].filter((name) => !reference.includes(`<!-- schema: ${name} -->`))).toEqual([]);
  });

  test('its size limits are those in force', () => {
    const section = reference.split('## Size limits')[1].split('##')[0];
    const stated = [...section.matchAll(/\| ([\d,]+)( MB)? +\|/g)].map(
      ([, size, mega]) => figure(size) * (mega ? 2 ** 20 : 1),
    );
    expect(stated).toEqual([MAX_CELLS, MAX_READ_BYTES, MAX_UNPACKED_BYTES, MOST_VARIABLES, MOST_COEFFICIENTS]);
  });

  testExamplesOf(reference);
});

describe('the guide to the rules of a factory', () =>
  testExamplesOf(readFileSync('docs/guides/factory-rules.md', 'utf8')));

describe('the guide to changeovers', () => testExamplesOf(readFileSync('docs/guides/changeovers.md', 'utf8')));

describe('the reference to records', () => testExamplesOf(readFileSync('docs/reference/records.md', 'utf8')));

test('the tutorial gives the profits that it states', async () => {
  const { sheets } = await (await starterWorkbook('product-mix')).read();
  const [oak, order, periods, capacity] = sheetsIn(tutorial).sheets;
  const rowsOf = (name) => sheets.find((sheet) => sheet.name === name).rows;
  const last = async (...added) => {
    const { outcome } = await optimise({ sheets: [...sheets, ...added], date1904: false });
    expect(outcome.messages).toEqual([]);
    return outcome.scenarios.at(-1);
  };
  const first = await last();
  expect(first.activities.map(({ level }) => Math.round(level))).toEqual([85, 520, 150, 40, 0]);
  expect(first.resources.map(({ shadowPrice }) => Math.round(shadowPrice))).toEqual([0, 20, 180]);
  rowsOf('Resources')[3][2] = 630;
  const more = await last();
  rowsOf('Resources')[3][2] = 620;
  const dear = await last(oak);
  expect((await last(order)).causes.map(({ cell }) => cell)).toContain('Materials!D2');
  rowsOf('Materials')[0][7] = 'Holding cost';
  rowsOf('Materials')[3][7] = 10;
  const months = await last(periods, capacity);
  expect(months.materials.find(({ material }) => material === 'Table').stock).toBeGreaterThan(0);
  const stated = [...tutorial.matchAll(/\*\*([\d,]+)\*\*/g)].map(([, profit]) => figure(profit));
  expect([first, more, dear, months].map(({ profit }) => Math.round(profit))).toEqual(stated);
});
