import { type Fact, Facts, groupBy, joinNames } from '../facts';
import type { Draft } from '../matrix/draft';
import type { Given } from '../model';
import { type AnyRow, givenOf, nameIn, rowsOf } from '../rows';
import { nameKeysOf, numbersOf, partyKeyOf, type TableSchema } from '../schema';
import { RULE_TABLES } from '../tables';
import { atPlace, headerOf, listed } from '../wording';

const forLocation = (row: Fact): boolean => row.location !== undefined && row.period === undefined && !row.changed;
const forPeriod = (row: Fact): boolean => row.period !== undefined && row.location === undefined && !row.changed;

/** A Period row that overrides a Location row: a closed plant would reopen. */
export function checkOverrides(draft: Draft): void {
  if (draft.grid.locations < 2) return;
  // Rows that a change must rewrite, such as a limit's terms, do not overrule each other.
  for (const table of RULE_TABLES.filter(({ inRows }) => !inRows)) {
    const rows = rowsOf(draft.model, table.id);
    if (!rows.some(forLocation) || !rows.some(forPeriod)) continue;
    const [names, fields] = [nameKeysOf(table), numbersOf(table).filter(({ total }) => !total)];
    for (const own of groupBy(rows, (row) => joinNames(...names.map((key) => nameIn(row, key)))).values()) {
      for (const { id } of fields) checkField(draft, table, own, id);
    }
  }
}

function checkField(draft: Draft, table: TableSchema, rows: readonly AnyRow[], field: string): void {
  const { grid } = draft;
  const filled = rows.filter((row) => givenOf(row, field) && !row.changed);
  const locationRows = filled.filter(forLocation);
  if (locationRows.length === 0 || !filled.some(forPeriod)) return;
  const partyKey = partyKeyOf(table);
  const facts = new Facts(grid, filled, (row) => nameIn(row, partyKey));
  const parties = [undefined, ...facts.namedParties()];
  const overrides: { winner: Given; loser: Given; place: string }[] = [];
  for (const row of locationRows) {
    const [location, own, loser] = [grid.location(row.location), nameIn(row, partyKey), givenOf(row, field)];
    for (const party of own === undefined ? parties : [own]) {
      for (const period of grid.allPeriods) {
        const winning = facts.winner('cell', { party, location, period });
        const winner = winning && forPeriod(winning) ? givenOf(winning, field) : undefined;
        if (!winner || !loser || winner.value === loser.value) continue;
        overrides.push({ winner, loser, place: atPlace(grid, location, period) });
      }
    }
  }
  if (overrides.length === 0) return;
  const [{ winner, loser, place }] = overrides;
  const text =
    `The ${headerOf(field)} of ${nameKeysOf(table)
      .map((key) => rows[0][key])
      .join(', ')} for a period ` +
    `(${listed(overrides.map((override) => override.winner.cell))}) overrides that for a location ` +
    `(${listed(overrides.map((override) => override.loser.cell))}):${place} it is ${spelt(winner)}, not ${spelt(loser)}. ` +
    'If that is not meant, add a row with both the Location and the Period.';
  draft.findings.warn('Period rows that override a Location row', winner.cell, text);
}

function spelt({ value }: Given): string {
  return value === Infinity ? 'unlimited' : String(value);
}
