import { SHOWN_AS_ZERO } from '../../solver/tolerances';

/** Profits this close are the same in money. */
export const HALF_A_PENNY = 0.005;

const SIGNIFICANT_DIGITS = 12;
/** From here up, that many digits would lose the pennies. */
const LARGE = 1e9;
const DECIMALS_IF_LARGE = 3;
const USUAL_DECIMALS = 2;
const MOST_DECIMALS = 9;
/** How many amounts of a column are looked at to find a typical one. */
const SAMPLE = 500;

/** Without rounding error: no -0, no 1e-13, and 40 for 39.99999999999999. */
export function tidy(amount: number): number {
  if (Math.abs(amount) < SHOWN_AS_ZERO) return 0;
  if (Number.isInteger(amount)) return amount;
  return Number(Math.abs(amount) < LARGE ? amount.toPrecision(SIGNIFICANT_DIGITS) : amount.toFixed(DECIMALS_IF_LARGE));
}

/** Enough decimals to tell a column's typical amount, and for no negative amount to show as -0.00. */
export function decimalsFor(amounts: readonly number[]): number {
  const fractions = amounts.filter((amount) => !Number.isInteger(amount));
  if (fractions.length === 0) return 0;
  const step = Math.ceil(amounts.length / SAMPLE);
  const sizes = amounts.filter((amount, index) => amount !== 0 && index % step === 0).map(Math.abs);
  const typical = sizes.sort((a, b) => a - b)[sizes.length >> 1] ?? Math.abs(fractions[0]);
  const leastLoss = fractions.reduce((least, amount) => (amount < 0 ? Math.min(least, -amount) : least), 1);
  const needed = Math.max(USUAL_DECIMALS, firstDigit(typical) + 1, firstDigit(leastLoss));
  return Math.min(MOST_DECIMALS, needed);
}

/** The decimal place of a size's first digit: 2 for 0.03. */
function firstDigit(size: number): number {
  return -Math.floor(Math.log10(size));
}

/** Zero is a bare 0, so that the amounts stand out among the zeros. */
export function amountFormat(decimals: number): string {
  const digits = `#,##0.${'0'.repeat(decimals)}`;
  return decimals === 0 ? '#,##0' : `${digits};-${digits};0`;
}

/** An amount as its format shows it. */
export function amountText(amount: number, decimals: number): string {
  return amount.toLocaleString('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}
