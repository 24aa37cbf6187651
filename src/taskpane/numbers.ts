import { AXIS_NOISE } from '../planning/tolerances';
import { SHOWN_AS_ZERO } from '../planning/tolerances';

// The explanations are English sentences with English numbers, so the figures beside them are written alike.
const LOCALE = 'en-GB';

const styled = (options: Intl.NumberFormatOptions): Intl.NumberFormat => new Intl.NumberFormat(LOCALE, options);
const WHOLE = styled({ maximumFractionDigits: 0 });
const UP_TO_TWO_PLACES = styled({ maximumFractionDigits: 2 });
const TWO_PLACES = styled({ minimumFractionDigits: 2, maximumFractionDigits: 2 });
const THREE_FIGURES = styled({ maximumSignificantDigits: 3 });
const ALL_FIGURES = styled({ maximumSignificantDigits: 12 });
const COMPACT = styled({ notation: 'compact', maximumSignificantDigits: 4 });

function signed(format: Intl.NumberFormat, value: number): string {
  const digits = format.format(Math.abs(value));
  return value < 0 && /[1-9]/.test(digits) ? `−${digits}` : digits;
}

/** A quantity or a price. A small one keeps its figures, so that it never reads as nothing. */
export function formatAmount(value: number): string {
  if (Math.abs(value) < SHOWN_AS_ZERO) return '0';
  return signed(Math.abs(value) < 1 ? THREE_FIGURES : UP_TO_TWO_PLACES, value);
}

/** A sum of money, always to two places, so that a column of them lines up and adds up. */
export function formatMoney(value: number): string {
  return signed(TWO_PLACES, value);
}

export function formatDifference(value: number, format = formatMoney): string {
  const text = format(value);
  return value > 0 && /[1-9]/.test(text) ? `+${text}` : text;
}

/** An axis's labels, as short as they can be while each still says exactly what its line is. */
export function formatTicks(ticks: readonly number[]): string[] {
  const fitsInFour = ticks.every((tick) => Math.abs(Number(tick.toPrecision(4)) - tick) <= AXIS_NOISE * Math.abs(tick));
  const isLarge = ticks.some((tick) => Math.abs(tick) >= 10_000);
  return ticks.map((tick) => signed(fitsInFour && isLarge ? COMPACT : ALL_FIGURES, tick));
}

export function formatPercent(share: number): string {
  const percent = share * 100;
  if (percent > 0 && percent < 0.01) return 'under 0.01%';
  return `${signed(Math.abs(percent) < 10 ? UP_TO_TWO_PLACES : WHOLE, percent)}%`;
}

/** As a result sheet's number format shows it: with that many places, and in per cent if it says so. */
export function formatAs(excelFormat: string, value: number): string {
  const isPercent = excelFormat.includes('%');
  const places = value === 0 ? 0 : (/\.(0+)/.exec(excelFormat)?.[1].length ?? 0);
  const format = styled({ minimumFractionDigits: places, maximumFractionDigits: places });
  return isPercent ? `${signed(format, value * 100)}%` : signed(format, value);
}

export function formatCount(count: number, noun: string): string {
  return `${WHOLE.format(count)} ${noun}${count === 1 ? '' : 's'}`;
}
