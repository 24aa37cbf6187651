import { SPARE_PASSES } from '../../tuning/search';
import type { Separation } from '../cuts/separation';
import type { Heuristics } from '../heuristics/heuristics';
import { objectiveTolerance } from '../incumbent';
import type { Search } from '../search';
import { Branching } from './branching';
import type { TreeNode } from './open-nodes';
import { fixByReducedCosts } from './reduced-cost-fixing';

export type NodeEnd =
  /** It holds no better solution that has not been offered. */
  | { readonly kind: 'closed' }
  /** It is not searched further, and its bound stays in the result. */
  | { readonly kind: 'left' }
  /** The branches are `column <= below` and `column >= below + 1`. */
  | {
      readonly kind: 'branch';
      readonly column: number;
      readonly below: number;
      readonly fractional: readonly number[];
    };

const CLOSED: NodeEnd = { kind: 'closed' };
const LEFT: NodeEnd = { kind: 'left' };

/** Solves one node, whose bounds are in the domain, as far as the choice of a branch. It raises the node's bound. */
export class NodeSolver {
  private readonly branching: Branching;

  constructor(
    private readonly search: Search,
    private readonly separation: Separation,
    private readonly heuristics: Heuristics,
    rootWork: number,
  ) {
    this.branching = new Branching(search, rootWork);
  }

  solve(node: TreeNode, startsPlunge: boolean): NodeEnd {
    const { search } = this;
    const { domain, relaxation, model } = search;
    const tighten = (bound: number, value: number): void => {
      const mark = domain.trail.length;
      domain.tighten(bound, value);
      if (domain.trail.length > mark) node.path.changes.push(bound, value);
    };
    for (let pass = 0; pass < SPARE_PASSES + model.columns; pass++) {
      const end = this.solveRelaxation(node, pass === 0);
      if (end) return end;
      const fractional = model.fractionalColumns(relaxation.x);
      if (fractional.length === 0) return this.settle(node);
      if (pass === 0 && this.separation.cutNode(fractional, startsPlunge)) continue;
      if (pass <= 1 && this.heuristics.visitNode(fractional, startsPlunge)) continue;
      fixByReducedCosts(search, tighten);
      if (!domain.propagate()) return CLOSED;
      if (fractional.some((j) => relaxation.x[j] < domain.lower[j] || relaxation.x[j] > domain.upper[j])) {
        if (relaxation.isBehindDomain(fractional)) continue;
        return this.branchOnNearlyWhole();
      }
      const choice = this.branching.choose(fractional);
      if (choice.kind === 'branch') {
        return { kind: 'branch', column: choice.column, below: Math.floor(relaxation.x[choice.column]), fractional };
      }
      tighten(choice.bound, choice.value);
    }
    return domain.propagate() ? this.branchOnNearlyWhole() : CLOSED;
  }

  /** Null where the relaxation has an optimum that is worth going on with. */
  private solveRelaxation(node: TreeNode, isFirst: boolean): NodeEnd | null {
    const { search } = this;
    const { domain, relaxation, pseudocosts, cutoff } = search;
    const learns = isFirst && node.distance > 0;
    const branch = node.path.changes[0];
    const mark = domain.trail.length;
    const status = search.solve();
    if (learns) pseudocosts.recordInferences(branch, domain.trail.length - mark);
    if (status === 'infeasible' || status === 'cutoff') {
      if (learns) pseudocosts.recordDeadEnd(branch);
      if (learns && status === 'cutoff')
        pseudocosts.recordGain(branch, (cutoff - node.parentObjective) / node.distance);
      return CLOSED;
    }
    if (status !== 'optimal') return LEFT;
    if (learns) pseudocosts.recordGain(branch, (relaxation.objective - node.parentObjective) / node.distance);
    node.bound = Math.max(node.bound, search.roundUp(relaxation.objective));
    return search.incumbent.isWithinGap(node.bound) || search.exhausted ? LEFT : null;
  }

  /** The optimum looks whole. It closes the node only if it is as good once its whole numbers are rounded. */
  private settle(node: TreeNode): NodeEnd {
    const { search } = this;
    const objective = search.offer(search.relaxation.x);
    if (objective <= node.bound + 10 * objectiveTolerance(node.bound)) return CLOSED;
    if (search.incumbent.isWithinGap(node.bound)) return LEFT;
    const end = this.branchOnNearlyWhole();
    // With every column fixed the check has the last word, unless presolve has put this point in the place of others.
    return end === LEFT && search.task.plain && !Number.isNaN(objective) ? CLOSED : end;
  }

  /** Branches on the column whose distance from a whole number, however small, does most to the rows. */
  private branchOnNearlyWhole(): NodeEnd {
    const { domain, model, relaxation } = this.search;
    const { start, value } = model.problem.matrix;
    let column = -1;
    let largest = -1;
    for (const j of model.integerColumns) {
      if (domain.isFixed(j)) continue;
      let size = Math.abs(model.problem.cost[j]);
      for (let k = start[j]; k < start[j + 1]; k++) size = Math.max(size, Math.abs(value[k]));
      const effect = size * (Math.abs(relaxation.x[j] - Math.round(relaxation.x[j])) + Number.EPSILON);
      if (effect > largest) {
        largest = effect;
        column = j;
      }
    }
    if (column < 0) return LEFT;
    const below = Math.min(Math.max(Math.floor(relaxation.x[column]), domain.lower[column]), domain.upper[column] - 1);
    return { kind: 'branch', column, below, fractional: [] };
  }
}
