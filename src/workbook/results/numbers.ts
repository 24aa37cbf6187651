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
/** Those that a double holds exactly. */
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const CLEAR_OF_HALF = 0.499;

/** Without rounding error: no -0, no 1e-13, and 40 for 39.99999999999999. */
export function tidy(amount: number): number {
  if (Math.abs(amount) < SHOWN_AS_ZERO) return 0;
  if (Number.isInteger(amount)) return amount;
  return Math.abs(amount) < LARGE ? toSignificantDigits(amount) : Number(amount.toFixed(DECIMALS_IF_LARGE));
}

/** Arithmetic gives what `toPrecision` does, ten times as fast, unless the next digit is too close to call. */
function toSignificantDigits(amount: number): number {
  const scale = POWERS_OF_TEN[SIGNIFICANT_DIGITS - 1 + firstDigit(Math.abs(amount))];
  const digits = Math.round(amount * scale);
  return Math.abs(amount * scale - digits) < CLEAR_OF_HALF
    ? digits / scale
    : Number(amount.toPrecision(SIGNIFICANT_DIGITS));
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

/** By their decimals. Making one takes as long as using it a hundred times. */
const formats: Intl.NumberFormat[] = [];

/** An amount as its format shows it. */
export function amountText(amount: number, decimals: number): string {
  formats[decimals] ??= new Intl.NumberFormat('en', {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  return formats[decimals].format(amount);
}
