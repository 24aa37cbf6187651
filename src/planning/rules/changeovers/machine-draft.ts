import { joinNames } from '../../facts';
import { BLANK } from '../../grid';
import type { Kind } from '../../kinds';
import { type Draft, NONE } from '../../matrix/draft';
import type { Subject } from '../../matrix/subject';
import type { Given } from '../../model';
import type { Keys } from '../../planning-matrix';
import type { Resources } from '../resources/matrix';
import { NEVER } from './kinds';
import { type ChangeoverMachine, type ChangeTerms, isForbidden } from './machines';

/** A column with its coefficient. One that is NONE stands for 0. */
export type RowTerm = readonly [column: number, times: number];

/** Adds one machine's rows and columns to the draft. */
export class MachineDraft {
  private readonly subjects = new Map<string, Subject>();

  constructor(
    readonly draft: Draft,
    private readonly resources: Resources,
    readonly machine: ChangeoverMachine,
  ) {}

  /** The keys of a state, or of a change between two. */
  keys(state: number, from?: number): Keys {
    const { states } = this.machine;
    return from === undefined ? { to: states[state] } : { from: states[from], to: states[state] };
  }

  subject(kind: Kind, keys: Keys): Subject {
    const { resource, location } = this.machine;
    const id = joinNames(kind.name, ...Object.values(keys));
    const subject =
      this.subjects.get(id) ?? this.draft.subject(kind, 'changeovers', resource, location, { resource, ...keys });
    this.subjects.set(id, subject);
    return subject;
  }

  indicator(kind: Kind, keys: Keys, period: number): number {
    return this.draft.addIndicator(this.subject(kind, keys), period);
  }

  amount(kind: Kind, keys: Keys, period: number, most: number): number {
    return this.draft.columns.add(this.subject(kind, keys), period, 0, most);
  }

  atMost(kind: Kind, keys: Keys, period: number, terms: readonly RowTerm[], most = 0): number {
    return this.row(this.draft.addRow(this.subject(kind, keys), period, -Infinity, most), terms);
  }

  equal(kind: Kind, keys: Keys, period: number, terms: readonly RowTerm[], sum = 0): number {
    return this.row(this.draft.addRow(this.subject(kind, keys), period, sum, sum), terms);
  }

  /** Makes the indicator a change on these terms. A forbidden one stays in the matrix, so that it can be blamed. */
  charge(column: number, terms: ChangeTerms): void {
    const { draft, machine } = this;
    const [subject, period] = [draft.columns.subject[column], draft.columns.period[column]];
    const owner = { subject, period: BLANK };
    const { time, cost } = terms;
    if (time && isForbidden(terms)) {
      const row = this.row(draft.addRow(draft.sibling(NEVER, subject), period, -Infinity, 0), [[column, 1]]);
      return draft.rows.trace(row, 'upper', 'time', asBan(time), 0, owner);
    }
    if (time?.value) {
      this.resources.use(machine.resource, machine.location, period, column, time.value);
      draft.columns.trace(column, 'whole', 'time', time, 0, owner);
    }
    draft.charge(column, 'cost', cost);
    if (cost?.value) draft.columns.trace(column, 'whole', 'cost', cost, 0, owner);
  }

  /** With all the overtime that it may have. What investments could add is not worked out. */
  mostCapacity(period: number): number {
    const { resource, location } = this.machine;
    const facts = this.resources.facts.get(resource);
    if (!facts || this.draft.model.investments.some((row) => row.resource?.value === resource)) return Infinity;
    const spot = { location, period };
    const overtime = facts.get('overtimeMax', spot)?.value ?? (facts.get('overtimeCost', spot) ? Infinity : 0);
    return (facts.get('capacity', spot)?.value ?? 0) + overtime;
  }

  private row(row: number, terms: readonly RowTerm[]): number {
    for (const [column, times] of terms) if (column !== NONE) this.draft.entries.add(row, column, times);
    return row;
  }
}

/** An input that rules something out, as a bound of 0 on it. */
export function asBan({ cell }: Pick<Given, 'cell'>): Given {
  return { value: 0, cell };
}

export function each(columns: readonly number[], times: number): RowTerm[] {
  return columns.map((column) => [column, times]);
}
