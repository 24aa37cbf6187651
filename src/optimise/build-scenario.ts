import { applyChanges } from '../planning/apply-changes';
import { settleBigMs, type Settling } from '../planning/big-m/settle-big-ms';
import { buildMatrix, type ModelMatrix } from '../planning/build-matrix';
import { DEFAULT_SETTINGS, type Message, type Model, type Scenario } from '../planning/model';

/** A scenario's own model, changes applied, with its matrix. */
export interface Prepared {
  readonly model: Model;
  readonly matrix: ModelMatrix;
}

const UNSETTLED =
  'The time limit passed before each setup had a bound. Raise the Time limit in Settings, or give each activity a Max.';

export interface BuiltScenario {
  readonly messages: readonly Message[];
  /** Null where the scenario has errors. */
  readonly built: Prepared | null;
}

export function buildScenario(scenario: Scenario): BuiltScenario {
  if (!scenario.model) return { messages: [], built: null };
  const { model, messages: ofChanges } = applyChanges(scenario.model, scenario.changes);
  if (!model) return { messages: ofChanges, built: null };
  const { matrix, messages } = buildMatrix(model);
  return { messages: [...ofChanges, ...messages], built: matrix && { model, matrix } };
}

/** The first step of solving a scenario that is built. With neither a result nor an error, the time ran out. */
export function settleScenario({ built, messages }: BuiltScenario, settling: Omit<Settling, 'purpose'>): BuiltScenario {
  if (!built) return { built, messages };
  const { matrix, messages: errors } = settleBigMs(built.matrix, { purpose: 'best plan', ...settling });
  return { messages: [...messages, ...errors], built: matrix && { ...built, matrix } };
}

/** For callers that want the finished matrix, and have no clock of their own. */
export function buildAndSettle(scenario: Scenario): BuiltScenario {
  return settleInFull(buildScenario(scenario));
}

export function settleInFull(unsettled: BuiltScenario): BuiltScenario {
  const seconds = Math.max(unsettled.built?.model.settings.timeLimit ?? 0, DEFAULT_SETTINGS.timeLimit);
  const settled = settleScenario(unsettled, { deadline: performance.now() + 1000 * seconds });
  const isLate = unsettled.built && !settled.built && settled.messages.length === unsettled.messages.length;
  return isLate
    ? { ...settled, messages: [...settled.messages, { severity: 'error', cell: null, text: UNSETTLED }] }
    : settled;
}
