import { SHOWN_AS_ZERO } from '../../planning/tolerances';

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
export function shownAmount(amount: number): number {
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

/** Enough decimals to tell the typical amount of some columns, and for no negative amount to show as -0.00. */
export function decimalsFor(columns: readonly ArrayLike<number>[]): number {
  const step = Math.ceil(columns.reduce((count, { length }) => count + length, 0) / SAMPLE);
  const sizes: number[] = [];
  let [index, firstFraction, leastLoss] = [0, 0, 1];
  for (const amounts of columns) {
    for (let at = 0; at < amounts.length; at++, index++) {
      const amount = amounts[at];
      if (amount !== 0 && index % step === 0) sizes.push(Math.abs(amount));
      if (Number.isInteger(amount)) continue;
      firstFraction ||= amount;
      if (amount < 0) leastLoss = Math.min(leastLoss, -amount);
    }
  }
  if (firstFraction === 0) return 0;
  const typical = Float64Array.from(sizes).sort()[sizes.length >> 1] ?? Math.abs(firstFraction);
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
