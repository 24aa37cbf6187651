import {
  MOST_BACKTRACKS,
  MOST_BACKTRACKS_WITHOUT_SOLUTION,
  SPARE_DEPTH,
  UP_FIRST,
  WORK_PER_NODE,
} from '../../tuning/search';
import type { Separation } from '../cuts/separation';
import type { Heuristics } from '../heuristics/heuristics';
import { lowerBound, upperBound } from '../model/domain';
import type { Search } from '../search';
import { type NodeEnd, NodeSolver } from './node-solver';
import { OpenNodes, type Path, type TreeNode } from './open-nodes';
import type { RootReducedCosts } from './reduced-cost-fixing';

/**
 * Branch and bound. The best open node starts a *plunge*, a short depth-first search in which each relaxation starts
 * from the last. When the open nodes fill their memory, plunges run to their end and so add no more.
 */
export class Tree {
  private readonly open: OpenNodes;
  /** The unsearched branches of the present plunge, deepest last. */
  private readonly stack: TreeNode[] = [];
  /** The least bound of the nodes left unsearched: within the gap, or beyond what the simplex could solve. */
  private leftBound = Infinity;
  private readonly solver: NodeSolver;
  private plunges = 0;
  private appliedCutoff = Infinity;

  constructor(
    private readonly search: Search,
    private readonly separation: Separation,
    private readonly heuristics: Heuristics,
    private readonly rootReducedCosts: RootReducedCosts,
    rootWork: number,
  ) {
    this.open = new OpenNodes(search.task.mostBytes);
    this.solver = new NodeSolver(search, separation, heuristics, rootWork);
    const bound = Math.max(search.incumbent.bound, search.roundUp(search.relaxation.objective));
    const path = { previous: null, changes: [] };
    this.open.push({ bound, estimate: bound, depth: 0, path, basis: null, parentObjective: 0, distance: 0, mark: 0 });
  }

  /** True if it broke off because `shouldRestart` said so. */
  run(shouldRestart: () => boolean): boolean {
    const { search, open } = this;
    for (;;) {
      search.domain.undo(0);
      this.useCutoff();
      search.incumbent.raiseBound(Math.min(open.leastBound, this.leftBound));
      if (open.size === 0 || search.incumbent.proved || search.exhausted) return false;
      if (shouldRestart()) return true;
      this.plunge(++this.plunges % 4 === 2 ? open.popMostPromising() : open.popLeastBound());
    }
  }

  private useCutoff(): void {
    const { cutoff, incumbent } = this.search;
    if (cutoff >= this.appliedCutoff) return;
    this.appliedCutoff = cutoff;
    const anyBetter = this.rootReducedCosts.apply();
    const least = this.open.removeWhere(
      (node) => !anyBetter || node.bound > cutoff || incumbent.isWithinGap(node.bound),
    );
    if (anyBetter) this.leave(least);
  }

  private leave(bound: number): void {
    if (bound <= this.search.cutoff) this.leftBound = Math.min(this.leftBound, bound);
  }

  private plunge(first: TreeNode): void {
    const { search, stack } = this;
    this.separation.removeOldCuts();
    this.enter(first);
    let backtracks = 0;
    for (let node = first; ;) {
      this.visit(node, node === first);
      this.heuristics.searchNeighbourhoods();
      if (stack.at(-1)?.path.previous !== node.path) backtracks++;
      const next = this.nextInPlunge(backtracks);
      if (!next) break;
      search.domain.undo(next.mark);
      if (next.path.previous !== node.path && next.basis) search.relaxation.restoreBasis(next.basis);
      search.domain.tighten(next.path.changes[0], next.path.changes[1]);
      node = next;
    }
    for (const node of stack.splice(0)) this.open.push(node);
  }

  private visit(node: TreeNode, startsPlunge: boolean): void {
    const { meter, domain, model } = this.search;
    meter.nodes++;
    meter.work += WORK_PER_NODE;
    const end = this.solver.solve(node, startsPlunge);
    if (end.kind === 'closed') return;
    if (end.kind === 'left' || node.depth >= SPARE_DEPTH + model.columns) return this.leave(node.bound);
    if (node.depth === 0) domain.commit();
    this.branch(node, end);
  }

  private nextInPlunge(backtracks: number): TreeNode | undefined {
    const { search, stack, open } = this;
    const { cutoff, incumbent, emphasis } = search;
    while (stack.length > 0 && incumbent.isWithinGap(stack[stack.length - 1].bound)) {
      this.leave((stack.pop() as TreeNode).bound);
    }
    if (stack.length === 0 || search.exhausted) return undefined;
    if (open.isFull) return stack.pop();
    if (backtracks > (cutoff === Infinity ? MOST_BACKTRACKS_WITHOUT_SOLUTION : MOST_BACKTRACKS)) return undefined;
    const least = Math.min(open.leastBound, stack[0].bound);
    return stack[stack.length - 1].bound <= least + emphasis.plungeShare * (cutoff - least) ? stack.pop() : undefined;
  }

  private enter(node: TreeNode): void {
    const { domain, relaxation } = this.search;
    for (let path: Path | null = node.path; path; path = path.previous) {
      for (let k = 0; k < path.changes.length; k += 2) domain.tighten(path.changes[k], path.changes[k + 1]);
    }
    this.search.meter.work += 30 * node.depth;
    if (domain.propagate() && node.basis) relaxation.restoreBasis(node.basis);
  }

  /** Puts both branches on the stack, the one to go into first on top. */
  private branch(node: TreeNode, { column, below, fractional }: Extract<NodeEnd, { kind: 'branch' }>): void {
    const { relaxation, pseudocosts, domain } = this.search;
    const { x, objective } = relaxation;
    let estimate = objective;
    for (const j of fractional) {
      if (j === column) continue;
      const fraction = x[j] - Math.floor(x[j]);
      estimate += Math.min(
        fraction * pseudocosts.gain(upperBound(j)),
        (1 - fraction) * pseudocosts.gain(lowerBound(j)),
      );
    }
    const basis = relaxation.saveBasis();
    const child = (bound: number, value: number): TreeNode => {
      const distance = fractional.length > 0 ? Math.abs(value - x[column]) : 0;
      return {
        bound: node.bound,
        estimate: estimate + distance * pseudocosts.gain(bound),
        depth: node.depth + 1,
        path: { previous: node.path, changes: [bound, value] },
        basis,
        parentObjective: objective,
        distance,
        mark: domain.trail.length,
      };
    };
    const down = child(upperBound(column), below);
    const up = child(lowerBound(column), below + 1);
    const rootLean = x[column] - this.search.rootX[column];
    if (x[column] - below + rootLean >= UP_FIRST) this.stack.push(down, up);
    else this.stack.push(up, down);
  }
}
