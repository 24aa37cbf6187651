// The best profit of a `randomLine`, found by trying each sequence on the model without its Changeovers.
import { withBigMs } from '../../../src/planning/big-m/with-big-ms';
import { solveMip } from '../../../src/solver/integer/solve-mip';
import type { Book } from '../chance';
import { build } from '../planner';

/** Each way to go on from `path` within a period, `path` itself included. */
function* pathsFrom(path: string[], setups: string[]): Generator<string[]> {
  yield path;
  for (const next of setups) {
    if (next !== path.at(-1) && !path.includes(next, 1)) yield* pathsFrom([...path, next], setups);
  }
}

function* combinations<Item>([first, ...rest]: Item[][]): Generator<Item[]> {
  if (!first) return yield [];
  for (const others of combinations(rest)) for (const item of first) yield [item, ...others];
}

export function bestOfEverySequence({ Changeovers, ...book }: Book): number {
  const periods = book.Periods.map((row) => row.Period);
  const setupOf = (row) => row.Group ?? row.Activity;
  const setups = [...new Set<string>(book.Activities.map(setupOf))];
  const field = (name, period?) =>
    book.Resources.findLast((row) => row[name] && (row.Period ?? period) === period)?.[name];
  const isReset = (t) => field('Keeps setup', periods[t]) === 'no';
  const term = (name, from, to) =>
    [[from, to], [undefined, to], [from, undefined], []]
      .map(([From, To]) => Changeovers.find((row) => row.From === From && row.To === To && name in row)?.[name])
      .find((value) => value !== undefined) ?? 0;

  function* sequences(state: string, t: number): Generator<string[][]> {
    if (t === periods.length) return yield [];
    for (const path of pathsFrom([isReset(t) ? 'none' : state], setups)) {
      if (path.some((to, k) => k > 0 && term('Time', path[k - 1], to) === 'never')) continue;
      for (const rest of sequences(path.at(-1), t + 1)) yield [path, ...rest];
    }
  }

  const { matrix } = build(book);
  const { bigMs } = matrix.draft;
  const problem = withBigMs(
    matrix.problem,
    bigMs,
    bigMs.map(() => 40),
  );
  const { columns, rows } = problem.matrix;
  const meanings = Array.from({ length: columns + rows }, (_, variable) => ({ variable, ...matrix.meaning(variable) }));
  const runs = meanings
    .filter(({ kind }) => kind === 'activity')
    .map((run) => ({ ...run, row: book.Activities.find((row) => row.Activity === run.name) }));
  const capacities = meanings.filter(({ kind }) => kind === 'capacity').map(({ variable }) => variable - columns);
  const least = (row) => row['Min run'] ?? row['Batch size'];

  const known = new Map<string, number>();
  function profitWith(paths: string[][], times: number[], forced: typeof runs): number {
    const off = runs.filter(({ row, period }) => !paths[period].includes(setupOf(row)));
    const key = JSON.stringify([times, [off, forced].map((some) => some.map(({ variable }) => variable).sort())]);
    if (!known.has(key)) {
      const [columnLower, columnUpper, rowUpper] = [problem.columnLower, problem.columnUpper, problem.rowUpper].map(
        (bounds) => bounds.slice(),
      );
      for (const { variable } of off) columnUpper[variable] = 0;
      for (const { variable, row, unit } of forced) columnLower[variable] = least(row) / unit;
      times.forEach((time, t) => (rowUpper[capacities[t]] -= time));
      const { best } = solveMip({ ...problem, columnLower, columnUpper, rowUpper }, { gap: 0 });
      known.set(key, best ? -best.objective : -Infinity);
    }
    return known.get(key);
  }

  const openings = field('Opening setup') ? [field('Opening setup')] : setups;
  const tried = openings
    .flatMap((opening) => [...sequences(opening as string, 0)])
    .map((paths) => {
      const sums = (name) =>
        paths.map((path) => path.slice(1).reduce((sum, to, k) => sum + term(name, path[k], to), 0));
      const times = sums('Time');
      const weight = (t) => (1 + Number(book.Settings[0].Value)) ** -t;
      const cost = sums('Cost').reduce(
        (sum, own, t) => sum + weight(t) * (own + times[t] * Number(field('Cost') ?? 0)),
        0,
      );
      return { paths, times, cost };
    })
    .sort((a, b) => a.cost - b.cost);
  let best = -Infinity;
  for (const { paths, times, cost } of tried) {
    // Changes that take no time can only do better, so most sequences need no solve of their own.
    if (
      profitWith(
        paths,
        times.map(() => 0),
        [],
      ) -
        cost <=
      best
    )
      continue;
    const needed = paths.flatMap((path, t) =>
      path
        .slice(1)
        .filter((setup) => book.Activities.every((row) => setupOf(row) !== setup || least(row)))
        .map((setup) => {
          const last = setup === path.at(-1) && !isReset(t + 1) ? t + 1 : t;
          return runs.filter(({ row, period }) => setupOf(row) === setup && period >= t && period <= last);
        }),
    );
    for (const forced of combinations(needed)) best = Math.max(best, profitWith(paths, times, forced) - cost);
  }
  return best;
}
