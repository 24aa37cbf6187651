import { findIis } from '../../solver/analysis/iis';
import { shareOfTime } from '../../solver/analysis/find-point';
import { relaxDecisions } from '../decisions';
import { groupBy } from '../facts';
import type { Model } from '../model';
import type { ScenarioResult } from '../plan';
import type { PlanningMatrix } from '../planning-matrix';
import { declarationOf, isChangeable } from '../tables';
import { listed } from '../wording';
import { describeCauses } from './causes';
import { ConflictStory } from './conflict-story';
import { repairConflict, repairContradictions } from './repairs';
import { blamesFirmDemand, listInputBounds, type Blamed, type InputBound } from './restrictions';
import { findWholeConflict } from './iis-with-integers';

export type Explanation = Pick<ScenarioResult, 'explanation' | 'causes' | 'repairs' | 'blamesDemand'>;

interface Finding {
  readonly blamed: readonly Blamed[];
  readonly story: string;
  readonly irreducible: boolean;
}

const UNEXPLAINED =
  'The inputs cannot all hold, but the cells that conflict were not found. A longer Time limit in Settings may find them.';

/** What calls for whole numbers, by its table. */
const WHOLE_RULES: Readonly<Partial<Record<string, string>>> = {
  changeovers: 'changeovers',
  purchases: 'the terms of orders',
  routes: 'whole loads',
};
const OTHER_WHOLE_RULES = 'batches, setups and minimum runs';

function wholeRulesIn(blamed: readonly Blamed[]): string {
  const whole = blamed.filter(({ input }) => isChangeable(input) && declarationOf(input).whole);
  return listed(new Set(whole.map(({ input }) => WHOLE_RULES[input.table] ?? OTHER_WHOLE_RULES))) || OTHER_WHOLE_RULES;
}

function explainContradictions(model: Model, matrix: PlanningMatrix, deadline: number): Explanation {
  const [{ variable, min, max }, ...others] = matrix.contradictions;
  const blamed: Blamed[] = [
    { variable, input: min, side: 'lower' },
    { variable, input: max, side: 'upper' },
  ];
  const more = others.length > 0 ? ` A minimum is above its maximum in ${others.length} more of the limits.` : '';
  return {
    explanation: new ConflictStory(matrix, model.periods, blamed).tell() + more,
    causes: describeCauses(blamed, model.periods),
    repairs: repairContradictions(model, matrix, deadline),
  };
}

function investigate(
  model: Model,
  matrix: PlanningMatrix,
  rules: readonly InputBound[],
  deadline: number,
): Finding | undefined {
  const cells = [...groupBy(rules, ({ input }) => input.cell).values()];
  const conflict = findIis(relaxDecisions(matrix), cells, deadline);
  if (typeof conflict !== 'string') {
    const { rules: blamed, weights, irreducible } = conflict;
    return { blamed, irreducible, story: new ConflictStory(matrix, model.periods, blamed, weights).tell() };
  }
  if (conflict === 'unknown' || !matrix.problem.integer) return undefined;
  const { items: blamed, irreducible } = findWholeConflict(matrix, rules, deadline);
  const story = new ConflictStory(matrix, model.periods, blamed).tell();
  return { blamed, irreducible, story: `There would be a plan but for ${wholeRulesIn(blamed)}. ${story}` };
}

/** Why a model that is known to have no plan has none, and what would give it one. */
export function explainNoPlan(
  model: Model,
  matrix: PlanningMatrix,
  deadline: number,
  depth?: 'without repairs',
): Explanation {
  if (matrix.contradictions.length > 0) return explainContradictions(model, matrix, depth ? 0 : deadline);
  const rules = listInputBounds(matrix);
  const finding = investigate(model, matrix, rules, shareOfTime(deadline, 0.5));
  if (!finding) return { explanation: UNEXPLAINED, causes: [], repairs: [] };
  const { blamed, story, irreducible } = finding;
  const repairs = depth ? [] : repairConflict(model, matrix, rules, blamed, deadline);
  const caveats = [
    irreducible ? '' : ' Time ran out while narrowing this down, so some of these cells may play no part.',
    repairs.length > 0 || depth ? '' : ' No change that gives a plan was found.',
  ];
  const blamesDemand = blamesFirmDemand(model, blamed);
  return {
    explanation: story + caveats.join(''),
    causes: describeCauses(blamed, model.periods),
    repairs,
    ...(blamesDemand && { blamesDemand }),
  };
}
