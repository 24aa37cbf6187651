import { joinNames } from '../../facts';
import type { Given } from '../../model';
import type { ChangeoverRow } from './table';

export type TermField = 'time' | 'cost';

/** A change of setup. An absent key stands for the names that no row has there. */
export type ChangeKeys = Pick<ChangeoverRow, 'from' | 'to' | 'location'>;

const [LOCATION, FROM, TO] = [1, 2, 4];
/** The row with the most keys filled wins; on a tie To beats From, which beats Location. */
const PRECEDENCE = [7, 6, 5, 3, 4, 2, 1, 0];

/** One resource's rows of Changeovers, and the rule that says which of them holds for a change. */
export class ChangeoverTerms {
  private readonly byKeys = new Map<string, Partial<Record<TermField, Given>>>();
  private readonly keySets: readonly number[];

  /** A row overrules earlier ones with the same keys. */
  constructor(rows: readonly ChangeoverRow[]) {
    for (const { from, to, location, time, cost } of rows) {
      const address = joinNames(from, to, location);
      const before = this.byKeys.get(address);
      this.byKeys.set(address, { time: time ?? before?.time, cost: cost ?? before?.cost });
    }
    const used = new Set(rows.map(filledKeys));
    this.keySets = PRECEDENCE.filter((keys) => used.has(keys));
  }

  /** The Time and Cost in effect. Nothing if no row matches. */
  of(change: ChangeKeys): Partial<Record<TermField, Given>> | undefined {
    const filled = filledKeys(change);
    let terms: Partial<Record<TermField, Given>> | undefined;
    for (const keys of this.keySets) {
      if (keys & ~filled) continue;
      const part = (key: number, name?: string): string | undefined => (keys & key ? name : undefined);
      const own = this.byKeys.get(
        joinNames(part(FROM, change.from), part(TO, change.to), part(LOCATION, change.location)),
      );
      if (own) terms = { time: terms?.time ?? own.time, cost: terms?.cost ?? own.cost };
    }
    return terms;
  }
}

function filledKeys({ from, to, location }: ChangeKeys): number {
  return (from === undefined ? 0 : FROM) + (to === undefined ? 0 : TO) + (location === undefined ? 0 : LOCATION);
}
