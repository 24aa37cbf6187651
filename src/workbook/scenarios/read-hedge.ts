import type { Chance, HedgeRequest } from '../../planning/hedge/terms';
import type { Cell, Scenario } from '../../planning/model';
import { FORMULA_NOISE } from '../../planning/tolerances';
import { figure } from '../../planning/wording';
import type { InputTab } from '../finding/find-inputs';
import { isTotal } from '../finding/total-rows';
import type { Problems } from '../problems';
import type { NameReader } from '../rows/name-reader';
import { HEDGE_TABLE } from '../schema/policy-tables';
import type { CellReader } from '../values/cell-reader';
import { fold, inQuotes, series } from '../values/names';
import { nearest, squash, suggest } from '../values/spelling';
import { type ChangeRow, changeRowsOf, type Written } from './change-rows';

const MOST_NAMED = 10;

export function isHedge({ tab }: InputTab): boolean {
  return tab.meaning.table === HEDGE_TABLE;
}

function readName({ value, cell }: Written, scenarios: readonly Scenario[], reader: CellReader): string | null {
  const text = reader.name(value, cell);
  if (text === null) return null;
  const names = scenarios.map(({ name }) => name);
  const named = (wanted: string): string | undefined => names.find((name) => fold(name) === wanted);
  const name = named(fold(text)) ?? named(fold(text).replace(/^scenario /, ''));
  if (name !== undefined) return name;
  if (isTotal(text, reader.conventions.format)) return null;
  const known = names.length > MOST_NAMED ? 'its name as it stands on its tab' : series(names, 'or');
  const cure = suggest(nearest(text, names, squash), `Write ${known}, or add a sheet called "Scenario ${text}".`);
  reader.problems.error(`hedged ${text}`, cell, `There is no scenario ${inQuotes(text)}. ${cure}`);
  return null;
}

/** Nothing for a row with errors, a total, or one that holds only a note. */
function readRow(row: ChangeRow, scenarios: readonly Scenario[], reader: CellReader): Chance[] {
  const [named, weighed] = [row.cells.get('scenario'), row.cells.get('probability')];
  const { problems } = reader;
  const name = named ? readName(named, scenarios, reader) : null;
  const probability = weighed
    ? reader.number(weighed.value, weighed.cell, { header: 'Probability', measure: 'amount' })
    : null;
  if (!named && weighed)
    problems.error('no hedged', row.cellIn('scenario'), 'This row has a Probability but no Scenario. Fill it in.');
  if (name !== null && !weighed) {
    const text = `${name} has no Probability. Write one, such as 25%, or delete the row.`;
    problems.error('no probability', row.cellIn('probability'), text);
  }
  return named && name !== null && probability !== null ? [{ name, probability, cell: named.cell }] : [];
}

function checkListedOnce(chances: readonly Chance[], problems: Problems): void {
  const cells = new Map<string, Cell>();
  for (const { name, cell } of chances) {
    const text = `${name} is listed twice in Hedge, at ${cells.get(name)} and ${cell}. Keep one row, with its whole Probability.`;
    if (cells.has(name)) problems.error(`hedged twice ${name}`, cell, text);
    else cells.set(name, cell);
  }
}

function scaled(chances: readonly Chance[], cell: Cell, problems: Problems): Chance[] {
  const total = chances.reduce((sum, { probability }) => sum + probability, 0);
  if (total === 0) problems.error('no chance', cell, 'Every Probability in Hedge is 0. Give some scenario more.');
  else if (Math.abs(total - 1) > FORMULA_NOISE) {
    const [{ name, probability }] = chances;
    const sum = total < 2 ? `${Number((100 * total).toPrecision(9))}%` : figure(total);
    const text = `The probabilities in Hedge add up to ${sum}, so they are scaled to 100%: ${name} counts ${figure((100 * probability) / total)}%.`;
    problems.warn('probabilities', cell, text);
  }
  return chances.map((chance) => ({ ...chance, probability: chance.probability / total }));
}

/** Nothing where no table Hedge lists a scenario. Its errors stop the hedge alone, so `names` has its own problems. */
export function readHedge(
  inputs: readonly InputTab[],
  scenarios: readonly Scenario[],
  names: NameReader,
): HedgeRequest | undefined {
  const { problems } = names.reader;
  for (const { tab } of inputs.filter(({ scenario }) => scenario !== null)) {
    const text = `${tab.label} is not read, since a hedge is across scenarios. List them in the one table Hedge.`;
    problems.warn(`copied hedge ${tab.name}`, tab.corner, text);
  }
  const input = inputs.find(({ scenario }) => scenario === null);
  if (!input) return undefined;
  problems.merge(input.problems);
  const rows = changeRowsOf(input, names);
  const listed = rows.flatMap((row) => readRow(row, scenarios, names.reader));
  checkListedOnce(listed, problems);
  if (problems.hasErrors) return { chances: null };
  if (listed.length === 0) return undefined;
  const chances = scaled(listed, rows[0].cellIn('probability'), problems);
  return { chances: problems.hasErrors ? null : chances };
}
