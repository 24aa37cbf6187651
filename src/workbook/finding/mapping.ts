import type { Cell } from '../../planning/model';
import type { Sheet } from '../cells';
import type { Problems } from '../problems';
import { CHANGES } from '../schema/policy-tables';
import { MAPPING } from '../schema/record-tables';
import { TABLES } from '../schema/tables';
import { sheetNameOf } from '../text/text-file';
import { fold, inQuotes, plainName, series } from '../values/names';
import { nearest, squash, suggest } from '../values/spelling';
import type { HeadedBlock } from './blocks';
import { isPhrase } from '../languages/vocabulary';
import { HeaderNames, withoutUnit } from './header-names';
import { meaningOfSheet, nearestTabName } from './tab-names';
import type { MappedColumn, TabMeaning } from './tab-names';

interface Written {
  readonly text: string;
  readonly cell: Cell;
}

/** A sheet or an Excel table that Mapping names, with the tables that it feeds: none if it is to be left alone. */
export type Mapping = ReadonlyMap<string, readonly TabMeaning[]>;

type Feed = TabMeaning & { readonly mapped: Map<string, MappedColumn> };

const NO_TABLE = /^(?:none|notes|ignore|-)$/;

function* rowsOf(
  blocks: readonly HeadedBlock[],
): Generator<Partial<Record<string, Written>> & { readonly first: Written }> {
  for (const { cells, headers, header, rows } of blocks) {
    const columns = MAPPING.columns.map(({ id }) => ({ id, column: cells.tab.columnFor(id, headers)?.column }));
    for (const row of rows) {
      const written = columns.flatMap(({ id, column }) => {
        const value = column === undefined ? null : cells.at(row, column);
        return value === null || column === undefined
          ? []
          : [[id, { text: plainName(value), cell: cells.tab.cell(row, column) }] as const];
      });
      const first = { text: '', cell: cells.tab.cell(row, header.keyColumns[0]) };
      if (written.length > 0) yield { ...Object.fromEntries(written), first };
    }
  }
}

class MappingReader {
  readonly feeds = new Map<string, Feed[]>();
  private readonly names: readonly string[];

  constructor(
    sheets: readonly Sheet[],
    private readonly problems: Problems,
  ) {
    this.names = sheets.flatMap(({ name, tables }) => [name, ...tables.map((table) => table.name)]);
  }

  read(blocks: readonly HeadedBlock[]): void {
    let sheet: Written | undefined;
    let table: Written | undefined;
    for (const row of rowsOf(blocks)) {
      // Sheet and Table may be written once for the rows below them.
      table = row.table ?? (row.sheet && fold(row.sheet.text) !== fold(sheet?.text ?? '') ? undefined : table);
      sheet = row.sheet ?? sheet;
      if (!sheet || !table) {
        this.fail(row.first, `This row of Mapping has no ${sheet ? 'Table' : 'Sheet'}. Fill it in.`);
        continue;
      }
      const feed = this.feed(sheet, table);
      if (feed) this.addColumn(feed, row);
    }
  }

  private fail({ cell }: Written, text: string): null {
    this.problems.error(`mapping ${text}`, cell, text);
    return null;
  }

  private feed(sheet: Written, table: Written): Feed | null {
    const wanted = [sheet.text, sheetNameOf(sheet.text)].map(fold);
    const name = wanted.find((candidate) => this.names.some((known) => fold(known) === candidate));
    const isNone = NO_TABLE.test(fold(table.text));
    if (name === undefined) {
      const cure = suggest(
        nearest(sheet.text, this.names, squash),
        'Add it, or delete the rows of Mapping that name it.',
      );
      return isNone ? null : this.fail(sheet, `There is no sheet ${inQuotes(sheet.text)}. ${cure}`);
    }
    const feeds = this.feeds.get(name) ?? [];
    this.feeds.set(name, feeds);
    if (isNone) return null;
    const meaning = meaningOfSheet(table.text);
    if (!meaning || meaning.scenario !== null || meaning.table === CHANGES || meaning.table === MAPPING) {
      const all = series([...TABLES.filter((known) => known !== MAPPING).map((known) => known.name), 'None'], 'or');
      return this.fail(
        table,
        `There is no table ${inQuotes(table.text)}. ${suggest(nearestTabName(table.text), `Write ${all}.`)}`,
      );
    }
    const known = feeds.find((feed) => feed.table === meaning.table && feed.onlyField === meaning.onlyField);
    if (known) return known;
    const feed = { table: meaning.table, onlyField: meaning.onlyField, scenario: null, isSynonym: false, part: name };
    return feeds[feeds.push({ ...feed, mapped: new Map() }) - 1];
  }

  private addColumn(feed: Feed, { column, means, keep }: Partial<Record<string, Written>>): void {
    const stray = means ?? keep;
    if (!column)
      return void (
        stray && this.fail(stray, 'This row of Mapping does not say which Column it is about. Fill that in.')
      );
    const earlier = feed.mapped.get(fold(column.text));
    if (means && !this.isMeaning(feed, means)) return;
    if (means && earlier?.means !== undefined && fold(earlier.means) !== fold(means.text)) {
      return void this.fail(
        means,
        `${inQuotes(column.text)} already means ${earlier.means}, at ${earlier.cell}. Keep one of the rows.`,
      );
    }
    feed.mapped.set(fold(column.text), {
      header: column.text,
      cell: earlier?.cell ?? column.cell,
      means: earlier?.means ?? means?.text,
      keep: [...(earlier?.keep ?? []), ...(keep ? [keep.text] : [])],
    });
  }

  private isMeaning({ table }: Feed, means: Written): boolean {
    const headerNames = new HeaderNames(table, 2);
    const extras = ['notes', 'unit', 'priceUnit', 'pastDue', 'orderNumber', 'lineLabel'] as const;
    if (headerNames.match(means.text) || extras.some((kind) => isPhrase(kind, withoutUnit(means.text)))) return true;
    const all = series(
      [...table.columns.filter(({ role }) => role !== 'result').map(({ header }) => header), 'Unit', 'Notes'],
      'or',
    );
    this.fail(
      means,
      `${table.name} has no column ${inQuotes(means.text)}. ${suggest(headerNames.nearMiss(means.text)?.header, `Write ${all}.`)}`,
    );
    return false;
  }
}

/** By the folded names of the sheets and Excel tables. */
export function readMapping(blocks: readonly HeadedBlock[], sheets: readonly Sheet[], problems: Problems): Mapping {
  const reader = new MappingReader(sheets, problems);
  reader.read(blocks);
  return reader.feeds;
}
