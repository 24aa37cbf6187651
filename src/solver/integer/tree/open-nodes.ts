import { BYTES_PER_NODE } from '../../tuning/search';
import type { SavedBasis } from '../relaxation';

/** A part of the tree that is still to be searched. */
export interface TreeNode {
  /** No solution in it is better. */
  bound: number;
  /** A guess at its best solution. */
  readonly estimate: number;
  readonly depth: number;
  readonly path: Path;
  /** The parent's. */
  basis: SavedBasis | null;
  readonly parentObjective: number;
  /** How far the branch moves its column from the parent's optimum. */
  readonly distance: number;
  /** The length of the domain's trail at the parent. */
  readonly mark: number;
}

/** The bounds that set a node apart from its parent, as pairs of bound and value. The first pair is its branch. */
export interface Path {
  readonly previous: Path | null;
  readonly changes: number[];
}

/** A binary heap with the least bound on top. Once half its memory is used, new nodes go without their basis. */
export class OpenNodes {
  private readonly heap: TreeNode[] = [];
  private bytes = 0;

  constructor(private readonly mostBytes: number) {}

  get size(): number {
    return this.heap.length;
  }

  get isFull(): boolean {
    return this.bytes >= this.mostBytes;
  }

  get leastBound(): number {
    return this.heap.length > 0 ? this.heap[0].bound : Infinity;
  }

  push(node: TreeNode): void {
    if (2 * this.bytes > this.mostBytes) node.basis = null;
    this.bytes += bytesOf(node);
    this.moveUp(this.heap.length, node);
  }

  popLeastBound(): TreeNode {
    return this.removeAt(0);
  }

  /** The node with the best estimate among those near the top. */
  popMostPromising(): TreeNode {
    const { heap } = this;
    let best = 0;
    for (let at = Math.min(heap.length, 2048) - 1; at > 0; at--) if (heap[at].estimate < heap[best].estimate) best = at;
    return this.removeAt(best);
  }

  /** Returns the least bound of the nodes removed. */
  removeWhere(unwanted: (node: TreeNode) => boolean): number {
    let least = Infinity;
    this.bytes = 0;
    for (const node of this.heap.splice(0)) {
      if (unwanted(node)) least = Math.min(least, node.bound);
      else this.push(node);
    }
    return least;
  }

  private removeAt(at: number): TreeNode {
    const { heap } = this;
    const removed = heap[at];
    const last = heap.pop() as TreeNode;
    this.bytes -= bytesOf(removed);
    if (removed === last) return removed;
    for (let child = 2 * at + 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && comesFirst(heap[child + 1], heap[child])) child++;
      heap[at] = heap[child];
      at = child;
    }
    this.moveUp(at, last);
    return removed;
  }

  private moveUp(at: number, node: TreeNode): void {
    const { heap } = this;
    for (; at > 0 && comesFirst(node, heap[(at - 1) >> 1]); at = (at - 1) >> 1) heap[at] = heap[(at - 1) >> 1];
    heap[at] = node;
  }
}

function comesFirst(a: TreeNode, b: TreeNode): boolean {
  return a.bound !== b.bound ? a.bound < b.bound : a.estimate < b.estimate;
}

function bytesOf({ basis, path }: TreeNode): number {
  const basisBytes = basis ? 300 + basis.states.length + 8 * basis.tightCuts.length : 0;
  return BYTES_PER_NODE + basisBytes + 8 * (path.previous?.changes.length ?? 0);
}
