import type { Given } from '../model';
import type { LowerOrUpper } from '../planning-matrix';
import { grown } from './grown';
import type { Owner, Subject } from './subject';
import { type Role, Traces } from './traces';

/** The rows, or the columns, of a draft. The arrays of numbers are longer than `count`, and move as they grow. */
export class Variables {
  readonly subject: Subject[] = [];
  readonly traces = new Traces();
  period: Int32Array = new Int32Array(256);
  lower: Float64Array = new Float64Array(256);
  upper: Float64Array = new Float64Array(256);
  cost: Float64Array = new Float64Array(256);

  get count(): number {
    return this.subject.length;
  }

  add(subject: Subject, period: number, lower: number, upper: number): number {
    const index = this.subject.push(subject) - 1;
    if (index === this.period.length) this.grow(2 * index);
    this.period[index] = period;
    this.lower[index] = lower;
    this.upper[index] = upper;
    return index;
  }

  /** Sets a bound to `given` times `scale`, if it is given and limits anything. */
  bound(index: number, side: LowerOrUpper, field: string, given: Given | undefined, scale = 1, owner?: Owner): void {
    if (given === undefined || !Number.isFinite(given.value)) return;
    (side === 'lower' ? this.lower : this.upper)[index] = given.value * scale + 0;
    this.trace(index, side, field, given, scale, owner);
  }

  /** The input is the variable's own unless another `owner` is named. */
  trace(index: number, role: Role, field: string, given: Given, scale: number, owner?: Owner): void {
    const subject = owner?.subject ?? this.subject[index];
    this.traces.add(index, role, subject, owner?.period ?? this.period[index], field, given, scale);
  }

  private grow(size: number): void {
    this.period = grown(this.period, size);
    this.lower = grown(this.lower, size);
    this.upper = grown(this.upper, size);
    this.cost = grown(this.cost, size);
  }
}
