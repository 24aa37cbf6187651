import { SheetCache } from '../../src/taskpane/state/sheet-cache';
import type { Sheet } from '../../src/workbook/cells';
import { plainSheet } from '../../src/workbook/plain-tables';
import { readInputs } from '../../src/workbook/read-inputs';
import type { SheetFilter } from '../../src/workbook/workbook';

/** A workbook that notes whose cells were asked for. */
function host() {
  const figures: Record<string, number> = { Materials: 1, Sales: 1, Resources: 1, Sums: 1 };
  const asked: string[] = [];
  const sheetOf = (name: string): Sheet => ({
    ...plainSheet(name, [['Figure'], [figures[name]]]),
    formulas: new Set(name === 'Resources' ? [0] : []),
  });
  const read = async (wanted: SheetFilter, glimpse = 0) => ({
    date1904: false,
    sheets: Object.keys(figures).map((name): Sheet => {
      if (wanted(name, [])) return (asked.push(name), sheetOf(name));
      return glimpse > 0 ? { ...sheetOf(name), isGlimpse: true } : { ...sheetOf(name), rows: [] };
    }),
  });
  const cache = new SheetCache();
  const workbook = { read };
  /** The sheets that a read through the cache asks for. It must give what a read without it does. */
  const reread = async () => {
    const expected = await readInputs(workbook);
    asked.length = 0;
    expect(await readInputs(cache.around(workbook))).toEqual(expected);
    return asked;
  };
  return { figures, cache, workbook, reread };
}

test('only the edited sheets and those with formulas are read again', async () => {
  const { figures, cache, reread } = host();
  expect(await reread()).toEqual(['Materials', 'Sales', 'Resources']);
  [figures.Sales, figures.Resources] = [2, 2];
  cache.forget('Sales');
  expect(await reread()).toEqual(['Sales', 'Resources']);
  figures.Sums = 3;
  cache.forget('Sums');
  expect(await reread()).toEqual(['Resources']);
  delete figures.Sales;
  figures.Routes = 1;
  expect(await reread()).toEqual(['Resources', 'Routes']);
  cache.forget(null);
  expect(await reread()).toEqual(['Materials', 'Resources', 'Routes']);
});

test('a sheet that is edited while it is being read is not kept', async () => {
  const { figures, cache, workbook, reread } = host();
  const reading = readInputs(cache.around(workbook));
  figures.Sales = 2;
  cache.forget('Sales');
  await reading;
  expect(await reread()).toContain('Sales');
});
