import { groupBy } from './facts';
import { SolvedMatrix, tidy } from './matrix/solved';
import type { BreakdownLine } from './plan';
import { RULES } from './rules';

const LINES = RULES.flatMap(({ money }) => money).sort((a, b) => a.rank - b.rank);
/** Every line that a breakdown can have, in order. */
export const BREAKDOWN_LINES: readonly string[] = [...new Set(LINES.map(({ line }) => line))];
const BY_KIND = new Map(LINES.flatMap((money) => ('of' in money ? [[money.of, money.line]] : [])));
const BY_FIELD = new Map(
  [
    ...groupBy(
      LINES.filter((money) => 'field' in money),
      ({ table }) => table,
    ),
  ].map(([table, lines]) => [table, new Map(lines.map(({ field, line }) => [field, line]))]),
);

/** A line for each kind of money in the model. It reads the very terms that make up the objective, so it adds up. */
export function readBreakdown({ draft: { columns }, x }: SolvedMatrix): BreakdownLine[] {
  const sums = new Map<string, number>();
  for (let column = 0; column < x.length; column++) {
    const ofKind = BY_KIND.get(columns.subject[column].kind);
    for (const { subject, field, given, scale } of columns.traces.of(column, 'cost')) {
      const line = ofKind ?? BY_FIELD.get(subject.table)?.get(field);
      if (line === undefined) throw new Error(`No rule has a line of the profit for ${field} of ${subject.table}.`);
      sums.set(line, (sums.get(line) ?? 0) - given.value * scale * x[column]);
    }
  }
  return BREAKDOWN_LINES.flatMap((line) => {
    const amount = sums.get(line);
    return amount === undefined ? [] : { line, amount: tidy(amount) };
  });
}
