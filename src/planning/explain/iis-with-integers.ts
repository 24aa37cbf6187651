// The irreducible infeasible subset (IIS) of a problem with whole numbers.
// Where only whole numbers stand in the way there is no certificate, and each test of the filter is a search.
import { deletionFilter, type Filtered, type Verdict } from '../../solver/analysis/deletion-filter';
import { findPoint, shareOfTime } from '../../solver/analysis/find-point';
import { boundsOf, impose, loosen, withBounds, withoutCosts } from '../../solver/analysis/restriction';
import type { Problem } from '../../solver/problem';
import { relaxDecisions } from '../decisions';
import { groupBy } from '../facts';
import type { Input, PlanningMatrix } from '../planning-matrix';
import { declarationOf } from '../tables';
import type { Blamed, InputBound } from './restrictions';

/** A big-M holds only for the inputs as they are. With some lifted, this many times the largest serves. */
const ROOM_TO_RUN = 100;
/** A bound above this stands for "no limit", and says nothing of the plan's size. */
const LARGEST_REAL_BOUND = 900_000;
/** No single search may use up the time of the others. */
export const SHARE_OF_ONE_TEST = 1 / 6;
const MOST_INSTANCES_FILTERED = 60;

function largestAmount(problem: Problem, isIndicator: (column: number) => boolean): number {
  const { columns, start, value } = problem.matrix;
  const { lower, upper } = boundsOf(problem);
  const amounts = [...lower, ...upper];
  for (let column = 0; column < columns; column++) {
    if (isIndicator(column)) amounts.push(...value.subarray(start[column], start[column + 1]));
  }
  return amounts
    .map(Math.abs)
    .reduce((most, amount) => (amount <= LARGEST_REAL_BOUND ? Math.max(most, amount) : most), 1);
}

/** The problem of finding any plan, in a form that stays true when inputs are lifted or stretched. */
export function anyPlanProblem(matrix: PlanningMatrix): Problem {
  const { columnLower, columnUpper } = relaxDecisions(matrix);
  const problem = withoutCosts({ ...matrix.problem, columnLower, columnUpper });
  if (!problem.integer) return problem;
  const { columns, start, index } = problem.matrix;
  const isIndicator = (column: number): boolean =>
    problem.integer?.[column] === 1 &&
    index
      .subarray(start[column], start[column + 1])
      .some((row, k) => problem.matrix.value[start[column] + k] < 0 && matrix.traits(columns + row).bigM);
  const room = ROOM_TO_RUN * largestAmount(problem, isIndicator);
  const [value, rowUpper, integer] = [problem.matrix.value.slice(), problem.rowUpper.slice(), problem.integer.slice()];
  for (let column = 0; column < columns; column++) {
    if (!isIndicator(column)) continue;
    const onlyCosts = start[column + 1] - start[column] <= 1 && matrix.wholeInputs(column).every(isFixedCost);
    // An indicator that costs only money is always 1.
    if (onlyCosts) [integer[column], columnLower[column]] = [0, 1];
    for (let e = start[column]; e < start[column + 1]; e++) {
      if (!matrix.traits(columns + index[e]).bigM) continue;
      value[e] = Math.min(value[e], -room);
      if (onlyCosts) rowUpper[index[e]] = Infinity;
    }
  }
  return { ...problem, matrix: { ...problem.matrix, value }, rowUpper, integer };
}

function isFixedCost(input: Input): boolean {
  return declarationOf(input).whole === 'fixed cost';
}

/** Batch sizes and setup uses. A Min run is a bound, and so among the rules. */
function listWholeInputs(matrix: PlanningMatrix): Blamed[] {
  return [...(matrix.problem.integer ?? [])].flatMap((isWhole, variable) =>
    (isWhole ? matrix.wholeInputs(variable) : [])
      .filter((input) => declarationOf(input).whole === 'multiple' || declarationOf(input).whole === 'fixed use')
      .map((input) => ({ input, variable, side: 'upper' as const })),
  );
}

function withoutWholeInputs(matrix: PlanningMatrix, problem: Problem, lifted: readonly Blamed[]): Problem {
  const { columns, start, index } = problem.matrix;
  const [value, integer] = [problem.matrix.value.slice(), problem.integer?.slice()];
  for (const { input, variable } of lifted) {
    const { whole } = declarationOf(input);
    if (whole === 'multiple' && integer) integer[variable] = 0;
    if (whole !== 'fixed use') continue;
    for (let e = start[variable]; e < start[variable + 1]; e++) {
      const { kind, name } = matrix.meaning(columns + index[e]);
      if ((kind === 'capacity' || kind === 'balance') && name === (input.keys.item ?? input.keys.resource))
        value[e] = 0;
    }
  }
  return { ...problem, matrix: dropZeros({ ...problem.matrix, value }), integer };
}

function dropZeros(matrix: Problem['matrix']): Problem['matrix'] {
  const start = new Int32Array(matrix.columns + 1);
  for (let column = 0; column < matrix.columns; column++) {
    const entries = matrix.value.subarray(matrix.start[column], matrix.start[column + 1]);
    start[column + 1] = entries.reduce((count, entry) => count + Number(entry !== 0), start[column]);
  }
  const isKept = (_: number, e: number): boolean => matrix.value[e] !== 0;
  return { ...matrix, start, index: matrix.index.filter(isKept), value: matrix.value.filter(isKept) };
}

/** For a model that is known to have no plan, though it would have one without whole numbers. */
export function findWholeConflict(
  matrix: PlanningMatrix,
  rules: readonly InputBound[],
  deadline: number,
): Filtered<Blamed> {
  const problem = anyPlanProblem(matrix);
  const whole = listWholeInputs(matrix);
  const test = (kept: readonly Blamed[]): Verdict<Blamed> => {
    const keeps = new Set(kept);
    const bounds = boundsOf(problem);
    loosen(bounds, rules);
    impose(
      bounds,
      rules.filter((rule) => keeps.has(rule)),
    );
    const lifted = whole.filter((input) => !keeps.has(input));
    const point = findPoint(
      withBounds(withoutWholeInputs(matrix, problem, lifted), bounds),
      shareOfTime(deadline, SHARE_OF_ONE_TEST),
    );
    return point === 'infeasible' ? kept : point === 'unknown' ? point : 'feasible';
  };
  const testCells = (kept: readonly Blamed[][]): Verdict<Blamed[]> => {
    const verdict = test(kept.flat());
    return typeof verdict === 'string' ? verdict : kept;
  };
  const cells = [...groupBy<string, Blamed>([...whole, ...rules], ({ input }) => input.cell).values()];
  const { items, irreducible } = deletionFilter(cells, testCells, deadline);
  const instances = items.flat();
  if (!irreducible || instances.length > MOST_INSTANCES_FILTERED) return { items: instances, irreducible };
  const alone = items.filter((cell) => cell.length === 1).flat();
  return { items: deletionFilter(instances, test, deadline, alone).items, irreducible };
}
