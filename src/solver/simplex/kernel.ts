import type { Problem } from '../problem';
import type { SparseMatrix } from '../sparse/matrix';
import { MOST_IDLE_BYTES, MOST_IDLE_KERNELS } from '../tuning/simplex';
import { KERNEL_BASE64 } from './kernel-binary';
import type { KernelExports } from './kernel-exports';

/** A variable is its `unit` times its scaled value, and the objective `costUnit` times the scaled one. */
export interface ScaledProblem {
  readonly matrix: SparseMatrix;
  /** These four have an entry for each variable. */
  readonly cost: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly unit: Float64Array;
  readonly costUnit: number;
}

let compiled: WebAssembly.Module | undefined;
const idle: Kernel[] = [];
let collectGarbage: (() => void) | undefined;
let hasDroppedLarge = false;

/** Only a collection frees a kernel's memory. A host that can force one never holds a large kernel beside its successor. */
export function setGarbageCollector(collect: () => void): void {
  collectGarbage = collect;
}

function compile(): WebAssembly.Module {
  const text = atob(KERNEL_BASE64);
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < bytes.length; k++) bytes[k] = text.charCodeAt(k);
  return new WebAssembly.Module(bytes);
}

/** An instance of the WebAssembly kernel. A view of its memory is good only until the next call, which may grow it. */
export class Kernel {
  readonly call: KernelExports;
  /** Called every millisecond or so during a run; true stops it. */
  tick: (() => boolean) | undefined = undefined;
  private rows = 0;
  private columns = 0;
  private entries = 0;
  private costUnit = 1;

  private constructor() {
    const host = { tick: (): boolean => this.tick?.() ?? false };
    this.call = new WebAssembly.Instance((compiled ??= compile()), { host }).exports as unknown as KernelExports;
  }

  static acquire(): Kernel {
    if (hasDroppedLarge) collectGarbage?.();
    hasDroppedLarge = false;
    return idle.pop() ?? new Kernel();
  }

  release(): void {
    this.tick = undefined;
    if (this.call.memory.buffer.byteLength > MOST_IDLE_BYTES) hasDroppedLarge = true;
    else if (idle.length < MOST_IDLE_KERNELS) idle.push(this);
  }

  floats(address: number, length: number): Float64Array {
    return new Float64Array(this.call.memory.buffer, address >>> 0, length);
  }

  ints(address: number, length: number): Int32Array {
    return new Int32Array(this.call.memory.buffer, address >>> 0, length);
  }

  states(address: number): Uint8Array {
    return new Uint8Array(this.call.memory.buffer, address >>> 0, this.columns + this.rows);
  }

  /** Replaces the problem, scales it, and starts from the basis of slacks. */
  load(problem: Problem): void {
    const { columns } = problem.matrix;
    const inside = this.allocate(problem.matrix, 1);
    inside.cost.set(problem.cost);
    inside.lower.set(problem.columnLower);
    inside.lower.set(problem.rowLower, columns);
    inside.upper.set(problem.columnUpper);
    inside.upper.set(problem.rowUpper, columns);
    this.costUnit = this.call.chooseScale();
    // Entries that were 0 have gone.
    this.entries = this.problem().matrix.start[columns];
    this.call.start();
  }

  /** Likewise for one that is scaled already. */
  loadScaled(problem: ScaledProblem): void {
    const inside = this.allocate(problem.matrix, problem.costUnit);
    for (const part of ['cost', 'lower', 'upper', 'unit'] as const) inside[part].set(problem[part]);
    this.call.start();
  }

  private allocate({ rows, columns, start, index, value }: SparseMatrix, costUnit: number): ScaledProblem {
    this.rows = rows;
    this.columns = columns;
    this.entries = start[columns];
    this.costUnit = costUnit;
    this.call.allocate(rows, columns, this.entries, costUnit);
    const inside = this.problem();
    inside.matrix.start.set(start);
    inside.matrix.index.set(index.subarray(0, this.entries));
    inside.matrix.value.set(value.subarray(0, this.entries));
    return inside;
  }

  /** The problem as it now stands, as views. */
  problem(): ScaledProblem {
    const { call, rows, columns, entries, costUnit } = this;
    const variables = columns + rows;
    const start = this.ints(call.matrixStart(), columns + 1);
    const index = this.ints(call.matrixIndex(), entries);
    const value = this.floats(call.matrixValue(), entries);
    return {
      matrix: { rows, columns, start, index, value },
      cost: this.floats(call.scaledCosts(), variables),
      lower: this.floats(call.scaledLowers(), variables),
      upper: this.floats(call.scaledUppers(), variables),
      unit: this.floats(call.units(), variables),
      costUnit,
    };
  }
}
