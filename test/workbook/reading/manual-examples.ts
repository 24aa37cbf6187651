import { optimise } from '../../../src/optimise/optimise';
import { book } from './book';

/** The Markdown tables that stand under a sheet's name. */
export function sheetsIn(text) {
  const tables = [...text.matchAll(/^`(.+)`\n\n((?:\|.*\n)+)/gm)].map(([, name, table]) => {
    const lines = table
      .trim()
      .split('\n')
      .filter((_, index) => index !== 1);
    return [name, lines.map((line) => line.slice(1, -1)).join(';')];
  });
  return book(Object.fromEntries(tables));
}

export const figure = (text) => Number(text.replaceAll(',', ''));

/** A test for each `### Example: ` of a page, which gives its sheets and states its profits. */
export function testExamplesOf(page) {
  const examples = page
    .split('### Example: ')
    .slice(1)
    .map((text) => text.split('\n## ')[0]);
  test.each(examples.map((text) => [text.split('\n')[0], text]))(
    'its example of %s has the profit that it states',
    async (_, text) => {
      const stated = [...text.matchAll(/Profit(?: of (\w+))?: \*\*(.+?)\*\*/g)];
      const { outcome } = await optimise(sheetsIn(text));
      expect(outcome.messages).toEqual([]);
      expect(outcome.scenarios.map(({ name, profit }) => [name, profit])).toEqual(
        stated.map(([, name = 'Base', profit]) => [name, expect.closeTo(figure(profit), 6)]),
      );
    },
  );
}
