import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { networkTables } from '../../bench/network-tables';
import { solverThreads } from '../../src/library/solver-threads';
import { check } from '../../src/optimise/check';
import { exportMps } from '../../src/optimise/export-mps';
import { optimise } from '../../src/optimise/optimise';
import { RequestError } from '../../src/optimise/outcome';
import { auditPlan } from '../planning/audit-plan';
import { loadOracle } from '../solver/highs';
import { lots } from './lots';
import { BOATS, DAKOTA, outcomeOf, sheetsOf } from './runs';

const SCENARIOS = `${DAKOTA}
  Scenario Negative:
  Table     | Name   | Field    | Add
  Resources | Lumber | Capacity | -100
  Scenario Orders:
  Table | Name | Field | Set
  Sales | Desk | Min   | 9
  Scenario Shift:
  Table     | Name      | Field    | Add
  Resources | Finishing | Capacity | 2`;

const shifts = (count: number, Name: string) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, at) => [
      `Scenario S${at}`,
      [{ Table: 'Resources', Name, Field: 'Capacity', Add: at + 1 }],
    ]),
  );

const withoutSeconds = ({ scenarios }) => JSON.stringify(scenarios.map((result) => ({ ...result, seconds: 0 })));

let folder: string;
let live = 0;
let spawned = 0;

function threads(maxWorkers: number, script = 'thread.js') {
  const { spawnWorker } = solverThreads(join(folder, script));
  const counted = () => {
    const handle = spawnWorker();
    spawned++;
    live++;
    return { ...handle, terminate: () => (live--, handle.terminate()) };
  };
  return { maxWorkers, spawnWorker: counted };
}

beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'etaplan-'));
  const contents = `
    import { parentPort } from 'node:worker_threads';
    import { threadEndpoint } from './src/library/solver-threads';
    import { serve } from './src/optimise/serve';
    serve(threadEndpoint(parentPort));`;
  const resolveDir = join(__dirname, '..', '..');
  buildSync({ stdin: { contents, resolveDir }, bundle: true, platform: 'node', outfile: join(folder, 'thread.js') });
  const dying = `const { parentPort } = require('node:worker_threads');
    const on = parentPort.on.bind(parentPort);
    parentPort.on = (event, listener) => on(event, (message) => {
      if (JSON.stringify(message).includes('"name":"S0"')) throw new Error('out of memory');
      listener(message);
    });
    require('./thread.js');`;
  writeFileSync(join(folder, 'dying.js'), dying);
});
afterAll(() => rmSync(folder, { recursive: true }));
beforeEach(() => void (live = spawned = 0));
afterEach(() => jest.restoreAllMocks());

describe('scenarios', () => {
  test('fail on their own, and an error names its scenario', async () => {
    const { scenarios, messages } = await outcomeOf(SCENARIOS);
    expect(scenarios.map(({ name, status, profit }) => [name, status, profit])).toEqual([
      ['Base', 'optimal', expect.closeTo(280)],
      ['Negative', 'invalid', null],
      ['Orders', 'infeasible', null],
      ['Shift', 'optimal', expect.closeTo(300)],
    ]);
    expect(messages).toMatchObject([{ severity: 'error', text: expect.stringMatching(/^In scenario Negative: /) }]);
    expect(check(sheetsOf(SCENARIOS)).messages).toEqual(messages);
  });

  test("start from Base's basis, whether or not Base is chosen", async () => {
    const { scenarios } = await outcomeOf(SCENARIOS, { scenarios: ['shift'] });
    expect(scenarios).toMatchObject([{ name: 'Shift', iterations: 0 }]);
  });

  test('are solved even where Base has no plan', async () => {
    const { scenarios } = await outcomeOf(`${BOATS}
      Scenario More:
      Table     | Field    | Set
      Resources | Capacity | 50`);
    expect(scenarios.map(({ status }) => status)).toEqual(['infeasible', 'optimal']);
  });

  test('that the workbook lacks are refused by name', async () => {
    await expect(outcomeOf(SCENARIOS, { scenarios: ['Strike'] })).rejects.toThrow(RequestError);
  });

  test('export as a matrix whose optimum is minus the profit', async () => {
    const oracle = await loadOracle();
    expect(oracle.solveMps(exportMps(sheetsOf(SCENARIOS), 'Shift').mps).objective).toBeCloseTo(-300);
    expect(exportMps(sheetsOf(SCENARIOS), 'Negative').mps).toBeNull();
  });
});

test('errors in the input still give result sheets, which say so', async () => {
  const { outcome, edits } = await optimise(sheetsOf(DAKOTA.replace('48', 'lots')));
  expect(outcome.scenarios[0].status).toBe('invalid');
  expect(JSON.stringify(edits.resultSheets)).toContain('Resources!B2');
});

test("an answer that fails the solver's check is no plan", async () => {
  jest
    .spyOn(jest.requireActual('../../src/solver/solve-lp'), 'solveLp')
    .mockReturnValue({ status: 'failed', iterations: 3 });
  const { scenarios, messages } = await outcomeOf(DAKOTA);
  expect(scenarios).toMatchObject([{ status: 'stopped', profit: null, activities: [] }]);
  expect(messages).toMatchObject([{ text: expect.stringContaining('accuracy check') }]);
});

test('a plan is given as soon as it is verified, and its ranges and bottlenecks follow', async () => {
  const early = [];
  const { scenarios } = await outcomeOf(SCENARIOS, { onPlan: (plan) => early.push(JSON.parse(JSON.stringify(plan))) });
  expect(early).toMatchObject([{ name: 'Base', verified: true, profit: scenarios[0].profit, bottlenecks: [] }]);
  expect(scenarios[0].sales[0]).toEqual({
    ...early[0].sales[0],
    validFrom: expect.closeTo(56),
    validTo: expect.closeTo(80),
  });
  expect(scenarios[0].bottlenecks).toHaveLength(2);
});

describe('workers', () => {
  const book = { ...lots(2, 4), ...shifts(4, 'Line') };
  const linear = networkTables({ products: 10, plants: 3, periods: 12 }, 1);

  test('are not started for small linear models', async () => {
    await outcomeOf(SCENARIOS, { ...threads(4), signal: new AbortController().signal });
    expect(spawned).toBe(0);
  });

  test('give the same plans whatever their number, and are all ended', async () => {
    const alone = await outcomeOf(book);
    expect(withoutSeconds(await outcomeOf(book, threads(3)))).toBe(withoutSeconds(alone));
    expect([spawned > 0, live]).toEqual([true, 0]);
  });

  test('that cannot start leave the work to this thread', async () => {
    const { scenarios } = await outcomeOf(book, threads(2, 'missing.js'));
    expect(scenarios.map(({ status }) => status)).toEqual(Array(5).fill('optimal'));
  });

  test('that die take only their own scenario with them', async () => {
    const { scenarios, messages } = await outcomeOf(book, threads(2, 'dying.js'));
    expect(scenarios.map(({ status }) => status)).toEqual(['optimal', 'stopped', 'optimal', 'optimal', 'optimal']);
    expect(messages).toMatchObject([{ text: expect.stringMatching(/^In scenario S0: .*out of memory/) }]);
  });

  test('that are cancelled while ranging leave the verified plan, and say what it lacks', async () => {
    const cancel = new AbortController();
    const { scenarios, messages } = await outcomeOf(linear, {
      ...threads(1),
      signal: cancel.signal,
      onPlan: () => cancel.abort(),
    });
    expect(scenarios).toMatchObject([{ status: 'optimal', verified: true, bottlenecks: [] }]);
    expect(messages.at(-1).text).toMatch(/before the ranges/);
    expect([spawned, live]).toEqual([1, 0]);
  });

  test('give a linear model the plan, the ranges and the reason for no plan that this thread would', async () => {
    const impossible = [{ Table: 'Sales', Name: 'Product 1', Field: 'Min', Set: 1e6 }];
    const both = { ...linear, 'Scenario Rush': impossible };
    const alone = await outcomeOf(both);
    expect(alone.scenarios.map(({ status }) => status)).toEqual(['optimal', 'infeasible']);
    const signal = new AbortController().signal;
    expect(withoutSeconds(await outcomeOf(both, { ...threads(1), signal }))).toBe(withoutSeconds(alone));
    expect(spawned).toBe(1);
  });

  test('assist a long search on the spare cores, and are ended with it', async () => {
    const hard = lots(20, 16);
    const bounds: number[] = [];
    const onProgress = ({ bound }) => bound !== undefined && bounds.push(bound);
    const [base] = (await outcomeOf(hard, { ...threads(2), timeLimit: 2, onProgress })).scenarios;
    expect([base.status, spawned, live]).toEqual(['feasible', 2, 0]);
    expect(base.bound).toBeLessThanOrEqual(Math.min(...bounds));
    expect(auditPlan(hard, base)).toEqual([]);
  });

  test('are ended by cancelling, which keeps the best plan with its bound and its tables', async () => {
    const hard = lots(12, 12);
    const cancel = new AbortController();
    let seen: number;
    const onProgress = ({ profit }) => profit !== undefined && ((seen = profit), cancel.abort());
    const { scenarios } = await outcomeOf(
      { ...hard, ...shifts(1, 'Line') },
      { ...threads(1), signal: cancel.signal, onProgress },
    );
    const [base, waiting] = scenarios;
    expect([base.status, waiting.status, live]).toEqual(['feasible', 'stopped', 0]);
    expect(base.profit).toBeGreaterThanOrEqual(seen - 1e-6);
    expect(base.bound).toBeGreaterThan(base.profit);
    expect(auditPlan(hard, base)).toEqual([]);
  });
});
