import { key, LOCATION, MATERIAL, number, open, optionalKey, PERIOD } from './columns';
import type { ColumnSchema, NumberColumn, TableSchema } from './columns';

// A row of these tables is a line, as an ERP system exports it. `../records` turns the lines into the model's rows.

function quantity(help: string): NumberColumn {
  return { ...number('Quantity', 'signed', help), unit: 'amount' };
}

function recordTable(name: string, help: string, columns: ColumnSchema[], usual: string[]): TableSchema {
  return { id: name.toLowerCase(), name, help, synonyms: [], since: 2, columns, usual };
}

const WHEN = [
  open('Date', 'The day on which it is due, with any time of day. A line has a Date or a Period.'),
  { ...PERIOD, help: 'The period in which it is due.', synonyms: ['Week', 'Month', 'Quarter', 'Day'] },
];
const ORDER = open('Order', "Any label, such as the order's number.");
const PLACE = { ...LOCATION, help: 'Needed where there are several locations.' };

export const ORDERS = recordTable(
  'Orders',
  'What customers have ordered, one line a row. Orders consume the forecast in Sales.',
  [
    ORDER,
    MATERIAL,
    optionalKey('Customer', 'market', 'Any name. One that Sales names as a Market of the material is that market.'),
    { ...LOCATION, help: 'Where it is delivered from. Blank means any location.' },
    ...WHEN,
    quantity('Still to deliver. A return is negative.'),
  ],
  ['order', 'date', 'quantity'],
);

export const RECEIPTS = recordTable(
  'Receipts',
  'What is already on its way, one line a row: open purchase orders, work in progress and goods in transit.',
  [ORDER, MATERIAL, PLACE, ...WHEN, quantity('Arrives then, at no further cost.')],
  ['date', 'quantity'],
);

export const STOCK_RECORDS = recordTable(
  'Stock',
  'What is on hand, one bin or lot a row. The sum is the Opening stock.',
  [
    MATERIAL,
    PLACE,
    quantity('On hand before the first period.'),
    open('Expires', 'The last period in which it can be used, or a date in it.'),
  ],
  ['quantity'],
);

const VARIANT = [
  { ...LOCATION, help: 'Where the line counts. Blank means wherever the material is made.' },
  open('Alternative', 'Names one of several ways to make the material. Blank means each of them.'),
];
const BASIS = [
  number('Base quantity', 'positive', 'The amount made that the line is stated for. If blank, 1.'),
  open('Valid from', 'The line counts in the periods that start on or after this date.'),
  open('Valid to', 'The line counts in the periods that start on or before this date.'),
];

export const COMPONENT = key('Component', 'material', 'A material that goes into it.', []);

export const BOM: TableSchema = {
  ...recordTable(
    'BOM',
    'The bill of materials, one component a row. Each parent becomes an activity, "Make" and its name.',
    [
      key('Parent', 'material', 'The material that is made.', []),
      COMPONENT,
      ...VARIANT,
      quantity('Of the component, for the Base quantity of the parent. A by-product is negative.'),
      number('Scrap', 'share', 'The share of the Quantity that is needed on top.'),
      ...BASIS,
    ],
    ['quantity', 'scrap'],
  ),
  synonyms: ['BOMs', 'Bill of materials', 'Bills of materials', 'Bill of material'],
};

export const ROUTINGS = recordTable(
  'Routings',
  'The resources that making a material takes, one step a row.',
  [
    { ...MATERIAL, help: 'The material that is made.' },
    key('Resource', 'resource', 'A resource from the Resources table.'),
    ...VARIANT,
    number('Run time', 'amount', 'Of the resource, for the Base quantity. Give this or a Rate.'),
    number('Rate', 'positive', 'The amount made for each unit of the capacity, such as pieces an hour.'),
    number('Setup time', 'amount', 'Used once in each period in which the material is made.'),
    ...BASIS,
  ],
  ['runTime', 'setupTime'],
);

export const RECORD_TABLES: readonly TableSchema[] = [ORDERS, RECEIPTS, STOCK_RECORDS, BOM, ROUTINGS];

export const MAPPING = recordTable(
  'Mapping',
  'Says what an export and its columns mean, so that it can keep its own names.',
  [
    { ...open('Sheet', 'The name of a sheet, an Excel table or a text file.', 'File'), required: true },
    { ...open('Table', 'The table that it is read as, or None to leave it alone.'), required: true },
    open('Column', "One of the sheet's own headers."),
    open('Means', "The table's column that it is read as, perhaps with a unit in brackets; or Notes to pass it over."),
    open('Keep', 'Only lines with this value in the Column count. For several values, give a row to each.'),
  ],
  ['column', 'means', 'keep'],
);
