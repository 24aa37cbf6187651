import type { OneMore } from '../../solver/analysis/one-more';
import type { Sensitivity } from '../../solver/analysis/sensitivity';
import { orNull, tidy } from '../matrix/solved';
import type { Bottleneck } from '../plan';
import type { PlanningMatrix } from '../planning-matrix';
import { figure } from '../wording';
import { placedAt, placeOf } from './phrases';

/** The planner's word for the amounts of a resource, by its name. */
export type Units = ReadonlyMap<string, string>;

interface Candidate {
  readonly variable: number;
  readonly shadowPrice: number;
}

const MOST_BOTTLENECKS = 10;
/** Each trial is two short solves. Ties can give any number of capacities a shadow price that they do not earn. */
const MOST_TRIALS = 60;
/** A gain below this share of the shadow price is rounding error. */
const NO_GAIN = 1e-7;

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

function describe(
  matrix: PlanningMatrix,
  units: Units,
  { variable, shadowPrice }: Candidate,
  { gain, upTo }: OneMore,
): Bottleneck {
  const { name, keys } = matrix.meaning(variable);
  const [{ value: capacity, cell }] = matrix.boundInputs(variable, 'upper');
  const earns = gain > NO_GAIN * shadowPrice ? tidy(gain) : 0;
  const facts = { resource: name, ...placedAt(keys), capacity, earns, upTo: orNull(upTo), cell };
  return { ...facts, text: tell(facts, placeOf(keys), oneOf(units.get(name))) };
}

/** The capacities whose next unit earns most. No unit earns more than its shadow price, so those set the order of trial. */
export function findBottlenecks(matrix: PlanningMatrix, units: Units, { optimum, oneMore }: Sensitivity): Bottleneck[] {
  const { columns } = matrix.problem.matrix;
  const candidates: Candidate[] = [];
  optimum.rowDual.forEach((dual, row) => {
    const variable = columns + row;
    if (tidy(dual) < 0 && matrix.kind(variable) === 'capacity') candidates.push({ variable, shadowPrice: -dual });
  });
  candidates.sort((a, b) => b.shadowPrice - a.shadowPrice);
  const found: Bottleneck[] = [];
  for (const candidate of candidates.slice(0, MOST_TRIALS)) {
    if (candidate.shadowPrice <= found[MOST_BOTTLENECKS - 1]?.earns) break;
    const trial = oneMore?.(candidate.variable);
    if (!trial) break;
    found.push(describe(matrix, units, candidate, trial));
    found.sort((a, b) => b.earns - a.earns);
  }
  return found.slice(0, MOST_BOTTLENECKS);
}
