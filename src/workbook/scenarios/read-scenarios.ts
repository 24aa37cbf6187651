import type { Message, Scenario } from '../../planning/model';
import { parseAddress } from '../address';
import type { InputTab } from '../finding/find-inputs';
import { Problems } from '../problems';
import type { ModelReader, ModelReading } from '../rows/model-reader';
import { changeRowsOf } from './change-rows';
import type { ChangeRow } from './change-rows';
import { warnOfChangeUnits } from './change-units';
import { Lineage, scenarioTabsOf } from './lineage';
import type { ScenarioTabs } from './lineage';
import { readChanges } from './read-changes';

/** Base's tabs, with copies standing in for them. A later copy stands in for an earlier one. */
function withCopies(base: readonly InputTab[], copies: readonly InputTab[]): InputTab[] {
  return [...new Map([...base, ...copies].map((input) => [input.tab.slot, input])).values()];
}

/** A cell on a shared sheet may be at fault in just one scenario, so its message says which. */
function inScenario(name: string, base: readonly InputTab[]): (message: Message) => Message {
  const isShared = (cell: string): boolean => base.some(({ tab }) => tab.sheet.name === parseAddress(cell)?.sheet);
  return (message) =>
    isShared(message.cell ?? '') ? { ...message, text: `In the scenario "${name}": ${message.text}` } : message;
}

/** Reads the scenarios other than Base. Each has its own problems, so that one's errors do not stop the others. */
export class ScenarioReader {
  private readonly baseInputs: readonly InputTab[];
  private readonly scenarios: ReadonlyMap<string, ScenarioTabs>;
  private readonly rows = new Map<InputTab, ChangeRow[]>();

  constructor(
    inputs: readonly InputTab[],
    private readonly base: ModelReading,
    private readonly reader: ModelReader,
  ) {
    this.baseInputs = inputs.filter(({ scenario }) => scenario === null);
    this.scenarios = scenarioTabsOf(inputs);
  }

  readAll(all: Problems): Scenario[] {
    return [...this.scenarios.values()].map((scenario) => {
      const problems = new Problems();
      const read = this.read(scenario, problems);
      all.merge(problems, inScenario(scenario.name, this.baseInputs));
      return read;
    });
  }

  private read(scenario: ScenarioTabs, problems: Problems): Scenario {
    const { reader, base } = this;
    const rowsOf = (input: InputTab): ChangeRow[] => this.rowsOf(input);
    const line = new Lineage(this.scenarios, rowsOf, reader.namesFor(base.catalogue, problems)).of(scenario);
    const tables = reader.read(
      withCopies(
        this.baseInputs,
        line.flatMap(({ copies }) => copies),
      ),
    );
    const tabs = line.flatMap(({ changes }) => changes ?? []);
    for (const read of [tables, ...tabs]) problems.merge(read.problems);
    const rows = tabs.flatMap(rowsOf);
    const changes = readChanges(rows, tables.model, reader.namesFor(tables.catalogue, problems));
    warnOfChangeUnits(rows, changes, tables.accounts, problems);
    if (
      scenario.changes &&
      scenario.copies.length === 0 &&
      rowsOf(scenario.changes).length === 0 &&
      !problems.hasErrors
    ) {
      const { label, corner } = scenario.changes.tab;
      problems.warn(`no changes ${corner}`, corner, `${label} has no changes yet, so its plan is Base's.`);
    }
    return { name: scenario.name, model: problems.hasErrors ? null : tables.model, changes };
  }

  private rowsOf(input: InputTab): ChangeRow[] {
    const rows = this.rows.get(input) ?? changeRowsOf(input, this.reader.namesFor(this.base.catalogue, input.problems));
    this.rows.set(input, rows);
    return rows;
  }
}
