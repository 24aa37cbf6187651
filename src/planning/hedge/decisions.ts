// The decisions that a hedge commits, as a plan's tables state them.
import { placeOf } from '../explain/phrases';
import { joinNames } from '../facts';
import type { PlanTables } from '../plan';
import type { CommittedDecision, Decision } from './result';

export type Decided = Decision & { readonly amount: number };

/** Equal for the same decision in any scenario. */
export function idOf({ kind, name, supplier, to, component, location, period }: Decision): string {
  return joinNames(kind, name, supplier ?? to ?? component, location ?? undefined, period ?? undefined);
}

function* allDecisions(plan: PlanTables): Generator<Decided> {
  for (const { activity: name, location, period, level: amount } of plan.activities)
    yield { kind: 'activity', name, location, period, amount };
  for (const { material: name, supplier, location, period, bought: amount } of plan.purchases)
    yield { kind: 'purchase', name, ...(supplier !== null && { supplier }), location, period, amount };
  for (const { material: name, from: location, to, period, sent: amount } of plan.transfers)
    yield { kind: 'transfer', name, to, location, period, amount };
  for (const { product: name, component, location, period, amount } of plan.blends)
    yield { kind: 'blend', name, component, location, period, amount };
  for (const { investment: name, location, period, units: amount } of plan.investments)
    yield { kind: 'investment', name, location, period, amount };
}

/** The plan's decisions above 0 in these periods, or in all, by their ids. */
export function decisionsIn(plan: PlanTables, periods?: readonly (string | null)[]): Map<string, Decided> {
  const decided = new Map<string, Decided>();
  const among = periods && new Set(periods);
  for (const each of allDecisions(plan))
    if (each.amount > 0 && (among?.has(each.period) ?? true)) decided.set(idOf(each), each);
  return decided;
}

const KINDS: readonly Decision['kind'][] = ['activity', 'purchase', 'transfer', 'blend', 'investment'];

/** A plan's committed decisions beside Base's: period by period, and in each kind by kind. */
export function besideBase(
  plan: PlanTables,
  base: ReadonlyMap<string, Decided> | null,
  periods: readonly (string | null)[],
): CommittedDecision[] {
  const own = decisionsIn(plan, periods);
  const rank = ({ period, kind }: Decision): number => periods.indexOf(period) * KINDS.length + KINDS.indexOf(kind);
  return [...new Map([...own, ...(base ?? [])])]
    .map(([id, each]) => ({ ...each, amount: own.get(id)?.amount ?? 0, base: base && (base.get(id)?.amount ?? 0) }))
    .sort((a, b) => rank(a) - rank(b));
}

const VERBS: Readonly<Record<Decision['kind'], string>> = {
  activity: '',
  purchase: 'Buy ',
  transfer: 'Send ',
  blend: 'Blend ',
  investment: 'Invest in ',
};

/** "Buy Ore from Acme", "Send Ore to South": without its own place and time. */
export function actionOf({ kind, name, supplier, to, component }: Decision): string {
  return VERBS[kind] + (component === undefined ? name : `${component} into ${name}`) + placeOf({ supplier, to });
}

/** "Buy Ore from Acme at North in Jan". */
export function describeDecision(decision: Decision): string {
  const { location, period } = decision;
  return actionOf(decision) + placeOf({ location: location ?? undefined, period: period ?? undefined });
}
