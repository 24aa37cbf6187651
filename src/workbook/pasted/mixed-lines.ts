import type { HeadedBlock } from '../finding/blocks';
import type { Header } from '../finding/header-rows';
import { isPhrase } from '../languages/vocabulary';
import type { Problems } from '../problems';
import { fold, inQuotes, plainName } from '../values/names';

export function whateverStatus(header: string, held: string): string {
  return `Lines count whatever their ${header}, even ${inQuotes(held)}. To count only some, give their ${header} as Keep in Mapping.`;
}

/** A mapped sheet's own columns are passed over without a word, unless they show lines that should not all count. */
export function warnOfMixedLines({ cells, rows }: HeadedBlock, unread: readonly Header[], problems: Problems): void {
  const { tab } = cells;
  for (const { written, row, column } of unread) {
    const isStatus = isPhrase('status', written);
    if (tab.meaning.mapped?.has(fold(written)) || !(isStatus || isPhrase('version', written))) continue;
    const texts = [...new Set(rows.flatMap((line) => plainName(cells.at(line, column) ?? '') || []))];
    const held = isStatus ? texts.find((text) => isPhrase('finished', text) || isPhrase('blocked', text)) : texts.at(1);
    const cell = tab.cell(row, column);
    if (held !== undefined) problems.warn(`doubt ${cell}`, cell, whateverStatus(written, held));
  }
}
