import { existsSync, readFileSync } from 'node:fs';
import type { Sheets } from '../src/workbook/cells';
import { sheetsFromTables } from '../src/workbook/plain-tables';
import { readInputs } from '../src/workbook/read-inputs';
import { XlsxWorkbook } from '../src/xlsx/xlsx-workbook';
import { networkTables, type NetworkSize } from './network-tables';
import { sharedPath } from './suite';

/** Workbooks that share a target. The figures are in per cent. */
export interface Group {
  readonly name: string;
  readonly cases: readonly string[];
  readonly measure: 'proof' | 'gap' | 'excess' | 'mean excess';
  readonly most: number;
}

function group(name: string, endings: string, measure: Group['measure'], most = 0): Group {
  return { name, cases: endings.split(' ').map((ending) => name + ending), measure, most };
}

const SHARED: readonly Group[] = [
  group('tr', '6-15 6-30 12-15 12-30 24-15 24-30', 'proof'),
  group('multi-level', '-G0061131 -G0161131 -G8165521 -K0021131', 'gap', 10),
  group('sites', '-cap124 -capa', 'excess', 1),
  group('setups', '-12x2x12 -40x3x13', 'gap', 1),
  group('setups', '-120x3x26', 'gap', 3),
  group('families', '-set1-01 -set1-21 -set1-30 -set2-01 -set2-21', 'mean excess', 1),
  group('pigment', '15a 20a 30a 100-1 100-4', 'mean excess', 2),
  group('bottling', '-24x3x8 -60x5x13', 'gap', 10),
];

const GENERATED: Readonly<Record<string, NetworkSize>> = {
  'generated-10x2x12': { products: 10, plants: 2, periods: 12, setups: true },
  'generated-40x3x13': { products: 40, plants: 3, periods: 13, setups: true },
};

export function groups(): readonly Group[] {
  return existsSync(sharedPath())
    ? SHARED
    : [{ name: 'generated', cases: Object.keys(GENERATED), measure: 'gap', most: 3 }];
}

export async function readSheets(name: string): Promise<Sheets> {
  if (name in GENERATED) return sheetsFromTables(networkTables(GENERATED[name], 1));
  const folder = /^(setups|bottling)/.test(name) ? 'hard' : 'literature';
  return readInputs(XlsxWorkbook.open(readFileSync(sharedPath('cases', folder, `${name}.xlsx`))));
}

/** The least cost that has been published, and whether it is a proved optimum. */
export function published(name: string): { cost: number; isOptimum: boolean } | undefined {
  const path = sharedPath('cases', 'literature', 'costs.tsv');
  const lines = existsSync(path) ? readFileSync(path, 'utf8').split(/\r?\n/) : [];
  const [, cost, kind] = lines.map((line) => line.split('\t')).find(([own]) => own === name) ?? [];
  return cost ? { cost: Number(cost), isOptimum: kind === 'optimum' } : undefined;
}
