import { groupBy } from '../facts';
import type { Cause } from '../plan';
import { exactly, listed } from '../wording';
import { clauseOf, sentence, spanOf, whereOf } from './phrases';
import { type Blamed, isNeed } from './restrictions';

function each(preposition: string, { size }: ReadonlySet<string>, names: string): string {
  return size === 0 ? '' : ` ${preposition}${size > 1 ? ' each of' : ''} ${names}`;
}

/** One sentence for each cell, what is asked for first. A cell may speak for many periods, or in a scenario many names. */
export function describeCauses(blamed: readonly Blamed[], periods: readonly string[]): Cause[] {
  const ordered = [...blamed.filter(isNeed), ...blamed.filter((rule) => !isNeed(rule))];
  return [...groupBy(ordered, ({ input }) => input.cell)].map(([cell, uses]) => {
    const alike = groupBy(
      uses,
      ({ input, side }) =>
        clauseOf(input, side, exactly(input.value)) + whereOf({ ...input.keys, location: undefined }),
    );
    const clauses = [...alike].map(([clause, same]) => {
      const locations = new Set(same.flatMap(({ input }) => input.keys.location ?? []));
      const times = new Set(
        same.flatMap(({ input }) => (input.field === 'openingStock' ? [] : (input.keys.period ?? []))),
      );
      return clause + each('at', locations, listed(locations)) + each('in', times, spanOf([...times], periods));
    });
    const others = clauses.length > 2 ? [`and ${clauses.length - 2} more like these`] : [];
    return { cell, text: asSentence([...clauses.slice(0, 2), ...others].join('; '), uses[0]) + linesOf(uses[0]) };
  });
}

function linesOf({ input: { lines } }: Blamed): string {
  if (!lines) return '';
  const more = lines.count > lines.cells.length ? ` and ${lines.count - lines.cells.length} more` : '';
  return ` That is the sum of ${lines.count} lines: ${lines.cells.join(', ')}${more}.`;
}

/** A name at the start keeps the planner's own spelling. */
export function asSentence(text: string, { input }: Pick<Blamed, 'input'>): string {
  return Object.values(input.keys).some((name) => name && text.startsWith(`${name} `)) ? `${text}.` : sentence(text);
}
