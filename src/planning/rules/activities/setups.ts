import { type Facts, groupBy, type Spot } from '../../facts';
import type { Findings } from '../../findings';
import { columnKind, rowKind } from '../../kinds';
import { addBigM, addLeastLevel, type BigM } from '../../matrix/big-m';
import { type Draft, NONE } from '../../matrix/draft';
import type { SolvedMatrix } from '../../matrix/solved';
import type { Subject } from '../../matrix/subject';
import { stated } from '../../matrix/sum-limit';
import type { ActivityRow, Cell, Given, LimitKind } from '../../model';
import type { ActivityResult } from '../../plan';
import { nonZero } from '../../rows';
import { phrase } from '../../wording';
import { type LimitTerm, termCovers, termsOf } from '../limits/terms';
import type { Recipes } from './recipes';

/** 1 when the activity runs. */
export const SETUP = columnKind('setup', { outOf: 'used', usesResources: true, countedAs: 'Setup' });
export const SETUP_BOUND = rowKind('setupBound', { bigM: true });
export const MIN_RUN = rowKind('minRun', { leastLevel: true });

export interface Setup extends BigM {
  readonly minRunRow: number;
  /** Neither money, a material nor a limit depends on it. */
  readonly free: boolean;
  /** A material that setting up uses. */
  readonly consumes?: { readonly item: string; readonly amount: Given };
}

/** A yes-or-no decision wherever an activity has a Setup cost, a Setup use or a Min run, or a limit counts its runs. */
export class Setups {
  private readonly terms: Map<LimitKind, Map<string | undefined, LimitTerm[]>>;

  constructor(
    private readonly draft: Draft,
    private readonly recipes: Recipes,
  ) {
    const weighty = termsOf(draft).filter((term) => term.weight !== 0);
    const byKind = [...groupBy(weighty, (term) => term.kind.value)];
    this.terms = new Map(byKind.map(([kind, terms]) => [kind, groupBy(terms, (term) => term.name)]));
  }

  add(facts: Facts<ActivityRow>, spot: Spot, level: number): Setup | undefined {
    const { draft } = this;
    const activity = draft.columns.subject[level];
    const cost = nonZero(facts.get('setupCost', spot));
    const minRun = nonZero(facts.get('minRun', spot));
    const uses = this.recipes.setupUses(activity.name, spot);
    const terms = this.termsCounting('Setup', activity.name, spot);
    const cell = (cost ?? minRun ?? uses[0]?.amount ?? terms[0]?.kind)?.cell;
    if (cell === undefined) return undefined;

    this.warnIfNeverRuns(activity, minRun, facts.get('max', spot));
    const column = this.addDecision(activity, spot, cost, minRun);
    for (const { item, amount } of uses) {
      this.recipes.use(item, spot, column, amount.value);
      if (this.recipes.isResource(item)) terms.push(...this.termsCounting('Resource', item, spot));
      const subject = { ...activity, table: 'recipes', keys: { activity: activity.name, item } };
      draft.columns.trace(column, 'whole', 'setup', amount, 0, { subject, period: spot.period });
    }
    const rewarded = draft.columns.cost[column] < 0 || terms.some((term) => term.rewarded);
    const least = this.leastRun(activity, cell, minRun, rewarded, nonZero(facts.get('batchSize', spot)));
    const consumes = uses.find(({ item }) => !this.recipes.isResource(item));
    const bigM = addBigM(draft, SETUP_BOUND, { level, indicator: column, least: least?.value ?? 0, cell, askForMax });
    const run = stated(least === minRun ? 'minRun' : 'batchSize', least);
    const free = draft.columns.cost[column] === 0 && terms.length === 0 && !consumes;
    return { ...bigM, minRunRow: run ? addLeastLevel(draft, MIN_RUN, bigM, run) : NONE, free, consumes };
  }

  private termsCounting(kind: LimitKind, name: string, { location, period }: Spot): LimitTerm[] {
    const ofKind = this.terms.get(kind);
    const terms = [...(ofKind?.get(name) ?? []), ...(ofKind?.get(undefined) ?? [])];
    return terms.filter((term) => termCovers(term, location, period));
  }

  private warnIfNeverRuns({ name }: Subject, minRun: Given | undefined, max: Given | undefined): void {
    // A Max of 0 is a planned stop.
    if (!minRun || !max?.value || minRun.value <= max.value) return;
    const text = `${name} cannot run where its Min run, ${minRun.value}, is above its Max, ${max.value} (${max.cell}).`;
    this.draft.findings.warn('activities with a Min run above their Max', minRun.cell, text, name);
  }

  private addDecision(activity: Subject, { period }: Spot, cost?: Given, minRun?: Given): number {
    const { draft } = this;
    const column = draft.addIndicator(draft.sibling(SETUP, activity), period);
    draft.charge(column, 'setupCost', cost);
    if (cost) draft.columns.trace(column, 'whole', 'setupCost', cost, 0);
    if (minRun) draft.columns.trace(column, 'whole', 'minRun', minRun, 0);
    return column;
  }

  /** Where a setup is worth having for its own sake, only a least level keeps it from counting with nothing made. */
  private leastRun(
    { name }: Subject,
    cell: Cell,
    minRun: Given | undefined,
    rewarded: boolean,
    batchSize: Given | undefined,
  ): Given | undefined {
    if (minRun || !rewarded) return minRun;
    if (batchSize) return batchSize;
    const text = `The plan can gain by counting ${name} as running while its level is 0. Give it a Min run to rule that out.`;
    this.draft.findings.warn('setups that pay with nothing made', cell, text);
    return undefined;
  }
}

export function askForMax(activity: string): string {
  return (
    `${activity} needs a Max in Activities. Whether it runs is a yes-or-no decision, and no capacity, supply or demand ` +
    'limits how much it could then do. Any level that it will never pass will do.'
  );
}

/** A setup that costs nothing may be left on by the solver with nothing made. The plan shows it off. */
export function clearIdleSetups(solved: SolvedMatrix, setups: readonly Setup[]): void {
  for (const { indicator, level, free } of setups) if (free && solved.x[level] === 0) solved.x[indicator] = 0;
}

/** Where a material is dear to keep, a setup with nothing made is a way to be rid of it that no factory has. */
export function warnOfEmptySetup({ consumes }: Setup, row: ActivityResult, findings: Findings): void {
  if (!consumes || row.setup !== 1 || row.level > 0) return;
  const text =
    `${row.activity} is set up${phrase(' at ', row.location ?? undefined)}${phrase(' in ', row.period ?? undefined)} with nothing made, which only uses up ${consumes.item}. ` +
    `Give it a Min run to rule that out, or give ${consumes.item} a Disposal cost.`;
  findings.warn('setups with nothing made', consumes.amount.cell, text, row.activity);
}
