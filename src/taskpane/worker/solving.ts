import { optimise, type Optimised } from '../../optimise/optimise';
import type { PipelineOptions, Outcome } from '../../optimise/outcome';
import type { Sheets } from '../../workbook/cells';
import type { Reading } from '../../workbook/reading';
import { resultEdits } from '../../workbook/results/result-edits';

// All that needs the solver. It is loaded once the pane is on show, and does not weigh on its start.

export { check } from '../../optimise/check';
export { LivePlanner } from '../../optimise/live';
export { sweep } from '../../optimise/sweep';

/** A run that breaks down still has results to write: they replace the old ones, which must not look current. */
export async function optimiseOrFail(sheets: Sheets, reading: Reading, options: PipelineOptions): Promise<Optimised> {
  try {
    return await optimise(sheets, options);
  } catch (error) {
    const text = `The run failed: ${error instanceof Error ? error.message : String(error)}`;
    const outcome: Outcome = { messages: [{ severity: 'error', cell: null, text }], scenarios: [] };
    return { outcome, edits: resultEdits(sheets, reading, outcome), reading };
  }
}
