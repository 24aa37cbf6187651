import type { ScenarioResult } from '../../src/planning/plan';
import type { Reading } from '../../src/workbook/reading';
import { resultEdits } from '../../src/workbook/results/result-edits';
import { XlsxWorkbook } from '../../src/xlsx/xlsx-workbook';

// Results made up for testing their layout. They need not be the best plan of any workbook.

export const READING: Reading = {
  messages: [],
  scenarios: [],
  tables: [],
  periods: ['Jan', 'Feb'],
  locations: [],
  inPlace: [],
  accounts: [],
  periodValues: new Map(),
};

export function planless(name: string, rest: Partial<ScenarioResult> = {}): ScenarioResult {
  return {
    name,
    status: 'infeasible',
    profit: null,
    bound: null,
    matrix: { rows: 0, columns: 0, nonzeros: 0 },
    iterations: 0,
    seconds: { build: 0, solve: 0 },
    decisionsFixed: false,
    explanation: null,
    ...{ breakdown: [], activities: [], resources: [], materials: [], sales: [], demands: [], purchases: [] },
    ...{ transfers: [], blends: [], qualities: [], investments: [], limits: [] },
    ...{ bottlenecks: [], reasons: [], causes: [], repairs: [] },
    ...rest,
  };
}

export function activity(name: string, period: string | null, level: number, location: string | null = null) {
  return {
    activity: name,
    location,
    period,
    level,
    cost: 2,
    setup: null,
    marginalProfit: 0,
    validFrom: null,
    validTo: 9,
  };
}

export function resource(name: string, period: string | null, shadowPrice: number, location: string | null = null) {
  const use = { capacity: 40, invested: 0, overtime: 0, used: shadowPrice > 0 ? 40 : 10 };
  return { resource: name, location, period, ...use, shadowPrice, validFrom: 30, validTo: null };
}

export function planned(name: string, profit: number, rest: Partial<ScenarioResult> = {}): ScenarioResult {
  const bottleneck = {
    resource: 'Lathe',
    location: null,
    capacity: 40,
    upTo: 55,
    cell: 'Resources!B2',
    text: 'It pays.',
  };
  return planless(name, {
    status: 'optimal',
    profit,
    bound: profit,
    breakdown: [
      { line: 'Sales revenue', amount: profit + 100 },
      { line: 'Purchases', amount: -100 },
    ],
    activities: [activity('Turn', 'Jan', 10), activity('Turn', 'Feb', 20.5), activity('Idle', 'Jan', 0)],
    resources: [resource('Lathe', 'Jan', 7), resource('Lathe', 'Feb', 3)],
    bottlenecks: [
      { ...bottleneck, period: 'Jan', earns: 7 },
      { ...bottleneck, period: 'Feb', earns: 3 },
    ],
    ...rest,
  });
}

/** The workbook with these results written into it. */
export async function withResults(
  bytes: Uint8Array,
  scenarios: ScenarioResult[],
  { messages = [], rowsPerSheet, ...reading }: Partial<Reading> & { rowsPerSheet?: number } = {},
): Promise<Uint8Array> {
  const workbook = XlsxWorkbook.open(bytes);
  const sheets = await workbook.read((name) => !name.startsWith('Plan '));
  await workbook.write(resultEdits(sheets, { ...READING, ...reading }, { messages, scenarios }, rowsPerSheet));
  return workbook.bytes();
}
