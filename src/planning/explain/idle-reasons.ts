import { CHECK_TOLERANCE } from '../../solver/tolerances';
import { groupBy } from '../facts';
import type { Subject } from '../matrix/subject';
import type { Model } from '../model';
import type { PlanReason } from '../plan';
import { figure, listed, phrase } from '../wording';
import type { Margins } from './margins';
import { placedAt, termOf, whereOf } from './phrases';

function activityColumns({ matrix, columns }: Margins): number[] {
  const found: number[] = [];
  for (let column = 0; column < columns; column++) if (matrix.kind(column) === 'activity') found.push(column);
  return found;
}

function isIdle(margins: Margins, column: number): boolean {
  return margins.value(column) <= CHECK_TOLERANCE;
}

/** What rules the activity out whatever the prices. */
function obstacle(margins: Margins, column: number): { text: string; cell?: string } | undefined {
  const { matrix } = margins;
  const [max] = matrix.boundInputs(column, 'upper');
  if (max?.value === 0) {
    return { text: max.table === 'currentPlan' ? 'it is frozen at 0' : 'its Max is 0', cell: max.cell };
  }
  for (const { variable, amount } of margins.entriesOfColumn(column)) {
    const kind = matrix.kind(variable);
    if (kind !== 'balance' && kind !== 'capacity') continue;
    if (margins.isOpposed(variable, amount)) continue;
    const { name } = matrix.meaning(variable);
    const [given] = matrix.boundInputs(variable, 'upper');
    if (kind === 'capacity' && given?.value === 0) return { text: `${name} has no capacity`, cell: given.cell };
    if (kind === 'balance' && amount > 0) return { text: `nothing sells, uses or stocks the ${name} that it makes` };
    if (kind === 'balance' && !given?.value) return { text: `nothing supplies the ${name} that it needs` };
  }
  return undefined;
}

function wholeRules(margins: Margins, column: number): string {
  const named = margins.decidingInputs(column).map(termOf);
  return named.length > 0 ? `its ${listed(named)}` : 'the limits on setups';
}

function verdict(margins: Margins, column: number): string {
  const { earns, profit, outlay } = margins.marginOf(column);
  const account = `earns ${earns > 0 ? figure(earns) : 'nothing'}${phrase(earns > 0 ? ', but ' : ', and ', outlay || undefined)}`;
  if (profit < -CHECK_TOLERANCE) return `loses ${figure(-profit)} a unit: ${account}`;
  if (!margins.isDecided(column)) return `would only break even: ${account}`;
  const gain =
    profit > CHECK_TOLERANCE ? `would earn at most ${figure(profit)} a unit` : 'would do no better than break even';
  const hindrance = margins.hindranceOf(column);
  return hindrance ? `${gain}, but ${hindrance}` : `${gain}, and is left out for ${wholeRules(margins, column)}`;
}

/** Activities that never run at a location come first, each told once, by the period in which it comes closest. */
export function explainIdleActivities(
  margins: Margins,
  subjects: readonly Subject[],
  model: Model,
  most: number,
): PlanReason[] {
  const { matrix, vertex } = margins;
  const series = groupBy(activityColumns(margins), (column) => subjects[column]);
  const never: number[][] = [];
  const sometimes: number[][] = [];
  for (const columns of series.values()) {
    const idle = columns.filter((column) => isIdle(margins, column));
    if (idle.length === columns.length) never.push(idle);
    // To run in some periods only is what a setup is for, and needs no reason.
    else sometimes.push(...idle.filter((column) => !margins.isDecided(column)).map((column) => [column]));
  }
  const cells = new Map([...groupBy(model.activities, (row) => row.activity)].map(([name, [row]]) => [name, row.cell]));
  return [...never, ...sometimes].slice(0, most).map((columns) => {
    const able = columns.filter((column) => !obstacle(margins, column));
    const column = able.sort((a, b) => vertex.reducedCost[a] - vertex.reducedCost[b])[0] ?? columns[0];
    const { name, keys } = matrix.meaning(column);
    const blocked = obstacle(margins, column);
    const why = blocked ? `cannot run: ${blocked.text}` : verdict(margins, column);
    const text =
      columns.length === 1
        ? `${name}${whereOf(keys)}${phrase(' in ', keys.period)} ${why}.`
        : `${name}${whereOf(keys)} runs in no period. ${blocked ? 'In' : 'At best, in'} ${keys.period}${blocked ? '' : ','} it ${why}.`;
    const cell = blocked?.cell ?? cells.get(name) ?? null;
    return { kind: 'idle', name, ...placedAt(keys), cell, text };
  });
}
