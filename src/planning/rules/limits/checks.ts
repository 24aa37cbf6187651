import { groupBy, joinNames } from '../../facts';
import type { Draft } from '../../matrix/draft';
import type { Given, LimitPer, LimitRow } from '../../model';
import { headerOf } from '../../wording';

const BOUND_FIELDS = ['min', 'max', 'penalty'] as const;

/** `bySum` is the limit's rows with only the keys by which its sums are split. */
export function checkLimit(draft: Draft, rows: readonly LimitRow[], per: LimitPer, bySum: readonly LimitRow[]): void {
  const { limit, cell } = rows[0];
  const pers = rows.flatMap((row) => row.per ?? []);
  const other = pers.find(({ value }) => value !== per);
  if (other) {
    const text = `${limit} is per ${per} in ${pers[0].cell} but per ${other.value} in ${other.cell}. Keep one, or make them two limits.`;
    draft.findings.error('limits with two kinds of Per', other.cell, text);
  }
  for (const field of BOUND_FIELDS) {
    const giving = bySum.filter((row) => row[field] && !row.changed);
    for (const rivals of groupBy(giving, (row) => joinNames(row.location, row.period)).values()) {
      checkRivals(
        draft,
        limit,
        per,
        field,
        rivals.flatMap((row) => row[field] ?? []),
      );
    }
  }
  if (!rows.some((row) => row.kind)) {
    draft.findings.warn('limits with no term', cell, `${limit} counts nothing. Say under Kind what it is a limit on.`);
  } else if (!rows.some((row) => row.min ?? row.max)) {
    draft.findings.warn(
      'limits with no Min or Max',
      cell,
      `${limit} has neither a Min nor a Max, so it is reported but limits nothing.`,
    );
  }
}

/** Rows for different locations or periods that give a value for the same sum. */
function checkRivals(draft: Draft, limit: string, per: LimitPer, field: string, values: readonly Given[]): void {
  const differing = values.find(({ value }) => value !== values[0].value);
  const second = differing ?? (field === 'penalty' ? undefined : values[1]);
  if (second === undefined) return;
  const [sums, cure] =
    per === 'Horizon' ? ['one sum over all periods', 'Period'] : ['one sum over all locations', 'Location'];
  const text =
    `${limit} is ${sums}, but has a ${headerOf(field)} in both ${values[0].cell} and ${second.cell}. ` +
    `Keep one, or set Per to ${cure} for a limit on each.`;
  const cause = joinNames(limit, field);
  if (differing) draft.findings.error('sums with two values', second.cell, text, cause);
  else draft.findings.warn('sums with a value given twice', second.cell, text, cause);
}
