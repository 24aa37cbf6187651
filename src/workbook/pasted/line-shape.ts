import type { Account } from '../account';
import { A_TOTAL, without } from '../finding/blocks';
import type { HeadedBlock } from '../finding/blocks';
import { PASTED } from '../problems';
import type { Layout } from '../rows/layout';
import type { NameReader } from '../rows/name-reader';
import { PERIOD } from '../schema/columns';
import { plainName } from '../values/names';
import { roughNumber } from '../values/number-text';
import { ADDS_UP } from './line-sums';
import type { LineShape } from './line-sums';
import { SUBTOTAL, unlabelledSubtotals } from './subtotals';

/** `SO100`, `4500017`. */
const ORDER_NUMBER = /^\p{L}{0,4}[-_ /]?\d{1,12}(?:[-/.]\d+)*$/u;

/** Notes that hold nothing but order numbers are such a column, whatever their header. */
function labelsOf({ cells, rows }: HeadedBlock, { labels, remarks }: Layout): number[] {
  const holdsNumbers = (column: number): boolean => {
    const texts = rows.flatMap((row) => cells.at(row, column) ?? []);
    return (
      texts.length > 0 &&
      texts.every((text) => typeof text === 'string' && /\p{L}/u.test(text) && ORDER_NUMBER.test(text))
    );
  };
  return [...labels, ...remarks.filter(holdsNumbers)].filter((column) =>
    rows.some((row) => cells.at(row, column) !== null),
  );
}

function reportUndated(
  shape: LineShape,
  columns: { period: number; quantity: number },
  areDates: boolean,
  names: NameReader,
): void {
  const { cells, rows } = shape.block;
  const { period, quantity } = columns;
  const isDated = (row: number): boolean => cells.at(row, period) !== null || cells.mergeAt(row, period) !== undefined;
  const demands = rows.filter(
    (row) =>
      cells.at(row, quantity) !== null &&
      names.find('material', cells.nameAt(row, shape.block.header.keyColumns[0]) ?? '') !== undefined,
  );
  if (!demands.some(isDated)) return;
  const isNoted = (row: number): boolean => shape.telling.some((column) => cells.at(row, column) !== null);
  const { problems } = names.reader;
  for (const row of demands.filter((each) => !isDated(each))) {
    const cell = cells.tab.cell(row, period);
    const cause = `${PASTED} undated ${cells.tab.name}`;
    if (shape.isLines) {
      problems.error(
        cause,
        cell,
        'This line has no date, though the others have one. Fill it in: a blank would mean the same demand in each period.',
      );
    } else if (areDates && isNoted(row)) {
      problems.warn(
        cause,
        cell,
        'This row has no date, so its Demand holds in each period that has no row of its own. If it is one order, fill in its date.',
      );
    }
  }
}

/** Looks at a block of one of the older tables as lines of an export, and leaves out its subtotals. */
export function lineShapeOf(whole: HeadedBlock, layout: Layout, names: NameReader, account: Account): LineShape {
  const { cells } = whole;
  const { table } = cells.tab.meaning;
  const { period: periods } = names.catalogue;
  const columnOf = (id: string | undefined): number | undefined =>
    layout.known.find(({ meaning }) => meaning.id === id)?.column;
  const [period, quantity] = [columnOf(PERIOD.id), columnOf(ADDS_UP[table.id])];
  const labels = labelsOf(whole, layout);
  const telling = [...(period === undefined ? [] : [period]), ...layout.labels, ...layout.remarks];
  if (quantity === undefined) return { block: whole, telling, isLines: labels.length > 0 };
  const whens =
    period === undefined
      ? []
      : [
          ...new Map(
            whole.rows.flatMap((row) => cells.at(row, period) ?? []).map((value) => [plainName(value), value]),
          ).values(),
        ];
  const days = whens.flatMap((value) =>
    periods
      .spansOf(value)
      .filter(({ start, end }) => start === end)
      .map(() => value),
  );
  const isLines = labels.length > 0 || days.some((value) => periods.candidates(value).length === 0);
  const details = [...labels, ...(period !== undefined && (isLines || days.length > 0) ? [period] : [])];
  const keys = layout.known
    .filter(({ meaning, column }) => meaning.role === 'key' && column !== period)
    .map(({ column }) => column);
  const subtotals =
    table.id === 'recipes' ? new Set<number>() : unlabelledSubtotals(whole, { quantity, keys, details, labels });
  for (const row of subtotals) {
    const cell = cells.tab.cell(row, quantity);
    account.without(A_TOTAL).add(cell, roughNumber(cells.at(row, quantity)));
    account.isNotable = true;
    names.reader.problems.warn(`subtotal ${cells.tab.name}`, cell, SUBTOTAL);
  }
  const shape = { block: without(whole, A_TOTAL, (row) => subtotals.has(row)), telling, isLines };
  if (table.id === 'sales' && period !== undefined) reportUndated(shape, { period, quantity }, days.length > 0, names);
  return shape;
}
