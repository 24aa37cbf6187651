import type { Message } from '../planning/model';
import { PRINTED_AS_ZERO } from '../planning/tolerances';
import { printable } from './terminal';

const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\p{Emoji_Presentation}]/gu;
const LONGEST_CELL = 40;

/** Grouped by hand, since the first use of Intl costs more than solving a small workbook. */
export function fixed(value: number, decimals: number): string {
  const [whole, fraction] = Math.abs(value).toFixed(decimals).split('.');
  const digits = whole.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction ? `.${fraction}` : '');
  return value < 0 && /[1-9]/.test(digits) ? `-${digits}` : digits;
}

export function money(value: number): string {
  return fixed(value, 2);
}

/** Up to two decimals, or three significant digits of a small figure. */
export function quantity(value: number): string {
  if (Math.abs(value) < PRINTED_AS_ZERO) return '0';
  return Math.abs(value) < 1 ? String(Number(value.toPrecision(3))) : money(value).replace(/\.?0+$/, '');
}

/** How far the best possible may lie from what was reached. */
export function gap(reached: number, bound: number): string {
  return `${fixed((100 * Math.abs(bound - reached)) / Math.max(Math.abs(reached), 1), 2)}%`;
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${fixed(count, 0)} ${count === 1 ? noun : plural}`;
}

export function screenWidth(text: string): number {
  return [...text.replace(/\p{M}/gu, '').replace(WIDE, '..')].length;
}

export function shortened(text: string, width: number): string {
  if (screenWidth(text) <= width) return text;
  const kept = [...text].slice(0, width);
  while (kept.length > 0 && screenWidth(kept.join('')) >= width) kept.pop();
  return `${kept.join('')}…`;
}

/** Indented columns: the first `textColumns` flush left, and the figures after them flush right. */
export function table(rows: readonly (readonly string[])[], textColumns: number): string[] {
  const cells = rows.map((row) => row.map((cell) => shortened(printable(cell), LONGEST_CELL)));
  const widths = (cells[0] ?? []).map((_, column) => Math.max(...cells.map((row) => screenWidth(row[column]))));
  const aligned = (cell: string, column: number): string => {
    const padding = ' '.repeat(widths[column] - screenWidth(cell));
    return column < textColumns ? cell + padding : padding + cell;
  };
  return cells.map((row) => `  ${row.map(aligned).join('  ')}`.trimEnd());
}

export function messageLines(messages: readonly Message[]): string[] {
  return messages.map(({ severity, cell, text }) => `${severity}: ${cell ? `${cell}: ` : ''}${text}`);
}
