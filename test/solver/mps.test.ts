import { gzipSync, strToU8 } from 'fflate';
import { MpsError, readMps } from '../../src/solver/mps/read-mps';
import { writeMps } from '../../src/solver/mps/write-mps';
import { loadOracle } from './highs';
import { denseProblem, Dice, randomLp } from './random-lp';

const read = (text: string) => readMps(strToU8(text));

const SMALL = `NAME small
* A comment
ROWS
 N cost
 L most
 G least
 E equal
COLUMNS
 x cost 1 most 2
 x least 3
 y cost -4 equal 5
RHS
 rhs most 10 least 1
 rhs equal 7
ENDATA
`;

const withSection = (section: string) => read(SMALL.replace('ENDATA', `${section}\nENDATA`)).problem;

const FIXED = [
  'NAME          FIXED',
  'ROWS',
  ' N  COST',
  ' L  ROW 1',
  'COLUMNS',
  '    X 1       COST               1.5   ROW 1               2.',
  '    X 2       ROW 1             1D+1   $ a comment',
  'RHS',
  '              ROW 1               8.',
  'BOUNDS',
  ' UP           X 1                 4.',
  'ENDATA',
].join('\r\n');

describe('reading', () => {
  test('free MPS gives its rows, columns and names', () => {
    const rows = [
      [-Infinity, [2, 0], 10],
      [1, [3, 0], Infinity],
      [7, [0, 5], 7],
    ] as const;
    expect(read(SMALL)).toEqual({
      problem: denseProblem([1, -4], rows),
      maximise: false,
      rowNames: ['most', 'least', 'equal'],
      columnNames: ['x', 'y'],
    });
  });

  test('fixed MPS may have spaces in names, blank set names, comments and Fortran exponents', () => {
    const { problem, columnNames } = read(FIXED);
    expect(columnNames).toEqual(['X 1', 'X 2']);
    expect(problem).toEqual(denseProblem([1.5, 0], [[-Infinity, [2, 10], 8]], [[0, 4]]));
  });

  test('tabs, a byte order mark, data in the first column and any line ending make no difference', () => {
    const variants = [
      SMALL.replaceAll(' ', '\t'),
      `\ufeff${SMALL}`,
      SMALL.replaceAll('\n ', '\n'),
      SMALL.replaceAll('\n', '\r'),
    ];
    for (const text of variants) expect(read(text)).toEqual(read(SMALL));
  });

  test('a gzipped file reads the same, in one member or two', () => {
    expect(readMps(gzipSync(strToU8(SMALL)))).toEqual(read(SMALL));
    const members = [SMALL.slice(0, 50), SMALL.slice(50)].map((part) => gzipSync(strToU8(part)));
    expect(readMps(Buffer.concat(members))).toEqual(read(SMALL));
  });

  test("a range reaches away from an inequality's bound, and by its sign from an equation's", () => {
    const problem = withSection('RANGES\n r most -4 least -2\n r equal -3');
    expect([...problem.rowLower, ...problem.rowUpper]).toEqual([6, 1, 4, 10, 3, 7]);
    expect(withSection('RANGES\n r equal 3').rowUpper[2]).toBe(10);
  });

  test.each([
    [' LO b x 2', 2, Infinity, false],
    [' UP b x 2', 0, 2, false],
    [' UP b x -2', -Infinity, -2, false],
    [' UP b x -2\n LO b x 0', 0, -2, false],
    [' UP b x 1e30', 0, Infinity, false],
    [' LO b x -Inf', -Infinity, Infinity, false],
    [' FX b x 3', 3, 3, false],
    [' FR b x', -Infinity, Infinity, false],
    [' FR x', -Infinity, Infinity, false],
    [' MI b x', -Infinity, Infinity, false],
    [' UP b x 1\n PL b x', 0, Infinity, false],
    [' BV b x', 0, 1, true],
    [' BV x 1', 0, 1, true],
    [' LI b x 2', 2, Infinity, true],
    [' UI b x 9', 0, 9, true],
    [' UP first x 1\n UP second x 2', 0, 1, false],
  ])('the bounds %j mean %d to %d', (lines, lower, upper, whole) => {
    const problem = withSection(`BOUNDS\n${lines}`);
    expect([problem.columnLower[0], problem.columnUpper[0], problem.integer?.[0] === 1]).toEqual([lower, upper, whole]);
  });

  test('a column between integer markers is 0 or 1 until a bound says otherwise', () => {
    const marked = SMALL.replace(' x cost', " m 'MARKER' 'INTORG'\n x cost").replace(
      ' y cost',
      " m 'MARKER' 'INTEND'\n y cost",
    );
    const { integer, columnUpper } = read(marked).problem;
    expect([...integer!, ...columnUpper]).toEqual([1, 0, 1, Infinity]);
    expect(read(marked.replace('ENDATA', 'BOUNDS\n LO b x 2\nENDATA')).problem.columnUpper[0]).toBe(Infinity);
  });

  test.each(['OBJSENSE\n MAX', 'OBJSENSE\nMAX', 'OBJSENSE MAXIMIZE'])(
    '%j negates the objective and its constant',
    (sense) => {
      const { problem, maximise } = read(SMALL.replace('ROWS', `${sense}\nROWS`).replace('equal 7', 'equal 7 cost -6'));
      expect([maximise, problem.offset, ...problem.cost]).toEqual([true, -6, -1, 4]);
    },
  );

  test.each([
    ['*SENSE:Maximize\n', '', true],
    ['* Made by PuLP\r\n*SENSE:Maximize\r\n', '', true],
    ['*SENSE:Minimize\n', '', false],
    ['*SENSE:Maximize\n', 'OBJSENSE\n MIN\n', false],
    ['', '*SENSE:Maximize\n', false],
  ])("PuLP's comment gives the sense only at the top, and yields to OBJSENSE: %j %j", (top, later, maximise) => {
    const model = read(top + SMALL.replace('ROWS', `${later}ROWS`));
    expect([model.maximise, ...model.problem.cost]).toEqual(maximise ? [true, -1, 4] : [false, 1, -4]);
  });

  test('the objective is the first N row, or the one that OBJNAME gives', () => {
    const two = SMALL.replace(' L most', ' N other\n L most').replace('least 3', 'least 3 other 9');
    expect(read(two)).toEqual(read(SMALL));
    expect([...read(two.replace('ROWS', 'OBJNAME\n other\nROWS')).problem.cost]).toEqual([9, 0]);
  });
});

describe('a file that cannot be read', () => {
  test.each([
    [' L most', ' X most', /^Line 5: Expected a row's type/],
    [' G least', ' G most', /^Line 6: There is already a row called "most"/],
    ['least 3', 'lest 3', /^Line 10: The row "lest" is not in/],
    ['least 3', 'least 3,5', /^Line 10: Expected a number, but found "3,5"/],
    ['least 3', 'least 0x10', /^Line 10: Expected a number/],
    ['least 3', 'least 1e999', /^Line 10: A coefficient must be finite/],
    ['least 3', 'most 3', /^Line 10: This column already has an entry/],
    ['least 3', 'least', /^Line 10: Expected a column's name/],
    ['RHS', ' x equal 1\nRHS', /^Line 12: The column "x" came earlier/],
    ['equal 7', 'most 7', /^Line 14: The row "most" already has a right-hand side/],
    ['equal 7', 'equal 1e30', /^Line 14: .* cannot reach infinity/],
    ['ENDATA', 'BOUNDS\n SC b x 1\nENDATA', /^Line 16: The bound type "SC"/],
    ['ENDATA', 'BOUNDS\n UP b z 1\nENDATA', /^Line 16: The column "z" is not in/],
    ['ENDATA', 'QUADOBJ\n x x 1\nENDATA', /^Line 15: The QUADOBJ section is not supported/],
    ['ENDATA', 'BOUND\nENDATA', /^Line 15: "BOUND" is neither a section/],
    ['ENDATA\n', '', /^Line 14: The file ends before ENDATA/],
    ['NAME small', '<html>', /^Line 1: .*Is this MPS\?/],
  ])('%j changed to %j names the line and the cause', (from, to, message) => {
    expect(() => read(SMALL.replace(from, to))).toThrow(message);
  });

  test('a fault in fixed MPS is blamed on its own line, not on the first name with a space', () => {
    expect(() => read(FIXED.replace('8.', '8x'))).toThrow(/^Line 9: Expected a number/);
  });

  test('a gzip file that unpacks past the limit is refused', () => {
    expect(() => readMps(gzipSync(new Uint8Array(3 << 20)), 1 << 20)).toThrow(/more than 1 MB/);
  });

  test('a changed digit inside a gzip file is noticed', () => {
    const stored = Buffer.from(gzipSync(strToU8(SMALL), { level: 0 }));
    stored.write('8', stored.indexOf('7\nENDATA'));
    expect(() => readMps(stored)).toThrow(/damaged/);
  });

  const WORDS = [
    '\n',
    ' ',
    '-',
    '1e400',
    'NaN',
    'inf',
    '__proto__',
    "'MARKER'",
    '\nRHS\n',
    '\nRANGES\n',
    '\nROWS\n',
    '\0',
    '\x1b[2J',
  ];

  function damage(bytes: Uint8Array, dice: Dice): Uint8Array {
    const at = dice.whole(0, bytes.length);
    const from = dice.whole(0, bytes.length);
    const inserted = dice.pick([[], [dice.whole(0, 255)], strToU8(dice.pick(WORDS)), bytes.slice(from, from + 40)]);
    return Uint8Array.from([...bytes.slice(0, at), ...inserted, ...bytes.slice(at + dice.pick([0, 1, 1, 8, 1e6]))]);
  }

  test('damaged files end in a sound problem or a short, printable error', () => {
    const texts = [SMALL, FIXED, ...[1, 2, 3].map((seed) => writeMps(randomLp(seed, 'generic', 6)))];
    const originals = texts.flatMap((text) => [strToU8(text), strToU8(text), gzipSync(strToU8(text))]);
    let refused = 0;
    for (let seed = 0; seed < 3000; seed++) {
      const dice = new Dice(seed);
      const once = damage(dice.pick(originals), dice);
      let model;
      try {
        model = readMps(dice.chance(0.3) ? damage(once, dice) : once, 1 << 20);
      } catch (error) {
        if (!(error instanceof MpsError) || !/^(Line \d+: |The gzip)\P{C}{10,200}$/u.test(error.message)) {
          throw new Error(`Seed ${seed}: ${error}`);
        }
        refused++;
        continue;
      }
      const { matrix, cost, offset, columnLower, columnUpper, rowLower, rowUpper } = model.problem;
      const sound =
        [...matrix.value, ...cost, offset].every(Number.isFinite) &&
        [...columnLower, ...rowLower].every((bound) => bound < Infinity) &&
        [...columnUpper, ...rowUpper].every((bound) => bound > -Infinity) &&
        matrix.index.every((row) => row >= 0 && row < matrix.rows);
      expect({ seed, sound }).toEqual({ seed, sound: true });
    }
    expect(refused).toBeGreaterThan(2000);
  });
});

describe('writing', () => {
  test('we and HiGHS both read back the problem that was written', async () => {
    const oracle = await loadOracle();
    for (let seed = 0; seed < 100; seed++) {
      const linear = randomLp(seed, 'degenerate');
      const problem = {
        ...linear,
        integer: Uint8Array.from(linear.cost, (_, j) => +((j + seed) % 3 === 0 || j === 0)),
      };
      const text = writeMps(problem);
      const hasFreeRow = problem.rowLower.some((lower, i) => lower === -Infinity && problem.rowUpper[i] === Infinity);
      // Through text, since minus zero is written as zero. A row without limits is an N row, which is not read back.
      if (!hasFreeRow)
        expect([writeMps(read(text).problem), read(text).problem.matrix]).toEqual([text, problem.matrix]);
      const { objective } = oracle.solve(problem);
      expect(oracle.solveMps(text).objective).toBeCloseTo(objective, 5);
      expect(oracle.solve(read(text).problem).objective).toBeCloseTo(objective, 5);
    }
  });

  test('names stay readable, but safe and distinct', () => {
    const columnNames = [
      'Oak table',
      'oak  table',
      'Größe',
      '=1+1',
      '007',
      '',
      'RHS',
      '*',
      '木',
      '__proto__',
      'x'.repeat(300),
    ];
    const problem = denseProblem(
      columnNames.map(() => 1),
      [],
    );
    expect(read(writeMps(problem, { columnNames })).columnNames).toEqual([
      ...['Oak_table', 'oak_table~2', 'Grosse', '_1+1', '_007', 'C6', '_RHS', '_', 'u6728', '__proto__'],
      'x'.repeat(90),
    ]);
  });

  test('bounds that cross stay infeasible', async () => {
    const oracle = await loadOracle();
    for (const problem of [denseProblem([1], [[5, [1], 3]]), denseProblem([1], [[-9, [1], 9]], [[0, -2]])]) {
      expect(oracle.solveMps(writeMps(problem)).status).toBe('infeasible');
      expect(oracle.solve(read(writeMps(problem)).problem).status).toBe('infeasible');
    }
  });
});
