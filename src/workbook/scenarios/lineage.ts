import type { InputTab } from '../finding/find-inputs';
import type { Problems } from '../problems';
import { BASE } from '../reading';
import type { NameReader } from '../rows/name-reader';
import { CHANGES } from '../schema/policy-tables';
import { fold, inQuotes } from '../values/names';
import { nearest, squash, suggest } from '../values/spelling';
import { buildsOnAnother } from './change-rows';
import type { ChangeRow } from './change-rows';

/** A scenario's own tabs. */
export interface ScenarioTabs {
  readonly name: string;
  readonly copies: readonly InputTab[];
  readonly changes: InputTab | undefined;
}

/** By folded name, in the order of their first tabs. */
export function scenarioTabsOf(inputs: readonly InputTab[]): Map<string, ScenarioTabs> {
  const scenarios = new Map<string, ScenarioTabs>();
  for (const input of inputs) {
    if (input.scenario === null) continue;
    const known = scenarios.get(fold(input.scenario)) ?? { name: input.scenario, copies: [], changes: undefined };
    const added = input.tab.meaning.table === CHANGES ? { changes: input } : { copies: [...known.copies, input] };
    scenarios.set(fold(input.scenario), { ...known, ...added });
  }
  return scenarios;
}

/** Follows the rows that build one scenario on others. */
export class Lineage {
  constructor(
    private readonly scenarios: ReadonlyMap<string, ScenarioTabs>,
    private readonly rowsOf: (changes: InputTab) => readonly ChangeRow[],
    private readonly names: NameReader,
  ) {}

  /** The scenarios that one is built on, each once and before those built on it, and then itself. */
  of(scenario: ScenarioTabs): ScenarioTabs[] {
    const line = new Set<ScenarioTabs>();
    this.visit([scenario], line);
    return [...line];
  }

  private get problems(): Problems {
    return this.names.reader.problems;
  }

  private visit(path: readonly ScenarioTabs[], line: Set<ScenarioTabs>): void {
    const scenario = path[path.length - 1];
    for (const row of scenario.changes ? this.rowsOf(scenario.changes).filter(buildsOnAnother) : []) {
      const parent = this.parentIn(row);
      if (!parent || line.has(parent)) continue;
      if (!path.includes(parent)) this.visit([...path, parent], line);
      else {
        const circle = [...path.slice(path.indexOf(parent)), parent].map(({ name }) => name).join(' → ');
        const cell = row.cellIn('name');
        this.problems.error(
          `circle ${cell}`,
          cell,
          `These scenarios build on each other in a circle: ${circle}. Delete one of the rows.`,
        );
      }
    }
    line.add(scenario);
  }

  private parentIn(row: ChangeRow): ScenarioTabs | undefined {
    const written = row.cells.get('name');
    const stray = [...row.cells].find(([id]) => id !== 'table' && id !== 'name')?.[1];
    if (stray)
      this.problems.error(
        'stray',
        stray.cell,
        'A row that takes in a scenario has just Table and Name. Clear this cell.',
      );
    if (!written)
      return void this.problems.error(
        'no scenario',
        row.cellIn('name'),
        'This row does not say which scenario to build on. Fill in Name.',
      );
    const text = this.names.reader.name(written.value, written.cell);
    if (text === null || fold(text) === fold(BASE)) return undefined;
    const parent = this.scenarios.get(fold(text)) ?? this.scenarios.get(fold(text).replace(/^scenario /, ''));
    if (parent) return parent;
    const near = nearest(text, this.scenarios.values(), ({ name }) => squash(name))?.name;
    const cure = suggest(near, 'Write its name as it stands on its tab.');
    return void this.problems.error(
      `scenario ${text}`,
      written.cell,
      `There is no scenario ${inQuotes(text)}. ${cure}`,
    );
  }
}
