import type { Cell } from '../../planning/model';
import type { ListedKind, NameKind } from '../schema/columns';
import { LISTING } from '../schema/tables';
import { columnOf, nameOf } from '../values/cell-reader';
import type { CellReader, Filled } from '../values/cell-reader';
import type { Listed, NameList } from '../values/name-list';
import { fold, inQuotes, series } from '../values/names';
import { nearest, squash, suggest } from '../values/spelling';
import type { Catalogue } from './catalogue';

export type FreeKind = 'market' | 'supplier' | 'property' | 'setup';

/** The names that no table lists, as they are first spelt anywhere in the workbook. */
export type FreeNames = Readonly<Record<FreeKind, NameList>>;

const MEANS_EACH = /^(?:all|any|each|every|\*|-+|–|n\/a|0)$|^(?:all|any|each|every) \w+$/;

const YES_OR_NO = new Map(Object.entries({ true: 'yes', y: 'yes', false: 'no', n: 'no' }));

export function isFree(kind: NameKind): kind is FreeKind {
  return kind === 'market' || kind === 'supplier' || kind === 'property' || kind === 'setup';
}

export function meansEach(name: string): boolean {
  return MEANS_EACH.test(fold(name));
}

/** Turns cells into the names that the model uses, and says what is wrong with those that no table lists. */
export class NameReader {
  constructor(
    readonly catalogue: Catalogue,
    private readonly free: FreeNames,
    readonly reader: CellReader,
  ) {}

  /** The listed spelling, with no message where there is none. */
  find(kind: NameKind, value: Filled): string | undefined {
    if (isFree(kind)) return this.free[kind].find(value);
    if (kind !== 'item') return this.catalogue[kind].find(value);
    return this.catalogue.material.find(value) ?? this.catalogue.resource.find(value);
  }

  /** Where a name that no table lists was first met. */
  firstUse(kind: FreeKind, name: string): Listed | undefined {
    return this.free[kind].entries.find((entry) => entry.name === name);
  }

  suggestion(kind: NameKind, text: string): string | undefined {
    const lists = isFree(kind) ? [this.free[kind]] : listsOf(kind).map((listed) => this.catalogue[listed]);
    const suggestions = lists.flatMap((list) => list.suggestion(text) ?? []);
    return nearest(text, suggestions, squash) ?? suggestions[0];
  }

  /** Null means reported. A market, supplier or property that is met for the first time comes into being. */
  read(kind: NameKind, value: Filled, cell: Cell): string | null {
    const found = this.find(kind, value);
    if (found !== undefined) return found;
    const text = this.reader.name(value, cell);
    if (text === null) return null;
    if (isFree(kind)) return this.free[kind].add(value, cell).name;
    this.reportUnlisted(kind, value, cell);
    return null;
  }

  /** One of a few fixed words, such as a limit's Kind. Plurals count. */
  word(words: readonly string[], header: string, value: Filled, cell: Cell): string | null {
    const text = this.reader.name(value, cell);
    if (text === null) return null;
    const singular = fold(text).replace(/ies$/, 'y').replace(/s$/, '');
    const meant = [fold(text), singular, YES_OR_NO.get(fold(text))];
    const word = words.find((known) => meant.includes(fold(known)));
    if (word !== undefined) return word;
    const cure = suggest(nearest(text, words, squash), `Write ${series(words, 'or')}.`);
    this.reader.problems.error(`${header} ${fold(text)}`, cell, `${header} cannot be ${inQuotes(text)}. ${cure}`);
    return null;
  }

  reportUnlisted(kind: ListedKind | 'item', value: Filled, cell: Cell): void {
    const { problems, conventions } = this.reader;
    const text = nameOf(value, conventions);
    const kinds = listsOf(kind);
    const lists = kinds.map((listed) => this.catalogue[listed]);
    const suggestion = this.suggestion(kind, text);
    if (suggestion === undefined && lists.some(({ isComplete }) => !isComplete)) return;
    const noun = kinds.join(' or ');
    const tables = series(
      kinds.map((listed, index) => lists[index].source ?? LISTING[listed].name),
      'or',
    );
    if ((kind === 'period' || kind === 'location') && meansEach(text)) {
      problems.error(`each ${kind}`, cell, `${inQuotes(text)} is not a ${kind}. To mean each ${kind}, clear the cell.`);
    } else if (lists.every(({ size }) => size === 0)) {
      const lack =
        lists[0].source === null
          ? `there is no ${tables} table. Add one that lists it`
          : `${tables} is empty. List it there`;
      problems.error(`no ${kind}`, cell, `This names the ${noun} ${inQuotes(text)}, but ${lack}.`);
    } else if (kind === 'period' && this.lacksCalendar(value)) {
      const cure = 'Give Periods a column Start, with the first day of each as a date.';
      problems.error('no calendar', cell, `This is a date, but the periods have none that it could fall in. ${cure}`);
    } else if (kind === 'period' && this.isDoubtfulDate(value)) {
      const cure = 'Type it as a date, or as year-month-day, such as 2027-02-01.';
      problems.error('doubtful date', cell, `${inQuotes(text)} could mean more than one date. ${cure}`);
    } else if (kind === 'period' && this.spansSeveral(value)) {
      const cure = 'Split its figures by period, or plan in longer ones.';
      problems.error('long period', cell, `This stretch of time does not lie within one period. ${cure}`);
    } else {
      const cure = suggest(suggestion, this.otherKind(value, kinds) ?? 'Correct the name, or add it there.');
      problems.error(
        `unlisted ${kind} ${suggestion === undefined ? columnOf(cell) : fold(text)}`,
        cell,
        `The ${noun} ${inQuotes(text)} is not listed in ${tables}. ${cure}`,
      );
    }
  }

  private isDoubtfulDate(value: Filled): boolean {
    const { period } = this.catalogue;
    return period.candidates(value).length > 0 || (period.calendar !== null && period.spansOf(value).length > 1);
  }

  private spansSeveral(value: Filled): boolean {
    const { period } = this.catalogue;
    return period.calendar !== null && period.spansOf(value).some(({ start, end }) => end > start);
  }

  private lacksCalendar(value: Filled): boolean {
    const { period, format } = this.catalogue;
    if (format === 1 || period.calendar || period.candidates(value).length > 0) return false;
    return period.spansOf(value).some(({ start, end }) => start === end);
  }

  private otherKind(value: Filled, kinds: readonly ListedKind[]): string | undefined {
    const made = kinds.includes('activity')
      ? this.find('activity', `Make ${nameOf(value, this.reader.conventions)}`)
      : undefined;
    if (made !== undefined) return suggest(made, '');
    const others = (['material', 'resource', 'activity', 'location'] as const).filter((kind) => !kinds.includes(kind));
    const kind = others.find((other) => this.catalogue[other].find(value) !== undefined);
    return kind && `It is listed in ${LISTING[kind].name}, but ${withArticle(kinds.join(' or '))} belongs here.`;
  }
}

function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
}

function listsOf(kind: ListedKind | 'item'): ListedKind[] {
  return kind === 'item' ? ['material', 'resource'] : [kind];
}
