import { optimise } from '../../src/optimise/optimise';
import type { PipelineOptions } from '../../src/optimise/outcome';
import { sheetsFromTables, type PlainTables } from '../../src/workbook/plain-tables';
import { readWorkbook } from '../../src/workbook/read-workbook';
import { tables } from '../planning/planner';

/** Set SEEDS to run the property tests on more workbooks. */
export function seeds(usual: number): number[] {
  return Array.from({ length: Number(process.env.SEEDS ?? usual) }, (_, seed) => seed + 1);
}

export function sheetsOf(book: string | PlainTables) {
  return sheetsFromTables(typeof book === 'string' ? tables(book) : book);
}

export function modelOf(book: string | PlainTables) {
  return readWorkbook(sheetsOf(book)).scenarios[0].model;
}

export async function outcomeOf(book: string | PlainTables, options?: PipelineOptions) {
  return (await optimise(sheetsOf(book), options)).outcome;
}

export async function baseOf(book: string | PlainTables) {
  return (await outcomeOf(book)).scenarios[0];
}

export function texts(list: readonly { text: string }[]): string[] {
  return list.map(({ text }) => text);
}

/** Winston's furniture maker. */
export const DAKOTA = `
  Materials:
  Material | Sell price | Sell max
  Desk     | 60
  Table    | 30         | 5
  Chair    | 20
  Resources:
  Resource  | Capacity
  Lumber    | 48
  Finishing | 20
  Carpentry | 8
  Activities:
  Activity    | Desk | Table | Chair | Lumber | Finishing | Carpentry
  Make desks  | 1    |       |       | 8      | 4         | 2
  Make tables |      | 1     |       | 6      | 2         | 1.5
  Make chairs |      |       | 1     | 1      | 1.5       | 0.5
`;

/** Has no plan: by Q2, 100 boats are due and only 90 can exist. */
export const BOATS = `
  Periods: Q1 Q2 Q3 Q4
  Materials:
  Material | Opening stock | Holding cost
  Boat     | 10            | 20
  Resources:
  Resource | Capacity
  Yard     | 40
  Activities:
  Activity | Cost | Boat | Yard
  Build    | 400  | 1    | 1
  Sales:
  Material | Period | Demand
  Boat     | Q1     | 40
  Boat     | Q2     | 60
  Boat     | Q3     | 5
  Boat     | Q4     | 25
`;
