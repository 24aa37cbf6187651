import type { Placed } from '../plan';
import type { LowerOrUpper, Input, Keys } from '../planning-matrix';
import { RULES } from '../rules';
import { subjectKeyOf } from '../schema';
import { RULE_TABLES } from '../tables';
import { exactly, headerOf, listed, phrase } from '../wording';

export function sentence(text: string): string {
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}

/** " to Shops at North", " from North to South". */
export function whereOf(keys: Keys): string {
  return (
    phrase(' to ', keys.market) +
    phrase(' from ', keys.supplier ?? keys.from) +
    phrase(' to ', keys.to) +
    phrase(' at ', keys.location)
  );
}

export function placedAt({ location, period }: Keys): Placed {
  return { location: location ?? null, period: period ?? null };
}

export function placeOf(keys: Keys): string {
  return whereOf(keys) + phrase(' in ', keys.period);
}

/** "Q1 and Q3", or "Q1 to Q4" for a run of them. */
export function spanOf(names: readonly (string | undefined)[], periods: readonly string[]): string {
  const among = new Set(names);
  const found = periods.filter((period) => among.has(period));
  const isRun = periods[periods.indexOf(found[0]) + found.length - 1] === found.at(-1);
  return isRun && found.length > 2 ? `${found[0]} to ${found.at(-1)}` : listed(found);
}

const CLAUSES = new Map(RULES.flatMap(({ wording }) => Object.entries(wording.clauses ?? {})));
const TITLES = new Map(RULES.flatMap(({ wording }) => Object.entries(wording.titles ?? {})));
const NAME_KEYS = new Map(RULE_TABLES.map((table) => [table.id, subjectKeyOf(table)?.id]));

export function inputName({ table, keys }: Input): string {
  return keys[NAME_KEYS.get(table) ?? ''] ?? '';
}

/** What an input demands, with no place or time: "60 Boat must be delivered". */
export function clauseOf(input: Input, side: LowerOrUpper, amount: string): string {
  const clause = CLAUSES.get(`${input.table} ${input.field}`) ?? CLAUSES.get(`${input.table} ${side}`);
  return clause?.(inputName(input), amount, input.keys) ?? `${titleOf(input)} is ${amount}`;
}

/** "Yard has a capacity of 40 at North in March" */
export function placedClause(input: Input, side: LowerOrUpper): string {
  return clauseOf(input, side, exactly(input.value)) + placeOf(input.keys);
}

/** A maximum, with its place and its cell. */
export function citedLimit(input: Input): string {
  return `${placedClause(input, 'upper')} (${input.cell})`;
}

/** "Min run of 5" */
export function termOf({ field, value, keys }: Input): string {
  return field === 'setup' ? `setup use of ${exactly(value)} ${keys.item}` : `${headerOf(field)} of ${exactly(value)}`;
}

/** What an input is called: "the capacity of Yard", "the Max on purchases of Steel". */
export function titleOf(input: Input): string {
  const { table, field, keys } = input;
  const title = TITLES.get(`${table} ${field}`) ?? TITLES.get(table);
  return title?.(inputName(input), headerOf(field), keys) ?? `the ${headerOf(field)} of ${inputName(input)}`;
}
