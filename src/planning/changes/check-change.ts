import type { Findings } from '../findings';
import type { Grid } from '../grid';
import { fitted, type Misfit } from '../measures';
import type { Change } from '../model';
import { givenOf } from '../rows';
import { partyKeyOf } from '../schema';
import { declarationOf, ruleTable } from '../tables';
import { atPlace, headerOf, listed } from '../wording';
import type { Thing } from './changed-tables';
import type { ChangeTarget } from './target';

export interface Alteration extends ChangeTarget {
  readonly thing: Thing;
  readonly altered: number;
}

const WHAT_FITS: Readonly<Record<Misfit, string>> = {
  unlimited: 'a number',
  negative: '0 or more',
  zero: 'above 0',
  'above 1': 'at most 1 (100%)',
  fraction: 'a whole number of periods',
};

/** The alterations with their values as the field holds them, or nothing if the change cannot be made. */
export function checkAlterations(
  findings: Findings,
  grid: Grid,
  change: Change,
  alterations: readonly Alteration[],
): Alteration[] | undefined {
  const checked = alterations.flatMap((alteration) => {
    const { thing, spot, field } = alteration;
    const whose = (): string =>
      ` of ${Object.values(thing.names).join(', ')}${atPlace(grid, spot.location, spot.period)}`;
    const altered = fitValue(findings, change, field, alteration.altered, whose);
    return altered === undefined ? [] : { ...alteration, altered };
  });
  if (alterations.every(({ row, value, altered }) => row && value === altered)) {
    const { cell } = change.amount;
    findings.warn(
      'rows that change nothing',
      cell,
      `This row changes nothing: the ${headerOf(change.field)} stays as it is.`,
      cell,
    );
  }
  if (change.operation === 'set') warnOfNewTotal(findings, change, alterations);
  return checked.length === alterations.length ? checked : undefined;
}

/** The value as the field holds it. Nothing means reported. */
export function fitValue(
  findings: Findings,
  change: Change,
  field: string,
  value: number,
  whose = (): string => '',
): number | undefined {
  if (change.zeroIsBlank && value === 0) return 0;
  const fit = fitted(declarationOf({ table: change.table, field }).measure, value);
  if (typeof fit === 'number') return fit;
  const { cell } = change.amount;
  const text = `This row makes the ${headerOf(field)}${whose()} ${value === Infinity ? 'unlimited' : value}, but it must be ${WHAT_FITS[fit]}.`;
  findings.error('rows that give an unfit value', cell, text, cell);
  return undefined;
}

export function reportNoMatch(findings: Findings, { field, operation, amount }: Change): void {
  const header = headerOf(field);
  const why =
    operation === 'set'
      ? `nothing with these keys exists whose ${header} it could set. Check its keys.`
      : `no ${header} is given with these keys that it could ${operation === 'add' ? 'add to' : 'multiply'}. Check its keys and Field, or use Set.`;
  findings.error('rows that change no value', amount.cell, `This row changes no value: ${why}`, amount.cell);
}

/** A planner who leaves a key blank may mean each limit, but sets a total that did not exist. */
function warnOfNewTotal(
  findings: Findings,
  { table, field, keys, amount }: Change,
  alterations: readonly Alteration[],
): void {
  const across = declarationOf({ table, field }).total;
  if (across === undefined) return;
  const party = partyKeyOf(ruleTable(table)) ?? '';
  const narrower = [...new Set(alterations.map(({ thing }) => thing))].flatMap(({ rows }) => {
    const limits = rows.flatMap((row) => {
      const given = givenOf(row, field) ?? givenOf(row, field === 'demand' ? 'max' : 'demand');
      const own = [
        [row[party], keys[party]],
        [row[across], keys[across]],
      ];
      const within = own.every(([name, asked]) => asked === undefined || name === asked);
      return given && within ? { cell: given.cell, same: own.every(([name, asked]) => name === asked) } : [];
    });
    return limits.some(({ same }) => same) ? [] : limits.map(({ cell }) => cell);
  });
  if (narrower.length === 0) return;
  const text =
    `With its blank keys this row sets a total ${headerOf(field)}, and the limits in ${listed(narrower)} still hold. ` +
    'To set those, fill in their keys.';
  findings.warn('rows that set a new total', amount.cell, text, amount.cell);
}
