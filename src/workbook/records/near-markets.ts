import type { OrderLine } from '../../planning/model';
import type { Problems } from '../problems';
import { isSlipFor } from '../rows/likely-slips';
import { fold, inQuotes } from '../values/names';
import { squash } from '../values/spelling';

const LEGAL_FORM = /^(?:ltd|limited|inc|corp|corporation|co|company|llc|plc|gmbh|ag|kg|sa|sas|sarl|sl|srl|spa|bv|nv)$/;
/** Each customer is compared with each market of what it orders, so only so many pairs are. */
const MOST_PAIRS = 100_000;

/** ` acme north ` for `ACME-North S.A.` */
function stemOf(name: string): string {
  const words = name.split(/[\s,/_(-]+/).map(squash);
  return ` ${words.filter((word) => word !== '' && !LEGAL_FORM.test(word)).join(' ')} `;
}

function areNear(a: string, b: string): boolean {
  return a.includes(b) || b.includes(a) || (a[1] === b[1] && Math.abs(a.length - b.length) < 3 && isSlipFor(a, b));
}

/** Warns of customers that are nearly one of their material's markets. `markets` is by material and folded name. */
export function warnOfNearMarkets(
  lines: readonly OrderLine[],
  markets: ReadonlyMap<string, ReadonlyMap<string, string>>,
  problems: Problems,
): void {
  const stems = new Map<string, string>();
  const stem = (name: string): string => stems.get(name) ?? stems.set(name, stemOf(name)).get(name) ?? '';
  const seen = new Set<string>();
  let pairs = 0;
  for (const { material, customer, market, cell } of lines) {
    const own = markets.get(material);
    if (!own || customer === undefined || customer === market) continue;
    const key = `${material}\n${customer}`;
    if (seen.has(key)) continue;
    seen.add(key);
    if (own.has(fold(customer))) continue;
    if ((pairs += own.size) > MOST_PAIRS) return;
    const near = [...own.values()].find((name) => name !== market && areNear(stem(customer), stem(name)));
    if (near === undefined) continue;
    const text = `This line's Customer ${inQuotes(customer)} is not the Market ${inQuotes(near)}, so it gets the terms of ${market}.`;
    problems.warn(`near market ${customer}`, cell, `${text} If they are the same, spell them alike here and in Sales.`);
  }
}
