import { alteredValue } from './changes/altered-value';
import { ChangedTables, type Thing } from './changes/changed-tables';
import { type Alteration, checkAlterations, fitValue, reportNoMatch } from './changes/check-change';
import type { Reach } from './changes/target';
import { groupBy } from './facts';
import { Findings } from './findings';
import { Grid } from './grid';
import type { Change, Given, Message, Model, Settings } from './model';
import { ModelTooLarge, MOST_VARIABLES } from './model-size';
import type { AnyRow } from './rows';
import type { RuleTable } from './rule';
import { Groups } from './rules/groups';
import { warnOfUnplannedChange } from './rules/horizon';
import { nameKeysOf, partyKeyOf, subjectKeyOf } from './schema';
import { declarationOf, RULE_TABLES, ruleTable } from './tables';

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
  private readonly groups: Groups;
  private readonly findings = new Findings();
  private settings: Settings;
  private reserved = 0;

  constructor(private readonly model: Model) {
    this.grid = new Grid(model);
    this.tables = new ChangedTables(model);
    this.groups = new Groups(model);
    this.settings = model.settings;
  }

  apply(change: Change): void {
    if (change.table === 'settings') return this.changeSetting(change);
    const table = ruleTable(change.table);
    warnOfUnplannedChange(this.findings, this.model, change);
    if (table.inRows?.fields.includes(change.field)) this.changeRows(change, table);
    else this.changeValues(change, table);
  }

  result(): Changed {
    const model = this.findings.hasErrors ? null : { ...this.tables.toModel(), settings: this.settings };
    return { model, messages: this.findings.messages() };
  }

  private changeSetting(change: Change): void {
    const { field, word } = change;
    if (word !== undefined) return void (this.settings = { ...this.settings, [field]: word });
    const altered = alteredValue(
      change,
      (this.settings[field as keyof Settings] as number | undefined) ?? declarationOf(change).missing ?? undefined,
    );
    if (altered === undefined) return reportNoMatch(this.findings, change);
    const value = fitValue(this.findings, change, field, altered);
    if (value !== undefined) this.settings = { ...this.settings, [field]: value };
  }

  private changeRows(change: Change, table: RuleTable): void {
    const alter = (before: number | undefined): Given | undefined => {
      const altered = alteredValue(change, before);
      if (altered === undefined) return undefined;
      return { value: fitValue(this.findings, change, change.field, altered) ?? altered, cell: change.amount.cell };
    };
    let matched = false;
    for (const [own, thing] of this.thingsMatched(change, table)) {
      const rows = table.inRows?.rewrite(this.reachOf(own, thing), alter);
      matched ||= rows !== undefined;
      thing.rows = rows ?? thing.rows;
    }
    if (!matched) reportNoMatch(this.findings, change);
  }

  private changeValues(change: Change, table: RuleTable): void {
    const possible = this.thingsMatched(change, table).flatMap(([own, thing]) => this.alterationsOf(own, table, thing));
    const existing = possible.filter(({ opens }) => !opens);
    const named = change.keys[nameKeysOf(table)[0]] !== undefined;
    const alterations = existing.length === 0 && named ? possible : existing;
    if (alterations.length === 0) return reportNoMatch(this.findings, change);
    const checked = checkAlterations(this.findings, this.grid, change, alterations) ?? [];
    const party = partyKeyOf(table);
    for (const [thing, own] of groupBy(checked, (alteration) => alteration.thing)) {
      thing.rows = thing.rows.concat(own.map((alteration) => this.rowFor(change, party, alteration)));
    }
  }

  /** Each thing, with the change as it applies to that one. A group reaches those of its members that the table has. */
  private thingsMatched(change: Change, table: RuleTable): [Change, Thing][] {
    const key = subjectKeyOf(table);
    const name = key && change.keys[key.id];
    const group = key && name !== undefined ? this.groups.find(key.names, name) : undefined;
    const each =
      key && group
        ? [...group.members].map((member) => ({ ...change, keys: { ...change.keys, [key.id]: member } }))
        : [change];
    const matched = each.flatMap((own) =>
      this.tables.thingsNamed(table, own.keys).map((thing): [Change, Thing] => [own, thing]),
    );
    const listed = matched.filter(([, { rows }]) => rows.length > 0);
    return group && listed.length > 0 ? listed : matched;
  }

  private alterationsOf(change: Change, table: RuleTable, thing: Thing): Alteration[] {
    const reach = this.reachOf(change, thing);
    const targets = reach.field.targets?.(reach) ?? table.targets(reach);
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
    return {
      grid: this.grid,
      change,
      field: declarationOf(change),
      model: this.model,
      tables: RULE_TABLES,
      rows,
      reserve,
    };
  }

  private rowFor(change: Change, party: string | undefined, { thing, spot, field, row, altered }: Alteration): AnyRow {
    const { cell } = change.amount;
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
