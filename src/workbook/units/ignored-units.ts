import type { HeadedBlock } from '../finding/blocks';
import { unitOf } from '../finding/header-names';
import type { Header } from '../finding/header-rows';
import { isPhrase } from '../languages/vocabulary';
import type { Problems } from '../problems';
import type { ColumnSchema, NumberColumn } from '../schema/columns';
import { inQuotes } from '../values/names';
import { isScale, isTime, ownPart, unitOfColumn } from './header-units';
import { unitColumnsOf } from './unit-columns';
import { saysPerCent, unitWords } from './units';

const SCALED_MONEY = /^(?:\p{Sc}|[a-z]{3})? ?10+ ?(?:\p{Sc}|eur|usd|gbp|chf)?$|^(?:cents?|ct|¢|pence)$/iu;
/** A stock loss this high, under a header that says per cent, is likelier to be a hundred times less. */
const SUSPECT_LOSS = 0.2;

/** What is amiss with the unit in a header's brackets, if anything. */
function doubtOf(field: NumberColumn, { value, written }: Header, block: HeadedBlock): string | undefined {
  const { format } = block.cells.tab;
  const unit = unitOf(String(value)) ?? unitOf(written);
  if (unit === null) return undefined;
  const ignored = `The unit ${inQuotes(unit)} is ignored, and the numbers are read as they stand.`;
  // Format 2 converts a count after `per`.
  const scale = format > 1 ? ownPart(unit) : unit;
  const isMoney = field.measure === 'money';
  if (isScale(scale) || (isMoney && SCALED_MONEY.test(scale))) return `${ignored} Use one scale in all tables.`;
  if (isMoney && saysPerCent(unit)) return `${ignored} Give ${field.header} as an amount of money.`;
  if (format === 1) return undefined;
  if (!isTime(field) || field.id === 'rate' || unitColumnsOf(block).hasOwn(field.id)) return undefined;
  const read = unitOfColumn(String(value), written, field);
  if (read.unit || read.per.length > 0 || unitWords(unit).some((word) => isPhrase('periods', word))) return undefined;
  return `${ignored} Write it as ${field.rounds ? 'days, working days, weeks or periods' : 's, min or h'}.`;
}

/** A unit in brackets that is not converted matters where it says thousands, per cent or an unknown time. */
export function warnOfUnits(
  block: HeadedBlock,
  known: readonly { readonly meaning: ColumnSchema; readonly header: Header }[],
  problems: Problems,
): void {
  const { cells, rows } = block;
  for (const { meaning, header } of known) {
    const doubt = meaning.role === 'number' ? doubtOf(meaning, header, block) : undefined;
    if (doubt) problems.warn(doubt, cells.tab.cell(header.row, header.column), doubt);
    if (meaning.id !== 'stockLoss' || !String(header.value).includes('%')) continue;
    for (const row of rows) {
      const loss = cells.at(row, header.column);
      if (typeof loss !== 'number' || loss < SUSPECT_LOSS || loss > 1) continue;
      const warning = `This is read as a loss of ${Math.round(loss * 100)}% a period. If you mean ${loss}%, type it with its % sign.`;
      problems.warn('loss in per cent', cells.tab.cell(row, header.column), warning);
    }
  }
}
