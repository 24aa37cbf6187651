import { type Facts, groupBy, type Spot } from '../../facts';
import { type Draft, NONE } from '../../matrix/draft';
import type { Solved } from '../../matrix/solved';
import type { Subject } from '../../matrix/subject';
import type { ActivityRow, Cell, Given, LimitKind } from '../../model';
import { type Term, termCovers, termsOf } from '../limits/terms';
import type { Recipes } from './recipes';

export interface Setup {
  /** 1 when the activity runs. */
  readonly column: number;
  /** The activity's own column. */
  readonly level: number;
  /** The planner's amount per unit of `level`. */
  readonly unit: number;
  /** level - M setup <= 0. The draft has an M of 1, which the derived bound replaces. */
  readonly boundRow: number;
  readonly minRunRow: number;
  /** The least level at which it runs, in the planner's units. */
  readonly minRun: number;
  /** The input that calls for the setup. */
  readonly cell: Cell;
  /** Neither money, a material nor a limit depends on it. */
  readonly free: boolean;
}

/** A yes-or-no decision wherever an activity has a Setup cost, a Setup use or a Min run, or a limit counts its runs. */
export class Setups {
  private readonly terms: Map<LimitKind, Map<string | undefined, Term[]>>;
  private readonly subjects = new Map<Subject, Partial<Record<Subject['kind'], Subject>>>();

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
      const subject = { ...activity, table: 'recipes' as const, keys: { activity: activity.name, item } };
      draft.columns.trace(column, 'whole', 'setup', amount, 0, { subject, period: spot.period });
    }
    const rewarded = draft.columns.cost[column] < 0 || terms.some((term) => term.rewarded);
    const least = this.leastRun(activity, cell, minRun, rewarded, nonZero(facts.get('batchSize', spot)));
    const usesMaterial = uses.some(({ item }) => !this.recipes.isResource(item));
    return {
      column,
      level,
      unit: draft.unit(level),
      boundRow: this.tie('setupBound', level, column, 1),
      minRunRow: least ? this.requireRun(level, column, least, least === minRun ? 'minRun' : 'batchSize') : NONE,
      minRun: least?.value ?? 0,
      cell,
      free: draft.columns.cost[column] === 0 && terms.length === 0 && !usesMaterial,
    };
  }

  private termsCounting(kind: LimitKind, name: string, { location, period }: Spot): Term[] {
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
    const column = draft.addColumn(this.sibling('setup', activity), period);
    draft.steps.set(column, 1);
    draft.columns.upper[column] = 1;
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

  private requireRun(level: number, column: number, least: Given, field: string): number {
    const row = this.tie('minRun', level, column, least.value);
    this.draft.rows.trace(row, 'lower', field, least, 0);
    return row;
  }

  private tie(kind: 'setupBound' | 'minRun', level: number, column: number, amount: number): number {
    const { draft } = this;
    const subject = this.sibling(kind, draft.columns.subject[level]);
    const period = draft.columns.period[level];
    const row = kind === 'minRun' ? draft.addRow(subject, period, 0) : draft.addRow(subject, period, -Infinity, 0);
    draft.enter(row, level, 1);
    draft.enter(row, column, -amount);
    return row;
  }

  private sibling(kind: Subject['kind'], activity: Subject): Subject {
    const siblings = this.subjects.get(activity) ?? {};
    this.subjects.set(activity, siblings);
    return (siblings[kind] ??= this.draft.sibling(kind, activity));
  }
}

function nonZero(given: Given | undefined): Given | undefined {
  return given?.value ? given : undefined;
}

/** A setup that costs nothing may be left on by the solver with nothing made. The plan shows it off. */
export function clearIdleSetups(solved: Solved, setups: readonly Setup[]): void {
  for (const { column, level, free } of setups) if (free && solved.x[level] === 0) solved.x[column] = 0;
}
