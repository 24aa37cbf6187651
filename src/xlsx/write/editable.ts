import { damaged } from '../refusals';
import { decodeXml, escapeXml, localName } from '../xml';

// Changes XML by cutting and joining its text, so that all that is not changed stays exactly as it was written.

/** An element's place in a text. */
interface Span {
  /** Without its prefix. */
  readonly name: string;
  /** With its colon, or empty. */
  readonly prefix: string;
  readonly startTag: string;
  readonly start: number;
  readonly contentStart: number;
  readonly contentEnd: number;
  readonly end: number;
}

const TAG = /<([^\s<>/!?"']+)(?=[\s/>])[^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*>|<\/[^<>]*>/y;
const NOT_TAGS = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
];

/** The outermost elements of a piece of XML. */
function elementsIn(xml: string): Span[] {
  const spans: Span[] = [];
  let depth = 0;
  let opening: RegExpExecArray | null = null;
  for (let at = xml.indexOf('<'); at >= 0;) {
    TAG.lastIndex = at;
    const tag = TAG.exec(xml);
    const end = tag ? TAG.lastIndex : skipOther(xml, at);
    if (tag) {
      const closes = tag[1] === undefined;
      if (depth === 0) opening = closes ? null : tag;
      depth += closes ? -1 : tag[0].endsWith('/>') ? 0 : 1;
      if (!opening) throw malformed();
      if (depth === 0) spans.push(spanOf(opening, closes ? at : end, end));
    }
    at = xml.indexOf('<', end);
  }
  if (depth !== 0) throw malformed();
  return spans;
}

function spanOf(opening: RegExpExecArray, contentEnd: number, end: number): Span {
  const [startTag, fullName] = opening;
  const name = localName(fullName);
  const prefix = fullName.slice(0, fullName.length - name.length);
  return {
    name,
    prefix,
    startTag,
    start: opening.index,
    contentStart: opening.index + startTag.length,
    contentEnd,
    end,
  };
}

function skipOther(xml: string, at: number): number {
  const [, closer] = NOT_TAGS.find(([opener]) => xml.startsWith(opener, at)) ?? [];
  const end = closer === undefined ? -1 : xml.indexOf(closer, at);
  if (closer === undefined || end < 0) throw malformed();
  return end + closer.length;
}

function malformed(): Error {
  return damaged('a part that must be changed is not well-formed XML');
}

const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;

/** An element that can be changed. Its children are found only when asked for. */
export class Editable {
  readonly name: string;
  readonly prefix: string;
  private startTag: string;
  private content: string;
  /** Its children and the text between them; null until they are needed. */
  private pieces: (Editable | string)[] | null = null;

  private constructor(xml: string, span: Span) {
    this.name = span.name;
    this.prefix = span.prefix;
    this.startTag = span.startTag;
    this.content = xml.slice(span.contentStart, span.contentEnd);
  }

  /** Applies a change to the root element of a part. */
  static change(xml: string, change: (root: Editable) => void): string {
    const { root, text } = Editable.open(xml);
    change(root);
    return text();
  }

  /** A document's root, and its text with whatever has been done to that since. */
  static open(xml: string): { root: Editable; text: () => string } {
    const [span] = elementsIn(xml);
    if (!span) throw malformed();
    const root = new Editable(xml, span);
    return { root, text: () => xml.slice(0, span.start) + root.toString() + xml.slice(span.end) };
  }

  attribute(name: string): string | undefined {
    const found = this.find(name);
    return found && decodeXml(found[2] ?? found[3]);
  }

  /** Null removes it. */
  setAttribute(name: string, value: string | number | null): void {
    const text = value === null ? '' : ` ${name}="${escapeXml(String(value))}"`;
    const found = this.find(name);
    const start = found?.index ?? this.startTag.length - (this.startTag.endsWith('/>') ? 2 : 1);
    this.startTag = this.startTag.slice(0, start) + text + this.startTag.slice(start + (found?.[0].length ?? 0));
  }

  children(name?: string): Editable[] {
    return this.split().filter((piece): piece is Editable => isNamed(piece, name));
  }

  child(name: string): Editable | undefined {
    return this.split().find((piece): piece is Editable => isNamed(piece, name));
  }

  /** What stands between its tags, as written. */
  inner(): string {
    return this.pieces?.join('') ?? this.content;
  }

  /** Adds one element, given without prefixes, before a child or at the end. */
  add(xml: string, before?: Editable): Editable {
    const pieces = this.split();
    return this.insert(xml, before ? pieces.indexOf(before) : pieces.length);
  }

  /** Adds one element where the schema's order of names wants it. */
  addInOrder(xml: string, order: readonly string[]): Editable {
    const earlier = order.slice(0, order.indexOf(elementsIn(xml)[0].name) + 1);
    const follows = this.split().map((piece) => typeof piece !== 'string' && earlier.includes(piece.name));
    return this.insert(xml, follows.lastIndexOf(true) + 1);
  }

  /** The child of that name, made empty if there is none. */
  ensure(name: string, order: readonly string[]): Editable {
    return this.child(name) ?? this.addInOrder(`<${name}/>`, order);
  }

  remove(unwanted: (child: Editable) => boolean): void {
    this.pieces = this.split().filter((piece) => typeof piece === 'string' || !unwanted(piece));
  }

  /** Sets the `count` that lists carry. */
  recount(): void {
    this.setAttribute('count', this.children().length);
  }

  toString(): string {
    const inner = this.inner();
    if (inner === '' && this.startTag.endsWith('/>')) return this.startTag;
    return `${this.startTag.replace(/\/>$/, '>')}${inner}</${this.prefix}${this.name}>`;
  }

  private insert(xml: string, index: number): Editable {
    const text = withPrefix(xml, this.prefix);
    const element = new Editable(text, elementsIn(text)[0]);
    this.split().splice(index, 0, element);
    return element;
  }

  private find(name: string): RegExpExecArray | undefined {
    ATTRIBUTE.lastIndex = 0;
    for (let found; (found = ATTRIBUTE.exec(this.startTag));) if (found[1] === name) return found;
    return undefined;
  }

  private split(): (Editable | string)[] {
    if (this.pieces) return this.pieces;
    const pieces: (Editable | string)[] = [];
    let at = 0;
    for (const span of elementsIn(this.content)) {
      if (span.start > at) pieces.push(this.content.slice(at, span.start));
      pieces.push(new Editable(this.content, span));
      at = span.end;
    }
    if (at < this.content.length) pieces.push(this.content.slice(at));
    return (this.pieces = pieces);
  }
}

function isNamed(piece: Editable | string, name: string | undefined): boolean {
  return typeof piece !== 'string' && (name === undefined || piece.name === name);
}

/** Gives our own XML the prefix of the part that it joins. Elements that have a prefix keep it. */
export function withPrefix(xml: string, prefix: string): string {
  return prefix === '' ? xml : xml.replace(/<(\/?)(?=\w+[\s/>])/g, (opener) => opener + prefix);
}
