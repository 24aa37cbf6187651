// Excel has no "write only if unchanged", and the planner or a co-author may edit between any two requests. A tracked
// range follows inserted and deleted cells, but not a sort. So each write reads its rows in the same request, and one
// that proves to have met other rows is undone.
import type { CellValue } from '../../workbook/cells';
import { excelErrorCode } from '../excel-errors';
import { isFormula } from '../read/read-cells';
import { whenReady } from '../readiness';
import { wireValue, type Requests, type WireValue } from './requests';

const UNDONE_IN_A_REQUEST = 500;
const MOST_UNDO_ROUNDS = 100;
const MOST_UNDO_FAILURES = 8;

/** A cell as it could be entered again: a formula, text behind an apostrophe, or another constant. */
type Content = WireValue | boolean;

/** A cell of a strip, with the keys of its row. */
export interface StripRow {
  readonly keys: string;
  readonly content: Content;
}

/** Tracked cells in the header row: above the cells that are written, and above their keys. */
export interface Anchors {
  readonly sheet: string;
  readonly header: Excel.Range;
  readonly keys: readonly Excel.Range[];
}

/** Values for rows that follow one another, from this one of the strip. */
export interface StripValues {
  readonly first: number;
  readonly values: readonly Content[];
}

export interface StripWrite {
  /** Tracked cells of one column. */
  readonly strip: Excel.Range;
  readonly expected: readonly StripRow[];
  readonly stretches: readonly StripValues[];
}

/** A cell that a request has changed, by the keys of its row. */
interface Change extends StripRow {
  readonly before: Content;
}

export interface StripOutcome {
  readonly changes: readonly Change[];
  /** Some rows were not the expected ones, or were hidden. */
  readonly hasSlipped: boolean;
  readonly failure?: unknown;
}

export function rowKey(values: readonly (CellValue | undefined)[]): string {
  const shown = (value: CellValue | undefined): unknown =>
    typeof value === 'object' && value ? ('date' in value ? value.date : value.error) : (value ?? '');
  return JSON.stringify(values.map(shown));
}

function contentOf(value: Content, formula: Content): Content {
  if (isFormula(value, formula)) return formula;
  return typeof value === 'string' ? wireValue(value) : value;
}

/** Queues a read of the strip as it is at this point of the request. Gives it afterwards, or null if it was not reached. */
export function look(strip: Excel.Range, { keys }: Anchors): () => StripRow[] | null {
  const cells = strip.getOffsetRange(0, 0).load('values, formulasR1C1');
  const columns = keys.map((key) => strip.getEntireRow().getIntersection(key.getEntireColumn()).load('values'));
  return () =>
    ifLoaded(() =>
      cells.values.map(([value]: Content[], row) => ({
        keys: rowKey(columns.map((column) => column.values[row][0] as CellValue)),
        content: contentOf(value, cells.formulasR1C1[row][0] as Content),
      })),
    );
}

function ifLoaded<Value>(get: () => Value): Value | null {
  try {
    return get();
  } catch (error) {
    if (excelErrorCode(error) === 'PropertyNotLoaded') return null;
    throw error;
  }
}

function queueWrite({ strip, expected, stretches }: StripWrite, anchors: Anchors): () => StripOutcome {
  const lookBefore = look(strip, anchors);
  const blocks = stretches.flatMap(({ first, values }) => {
    const top = strip.getRow(first);
    const block = values.length === 1 ? top : top.getBoundingRect(strip.getRow(first + values.length - 1));
    if (values.length > 1) block.load('rowHidden');
    const cells = values.map((value) => [value]);
    if (values.some((value) => String(value).startsWith('='))) block.formulasR1C1 = cells;
    else block.values = cells;
    return values.length > 1 ? block : [];
  });
  const lookAfter = look(strip, anchors);
  return () => {
    const before = lookBefore();
    if (!before) return { changes: [], hasSlipped: false };
    const after = before.map(({ content }) => content);
    for (const { first, values } of stretches) after.splice(first, values.length, ...values);
    lookAfter()?.forEach(({ content }, row) => (after[row] = content));
    return {
      changes: before.flatMap(({ keys, content }, row) =>
        after[row] === content ? [] : { keys, content: after[row], before: content },
      ),
      hasSlipped:
        JSON.stringify(before) !== JSON.stringify(expected) ||
        blocks.some((block) => ifLoaded(() => block.rowHidden !== false)),
    };
  };
}

/** Writes in one request, and says what it met. A failure is returned, since the steps before it stay done. */
export async function writeStrips(
  requests: Requests,
  anchors: Anchors,
  writes: readonly StripWrite[],
): Promise<StripOutcome> {
  const outcomes = writes.map((write) => queueWrite(write, anchors));
  const failure = await requests.sync().catch((error: unknown) => error);
  const met = outcomes.map((outcome) => outcome());
  return {
    changes: met.flatMap(({ changes }) => changes),
    hasSlipped: met.some(({ hasSlipped }) => hasSlipped),
    failure,
  };
}

/** The single cells to write so that the requests' changes are undone, the last first, wherever their rows now are. */
function reversal(rows: readonly StripRow[], log: readonly (readonly Change[])[]): StripValues[] {
  const contents = rows.map(({ content }) => content);
  for (const changes of [...log].reverse()) {
    const earlier = new Map<string, Content[]>();
    for (const { keys, content, before } of changes) {
      const id = JSON.stringify([keys, content]);
      earlier.set(id, [...(earlier.get(id) ?? []), before]);
    }
    rows.forEach(({ keys }, row) => {
      contents[row] = earlier.get(JSON.stringify([keys, contents[row]]))?.shift() ?? contents[row];
    });
  }
  return contents.flatMap((content, first) => (content === rows[first].content ? [] : { first, values: [content] }));
}

/** True if there was nothing left to undo. Its own changes join the log, since they too may meet a sort. */
async function undoSome(requests: Requests, anchors: Anchors, log: (readonly Change[])[]): Promise<boolean> {
  const { header } = anchors;
  const strip = header.worksheet.getUsedRange(true).getEntireRow().getIntersection(header.getEntireColumn()).track();
  const seen = look(strip, anchors);
  await requests.sync();
  const expected = seen() ?? [];
  const stretches = reversal(expected, log).slice(0, UNDONE_IN_A_REQUEST);
  if (stretches.length > 0) {
    requests.edit(anchors.sheet);
    const { changes, failure } = await writeStrips(requests, anchors, [{ strip, expected, stretches }]);
    log.push(changes);
    if (failure) throw failure;
  }
  strip.untrack();
  return stretches.length === 0;
}

/** Puts back what a request replaced, waiting for Excel if need be. False if that could not be done. */
export async function undo(requests: Requests, anchors: Anchors, { changes }: StripOutcome): Promise<boolean> {
  const log = [changes];
  for (let round = 0, failures = 0; round < MOST_UNDO_ROUNDS && failures < MOST_UNDO_FAILURES; round++) {
    try {
      if (await whenReady(() => undoSome(requests, anchors, log))) return true;
    } catch (error) {
      if (excelErrorCode(error) === undefined) throw error;
      failures++;
    }
  }
  return false;
}
