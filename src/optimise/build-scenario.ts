import { applyChanges } from '../planning/apply-changes';
import { buildMatrix, type ModelMatrix } from '../planning/build-matrix';
import type { Message, Model, Scenario } from '../planning/model';
import { consumeForecast } from '../planning/rules/orders/consume-forecast';

/** A scenario's own model, changes applied, with its matrix. */
export interface Prepared {
  readonly model: Model;
  readonly matrix: ModelMatrix;
}

interface BuiltScenario {
  readonly messages: readonly Message[];
  /** Null where the scenario has errors. */
  readonly built: Prepared | null;
}

export function buildScenario(scenario: Scenario): BuiltScenario {
  if (!scenario.model) return { messages: [], built: null };
  const { model: changed, messages: ofChanges } = applyChanges(scenario.model, scenario.changes);
  if (!changed) return { messages: ofChanges, built: null };
  const model = consumeForecast(changed);
  const { matrix, messages } = buildMatrix(model);
  return { messages: [...ofChanges, ...messages], built: matrix && { model, matrix } };
}
