// The smallest changes that give a plan, either by loosening limits or by asking for less. Each kind of input in the
// conflict that can do it alone gives an option; on a side where none can, a mix does. No option is offered until the
// model has been built with it and found to have a plan.
import { ElasticProblem } from '../../solver/analysis/elastic';
import { findPoint, shareOfTime } from '../../solver/analysis/find-point';
import { PRIMAL_TOLERANCE } from '../../solver/tolerances';
import { groupBy } from '../facts';
import type { Cell, Model } from '../model';
import type { Repair } from '../plan';
import type { Input, PlanningMatrix } from '../planning-matrix';
import { declarationOf, isChangeable } from '../tables';
import { describeFixes, type Fix, givesPlan, rebuild, roundAway } from './fixes';
import { anyPlanProblem } from './iis-with-integers';
import { searchRatio } from './ratio-repairs';
import { type Blamed, earlinessFactor, type InputBound, isNeed, isOfSales, listInputBounds } from './restrictions';

const MOST_KINDS_OF_LIMIT = 3;
const MOST_KINDS_OF_NEED = 2;
/** The time kept back for a mix of kinds, against 1 for each kind alone. */
const SHARE_FOR_A_MIX = 0.5;

function kindOf({ input, side }: Blamed): string {
  // Whichever of Demand, Min and Orders the planner used, it is what customers ask for.
  return isOfSales(input) ? `sales ${side}` : `${input.table} ${input.field} ${side}`;
}

/** Changes are measured against what they change, since hours and tonnes cannot be added. */
function pricesOf(model: Model, matrix: PlanningMatrix, rules: readonly InputBound[]): Float64Array {
  const sizes = rules.map(({ bound }) => Math.abs(bound)).filter((size) => size > 0);
  const usual = sizes.sort((a, b) => a - b)[sizes.length >> 1] ?? 1;
  return Float64Array.from(rules, ({ bound, variable }) => {
    const factor = earlinessFactor(matrix.meaning(variable).period, model.periods.length);
    return (usual / (Math.abs(bound) || usual)) * factor;
  });
}

/** The value at which an input asks for this amount, or for as little as it can. */
function valueFor({ offset }: Input, amount: number): number {
  return Number((offset === undefined ? amount : Math.max(0, amount - offset)).toPrecision(12)) + 0;
}

/** The least changes to these rules alone that give a plan. */
function stretch(
  model: Model,
  matrix: PlanningMatrix,
  among: readonly InputBound[],
  deadline: number,
): Fix[] | undefined {
  const rules = among.filter(({ input }) => input.scale !== 0);
  const tightest = [...groupBy(rules, ({ variable, side }) => `${variable} ${side}`).values()].map(([rule]) => rule);
  const stretched = new ElasticProblem(anyPlanProblem(matrix), tightest, pricesOf(model, matrix, tightest));
  const point = findPoint(stretched.problem, shareOfTime(deadline, 0.8));
  if (typeof point === 'string') return undefined;
  const values = stretched.values(point.x);
  const exact = rules
    .filter(({ variable, side, bound }) => {
      const excess = side === 'upper' ? values[variable] - bound : bound - values[variable];
      return excess > PRIMAL_TOLERANCE * (1 + Math.abs(bound));
    })
    .map(({ input, variable }) => ({ input, to: valueFor(input, values[variable] / input.scale) }));
  const witness = { identities: matrix.identities(), values, basis: stretched.basis(point.basis) };
  const rounded = exact.map(({ input, to }) => ({ input, to: roundAway(to, input.value) }));
  // Rounding a Demand can overshoot, as that is a Max as well as a Min.
  return [rounded, exact].find((fixes) => fixes.length > 0 && givesPlan(model, fixes, deadline, witness));
}

function asOptions(options: readonly (Fix[] | undefined)[]): Repair[] {
  const described = options.flatMap((fixes) => (fixes ? [describeFixes(fixes)] : []));
  const distinct = new Map(described.map((repairs) => [repairs.map(({ text }) => text).join(), repairs]));
  return [...distinct.values()].flatMap((repairs, at) => repairs.map((repair) => ({ option: at + 1, ...repair })));
}

export function repairConflict(
  model: Model,
  matrix: PlanningMatrix,
  rules: readonly InputBound[],
  blamed: readonly Blamed[],
  deadline: number,
): Repair[] {
  const optionsOn = (asks: boolean, most: number, until: number): Fix[][] => {
    const onSide = <Item extends Blamed>(all: readonly Item[]): Item[] =>
      all.filter(
        (rule) => isNeed(rule) === asks && isChangeable(rule.input) && declarationOf(rule.input).whole !== 'multiple',
      );
    const byKind = groupBy(onSide(blamed), (rule) => (rule.input.scale === 0 ? rule.input.cell : kindOf(rule)));
    const kinds = [...byKind.values()].slice(0, most);
    const pure = kinds.map((kind, at) => {
      const share = shareOfTime(until, 1 / (kinds.length - at + SHARE_FOR_A_MIX));
      if (kind[0].input.scale === 0) return searchRatio(model, kind, rules, share);
      const alike = rules.filter((rule) => kindOf(rule) === kindOf(kind[0]));
      return stretch(model, matrix, alike, share);
    });
    const needsMix = kinds.length > 0 && !pure.some(Boolean);
    return (needsMix ? [stretch(model, matrix, onSide(rules), until)] : pure).filter((fixes) => fixes !== undefined);
  };
  const options = [
    ...optionsOn(false, MOST_KINDS_OF_LIMIT, shareOfTime(deadline, 0.6)),
    ...optionsOn(true, MOST_KINDS_OF_NEED, shareOfTime(deadline, 0.8)),
  ];
  return asOptions(options.length > 0 ? options : [stretch(model, matrix, rules, deadline)]);
}

/** A Min above its Max: raise each such Max, or lower each such Min, with whatever else is then still needed. */
export function repairContradictions(model: Model, { contradictions }: PlanningMatrix, deadline: number): Repair[] {
  const complete = (fixes: Fix[], until: number, kept: readonly Cell[] = []): Fix[] | undefined => {
    if (givesPlan(model, fixes, until)) return fixes;
    const next = rebuild(model, fixes, until);
    if (!next || next.matrix.contradictions.length > 0) return undefined;
    const others = listInputBounds(next.matrix).filter(({ input }) => !kept.includes(input.cell));
    const more = stretch(next.model, next.matrix, others, until);
    return more && [...fixes, ...more];
  };
  const raised = contradictions.map(({ min, max }) => ({ input: max, to: min.value }));
  const lowered = contradictions.map(({ min, max }) => ({ input: min, to: max.value }));
  // Raising a Max is no repair if its Min then has to come down after all.
  const minimums = [...new Set(contradictions.map(({ min }) => min.cell))];
  return asOptions([complete(raised, shareOfTime(deadline, 0.5), minimums), complete(lowered, deadline)]);
}
