import type { OneMore } from '../../solver/analysis/one-more';
import { orNull } from '../matrix/solved';
import type { Bottleneck } from '../plan';
import type { PlanningMatrix } from '../planning-matrix';
import { figure } from '../wording';
import { placedAt, placeOf } from './phrases';

/** The planner's word for the amounts of a resource, by its name. */
export type Units = ReadonlyMap<string, string>;

/** "hours" gives "hour". */
function oneOf(unit = 'unit'): string {
  return /^(h|hrs?)$/i.test(unit)
    ? 'hour'
    : unit.replace(/(?<=\p{Ll}{2}[^sieu]|tonne|minute|litre|metre|piece|machine)s$/u, '');
}

function tell({ resource, capacity, earns, upTo }: Omit<Bottleneck, 'text'>, place: string, unit: string): string {
  const what = resource + place;
  if (earns === 0)
    return `${what} is full, but one more ${unit} earns nothing: something else runs out at the same point.`;
  const gain = `One more ${unit} of ${what} earns ${figure(earns)}`;
  if (upTo === null) return `${gain}, and so does each one after it.`;
  if (upTo > capacity + 1) return `${gain}, up to a capacity of ${figure(upTo)}.`;
  return `${gain}, and the next earns less.`;
}

export function describeBottleneck(
  matrix: PlanningMatrix,
  units: Units,
  { variable, gain, upTo }: OneMore,
): Bottleneck {
  const { name, keys } = matrix.meaning(variable);
  const [{ value: capacity, cell }] = matrix.boundInputs(variable, 'upper');
  const facts = { resource: name, ...placedAt(keys), capacity, earns: gain, upTo: orNull(upTo), cell };
  return { ...facts, text: tell(facts, placeOf(keys), oneOf(units.get(name))) };
}
