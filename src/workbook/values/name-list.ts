import type { Cell } from '../../planning/model';
import type { Filled } from './cell-reader';
import { nameOf } from './cell-reader';
import type { Conventions } from './conventions';
import { fold, numberName } from './names';
import { nearest, squash } from './spelling';

/** Each search for a near miss reads the whole list, so a workbook full of unknown names gets only so many. */
const MOST_SEARCHES = 300;

export interface Listed {
  readonly name: string;
  readonly cell: Cell;
  readonly value: Filled;
}

/** The names that one table lists, as it first spells them. */
export class NameList {
  /** The sheet or Excel table that lists them; null where there is none. */
  source: string | null = null;
  /** False where some of its names could not be read, so that a name missing here proves nothing. */
  isComplete = true;

  private readonly byFold = new Map<string, Listed>();
  private readonly aliases = new Map<string, string>();
  private readonly found = new Map<Filled, string>();
  private readonly suggestions = new Map<string, string | undefined>();
  private spellings: { readonly name: string; readonly squashed: string }[] | null = null;

  constructor(protected readonly conventions: Conventions) {}

  get entries(): Listed[] {
    return [...this.byFold.values()];
  }

  get names(): string[] {
    return this.entries.map(({ name }) => name);
  }

  get size(): number {
    return this.byFold.size;
  }

  /** Gives the entry that now stands for the name: an earlier one, if there is one. */
  add(value: Filled, cell: Cell): Listed {
    const name = nameOf(value, this.conventions);
    const folded = fold(name);
    const listed = this.byFold.get(folded) ?? { name, cell, value };
    this.byFold.set(folded, listed);
    return listed;
  }

  /** Lets a part number that is shown with leading zeros answer to its bare number too. */
  addAlias(number: number, name: string): void {
    this.aliases.set(numberName(number), name);
  }

  /** The listed spelling of the name in a cell. */
  find(value: Filled): string | undefined {
    const known = this.found.get(value);
    if (known !== undefined) return known;
    const name = this.search(value);
    if (name !== undefined && typeof value !== 'object') this.found.set(value, name);
    return name;
  }

  protected search(value: Filled): string | undefined {
    const folded = fold(nameOf(value, this.conventions));
    return this.byFold.get(folded)?.name ?? this.aliases.get(folded);
  }

  /** The listed name that an unlisted one is likeliest to be a slip for. */
  suggestion(text: string): string | undefined {
    if (!this.suggestions.has(text) && this.suggestions.size < MOST_SEARCHES) {
      // Excel drops the leading zeros of a part number that is typed as a number.
      const unpadded = (name: string): string => squash(name.replace(/^0+(?=\d)|(?<=\d)\.0+$/g, ''));
      this.spellings ??= this.names.map((name) => ({ name, squashed: unpadded(name) }));
      this.suggestions.set(text, nearest(unpadded(text), this.spellings, ({ squashed }) => squashed)?.name);
    }
    return this.suggestions.get(text);
  }
}
