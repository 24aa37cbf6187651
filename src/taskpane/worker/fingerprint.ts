import type { Reading } from '../../workbook/reading';

/**
 * Equal for two readings that would give the same plans and point at the same cells. Results, notes and formats
 * leave it alone, so writing a plan does not make that plan look out of date.
 */
export function fingerprintOf({ scenarios, messages }: Reading): string {
  const errors = messages.filter((message) => message.severity === 'error');
  // Scenarios without copied tabs share Base's model, which is spelt out once.
  const models = [...new Set(scenarios.map((scenario) => scenario.model))];
  const outlines = scenarios.map(({ name, model, changes }) => [name, models.indexOf(model), changes]);
  return JSON.stringify([models, outlines, errors]);
}
