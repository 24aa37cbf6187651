import type { Problem } from '../solver/problem';
import { boundsFromFlows } from './big-m/bounds-from-flows';
import { withBigMs } from './big-m/with-big-ms';
import { checkOverrides } from './checks/overrides';
import { checkSourcesAndOutlets } from './checks/sources-and-outlets';
import { Draft } from './matrix/draft';
import { DraftMatrix, toProblem } from './matrix/draft-matrix';
import type { Model } from './model';
import { ModelTooLarge } from './model-size';
import type { Built } from './planning-matrix';
import { RULES } from './rules';
import { RULE_TABLES } from './tables';

export class ModelMatrix extends DraftMatrix {
  /** `most` is the M of each of the draft's big-Ms. It is infinite where flows give none: see `settleBigMs`. */
  constructor(
    draft: Draft,
    problem: Problem,
    readonly most: readonly number[],
  ) {
    super(draft, withBigMs(problem, draft.bigMs, most));
  }
}

export function draftOf(model: Model): Draft {
  const draft = new Draft(
    RULES.reduce((before, rule) => rule.prepare?.(before) ?? before, model),
    RULE_TABLES,
  );
  for (const rule of RULES) draft.add(rule);
  for (const rule of RULES) rule.finish?.(draft, draft.part(rule));
  return draft;
}

/** The model as a linear or whole-number problem, with all that can be said against it. Nothing is solved. */
export function buildMatrix(model: Model): Built<ModelMatrix> {
  try {
    const draft = draftOf(model);
    const { findings } = draft;
    checkOverrides(draft);
    checkSourcesAndOutlets(draft);
    if (findings.hasErrors) return { matrix: null, messages: findings.messages() };
    const problem = toProblem(draft);
    return { matrix: new ModelMatrix(draft, problem, boundsFromFlows(draft, problem)), messages: findings.messages() };
  } catch (error) {
    if (!(error instanceof ModelTooLarge)) throw error;
    return { matrix: null, messages: [error.asMessage()] };
  }
}
