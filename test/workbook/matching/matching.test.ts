import { optimise } from '../../../src/optimise/optimise';
import { mappingEdits, mappingRows } from '../../../src/workbook/matching/mapping-sheet';
import { listEdits, periodEdits, spanOfOrders, unlistedNames } from '../../../src/workbook/matching/missing-lists';
import { periodNames } from '../../../src/workbook/matching/period-names';
import { proposeMatches } from '../../../src/workbook/matching/propose';
import { unmatchedSheets } from '../../../src/workbook/matching/unmatched-sheets';
import { plainSheet } from '../../../src/workbook/plain-tables';
import { readWorkbook } from '../../../src/workbook/read-workbook';
import { withEdits } from '../../../src/workbook/with-edits';
import { book } from '../reading/book';
import { AS_RECORDS, works } from '../records/bike-works';
import { PROFIT, SYSTEMS, TABLES, UNKNOWN_LANGUAGE } from './exports';

const asSheets = (exports) => ({ sheets: exports.map(({ name, rows }) => plainSheet(name, rows)), date1904: false });
const propose = (sheets) => proposeMatches(sheets, readWorkbook(sheets));
const confirm = (sheets, matches) => withEdits(sheets, mappingEdits(sheets, readWorkbook(sheets), matches));
const meanings = ({ columns }) => columns.map(({ means }) => means);
const about = (proposals, name) => proposals.find(({ sheet }) => sheet === name);
const bikes = works(AS_RECORDS);

async function profitInWeeks(sheets) {
  const span = spanOfOrders(sheets, readWorkbook(sheets));
  const { outcome } = await optimise(withEdits(sheets, periodEdits(sheets, 'weeks', span)));
  expect(outcome.messages.filter(({ severity }) => severity === 'error')).toEqual([]);
  return outcome.scenarios[0].profit;
}

test.each(Object.entries(SYSTEMS))('exports with %s are planned as they are proposed', async (_, exports) => {
  const sheets = asSheets(exports);
  const proposals = propose(sheets);
  expect(proposals.map(({ table }) => table)).toEqual(TABLES);
  expect(meanings(proposals[1]).slice(2)).toEqual(['Material', null, 'Date', 'Quantity']);
  const matched = confirm(sheets, proposals);
  expect(unmatchedSheets(matched, readWorkbook(matched))).toEqual([]);
  expect(await profitInWeeks(matched)).toBeCloseTo(PROFIT, 6);
});

test('values alone tell the tables, the materials, the due date and the amounts', () => {
  const proposals = propose(asSheets(UNKNOWN_LANGUAGE));
  expect(proposals.map(({ table }) => table)).toEqual(TABLES);
  expect(proposals.map(meanings)).toEqual([
    ['Material', null, 'Unit', null],
    [null, null, 'Material', null, 'Date', 'Quantity'],
    ['Parent', null, 'Component', 'Quantity', 'Unit'],
    ['Material', null, 'Quantity'],
    ['Material', null, 'Price'],
  ]);
});

test('a proposal counts for nothing until it is confirmed, and then is read back as settled', () => {
  const sheets = asSheets(SYSTEMS['technical names']);
  const proposals = propose(sheets);
  expect(readWorkbook(sheets).scenarios[0].model).toBeNull();
  const again = propose(confirm(sheets, proposals));
  expect(again.map((each) => [each.isSettled, meanings(each)])).toEqual(
    proposals.map((each) => [true, meanings(each)]),
  );
});

test('a correction replaces its own rows of Mapping, and keeps the others and the notes', async () => {
  const sheets = bikes.sheets({
    Orders: undefined,
    Backlog: 'Part | Due | Ordered | Left; Bike | @2027-02-03 | 10 | 4',
    Mapping: `Sheet | Table | Column | Means | Notes; Backlog | Orders | Part | Material; Backlog | Orders | Due | Date | Ask Sales;
      Backlog | Orders | Ordered | Quantity`,
  });
  const { columns, ...match } = about(propose(sheets), 'Backlog');
  const swapped = { Ordered: null, Left: 'Quantity', Part: 'Material', Due: 'Date' };
  const corrected = confirm(sheets, [
    { ...match, columns: columns.map((each) => ({ ...each, means: swapped[each.header] })) },
  ]);
  expect((await optimise(corrected)).outcome.scenarios[0].profit).toBeCloseTo(4 * 70, 6);
  expect(
    about(
      corrected.sheets.map((sheet) => ({ ...sheet, sheet: sheet.name })),
      'Mapping',
    ).rows[2],
  ).toContain('Ask Sales');
});

test('a column that would be read by its own name is kept out when the planner passes it over', () => {
  const columns = ['Plant', 'UnitMeasureCode', 'Colour'].map((header) => ({ header, means: null, keep: [] }));
  const rows = mappingRows({ sheet: 'Bins', table: 'Stock', columns });
  expect(rows.map(({ Column, Means }) => [Column, Means])).toEqual([
    ['Plant', 'Notes'],
    ['UnitMeasureCode', 'Notes'],
  ]);
});

test('finished lines are proposed to be left out', () => {
  const Backlog = `Part | Due | Qty | Status; Bike | @2027-02-03 | 10 | Open; Bike | @2027-02-04 | 7 | Cancelled`;
  expect(about(propose(bikes.sheets({ Orders: undefined, Backlog })), 'Backlog').columns.at(-1).keep).toEqual(['Open']);
});

test('an item master that is read by its name, with errors in its headers, is proposed afresh', () => {
  const Product = `ProductID | Weight | Launched | SafetyStockLevel | ListPrice; Bike | 9 | @2020-01-01 | 5 | 100;
    Tube | 1 | @2020-01-01 | 5 | 0; Wheel | 2 | @2020-01-01 | 5 | 0`;
  const sheets = bikes.sheets({ Materials: undefined, Product });
  expect(unmatchedSheets(sheets, readWorkbook(sheets))).toEqual(['Product']);
  const proposal = about(propose(sheets), 'Product');
  expect([proposal.isSettled, ...meanings(proposal)]).toEqual([false, 'Material', null, null, null, 'Sell price']);
  expect(proposal.columns[3].reason).toContain('Stock penalty');
});

test('three small tables, even with a slip in a header, have nothing to match', () => {
  const sheets = book({
    Materials: 'Material | Sell price | Holdng cost; Chair | 10 | 1',
    Resources: 'Resource | Capacity; Saw | 8',
    Activities: 'Activity | Chair | Saw; Make | 1 | 1',
  });
  expect(unmatchedSheets(sheets, readWorkbook(sheets))).toEqual([]);
  expect(propose(sheets).filter(({ isSettled }) => !isSettled)).toEqual([]);
});

test.each([
  ['weeks', '2026-12-30', '2027-01-11', ['2026-W53', '2027-W01', '2027-W02']],
  ['months', '2026-12-30', '2027-02-01', ['Dec 2026', 'Jan 2027', 'Feb 2027']],
])('the %s that are offered span the orders', (length, first, last, names) => {
  expect(periodNames(length, { first, last })).toEqual(names);
});

test('resources that only Routings names are offered as a list', () => {
  const sheets = bikes.sheets({ Resources: undefined });
  expect(unlistedNames(sheets, readWorkbook(sheets), 'resource')).toEqual(['Welding']);
  const listed = withEdits(sheets, listEdits(sheets, readWorkbook(sheets), 'resource'));
  expect(readWorkbook(listed).scenarios[0].model.resources.map(({ resource }) => resource)).toEqual(['Welding']);
});
