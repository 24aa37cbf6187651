// Why scenarios that each have a plan have none in common: an IIS of the stack, among the planner's cells and the ties.
import { deletionFilter } from '../../solver/analysis/deletion-filter';
import { findPoint, shareOfTime } from '../../solver/analysis/find-point';
import { findIis } from '../../solver/analysis/iis';
import { boundsOf, loosen, type Restriction, withBounds, withoutCosts } from '../../solver/analysis/restriction';
import { relaxDecisions } from '../decisions';
import { describeCauses } from '../explain/causes';
import { anyPlanProblem, SHARE_OF_ONE_TEST } from '../explain/iis-with-integers';
import { type Blamed, blamesFirmDemand, type InputBound, listInputBounds } from '../explain/restrictions';
import { groupBy } from '../facts';
import { NONE } from '../matrix/draft';
import type { Cause } from '../plan';
import { figure, listed } from '../wording';
import type { Commitment } from './commitments';
import { describeDecision } from './decisions';
import type { HedgeResult } from './result';
import type { Stack } from './stack';

type Explanation = Pick<HedgeResult, 'explanation' | 'causes' | 'blamesDemand'>;

/** A side of a tie, or a scenario's own input. */
type Member = Restriction &
  ({ readonly commitment: Commitment } | { readonly scenario: number; readonly own: InputBound });

const CURE = 'Lower Committed periods in Settings, loosen one of the causes, or take a scenario out of Hedge.';
const UNEXPLAINED = `Each scenario has a plan of its own, but no one set of committed decisions suits them all. ${CURE}`;
const NOT_NARROWED = ' Time ran out while narrowing this down, so some of the causes may play no part.';

/** For each commitment, the two sides of all its ties. `columns` are the stack's. */
function tieMembers({ ties, firstRow, scenarios }: Stack, columns: number): (Member & { commitment: Commitment })[][] {
  const sides = ties.flatMap(({ commitment }, at) => {
    const tie = { commitment, variable: columns + firstRow[scenarios.length] + at, bound: 0 };
    return [{ ...tie, side: 'lower', loose: -Infinity } as const, { ...tie, side: 'upper', loose: Infinity } as const];
  });
  return [...groupBy(sides, ({ commitment }) => commitment).values()];
}

function inputMembers({ matrices, firstColumn, firstRow }: Stack, columns: number): Member[][] {
  return matrices.flatMap((matrix, scenario) => {
    const count = matrix.problem.matrix.columns;
    const members = listInputBounds(matrix).map((own) => {
      const first = own.variable < count ? firstColumn[scenario] : columns + firstRow[scenario] - count;
      return { ...own, variable: first + own.variable, scenario, own };
    });
    return [...groupBy(members, ({ own }) => own.input.cell).values()];
  });
}

function causesIn({ scenarios }: Stack, blamed: readonly (readonly Blamed[])[]): Cause[] {
  const causes = scenarios.flatMap(({ name, matrix }, scenario) =>
    describeCauses(blamed[scenario], matrix.draft.model.periods).map((cause) => ({ ...cause, name })),
  );
  return [...groupBy(causes, ({ cell, text }) => cell + text).values()].map((same) => ({
    cell: same[0].cell,
    text: `In ${listed(same.map(({ name }) => name))}: ${same[0].text}`,
  }));
}

/** A decision that a scenario lacks is 0 in all. No cell says so, so the scenario's row of Hedge stands for it. */
function causesOfAbsence({ scenarios }: Stack, commitments: readonly Commitment[]): Cause[] {
  const absent = groupBy(commitments, ({ columns }) => columns.indexOf(NONE));
  return scenarios.flatMap(({ name, cell }, scenario) => {
    const lacked = absent.get(scenario);
    return lacked ? { cell, text: `${name} does not have ${named(lacked)}, so no scenario may use that.` } : [];
  });
}

function named(commitments: readonly Commitment[]): string {
  return listed(commitments.map(({ decision }) => `"${describeDecision(decision)}"`));
}

/** "Boom needs at least 80, but Slump allows at most 50", where that is the whole of it. */
function tellRanges({ scenarios }: Stack, { columns }: Commitment, deadline: number): string {
  const [least, most] = [1, -1].map((sign) => {
    const ends = scenarios.map(({ name, matrix }, scenario) => {
      const column = columns[scenario];
      if (column === NONE) return { name, amount: 0 };
      const problem = withoutCosts(relaxDecisions(matrix));
      problem.cost[column] = sign;
      const point = findPoint(problem, deadline);
      return {
        name,
        amount: typeof point === 'string' ? -sign * Infinity : point.x[column] * matrix.draft.unit(column),
      };
    });
    return ends.reduce((tightest, end) => (sign * end.amount > sign * tightest.amount ? end : tightest));
  });
  if (least.amount <= most.amount) return '';
  const allowed = most.amount > 0 ? `at most ${figure(most.amount)}` : 'none';
  return `: ${least.name} needs at least ${figure(least.amount)}, but ${most.name} allows ${allowed}`;
}

function explainMembers(stack: Stack, members: readonly Member[], deadline: number): Explanation {
  const commitments = [...new Set(members.flatMap((member) => ('commitment' in member ? member.commitment : [])))];
  const blamed = stack.scenarios.map((_, scenario) =>
    members.flatMap((member) => ('own' in member && member.scenario === scenario ? member.own : [])),
  );
  const causes = [...causesIn(stack, blamed), ...causesOfAbsence(stack, commitments)];
  const blamesDemand = stack.matrices.some(({ draft }, scenario) => blamesFirmDemand(draft.model, blamed[scenario]));
  const ranges = commitments.length === 1 ? tellRanges(stack, commitments[0], deadline) : '';
  const story =
    commitments.length === 0
      ? 'A scenario has no plan even by itself.'
      : `No one choice of ${named(commitments)} suits every scenario${ranges}. ${CURE}`;
  return { explanation: story, causes, ...(blamesDemand && { blamesDemand }) };
}

/** Where only whole numbers stand in the way there is no certificate, and each test is a search. */
function explainWholeNumbers(stack: Stack, deadline: number): Explanation {
  const problem = stack.join(anyPlanProblem);
  const ties = tieMembers(stack, problem.matrix.columns);
  const firstFree = problem.matrix.columns + stack.firstRow[stack.scenarios.length] + stack.ties.length;
  const { items, irreducible } = deletionFilter(
    ties,
    (kept) => {
      const bounds = boundsOf(problem);
      bounds.lower.fill(-Infinity, firstFree);
      bounds.upper.fill(Infinity, firstFree);
      const keeps = new Set(kept);
      loosen(bounds, ties.filter((tie) => !keeps.has(tie)).flat());
      const point = findPoint(withBounds(problem, bounds), shareOfTime(deadline, SHARE_OF_ONE_TEST));
      return point === 'infeasible' ? kept : point === 'unknown' ? point : 'feasible';
    },
    deadline,
  );
  const commitments = items.map(([{ commitment }]) => commitment);
  if (commitments.length === 0) return { explanation: UNEXPLAINED, causes: [] };
  const blamed = stack.matrices.map((matrix, scenario) => {
    const levels = new Set(commitments.map(({ columns }) => columns[scenario]).filter((column) => column !== NONE));
    const indicators = matrix.draft.bigMs.flatMap(({ level, indicator }) => (levels.has(level) ? indicator : []));
    return [...levels, ...indicators].flatMap((variable) =>
      (['lower', 'upper'] as const)
        .flatMap((side) => matrix.boundInputs(variable, side).map((input): Blamed => ({ input, variable, side })))
        .concat(matrix.wholeInputs(variable).map((input) => ({ input, variable, side: 'upper' }))),
    );
  });
  return {
    explanation:
      `With batches, setups and minimum runs, no one choice of ${named(commitments)} suits every scenario. ` +
      CURE +
      (irreducible ? '' : NOT_NARROWED),
    causes: [...causesIn(stack, blamed), ...causesOfAbsence(stack, commitments)],
  };
}

/** For a stack that is known to have no plan. */
export function explainNoHedge(stack: Stack, deadline: number): Explanation {
  const problem = stack.join(relaxDecisions);
  const { columns } = problem.matrix;
  const groups: Member[][] = [...inputMembers(stack, columns), ...tieMembers(stack, columns)];
  const conflict = findIis(problem, groups, shareOfTime(deadline, 0.5));
  if (conflict === 'feasible' && stack.hasWholeNumbers) return explainWholeNumbers(stack, deadline);
  if (typeof conflict === 'string') return { explanation: UNEXPLAINED, causes: [] };
  const { explanation, ...rest } = explainMembers(stack, conflict.rules, deadline);
  return { explanation: explanation + (conflict.irreducible ? '' : NOT_NARROWED), ...rest };
}
