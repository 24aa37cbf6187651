import { distance } from 'fastest-levenshtein';

/** Most text is, and so needs no patterns of Unicode classes, each of which takes milliseconds to compile. */
export function isAscii(text: string): boolean {
  return !/[\u0080-\uffff]/.test(text);
}

/** Only the letters and digits, in lower case and without accents. */
export function squash(text: string): string {
  if (isAscii(text)) return text.toLowerCase().replace(/[^a-z\d]/g, '');
  return text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

function swapsNeighbours(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at += 1;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

/** The slips of the finger between two squashed texts, or Infinity where they are too many to be slips. */
export function slips(typed: string, known: string): number {
  if (typed === known) return typed === '' ? Infinity : 0;
  if (Math.abs(typed.length - known.length) > 2 || known.length < 3) return Infinity;
  if (swapsNeighbours(typed, known)) return 1;
  // Tax is not a slip for Max, nor Allocation for Location.
  const sameStart = typed[0] === known[0];
  const allowed = (known.length >= 7 ? 1 : 0) + (sameStart || known.length >= 5 ? 1 : 0);
  const count = distance(typed, known);
  return count <= (sameStart ? allowed : Math.min(allowed, 1)) ? count : Infinity;
}

/** The candidate that the text is likeliest to be a slip for, if any. `spelling` gives a candidate squashed. */
export function nearest<T>(text: string, candidates: Iterable<T>, spelling: (candidate: T) => string): T | undefined {
  const typed = squash(text);
  let best: T | undefined;
  let fewest = Infinity;
  for (const candidate of candidates) {
    const count = slips(typed, spelling(candidate));
    if (count < fewest) [best, fewest] = [candidate, count];
  }
  return best;
}

/** The end of a message: the suggestion if there is one, or else the cure. */
export function suggest(suggestion: string | undefined, cure: string): string {
  return suggestion === undefined ? cure : `Did you mean "${suggestion}"?`;
}
