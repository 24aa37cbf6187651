// The ways to an answer, cheapest first. Each hands over to the next unless its answer holds for the problem as given.
import { withoutCosts } from './analysis/restriction';
import { checkOptimum, checkRay } from './check-answer';
import { isBasisOf, withoutDistantBounds } from './distant-bounds';
import { leastViolation } from './least-violation';
import { LpRun, type LpRunOptions } from './lp-run';
import { isWorthPresolving } from './presolve/census';
import { presolve } from './presolve/presolve';
import type { Basis, LpOptions, LpSolution, Problem } from './problem';
import { Simplex, type SimplexStatus } from './simplex/simplex';
import { countNonzeros } from './sparse/matrix';
import { PROVED_VIOLATION, ROUNDING_SHARE } from './tolerances';
import {
  LEAST_ATTEMPT_WORK,
  LEAST_WARM_WORK,
  PROOF_WORK,
  WARM_PROBE_SHARE,
  WARM_SHARE,
  WARM_WORK,
} from './tuning/simplex';

type Method = NonNullable<LpOptions['method']>;

/** Solves a linear program; whole-number marks are ignored. Every verdict has been checked against `problem`. */
export function solveLp(problem: Problem, options: LpRunOptions = {}): LpSolution {
  const run = new LpRun(problem, options);
  const { basis, coldWork } = options;
  const warm =
    basis &&
    (coldWork && coldWork > LEAST_WARM_WORK
      ? solveWarmIfQuicker(problem, basis, run, coldWork)
      : solveFrom(problem, basis, run, coldWork ? LEAST_WARM_WORK : budget(problem, WARM_WORK)));
  const solution = warm ?? solveOpen(problem, run) ?? solveCold(problem, run);
  return solution.status === 'optimal' ? { ...solution, work: run.work } : solution;
}

function budget({ matrix }: Problem, perEntry: number): number {
  return LEAST_ATTEMPT_WORK + perEntry * (countNonzeros(matrix) + matrix.rows + matrix.columns);
}

function solveOn(problem: Problem, run: LpRun, iterate: (simplex: Simplex) => SimplexStatus): LpSolution | undefined {
  const simplex = new Simplex(problem);
  const solution = conclude(problem, simplex, iterate(simplex), run);
  const { takeSimplex } = run.options;
  if (takeSimplex && solution?.status === 'optimal' && problem === run.problem) takeSimplex(simplex);
  else simplex.release();
  return solution;
}

function solveFrom(problem: Problem, basis: Basis, run: LpRun, workLimit?: number): LpSolution | undefined {
  return solveOn(problem, run, (simplex) => {
    simplex.setBasis(basis);
    return run.iterate(simplex, { workLimit });
  });
}

/** Each violation takes about a pivot, and the first few pivots show what one costs. */
function solveWarmIfQuicker(problem: Problem, basis: Basis, run: LpRun, coldWork: number): LpSolution | undefined {
  return solveOn(problem, run, (simplex) => {
    simplex.setBasis(basis);
    const violations = simplex.countViolations();
    const { work } = simplex;
    const status = run.iterate(simplex, { workLimit: WARM_PROBE_SHARE * coldWork });
    const expected = (violations * (simplex.work - work)) / simplex.iterations;
    const isWorthIt = status === 'stopped' && expected < WARM_SHARE * coldWork;
    return isWorthIt ? run.iterate(simplex, { workLimit: WARM_SHARE * coldWork }) : status;
  });
}

/** Without its distant bounds, if it has any and they turn out not to matter. */
function solveOpen(problem: Problem, run: LpRun): LpSolution | undefined {
  const open = withoutDistantBounds(problem);
  const solution = open && solveCold(open, run);
  if (solution?.status === 'infeasible' || solution?.status === 'stopped') return solution;
  if (solution?.status !== 'optimal') return undefined;
  const optimum = isBasisOf(problem, solution.basis) ? checkOptimum(problem, solution, run.iterations) : undefined;
  return optimum ?? solveFrom(problem, solution.basis, run);
}

function solveCold(problem: Problem, run: LpRun): LpSolution {
  const { method = 'auto', presolve: reduce = isWorthPresolving(problem) } = run.options;
  const first = reduce ? solveReduced(problem, method, run) : solveWhole(problem, method, run);
  // The other method takes another path, which may go round what the first ran into.
  return (
    first ??
    proveInfeasible(problem, run) ??
    solveWhole(problem, 'dual', run) ??
    solveWhole(problem, 'primal', run) ?? { status: 'failed', iterations: run.iterations }
  );
}

function solveWhole(problem: Problem, method: Method, run: LpRun): LpSolution | undefined {
  return solveOn(problem, run, (simplex) => run.iterate(simplex, { method }));
}

/** Reductions have tolerances of their own, so only an optimum is taken from them, and that is checked. */
function solveReduced(problem: Problem, method: Method, run: LpRun): LpSolution | undefined {
  const presolved = presolve(problem);
  if (presolved.status !== 'reduced') return undefined;
  run.report('presolve');
  const simplex = new Simplex(presolved.problem);
  const status = run.iterate(simplex, { method });
  const optimum = status === 'optimal' ? simplex.vertex() : undefined;
  simplex.release();
  if (status === 'stopped') return { status, iterations: run.iterations };
  if (!optimum) return undefined;
  const vertex = presolved.postsolve(optimum);
  return checkOptimum(problem, vertex, run.iterations) ?? solveFrom(problem, vertex.basis, run);
}

/** Without costs the dual simplex stays sparse and soon finds a plain conflict. A narrow one is a problem in itself. */
function proveInfeasible(problem: Problem, run: LpRun): LpSolution | undefined {
  const costless = withoutCosts(problem);
  const quick = solveOn(costless, run, (simplex) => run.iterate(simplex, { workLimit: budget(problem, PROOF_WORK) }));
  if (quick) return quick.status === 'optimal' ? undefined : quick;
  const least = solveReduced(leastViolation(problem), 'auto', run);
  if (least?.status !== 'optimal') return undefined;
  const size = least.rowActivity.reduce((sum, level, i) => sum + Math.abs(level * least.rowDual[i]), 0);
  if (least.objective <= PROVED_VIOLATION + ROUNDING_SHARE * size) return undefined;
  return { status: 'infeasible', iterations: run.iterations, farkas: least.rowDual };
}

/** Undefined where the run has not settled the matter, and there is time to try another way. */
function conclude(problem: Problem, simplex: Simplex, status: SimplexStatus, run: LpRun): LpSolution | undefined {
  const { iterations } = run;
  if (status === 'optimal') {
    const optimum = checkOptimum(problem, simplex.vertex(), iterations);
    return optimum ?? (simplex.tightenTolerances() ? conclude(problem, simplex, run.iterate(simplex), run) : undefined);
  }
  if (status === 'infeasible') return { status, iterations, farkas: simplex.farkas() };
  if (status === 'unbounded') {
    const ray = simplex.ray();
    if (checkRay(problem, ray)) return { status, iterations, ray };
  }
  return run.clock.isUp() ? { status: 'stopped', iterations } : undefined;
}
