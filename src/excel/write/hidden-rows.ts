import type { Requests } from './requests';

/** Excel says only whether all, none or some of a range's rows are hidden. Where some are, it is cut in so many parts. */
const PARTS = 32;
const QUESTIONS_IN_A_REQUEST = 2000;

export interface RowSpan {
  readonly top: number;
  readonly count: number;
}

function partsOf({ top, count }: RowSpan): RowSpan[] {
  const step = Math.ceil(count / PARTS);
  return Array.from({ length: Math.ceil(count / step) }, (_, part) => ({
    top: top + part * step,
    count: Math.min(step, count - part * step),
  }));
}

/** Those of these rows that are hidden or filtered out. A span of one row is not asked about. */
export async function hiddenRows(
  requests: Requests,
  sheet: Excel.Worksheet,
  spans: readonly RowSpan[],
): Promise<Set<number>> {
  const hidden = new Set<number>();
  const open = spans.filter(({ count }) => count > 1);
  while (open.length > 0) {
    const asked = open.splice(0, QUESTIONS_IN_A_REQUEST);
    const ranges = asked.map(({ top, count }) => sheet.getRangeByIndexes(top, 0, count, 1).load('rowHidden'));
    await requests.sync();
    asked.forEach((span, index) => {
      const { rowHidden } = ranges[index];
      if (rowHidden === null && span.count > 1) open.push(...partsOf(span));
      else if (rowHidden !== false) for (let row = span.top; row < span.top + span.count; row++) hidden.add(row);
    });
  }
  return hidden;
}
