import { alteredValue } from './changes/altered-value';
import { type Alteration, checkAlterations, isFit, reportNoMatch } from './changes/check-change';
import { ChangedTables, type Thing } from './changes/changed-tables';
import { reweigh, sumTargets } from './rules/limits/targets';
import {
  existingTargets,
  investmentTargets,
  itemTargets,
  materialTargets,
  resourceTargets,
  routeTargets,
} from './changes/plain-targets';
import type { Reach, Target } from './changes/target';
import { tradeTargets } from './rules/trade/targets';
import { groupBy } from './facts';
import { Findings } from './findings';
import { Grid } from './grid';
import type { Change, Message, Model, Settings, Tables } from './model';
import { MOST_VARIABLES, ModelTooLarge } from './model-size';
import { type AnyRow, TABLE_RULES } from './table-rules';

export interface Changed {
  /** Null where the messages hold an error. */
  readonly model: Model | null;
  readonly messages: readonly Message[];
}

/** The model with each change applied, in order, to the values then in effect. */
export function applyChanges(model: Model, changes: readonly Change[]): Changed {
  if (changes.length === 0) return { model, messages: [] };
  const scenario = new ScenarioEdit(model);
  try {
    for (const change of changes) scenario.apply(change);
  } catch (error) {
    if (!(error instanceof ModelTooLarge)) throw error;
    return { model: null, messages: [error.asMessage()] };
  }
  return scenario.result();
}

/** Each altered value becomes a row with all its keys filled, which overrules the rows before it there alone. */
class ScenarioEdit {
  private readonly grid: Grid;
  private readonly tables: ChangedTables;
  private readonly findings = new Findings();
  private readonly targetsIn: Record<keyof Tables, (reach: Reach) => Target[]>;
  private settings: Settings;
  private reserved = 0;

  constructor(model: Model) {
    this.grid = new Grid(model);
    this.tables = new ChangedTables(model);
    this.settings = model.settings;
    const materials = [...new Set(model.materials.map((row) => row.material))];
    this.targetsIn = {
      materials: materialTargets,
      resources: resourceTargets,
      activities: existingTargets,
      recipes: itemTargets,
      sales: tradeTargets,
      purchases: tradeTargets,
      routes: (reach) => routeTargets(reach, materials),
      blends: existingTargets,
      qualities: itemTargets,
      investments: investmentTargets,
      limits: sumTargets,
    };
  }

  apply(change: Change): void {
    if (change.table === 'settings') this.changeSetting(change);
    else if (change.field === 'weight') this.changeWeights(change);
    else this.changeValues(change, change.table);
  }

  result(): Changed {
    const model = this.findings.hasErrors ? null : { ...this.tables.toModel(), settings: this.settings };
    return { model, messages: this.findings.messages() };
  }

  private changeSetting(change: Change): void {
    const { field } = change;
    const value = alteredValue(change, this.settings[field as keyof Settings]);
    if (value === undefined) reportNoMatch(this.findings, change);
    else if (isFit(this.findings, change, field, value, () => '')) this.settings = { ...this.settings, [field]: value };
  }

  private changeWeights(change: Change): void {
    let matched = false;
    for (const thing of this.tables.thingsNamed('limits', change.keys)) {
      const rows = reweigh(this.reachOf(change, thing), (weight) => ({
        value: alteredValue(change, weight) ?? weight,
        cell: change.amount.cell,
      }));
      matched ||= rows !== undefined;
      thing.rows = rows ?? thing.rows;
    }
    if (!matched) reportNoMatch(this.findings, change);
  }

  private changeValues(change: Change, table: keyof Tables): void {
    const possible = this.tables
      .thingsNamed(table, change.keys)
      .flatMap((thing) => this.alterationsOf(change, table, thing));
    const existing = possible.filter(({ opens }) => !opens);
    const named = change.keys[TABLE_RULES[table].names[0]] !== undefined;
    const alterations = existing.length === 0 && named ? possible : existing;
    if (alterations.length === 0) return reportNoMatch(this.findings, change);
    if (!checkAlterations(this.findings, this.grid, change, alterations)) return;
    for (const [thing, own] of groupBy(alterations, (alteration) => alteration.thing)) {
      thing.rows = thing.rows.concat(own.map((alteration) => this.rowFor(change, table, alteration)));
    }
  }

  private alterationsOf(change: Change, table: keyof Tables, thing: Thing): Alteration[] {
    const targets = this.targetsIn[table](this.reachOf(change, thing));
    return targets.flatMap((target) => {
      // A value that is 0 only because it is not given is no value to multiply.
      const nothing = change.operation === 'multiply' && target.row === undefined && target.value === 0;
      const altered = nothing ? undefined : alteredValue(change, target.value);
      return altered === undefined ? [] : { ...target, thing, altered };
    });
  }

  private reachOf(change: Change, { rows }: Thing): Reach {
    const reserve = (values: number): void => {
      this.reserved += values;
      if (this.reserved > MOST_VARIABLES) throw new ModelTooLarge(MOST_VARIABLES, 'values to change');
    };
    return { grid: this.grid, change, rows, reserve };
  }

  private rowFor(change: Change, table: keyof Tables, { thing, spot, field, row, altered }: Alteration): AnyRow {
    const { cell } = change.amount;
    const { party } = TABLE_RULES[table];
    const wasForEach = change.operation === 'set' || row?.period === undefined || row.forEachPeriod;
    return {
      cell,
      changed: true,
      forEachPeriod: change.keys.period === undefined && wasForEach ? true : undefined,
      ...thing.names,
      ...(party !== undefined && { [party]: spot.party }),
      location: this.grid.locationName(spot.location),
      period: this.grid.periodName(spot.period),
      [field]: { value: altered, cell },
    };
  }
}
