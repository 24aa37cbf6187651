import { groupBy, joinNames, type Spot } from '../../facts';
import { BLANK } from '../../grid';
import type { Draft } from '../../matrix/draft';
import type { Subject } from '../../matrix/subject';
import type { Given, LimitKind, LimitRow } from '../../model';
import { phrase } from '../../wording';
import { Groups } from '../groups';
import { NAMES_OF_KIND } from './names-of-kind';

/** A row of Limits with a Kind. */
export interface LimitTerm extends Spot {
  readonly limit: string;
  readonly kind: Given<LimitKind>;
  /** One thing, or all. A row that names a group gives a term for each member. */
  readonly name: string | undefined;
  readonly row: LimitRow;
  readonly weight: number;
  /** More of it can help to meet the limit. */
  readonly rewarded: boolean;
}

export function termsOf({ model, grid }: Draft): LimitTerm[] {
  const groups = new Groups(model);
  return [...groupBy(model.limits, (row) => row.limit)].flatMap(([limit, rows]) => {
    const has = (side: 'min' | 'max'): boolean => rows.some((row) => Number.isFinite(row[side]?.value));
    const [hasMin, hasMax] = [has('min'), has('max')];
    return rows.flatMap((row) => {
      const { kind, name, weight, location, period } = row;
      if (kind === undefined) return [];
      const times = weight?.value ?? 1;
      const spot = { location: grid.location(location), period: grid.period(period) };
      const names = name ? groups.membersOf(NAMES_OF_KIND[kind.value], name.value) : [undefined];
      const rewarded = times > 0 ? hasMin : hasMax;
      return names.map((each) => ({ limit, kind, name: each, row, weight: times, rewarded, ...spot }));
    });
  });
}

export function termCovers(term: Spot, location: number, period: number): boolean {
  return (term.location === BLANK || term.location === location) && (term.period === BLANK || term.period === period);
}

/** Enters each column that a term counts in the row that `rowOf` gives for its limit. */
export function addTerms(draft: Draft, rowOf: Map<string, (location: number, period: number) => number>): void {
  const { columns, rows, entries } = draft;
  const all = termsOf(draft);
  const unused = new Map(all.map((term) => [term.row, term]));
  const terms = groupBy(all, (term) => joinNames(term.kind.value, term.name));
  const known = new Map<Subject, LimitTerm[]>();
  const count = (subject: Subject, period: number, column: number, amount: number): void => {
    let own = known.get(subject);
    if (own === undefined) {
      const kind = subject.kind.countedAs;
      own = [subject.name, undefined].flatMap((name) => terms.get(joinNames(kind, name)) ?? []);
      for (const term of own) unused.delete(term.row);
      own = own.filter((term) => termCovers(term, subject.location, term.period));
      known.set(subject, own);
    }
    for (const term of own) {
      const row = termCovers(term, subject.location, period) && rowOf.get(term.limit)?.(subject.location, period);
      if (typeof row === 'number') entries.add(row, column, term.weight * amount);
    }
  };
  for (let k = 0, given = entries.count; k < given; k++) {
    const [row, column] = [entries.row[k], entries.column[k]];
    if (!rows.subject[row].kind.countedAs || !columns.subject[column].kind.usesResources) continue;
    count(rows.subject[row], rows.period[row], column, entries.value[k]);
  }
  columns.subject.forEach((subject, column) => count(subject, columns.period[column], column, draft.unit(column)));
  for (const { limit, kind, row } of unused.values()) {
    const text = `This term of ${limit} is always 0: the plan can have no ${kind.value}${phrase(' of ', row.name?.value)} to count.`;
    draft.findings.warn('terms that are always 0', kind.cell, text);
  }
}
