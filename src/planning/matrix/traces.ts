import type { Given } from '../model';
import type { LowerOrUpper } from '../planning-matrix';
import { grown } from './grown';
import type { Owner, Subject } from './subject';

export type Role = LowerOrUpper | 'cost' | 'whole';

/** An input's part in a row or column. */
export interface Trace extends Owner {
  readonly role: Role;
  readonly field: string;
  readonly given: Given;
  readonly scale: number;
}

/** What a run of traces has in common. */
type Source = Pick<Trace, 'role' | 'subject' | 'field'>;

/** How far back to look for the source of the period before. */
const RECENT_SOURCES = 8;

/** The inputs behind the rows, or the columns: a list for each, linked from its last trace back. */
export class Traces {
  private readonly sources: Source[] = [];
  private readonly given: Given[] = [];
  private source: Int32Array = new Int32Array(256);
  private period: Int32Array = new Int32Array(256);
  private scale: Float64Array = new Float64Array(256);
  /** Positions count from 1, so that 0 ends a list. */
  private earlier: Int32Array = new Int32Array(256);
  private last: Int32Array = new Int32Array(256);

  add(index: number, role: Role, subject: Subject, period: number, field: string, given: Given, scale: number): void {
    const at = this.given.push(given) - 1;
    if (at === this.source.length) this.grow(2 * at);
    if (index >= this.last.length) this.last = grown(this.last, 2 * index);
    this.source[at] = this.sourceOf(role, subject, field);
    this.period[at] = period;
    this.scale[at] = scale;
    this.earlier[at] = this.last[index];
    this.last[index] = at + 1;
  }

  /** In the order in which they were added. */
  of(index: number, role: Role): Trace[] {
    const traces: Trace[] = [];
    for (let at = (this.last[index] ?? 0) - 1; at >= 0; at = this.earlier[at] - 1) {
      const { role: own, subject, field } = this.sources[this.source[at]];
      if (own !== role) continue;
      traces.push({ role, subject, field, period: this.period[at], given: this.given[at], scale: this.scale[at] });
    }
    return traces.reverse();
  }

  private sourceOf(role: Role, subject: Subject, field: string): number {
    const { sources } = this;
    for (let k = sources.length - 1; k >= 0 && k >= sources.length - RECENT_SOURCES; k--) {
      if (sources[k].subject === subject && sources[k].field === field && sources[k].role === role) return k;
    }
    return sources.push({ role, subject, field }) - 1;
  }

  private grow(size: number): void {
    this.source = grown(this.source, size);
    this.period = grown(this.period, size);
    this.scale = grown(this.scale, size);
    this.earlier = grown(this.earlier, size);
  }
}
