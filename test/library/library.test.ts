import * as library from '../../src/library';
import { optimiseTables, optimiseWorkbook, RequestError, solve, WorkbookError } from '../../src/library';
import { XlsxWorkbook } from '../../src/xlsx/xlsx-workbook';
import { workbookBytes, WORKSHOP } from '../cli/command';

const near = (value: number) => expect.closeTo(value, 7);

/** Winston's Dakota furniture problem. */
const DAKOTA = {
  maximise: { desk: 60, table: 30, chair: 20 },
  variables: { desk: {}, table: { max: 5 }, chair: {} },
  constraints: {
    lumber: { terms: { desk: 8, table: 6, chair: 1 }, max: 48 },
    finishing: { terms: { desk: 4, table: 2, chair: 1.5 }, max: 20 },
    carpentry: { terms: { desk: 2, table: 1.5, chair: 0.5 }, max: 8 },
  },
};

test('the public surface is what the manual describes', () => {
  expect(Object.keys(library).sort()).toEqual([
    'RequestError',
    'WorkbookError',
    'keepPlan',
    'optimiseTables',
    'optimiseTextFiles',
    'optimiseWorkbook',
    'solve',
  ]);
});

describe('solve', () => {
  test("prices are in the objective's own sense when maximising", () => {
    expect(solve(DAKOTA)).toMatchObject({
      status: 'optimal',
      objective: near(280),
      variables: { desk: { value: near(2) }, table: { value: 0, reducedCost: near(-5) } },
      constraints: { lumber: { value: near(24), shadowPrice: 0 }, finishing: { shadowPrice: near(10) } },
    });
  });

  test('and when minimising, with a free variable whose name is __proto__', () => {
    const named = <Value>(value: Value) => ({ ['__proto__']: value });
    const { objective, variables, constraints } = solve({
      minimise: named(2),
      variables: named({ min: -Infinity }),
      constraints: { floor: { terms: named(1), min: -3 } },
    });
    expect([objective, Object.entries(variables)[0], constraints.floor.shadowPrice]).toEqual([
      -6,
      ['__proto__', { value: -3, reducedCost: 0 }],
      2,
    ]);
  });

  test('integers are whole', () => {
    const program = {
      maximise: { x: 5 },
      variables: { x: { integer: true } },
      constraints: { wood: { terms: { x: 2 }, max: 7 } },
    };
    expect(solve(program)).toMatchObject({
      status: 'optimal',
      objective: 15,
      bound: near(15),
      variables: { x: { value: 3 } },
    });
  });

  test.each([
    ['infeasible', { min: 2, max: 1 }],
    ['unbounded', {}],
  ])('a program that is %s has no values', (status, x) => {
    expect(solve({ maximise: { x: 1 }, variables: { x }, constraints: {} })).toMatchObject({
      status,
      objective: null,
      bound: null,
      variables: {},
    });
  });

  test.each([
    [{ maximise: { dsk: 1 } }, /maximise names "dsk"/],
    [{ maximise: { desk: NaN } }, /maximise\.desk must be a finite number, not NaN/],
    [{ minimise: {} }, /not both/],
    [{ maximize: {} }, /no field "maximize"/],
    [{ variables: { desk: { upper: 3 } } }, /variables\.desk has no field "upper"/],
    [{ variables: { desk: { max: '3' } } }, /variables\.desk\.max must be a finite number, not "3"/],
    [{ variables: new Map() }, /variables must be a plain object/],
    [{ constraints: { wood: { terms: {} } } }, /constraints\.wood needs a min or a max/],
  ])('a slip is refused by name: %j', (slip, message) => {
    expect(() => solve({ ...DAKOTA, ...slip } as never)).toThrow(message);
  });

  test('so is a slip in the options', () => {
    expect(() => solve(DAKOTA, { timeLimit: 0 })).toThrow(/above 0/);
    expect(() => solve(DAKOTA, { gap: 5 })).toThrow(/options\.gap/);
  });
});

describe('optimising', () => {
  test('plain tables give a plan, and their errors name cells', async () => {
    expect((await optimiseTables(WORKSHOP as never)).scenarios).toMatchObject([{ status: 'optimal', profit: 150 }]);
    const { messages } = await optimiseTables({ Materials: [{ Material: 'Desk', 'Sell price': 'ten' }] });
    expect(messages).toMatchObject([{ severity: 'error', cell: 'Materials!B2' }]);
  });

  test("a workbook's bytes come back with the results, even if the caller reuses its buffer", async () => {
    const bytes = await workbookBytes(WORKSHOP);
    const running = optimiseWorkbook(bytes);
    bytes.fill(0);
    const { scenarios, workbook } = await running;
    const { sheets } = await XlsxWorkbook.open(workbook).read();
    expect([scenarios[0].profit, sheets.find(({ name }) => name === 'Plan Summary')?.isResult]).toEqual([150, true]);
  });

  test('each kind of failure has its own class', async () => {
    await expect(optimiseWorkbook(new Uint8Array(9))).rejects.toBeInstanceOf(WorkbookError);
    await expect(optimiseWorkbook('plan.xlsx' as never)).rejects.toThrow(/a file's bytes, not "plan\.xlsx"/);
    await expect(optimiseTables(WORKSHOP as never, { scenarios: ['Strike'] })).rejects.toBeInstanceOf(RequestError);
  });
});

test('optimiseTextFiles plans bytes and text, and gives a workbook with the same plan', async () => {
  const { scenarios, workbook } = await library.optimiseTextFiles({
    'exports/Materials.csv': 'Material;Sell price\nDesk;30,5',
    'Resources.txt': Buffer.from('Resource\tCapacity\nSaw\t10', 'utf16le'),
    'Activities.csv': 'Activity,Desk,Saw\nMake desk,1,2',
  });
  expect([scenarios[0].profit, (await optimiseWorkbook(workbook)).scenarios[0].profit]).toEqual([152.5, 152.5]);
  await expect(library.optimiseTextFiles({ 'Materials.csv': 7 as never })).rejects.toThrow('must be bytes or text');
});
