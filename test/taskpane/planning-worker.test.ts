import { PlanningWorker } from '../../src/taskpane/worker/planning-worker';
import { joinEdits, splitEdits } from '../../src/taskpane/worker/edit-chunks';
import { sheetsFromTables } from '../../src/workbook/plain-tables';

// North builds 10 boats a month and 2 more on overtime. South sells 4 in May and 18 in June; North stores the rest.
const TABLES = {
  Periods: [['Period'], ['May'], ['June']],
  Locations: [['Location'], ['North'], ['South']],
  Materials: [
    ['Material', 'Location', 'Holding cost'],
    ['Boat', 'North', 1],
  ],
  Resources: [
    ['Resource', 'Location', 'Capacity', 'Overtime max', 'Overtime cost'],
    ['Yard', 'North', 20, 4, 5],
  ],
  Activities: [
    ['Activity', 'Location', 'Boat', 'Yard', 'Notes'],
    ['Build', 'North', 1, 2, 'Hull first'],
  ],
  Routes: [
    ['From', 'To', 'Cost'],
    ['North', 'South', 1],
  ],
  Sales: [
    ['Material', 'Location', 'Period', 'Price', 'Max'],
    ['Boat', 'South', 'May', 100, 4],
    ['Boat', 'South', 'June', 100, 18],
  ],
};

const worker = new PlanningWorker({});

beforeAll(async () => {
  worker.take(sheetsFromTables(TABLES));
  await worker.optimise(['Base'], () => undefined);
});

test('the steps of a period are its own, and those of all periods are their sums', () => {
  const steps = (period) =>
    worker
      .schedule('Base', period)
      .flatMap(({ verb, steps }) =>
        steps.map(({ name, detail, amount }) => `${verb} ${Math.round(amount)} ${name} ${detail}`),
      );
  expect(steps('May')).toEqual(['Run 10 Build at North', 'Send 4 Boat from North to South', 'Sell 4 Boat from South']);
  expect(steps(null)).toEqual(['Run 22 Build at North', 'Send 22 Boat from North to South', 'Sell 22 Boat from South']);
});

test('overtime is a load above 100%, and a place without capacity has no row', () => {
  const { periods, rows } = worker.resourceLoad('Base', 0, 10);
  expect(periods).toEqual(['May', 'June']);
  expect(rows.map(({ location, loads }) => [location, ...loads.map((load) => load?.share)])).toEqual([
    ['North', expect.closeTo(1), expect.closeTo(1.2)],
  ]);
});

test('transfers show at a location, and cancel out over all of them', () => {
  const flows = (location) =>
    Object.fromEntries(
      worker.materialFlow('Base', 'Boat', location).series.map(({ flow, amounts }) => [flow, amounts.map(Math.round)]),
    );
  expect(flows('North')).toEqual({ made: [10, 12], sent: [4, 18], stock: [6, 0] });
  expect(flows(null)).toEqual({ made: [10, 12], sold: [4, 18], stock: [6, 0] });
});

test('a sweep is offered around the present value', () => {
  expect(worker.sweepSpan('Base', { kind: 'resource', name: 'Yard', location: 'North' })).toMatchObject({
    now: 20,
    from: 10,
    to: 30,
  });
  expect(worker.sweepSpan('Base', { kind: 'sell', name: 'Boat' })).toMatchObject({ now: 100, from: 50, to: 150 });
});

test('a note is no change of the inputs, but a figure or a new scenario is', () => {
  const changed = (tables) => worker.take(sheetsFromTables({ ...TABLES, ...tables })).changedSinceRun;
  expect(changed({ Activities: [TABLES.Activities[0], ['Build', 'North', 1, 2, 'Keel first']] })).toBe(false);
  expect(changed({ Routes: [TABLES.Routes[0], ['North', 'South', 2]] })).toBe(true);
  expect(changed({ 'Routes (Toll)': TABLES.Routes })).toBe(true);
  expect(changed({})).toBe(false);
});

test('results that are posted in chunks come together whole and in order', () => {
  const { outline } = worker.resultOutline();
  const rows = Array.from({ length: 30_000 }, (_, row) => [row]);
  const edits = joinEdits(outline, [{ sheet: 1, table: 0, rows }]);
  const apart = splitEdits(edits);
  expect(apart.chunks.length).toBeGreaterThan(1);
  expect(JSON.stringify(joinEdits(apart.outline, apart.chunks))).toBe(JSON.stringify(edits));
});

test('in Excel, scenarios are solved on all cores but one', async () => {
  const run = jest.spyOn(jest.requireActual('../../src/taskpane/worker/solving'), 'optimiseOrFail');
  for (const cores of [1, 4, 16]) {
    const inExcel = new PlanningWorker({ maxWorkers: Math.min(cores, 4) });
    inExcel.leaveCoreFree(cores);
    inExcel.take(sheetsFromTables(TABLES));
    await inExcel.optimise(['Base'], () => undefined);
  }
  expect(run.mock.calls.map(([, , { maxWorkers }]) => maxWorkers)).toEqual([1, 3, 4]);
});
