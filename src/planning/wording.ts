import type { Grid } from './grid';
import { lazy } from './lazy';

const MOST_LISTED = 4;
const NUMBER = lazy(() => new Intl.NumberFormat('en-GB', { maximumFractionDigits: 2 }));
const SMALL_NUMBER = lazy(() => new Intl.NumberFormat('en-GB', { maximumSignificantDigits: 3 }));
const EXACT_NUMBER = lazy(() => new Intl.NumberFormat('en-GB', { maximumSignificantDigits: 12 }));

/** The first format takes some 30 ms to make, which a thread that is waiting can spend ahead. */
export function prepareFigures(): void {
  NUMBER();
}

/** A result, rounded for reading. */
export function figure(amount: number): string {
  return (Math.abs(amount) < 1 ? SMALL_NUMBER : NUMBER)().format(amount + 0);
}

/** An input, as it is or should be typed. */
export function exactly(amount: number): string {
  return EXACT_NUMBER().format(amount + 0);
}

/** "a, b and c", or "a, b, c, d and 7 more". */
export function listed(items: Iterable<string>): string {
  const all = [...new Set(items)];
  const shown = all.length > MOST_LISTED + 1 ? [...all.slice(0, MOST_LISTED), `${all.length - MOST_LISTED} more`] : all;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown[shown.length - 1]}`;
}

/** " at North in Feb", with what the workbook has of the two. */
export function atPlace(grid: Grid, location: number, period: number): string {
  return phrase(' at ', grid.locationName(location)) + phrase(' in ', grid.periodName(period));
}

export function phrase(before: string, name: string | undefined): string {
  return name === undefined ? '' : before + name;
}

/** `holdingCost` is "Holding cost". */
export function headerOf(field: string): string {
  return field[0].toUpperCase() + field.slice(1).replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

/** "1 period", "2.5 periods". */
export function countOfPeriods(amount: string): string {
  return `${amount} ${amount === '1' ? 'period' : 'periods'}`;
}
