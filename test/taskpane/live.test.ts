import { MessageChannel } from 'node:worker_threads';
import { LivePlanner } from '../../src/optimise/live';
import type { WarmStart } from '../../src/optimise/jobs';
import { PlanningWorker } from '../../src/taskpane/worker/planning-worker';
import { readWorkbook } from '../../src/workbook/read-workbook';
import { networkTables } from '../../bench/network-tables';
import { workshop } from '../cycle/books';
import { outcomeOf, seeds, sheetsOf } from '../insight/runs';
import { type Book, Chance } from '../planning/chance';
import { randomFactory } from '../planning/random-factory';
import { randomWorkbook } from '../planning/random-workbook';

const unheard = () => undefined;

/** Mostly a figure is changed. Now and then a row goes, a demand becomes firm, or a cell gets a slip. */
function edited(book: Book, chance: Chance): Book {
  const name = chance.pick(['Resources', 'Resources', 'Sales', 'Sales', 'Purchases', 'Activities', 'Recipes']);
  const row = chance.pick(book[name]);
  const field = chance.pick(Object.keys(row).filter((key) => typeof row[key] === 'number'));
  const scaled = () => (field ? [{ ...row, [field]: Math.round(Number(row[field]) * chance.amount(0.3, 2)) }] : [row]);
  const rows = chance.pick([
    ...Array(6).fill(scaled),
    () => (name === 'Sales' ? [{ ...row, Min: row.Max }] : []),
    () => [{ ...row, [field ?? 'Notes']: 'lots' }],
  ])();
  return { ...book, [name]: book[name].flatMap((other) => (other === row ? rows : other)) };
}

function bookOf(seed: number): Book {
  const book = seed % 2 === 0 ? randomFactory(seed) : randomWorkbook(seed, { whole: seed % 6 === 1 });
  return seed % 3 === 0 ? { ...book, Settings: [...book.Settings, { Setting: 'Unmet demand', Value: 'late' }] } : book;
}

test('after each random edit the live plan is what a fresh run gives', async () => {
  const met = new Set<string>();
  for (const seed of seeds(4)) {
    const [chance, worker] = [new Chance(seed), new PlanningWorker({})];
    let book = bookOf(seed);
    worker.take(sheetsOf(book));
    await worker.optimise(['Base'], unheard);
    for (let edit = 0; edit < 8; edit++) {
      const next = edited(book, chance);
      worker.take(sheetsOf(next));
      const [live, [fresh]] = [await worker.planLive('Base'), (await outcomeOf(next)).scenarios];
      const near = (figure: number | null) => figure && expect.closeTo(figure, 4);
      expect({ seed, edit, status: live.status, profit: live.profit }).toEqual({
        ...{ seed, edit },
        status: fresh.status,
        profit: near(fresh.profit),
      });
      // Among bottlenecks that earn alike, the order is free.
      const earnings = ({ bottlenecks }) => bottlenecks.map(({ earns }) => earns).filter((earns) => earns > 0);
      if (!live.isHeld) expect(earnings(live)).toEqual(earnings(fresh).map(near));
      met.add(live.status);
      if (live.status === 'optimal') book = next;
    }
  }
  expect([...met]).toEqual(expect.arrayContaining(['optimal', 'infeasible', 'invalid']));
});

test('an edit takes a few steps from the last basis, and its plan is verified', async () => {
  const tables = networkTables({ products: 6, plants: 2, periods: 6 }, 1);
  let start: WarmStart;
  const [cold] = (await outcomeOf(tables, { onPlan: (_, found) => (start = found) })).scenarios;
  const change = { Table: 'Resources', Name: cold.bottlenecks[0].resource, Field: 'Capacity', Multiply: 1.02 };
  const { scenarios, units } = readWorkbook(sheetsOf({ ...tables, 'Scenario More': [change] }));
  const { result } = await new LivePlanner(undefined, start).plan(scenarios[1], units);
  expect(result.verified).toBe(true);
  expect(result.profit).toBeGreaterThan(cold.profit);
  expect(result.iterations).toBeLessThan(cold.iterations / 5);
});

test('a newer edit ends the solve of an older one', async () => {
  const { port1, port2 } = new MessageChannel();
  const terminate = jest.fn(() => port1.close());
  const worker = new PlanningWorker({ spawnWorker: () => ({ endpoint: port1 as never, onError: unheard, terminate }) });
  worker.take(sheetsOf(workshop('')));
  const older = worker.planLive('Base');
  // The solver has been given its job, and never answers.
  await new Promise((resolve) => port2.once('message', resolve));
  worker.take(sheetsOf(workshop('', -1)));
  const newer = worker.planLive('Base');
  await expect(older).rejects.toThrow();
  expect(terminate).toHaveBeenCalled();
  expect(await newer).toMatchObject({ status: 'invalid', errors: [{ cell: 'Resources!B2' }] });
});

test('a run shows its verified plan before the bottlenecks, and the views can ask about it', async () => {
  const worker = new PlanningWorker({});
  worker.take(sheetsOf(workshop('')));
  const early = jest.fn((run) => ({ ...run, steps: worker.schedule('Base', 'W1') }));
  const run = await worker.optimise(['Base'], unheard, early);
  expect(early.mock.results.map(({ value }) => value)).toMatchObject([
    { isEarly: true, scenarios: [{ profit: 2700, bottlenecks: [] }], steps: worker.schedule('Base', 'W1') },
  ]);
  expect(run).toMatchObject({ isEarly: false, scenarios: [{ profit: 2700, bottlenecks: { length: 3 } }] });
});
