import type { Change } from '../model';

/** Excel's precision: 100 times 1.1 is then 110, and does not cross a Max of 110. */
const DIGITS = 15;

/** Nothing where there is no value to add to or multiply. */
export function alteredValue({ operation, amount }: Change, value: number | undefined): number | undefined {
  if (operation === 'set') return amount.value;
  if (value === undefined) return undefined;
  if (operation === 'multiply' && amount.value === 0) return 0;
  if (value === Infinity) return undefined;
  return Number((operation === 'add' ? value + amount.value : value * amount.value).toPrecision(DIGITS));
}
