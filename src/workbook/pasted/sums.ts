import type { Cell, Given } from '../../planning/model';
import { LINE_SUM_NOISE } from '../../planning/tolerances';

const CELLS_KEPT = 10;

/** Adds up lines, and keeps the cells of the first few. */
export class LineSum {
  private total = 0;
  private size = 0;
  private count = 0;
  private readonly cells: Cell[] = [];

  add(value: number, cell: Cell): this {
    this.total += value;
    this.size += Math.abs(value);
    if (this.count++ < CELLS_KEPT) this.cells.push(cell);
    return this;
  }

  /** Without the noise of binary fractions, so that neither the order of the lines nor a full return leaves a trace. */
  get value(): number {
    if (this.count === 1 || !Number.isFinite(this.total)) return this.total;
    return Math.abs(this.total) <= LINE_SUM_NOISE * this.size ? 0 : Number(this.total.toPrecision(13));
  }

  get cell(): Cell {
    return this.cells[0];
  }

  /** The sum, or a figure that stands on it. */
  given(value = this.value): Given {
    const { cell, cells, count } = this;
    return count === 1 ? { value, cell } : { value, cell, lines: { cells, count } };
  }
}

export function belowZero(what: string, { value }: LineSum): string {
  return `${what} comes to ${value.toLocaleString('en')}, which is below 0, so it counts as 0.`;
}
