// A file in one of the older encodings does not say which. The likeliest is the one under which its words are spelt as
// in the other files or, failing that, look most like the words of one language.
import { lazy } from '../../planning/lazy';

export interface CodePage {
  /** As `TextDecoder` knows it. */
  readonly label: string;
  readonly name: string;
  /** For each language, what its words look like. */
  readonly languages: readonly RegExp[];
}

/** Words of plain letters with some of these among them: never three together, nor a capital after a small letter. */
function latin(letters: string): RegExp {
  const accented = `[${letters}${letters.toUpperCase().replace(/[A-Z]/g, '')}]`;
  const capital = '(?![A-Z])\\p{Lu}';
  return new RegExp(
    `^(?!.*(?:${accented}{4}|\\p{Ll}${capital}))(?:[A-Za-z€£°µ²³½¼Øø×–—‘’“”„«»®™\u00a0]|${accented})+$`,
    'u',
  );
}

/** Words in one script throughout, in capitals or with at most the first. */
function cased(script: string): RegExp {
  return new RegExp(`^(?:№|(?=[${script}]+$)(?:\\p{Lu}+|\\p{Lu}?\\p{Ll}+))$`, 'u');
}

const WESTERN = ['äöüß', 'àâæçéèêëîïôœùûü', 'áéíñóúüºª¿¡', 'áâãàçéêíóôõúºª', 'àèéìòù', 'åäöæøé'];

/** The first wins a tie. */
const CODE_PAGES = lazy((): readonly CodePage[] => [
  { label: 'windows-1252', name: 'Windows-1252 (Western European)', languages: WESTERN.map(latin) },
  {
    label: 'windows-1250',
    name: 'Windows-1250 (Central European)',
    languages: ['ąćęłńóśźż', 'áäčďéěíĺľňóôřšťúůýž', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž'].map(latin),
  },
  { label: 'windows-1254', name: 'Windows-1254 (Turkish)', languages: [latin('çğıİöşü')] },
  { label: 'macintosh', name: 'Mac OS Roman', languages: WESTERN.map(latin) },
  { label: 'windows-1251', name: 'Windows-1251 (Cyrillic)', languages: [cased('А-яЁёІіЇїЄє')] },
  { label: 'windows-1253', name: 'Windows-1253 (Greek)', languages: [cased('Ά-ώ')] },
  { label: 'euc-kr', name: 'EUC-KR (Korean)', languages: [/^[A-Za-z가-힣]+$/] },
  { label: 'shift_jis', name: 'Shift JIS (Japanese)', languages: [/^[A-Za-z\u3000-\u30ff一-鿿！-～]+$/] },
  { label: 'gbk', name: 'GBK (Simplified Chinese)', languages: [/^[A-Za-z\u3000-\u303f一-鿿！-～]+$/] },
  { label: 'big5', name: 'Big5 (Traditional Chinese)', languages: [/^[A-Za-z\u3000-\u303f一-鿿！-～]+$/] },
]);

const SAMPLE_BYTES = 100_000;
const SAMPLE_WORDS = 500;
const LINE_FEED = 10;
const WORD = /[A-Za-z\u0080-\uffff]+/g;
const BEYOND_ASCII = /[\u0080-\uffff]/;

/** Null where the bytes are not in this encoding, or this platform does not know it. */
export function decodeAs(label: string, bytes: Uint8Array): string | null {
  try {
    const decoder = new TextDecoder(label, { fatal: true });
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1, which has no euro sign.
    return label === 'windows-1252' ? decoder.decode(bytes, { stream: true }) : decoder.decode(bytes);
  } catch {
    return null;
  }
}

/** The first words of a text that are not plain ASCII. */
export function accentedWords(text: string): string[] {
  const first = text.search(BEYOND_ASCII);
  if (first < 0) return [];
  const start = Math.max(text.lastIndexOf('\n', first) + 1, first - SAMPLE_BYTES / 2);
  const words = new Set(text.slice(start, start + SAMPLE_BYTES).match(WORD));
  return [...words].filter((word) => BEYOND_ASCII.test(word)).slice(0, SAMPLE_WORDS);
}

/** Whole lines, from the first that is not plain ASCII. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const first = bytes.findIndex((byte) => byte > 127);
  const end = bytes.indexOf(LINE_FEED, first + SAMPLE_BYTES);
  return bytes.subarray(bytes.lastIndexOf(LINE_FEED, first) + 1, end < 0 ? bytes.length : end);
}

function likelihood(
  { label, languages }: CodePage,
  samples: readonly Uint8Array[],
  known: ReadonlySet<string>,
): number {
  const texts = samples.map((sample) => decodeAs(label, sample));
  if (!texts.every((text) => text !== null)) return -1;
  const words = texts.flatMap(accentedWords);
  const share = (fits: (word: string) => boolean): number => words.filter(fits).length / Math.max(1, words.length);
  const met = words.some((word) => known.has(word)) ? 1 : 0;
  return met + Math.max(...languages.map((language) => share((word) => language.test(word))));
}

/** The encodings that some files may be in, the likeliest first. `known` has words whose spelling is certain. */
export function likelyCodePages(files: readonly Uint8Array[], known: ReadonlySet<string>): CodePage[] {
  const samples = files.map(sampleOf);
  const scored = CODE_PAGES().map((page) => ({ page, score: likelihood(page, samples, known) }));
  return scored.sort((a, b) => b.score - a.score).map(({ page }) => page);
}
