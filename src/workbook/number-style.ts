import { isDateFormat } from './date-format';

/** One part of a number format: quoted text, an escaped character, a note in brackets, or any other character. */
const PART = /"([^"]*)"|\\(.)|(\[[^\]]*\])|(.)/gs;

/** What Excel shows as it stands, without quotes. A point, a comma and a slash would all be arithmetic. */
const SEPARATORS = /[-+ ()]/;

/** Gives the text that a number is shown as, or undefined where that is not a code with leading zeros. */
type Padding = (value: number) => string | undefined;

/** What a number format says of a cell's meaning. */
export interface NumberStyle {
  readonly isDate: boolean;
  readonly padding: Padding | null;
}

export function numberStyleOf(format: string): NumberStyle {
  return { isDate: isDateFormat(format), padding: paddingOf(format) };
}

/** How a number format such as `000000` or `00-000` shows whole numbers. Null for any other kind of format. */
function paddingOf(format: string): Padding | null {
  // The text before each digit's place, and after the last.
  const texts = [''];
  for (const [, quoted, escaped, note, character] of format.matchAll(PART)) {
    if (character === ';') break;
    if (character === '0') texts.push('');
    else if (note ? /^\[[<>=]/.test(note) : character && !SEPARATORS.test(character)) return null;
    else texts[texts.length - 1] += quoted ?? escaped ?? character ?? '';
  }
  const places = texts.length - 1;
  if (places < 2) return null;
  return (value) => {
    if (!Number.isSafeInteger(value) || value < 0) return undefined;
    const digits = String(value).padStart(places, '0');
    // Digits for which there is no place all go in the first.
    const surplus = digits.length - places;
    const filled = [digits.slice(0, surplus + 1), ...digits.slice(surplus + 1), ''];
    const shown = texts.map((text, place) => text + filled[place]).join('');
    return shown === String(value) ? undefined : shown;
  };
}
