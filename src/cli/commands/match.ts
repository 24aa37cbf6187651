import type { Sheets } from '../../workbook/cells';
import type { Edits } from '../../workbook/edits';
import { newSheets } from '../../workbook/extend/table-sheet';
import { mappingEdits, mappingRows } from '../../workbook/matching/mapping-sheet';
import type { Proposal } from '../../workbook/matching/match';
import { LIST_KINDS, listEdits, periodEdits, spanOfOrders, unlistedNames } from '../../workbook/matching/missing-lists';
import { type PeriodLength, periodNames } from '../../workbook/matching/period-names';
import { proposeMatches } from '../../workbook/matching/propose';
import { lackingIn } from '../../workbook/matching/targets';
import { readWorkbook } from '../../workbook/read-workbook';
import { series } from '../../workbook/values/names';
import { withEdits } from '../../workbook/with-edits';
import { openBook } from '../book';
import { CommandError, EXIT } from '../exit-status';
import { isFolder } from '../files';
import { print, printJson } from '../terminal';
import { counted, messageLines, table } from '../text';

interface Flags {
  readonly write?: boolean;
  readonly out?: string;
  readonly periods: PeriodLength;
  readonly start?: string;
  readonly json?: boolean;
}

/** The names on the tables that would be added. */
type NewLists = Readonly<Record<'periods' | 'materials' | 'resources', readonly string[]>>;

function proposalLines(proposal: Proposal): string[] {
  const { sheet, table: name, columns, lines, preview } = proposal;
  if (name === null) return [`${sheet} (${counted(lines, 'line')}) is left alone: no table fits it`, ''];
  const passedOver = columns.filter(
    ({ means, keep, reason }, index) => means === null && keep.length === 0 && !reason && !preview[index].isPeriod,
  );
  const rows = columns.flatMap((column, index) => {
    const { header, means, keep, reason = '' } = column;
    const meant = [means, keep.length > 0 && `only ${keep.join(', ')}`].filter(Boolean).join('; ');
    return passedOver.includes(column)
      ? []
      : [[header, preview[index].cells[0], meant || (preview[index].isPeriod ? 'A period' : 'Passed over'), reason]];
  });
  const lacking = lackingIn(proposal);
  return [
    `${sheet} (${counted(lines, 'line')}) as ${name}`,
    ...table([['Column', 'First cell', 'Means', 'Why'], ...rows], 4),
    ...(passedOver.length > 0 ? [`  Passed over: ${passedOver.map(({ header }) => header).join(', ')}`] : []),
    ...(lacking.length > 0 ? [`  No column means ${series(lacking, 'or')} yet.`] : []),
    '',
  ];
}

function listLines({ periods, materials, resources }: NewLists): string[] {
  const lines = [
    periods.length > 0 && `Periods: ${periods.length}, from ${periods[0]} to ${periods.at(-1)}`,
    materials.length > 0 && `Materials: ${counted(materials.length, 'name')}, for you to give prices`,
    resources.length > 0 && `Resources: ${counted(resources.length, 'name')}, for you to give capacities`,
  ].flatMap((line) => (line ? `A new table ${line}` : []));
  return lines.length > 0 ? [...lines, ''] : [];
}

/** The lists that the workbook still lacks once it is read by the new Mapping. */
function missingLists(sheets: Sheets, flags: Flags): { edits: Edits[]; lists: NewLists } {
  const reading = readWorkbook(sheets);
  const orders = spanOfOrders(sheets, reading);
  const span = orders && { ...orders, first: flags.start ?? orders.first };
  const names = LIST_KINDS.map((kind) => unlistedNames(sheets, reading, kind));
  const edits = LIST_KINDS.filter((_, index) => names[index].length > 0).map((kind) =>
    listEdits(sheets, reading, kind),
  );
  return {
    edits: span ? [periodEdits(sheets, flags.periods, span), ...edits] : edits,
    lists: { periods: span ? periodNames(flags.periods, span) : [], materials: names[0], resources: names[1] },
  };
}

export async function matchCommand(file: string, flags: Flags): Promise<number> {
  if (flags.out !== undefined && isFolder(file)) {
    throw new CommandError("A folder's Mapping is written into the folder itself. Use --write, not --out.", EXIT.usage);
  }
  const book = openBook(file);
  const sheets = await book.readAll();
  const reading = readWorkbook(sheets);
  if (reading.format === 1) {
    throw new CommandError(`${file} is of format 1, which has no Mapping. Set Format to 2 in its Settings first.`);
  }
  const proposals = proposeMatches(sheets, reading).filter(({ isSettled }) => !isSettled);
  const mapping = proposals.length > 0 ? mappingEdits(sheets, reading, proposals) : newSheets([]);
  const { edits: listed, lists } = missingLists(withEdits(sheets, mapping), flags);
  const edits = { ...mapping, newSheets: [mapping, ...listed].flatMap((each) => each.newSheets) };
  const hasEdits = proposals.length + listed.length > 0;
  const written = hasEdits && (flags.write || flags.out !== undefined) ? await book.extend(edits, flags.out) : [];
  const messages = sheets.warnings ?? [];
  if (flags.json) {
    await printJson({ messages, mapping: proposals.flatMap(mappingRows), ...lists, written });
    return EXIT.ok;
  }
  const next =
    written.length > 0
      ? `Written to ${written.join(', ')}. Correct it there, then run etaplan check.`
      : 'Nothing is written yet. To write this proposal, add --write.';
  await print(messageLines(messages), process.stderr);
  await print([
    ...proposals.flatMap(proposalLines),
    ...listLines(lists),
    hasEdits ? next : 'There is nothing to propose.',
  ]);
  return EXIT.ok;
}
