import { _, list } from './starter';
import type { Starter, StarterTable } from './starter';

/** The rows of Mapping for one export: each header with its meaning, or with a value to keep. */
function mapped(
  sheet: string,
  table: string,
  means: Record<string, string>,
  keep: string[][] = [],
): (string | null)[][] {
  return [
    ...Object.entries(means).map(([column, meaning]) => [sheet, table, column, meaning, _]),
    ...keep.map(([column, value]) => [sheet, table, column, _, value]),
  ];
}

const EXPORTS: Readonly<Record<string, StarterTable>> = {
  'ERP items': [
    ['Item no', 'Item text', 'Stock UoM', 'Net price', 'Carry cost'],
    ['LP-100', 'Desk lamp', 'pcs', 64, 0.3],
    ['LP-200', 'Floor lamp', 'pcs', 139, 0.6],
    ['LP-300', 'Wall lamp', 'pcs', 48, 0.2],
    ['SA-10', 'Lamp head', 'pcs', _, 0.1],
    ['RM-01', 'Steel tube', 'm', _, 0.01],
    ['RM-02', 'LED module', 'pcs', _, 0.03],
    ['RM-03', 'Powder coat', 'kg', _, 0.04],
    ['RM-04', 'Cable set', 'pcs', _, 0.01],
  ],
  'ERP backlog': [
    ['Doc no', 'Item no', 'Bill-to', 'Req dlv', 'Bal qty', 'Doc status'],
    ['SO-7101', 'LP-100', 'Harbour Hotels', '2027-01-06', 90, 'Open'],
    ['SO-7101', 'LP-300', 'Harbour Hotels', '2027-01-08', 120, 'Open'],
    ['SO-7104', 'LP-200', 'Linden Interiors', '2027-01-12', 60, 'Part shipped'],
    ['SO-7105', 'LP-100', 'Study Supply', '2027-01-14', 150, 'Open'],
    ['SO-7108', 'LP-100', 'Study Supply', '2027-01-19', 400, 'Cancelled'],
    ['SO-7110', 'LP-200', 'Harbour Hotels', '2027-01-20', 180, 'Open'],
    ['SO-7110', 'LP-300', 'Harbour Hotels', '2027-01-20', 360, 'Open'],
    ['SO-7113', 'LP-100', 'Linden Interiors', '2027-01-22', 220, 'Open'],
    ['SO-7115', 'LP-100', 'Study Supply', '2027-01-27', 260, 'Open'],
    ['SO-7116', 'LP-200', 'Linden Interiors', '2027-02-02', 90, 'Open'],
    ['SO-7119', 'LP-300', 'Study Supply', '2027-02-04', 200, 'Open'],
    ['SO-7122', 'LP-100', 'Harbour Hotels', '2027-02-09', 180, 'Open'],
    ['SO-7122', 'LP-200', 'Harbour Hotels', '2027-02-11', 110, 'Open'],
  ],
  'ERP bins': [
    ['Item no', 'Bin', 'Phys qty', 'Bin status'],
    ['LP-100', 'F-01', 70, 'Free'],
    ['LP-100', 'F-02', 25, 'Free'],
    ['LP-200', 'F-05', 20, 'Free'],
    ['LP-300', 'F-07', 60, 'Free'],
    ['SA-10', 'W-01', 80, 'Free'],
    ['RM-01', 'R-01', 600, 'Free'],
    ['RM-02', 'R-04', 500, 'Free'],
    ['RM-02', 'Q-01', 140, 'Blocked'],
    ['RM-03', 'R-09', 70, 'Free'],
    ['RM-04', 'R-06', 450, 'Free'],
  ],
  'ERP inbound': [
    ['Doc no', 'Item no', 'Conf dlv', 'Bal qty'],
    ['PO-5520', 'RM-02', '2027-01-12', 500],
    ['PO-5524', 'RM-04', '2027-01-13', 400],
  ],
  'ERP structures': [
    ['Upper item', 'Lower item', 'Usage qty', 'Usage UoM', 'Loss'],
    ['LP-100', 'SA-10', 1, 'pcs', _],
    ['LP-100', 'RM-01', 600, 'mm', 0.05],
    ['LP-100', 'RM-03', 40, 'g', _],
    ['LP-100', 'RM-04', 1, 'pcs', _],
    ['LP-200', 'SA-10', 2, 'pcs', _],
    ['LP-200', 'RM-01', 1800, 'mm', 0.05],
    ['LP-200', 'RM-03', 110, 'g', _],
    ['LP-200', 'RM-04', 1, 'pcs', _],
    ['LP-300', 'SA-10', 1, 'pcs', _],
    ['LP-300', 'RM-03', 25, 'g', _],
    ['SA-10', 'RM-02', 1, 'pcs', 0.02],
    ['SA-10', 'RM-03', 15, 'g', _],
  ],
  'ERP operations': [
    ['Item no', 'Op', 'Work ctr', 'Std mins'],
    ['LP-100', 10, 'Coating', 3],
    ['LP-100', 20, 'Assembly', 9],
    ['LP-200', 10, 'Coating', 7.5],
    ['LP-200', 20, 'Assembly', 18],
    ['LP-300', 10, 'Coating', 1.5],
    ['LP-300', 20, 'Assembly', 6],
    ['SA-10', 10, 'Coating', 1.2],
    ['SA-10', 20, 'Assembly', 3],
  ],
  'ERP vendors': [
    ['Item no', 'Vendor name', 'Net price', 'Dlv days'],
    ['RM-01', 'Northern Tube', 3.2, 7],
    ['RM-02', 'Brightway', 8.5, 14],
    ['RM-03', 'Colour Works', 11, 7],
    ['RM-04', 'Flex & Plug', 2.4, 7],
  ],
};

export const FROM_ERP: Starter = {
  story: [
    'A lamp maker plans six weeks straight from its ERP system. Can it deliver every order on time, and what must it buy?',
    'The sheets called ERP are exports, under the system’s own headers. Mapping says what each sheet and column means.',
    'Only Periods, Resources and Sales are typed by hand. Next week, paste fresh exports over the old and move Periods on.',
  ],
  experiments: [
    'After a run, tick the totals on Plan Inputs against the exports, and see which orders are late on Plan Orders.',
    'Raise the Overtime max of Assembly on Resources, until no order is late.',
    'In ERP backlog, set the cancelled order to Open. Mapping keeps only the lines that are Open or Part shipped.',
  ],
  sheets: {
    Mapping: [
      ['Sheet', 'Table', 'Column', 'Means', 'Keep'],
      ...mapped('ERP items', 'Materials', {
        'Item no': 'Material',
        'Stock UoM': 'Unit',
        'Net price': 'Sell price',
        'Carry cost': 'Holding cost',
      }),
      ...mapped(
        'ERP backlog',
        'Orders',
        { 'Doc no': 'Order', 'Item no': 'Material', 'Bill-to': 'Customer', 'Req dlv': 'Date', 'Bal qty': 'Quantity' },
        [
          ['Doc status', 'Open'],
          ['Doc status', 'Part shipped'],
        ],
      ),
      ...mapped('ERP bins', 'Stock', { 'Item no': 'Material', 'Phys qty': 'Quantity' }, [['Bin status', 'Free']]),
      ...mapped('ERP inbound', 'Receipts', {
        'Doc no': 'Order',
        'Item no': 'Material',
        'Conf dlv': 'Date',
        'Bal qty': 'Quantity',
      }),
      ...mapped('ERP structures', 'BOM', {
        'Upper item': 'Parent',
        'Lower item': 'Component',
        'Usage qty': 'Quantity',
        'Usage UoM': 'Unit',
        Loss: 'Scrap',
      }),
      ...mapped('ERP operations', 'Routings', {
        'Item no': 'Material',
        'Work ctr': 'Resource',
        'Std mins': 'Run time (minutes)',
      }),
      ...mapped('ERP vendors', 'Purchases', {
        'Item no': 'Material',
        'Vendor name': 'Supplier',
        'Net price': 'Price',
        'Dlv days': 'Lead time (days)',
      }),
    ],
    Periods: list('Period', ['2027-W01', '2027-W02', '2027-W03', '2027-W04', '2027-W05', '2027-W06']),
    Resources: [
      ['Resource', 'Unit', 'Capacity', 'Overtime max', 'Overtime cost'],
      ['Coating', 'hour', 38, _, _],
      ['Assembly', 'hour', 76, 8, 22],
    ],
    Sales: [
      ['Material', 'Late cost'],
      ['LP-100', 6],
      ['LP-200', 14],
      ['LP-300', 5],
    ],
  },
  exports: EXPORTS,
};
