import { MOST_IDLE_BYTES, MOST_IDLE_KERNELS } from '../tuning/simplex';
import { KERNEL_BASE64 } from './kernel-binary';
import type { KernelExports } from './kernel-exports';
import type { ScaledProblem } from './scaling';

let compiled: WebAssembly.Module | undefined;
const idle: Kernel[] = [];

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
    return idle.pop() ?? new Kernel();
  }

  release(): void {
    this.tick = undefined;
    if (idle.length < MOST_IDLE_KERNELS && this.call.memory.buffer.byteLength <= MOST_IDLE_BYTES) idle.push(this);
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

  /** Replaces the problem, and starts from the basis of slacks. */
  load(problem: ScaledProblem): void {
    const { rows, columns, start, index, value } = problem.matrix;
    this.rows = rows;
    this.columns = columns;
    this.entries = start[columns];
    this.costUnit = problem.costUnit;
    this.call.allocate(rows, columns, this.entries, problem.costUnit);
    const inside = this.problem();
    inside.matrix.start.set(start);
    inside.matrix.index.set(index.subarray(0, this.entries));
    inside.matrix.value.set(value.subarray(0, this.entries));
    for (const part of ['cost', 'lower', 'upper', 'unit'] as const) inside[part].set(problem[part]);
    this.call.start();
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
