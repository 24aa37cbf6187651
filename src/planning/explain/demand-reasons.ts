import { CHECK_TOLERANCE } from '../../solver/tolerances';
import type { PlanReason } from '../plan';
import { figure, phrase } from '../wording';
import type { Margins } from './margins';
import { citedLimit, placedAt, placeOf } from './phrases';
import { tellSupply } from './supply';

/** An amount that customers wanted and did not get in time. */
interface Miss {
  readonly kind: 'short' | 'late' | 'unserved';
  /** The column that is short or owed, or else the limit that has room. */
  readonly variable: number;
  /** The limit of Sales: a row, or the one sale that it bounds. */
  readonly limit: number;
  /** The money at stake. */
  readonly size: number;
}

function salesUnder(margins: Margins, limit: number): number[] {
  const columns = limit < margins.columns ? [limit] : margins.entriesOfRow(limit).map(({ variable }) => variable);
  return columns.filter((column) => margins.matrix.kind(column) === 'sale');
}

function unserved(margins: Margins, limit: number): Miss | undefined {
  const [sold, most] = [margins.value(limit), margins.upper(limit)];
  if (margins.isFull(limit)) return undefined;
  // With no Max of its own, a sale is missed only if it is not made at all and no wider limit speaks for it.
  const isAlone = limit < margins.columns && !margins.entryOfKind(limit, 'salesLimit');
  if (most === Infinity && (sold > CHECK_TOLERANCE || !isAlone)) return undefined;
  const [sale] = salesUnder(margins, limit);
  if (sale === undefined) return undefined;
  const size = (most === Infinity ? 0 : most - sold) * Math.abs(margins.problem.cost[sale]);
  return { kind: 'unserved', variable: limit, limit, size };
}

function listMisses(margins: Margins): Miss[] {
  const misses: Miss[] = [];
  for (let variable = 0; variable < margins.columns + margins.problem.matrix.rows; variable++) {
    const kind = margins.matrix.kind(variable);
    const miss = kind === 'sale' || kind === 'salesLimit' ? unserved(margins, variable) : undefined;
    if (miss) misses.push(miss);
    if ((kind !== 'short' && kind !== 'owed') || margins.value(variable) <= CHECK_TOLERANCE) continue;
    const [{ variable: limit }] = margins.entriesOfColumn(variable).filter(({ amount }) => amount > 0);
    const size = margins.value(variable) * margins.problem.cost[variable];
    misses.push({ kind: kind === 'short' ? 'short' : 'late', variable, limit, size });
  }
  return misses;
}

function tellMiss(margins: Margins, { kind, variable }: Miss): string {
  const { name, keys } = margins.matrix.meaning(variable);
  const [amount, most] = [margins.value(variable), margins.upper(variable)];
  const owed = `${figure(amount)} ${name}${phrase(' for ', keys.market)} ${amount === 1 ? 'is' : 'are'}`;
  if (kind !== 'unserved') return `${owed} ${kind}${placeOf({ ...keys, market: undefined })}`;
  if (amount <= CHECK_TOLERANCE) return `No ${name} is sold${placeOf(keys)}`;
  return `Only ${figure(amount)} of a possible ${figure(most)} ${name} are sold${placeOf(keys)}`;
}

/** A `soft` limit can be broken at a penalty, and counts only where it has a price. */
function hardnessOf(margins: Margins, variable: number): 'firm' | 'soft' | undefined {
  if (!margins.isFull(variable)) return undefined;
  if (variable < margins.columns || margins.reliefsOf(variable).length === 0) return 'firm';
  return margins.dual(variable) < -CHECK_TOLERANCE ? 'soft' : undefined;
}

/** Another limit on the sale, such as a total or one of the planner's own, that holds it back. */
function otherLimit(margins: Margins, sale: number, limit: number, hardness: 'firm' | 'soft'): string | undefined {
  const rows = margins.entriesOfColumn(sale).filter(({ amount }) => amount > 0);
  for (const variable of [sale, ...rows.map((row) => row.variable)]) {
    const holds = variable !== limit && hardnessOf(margins, variable) === hardness;
    const [input] = holds ? margins.matrix.boundInputs(variable, 'upper') : [];
    if (input) return citedLimit(input);
  }
  return undefined;
}

function tellWhy(margins: Margins, { kind, variable, limit }: Miss): string {
  const { problem, vertex } = margins;
  const sales = salesUnder(margins, limit).sort((a, b) => vertex.reducedCost[a] - vertex.reducedCost[b]);
  const sale = sales.find((column) => !otherLimit(margins, column, limit, 'firm')) ?? sales[0];
  const balance = sale === undefined ? undefined : margins.entryOfKind(sale, 'balance');
  if (!balance) return 'it has no price there and then, so none can be delivered';
  const [price, penalty] = [0 - problem.cost[sale], kind === 'unserved' ? 0 : problem.cost[variable]];
  const against =
    otherLimit(margins, sale, limit, 'firm') ??
    tellSupply(margins, balance.variable, price + penalty) +
      phrase(', and there is a penalty, since ', otherLimit(margins, sale, limit, 'soft'));
  if (kind === 'late') return `one more on time would save ${figure(penalty)} a period, but ${against}`;
  const gains = [price !== 0 || penalty === 0 ? `earn ${figure(price)}` : '', penalty ? `save ${figure(penalty)}` : ''];
  return `one more would ${gains.filter(Boolean).join(' and ')}, but ${against}`;
}

/** Shortfalls, then late orders, then markets that had room: of each the largest. */
export function explainDemands(margins: Margins, most: number): PlanReason[] {
  const { matrix } = margins;
  const misses = listMisses(margins).sort((a, b) => b.size - a.size);
  return (['short', 'late', 'unserved'] as const).flatMap((kind) =>
    misses
      .filter((miss) => miss.kind === kind)
      .slice(0, most)
      .map((miss) => {
        const { name, keys } = matrix.meaning(miss.variable);
        const [input] = [
          ...matrix.boundInputs(miss.limit, kind === 'unserved' ? 'upper' : 'lower'),
          ...(miss.variable < margins.columns ? matrix.costInputs(miss.variable) : []),
        ];
        const text = `${tellMiss(margins, miss)}: ${tellWhy(margins, miss)}.`;
        return {
          kind,
          name,
          ...placedAt(keys),
          cell: input?.cell ?? null,
          text,
        };
      }),
  );
}
