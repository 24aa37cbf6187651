import { InvalidArgumentError, Option } from 'commander';

/** Stricter than `Number`, which takes an empty text for 0 and reads hexadecimal. */
const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

export function parseNumber(text: string): number {
  if (DECIMAL.test(text) && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError('It must be a number, such as 12.5.');
}

function parseSeconds(text: string): number {
  const seconds = parseNumber(text);
  if (seconds > 0) return seconds;
  throw new InvalidArgumentError('It must be more than 0 seconds.');
}

export function parseGap(text: string): number {
  const gap = text.endsWith('%') ? parseNumber(text.slice(0, -1)) / 100 : parseNumber(text);
  if (gap >= 0 && gap < 1) return gap;
  throw new InvalidArgumentError('It must be a share from 0 to below 1, such as 0.001 or 0.1%.');
}

export function parseFileName(text: string): string {
  if (text !== '') return text;
  throw new InvalidArgumentError('It must name a file.');
}

export function collect(name: string, earlier: readonly string[] = []): string[] {
  return [...earlier, name];
}

export function timeLimitOption(description: string): Option {
  return new Option('--time-limit <seconds>', description).argParser(parseSeconds);
}

export function jsonOption(description = 'print JSON, and nothing else, on standard output'): Option {
  return new Option('--json', description);
}

export function parseDay(text: string): string {
  const time = Date.parse(text);
  if (!Number.isNaN(time) && new Date(time).toISOString().slice(0, 10) === text) return text;
  throw new InvalidArgumentError('It must be a date such as 2027-01-04.');
}
