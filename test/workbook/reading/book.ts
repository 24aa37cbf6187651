import { parseAddress } from '../../../src/workbook/address';
import { cellKey } from '../../../src/workbook/cells';
import { readWorkbook } from '../../../src/workbook/read-workbook';
import { serialOf } from '../../../src/workbook/values/dates';

/** `12` is a number, `'12` text, `=12` a formula's result, `@2027-01-01` a date and `#N/A` an error. */
function valueOf(text, date1904) {
  if (text === '') return null;
  if (text[0] === "'") return text.slice(1);
  if (text[0] === '@') return { date: serialOf(Date.parse(text.slice(1))) - (date1904 ? 1462 : 0) };
  if (text[0] === '#') return { error: text };
  return /^=?-?[\d.]+$/.test(text) ? Number(text.replace('=', '')) : text;
}

export function area(range) {
  const [from, to] = range.split(':').map((cell) => parseAddress(`A!${cell}`));
  return { top: from.row, left: from.column, bottom: to.row, right: to.column };
}

export function excelTable(name, range, hasTotals = false) {
  return { name, area: area(range), hasHeader: true, hasTotals };
}

/** Sheets from text, with `;` between rows and `|` between cells. A sheet may be `{ cells, ...more }`. */
export function book(sheets, { date1904 = false, stated = date1904 } = {}) {
  return {
    date1904: stated,
    sheets: Object.entries(sheets).map(([name, sheet]) => {
      const { cells, merged = [], ...more } = typeof sheet === 'string' ? { cells: sheet } : sheet;
      const texts = cells.split(';').map((row) => row.split('|').map((cell) => cell.replace(/^[ \n]+|[ \n]+$/g, '')));
      const formulas = texts.flatMap((row, r) => row.flatMap((text, c) => (text[0] === '=' ? cellKey(r, c) : [])));
      return {
        name,
        rows: texts.map((row) => row.map((text) => valueOf(text, date1904))),
        tables: [],
        merged: merged.map(area),
        hasHiddenRows: false,
        formulas: new Set(formulas),
        isResult: false,
        ...more,
      };
    }),
  };
}

/** Two products on one machine over three months. */
export const SMALL = {
  Periods: 'Period; Jan; Feb; Mar',
  Materials: 'Material | Sell price; Desk | 60; Chair | 20',
  Resources: 'Resource | Capacity; Lathe | 40',
  Activities: 'Activity | Desk | Chair | Lathe; Make desks | 1 | | 4; Make chairs | | 1 | 1',
  Sales: 'Material | Period | Max; Desk | Jan | 5; Desk | Feb | 6; Chair | Jan | 7',
};

/** The results of a release of format 1, which keep a workbook in that format. */
export const FORMAT_1 = { 'Plan Summary': { cells: '', isResult: true, resultFormat: 1 } };

/** Reads the small workbook with some sheets replaced, added or, where undefined, removed. */
export function read(changes = {}, options = {}) {
  const sheets = Object.entries({ ...SMALL, ...changes }).filter(([, sheet]) => sheet !== undefined);
  const reading = readWorkbook(book(Object.fromEntries(sheets), options));
  // Most tests give Sales a row for just one of the two products.
  const isNoise = ({ text }) => !options.allMessages && text.includes('has a price but no demand');
  return { ...reading, messages: reading.messages.filter((message) => !isNoise(message)) };
}

/** Rows without their cells. */
export function values(rows) {
  return rows.map(({ cell, ...row }) =>
    Object.fromEntries(Object.entries(row).map(([id, given]) => [id, given?.value ?? given])),
  );
}

/** What a model says, whatever the order of its rows and the cells that they stand in. */
export function meaning(model) {
  const sorted = (rows) =>
    values(rows)
      .map((row) => JSON.stringify(Object.entries(row).sort()).toUpperCase())
      .sort();
  const parts = Object.entries({ ...model, settings: { ...model.settings, cells: undefined } });
  return Object.fromEntries(parts.map(([id, part]) => [id, part[0]?.cell ? sorted(part) : part]));
}

/** Base's model, which must have been read without any message. */
export function cleanModel(changes = {}, options = {}) {
  const { messages, scenarios } = read(changes, options);
  expect(messages).toEqual([]);
  return scenarios[0].model;
}

function expectMessages(reading, severity, expected) {
  const actual = reading.messages.map((message) => [message.severity, message.cell, message.text]);
  expect(actual).toEqual(expected.map(([cell, text]) => [severity, cell, expect.stringContaining(text)]));
}

/** Exactly these errors, as `[cell, part of the text]`, and no model. */
export function expectErrors(changes, ...errors) {
  const reading = read(changes);
  expectMessages(reading, 'error', errors);
  expect(reading.scenarios[0].model).toBeNull();
}

/** Exactly these warnings. Gives Base's model. */
export function expectWarnings(changes, ...warnings) {
  const reading = read(changes);
  expectMessages(reading, 'warning', warnings);
  return reading.scenarios[0].model;
}

/** The sheets mean what the small workbook does, with exactly these warnings. */
export function expectSame(changes, ...warnings) {
  expect(meaning(expectWarnings(changes, ...warnings))).toEqual(meaning(cleanModel()));
}
