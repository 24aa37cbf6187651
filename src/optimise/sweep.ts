import type { Model } from '../planning/model';
import type { Sheets } from '../workbook/cells';
import { readWorkbook } from '../workbook/read-workbook';
import { estimateWork, INSTANT_WORK } from './work-estimate';
import { findName, findScenario } from './find-name';
import { mergeMessages } from './merge-messages';
import { RequestError, type SweepOptions, type SweepOutcome, type SweepRequest } from './outcome';
import { Runner } from './runner';
import { noCurve } from './sweep-scenario';

/** The request with the workbook's own spelling of each name. */
function resolve(request: SweepRequest, model: Model): SweepRequest {
  const { kind, name, location, period, partner } = request;
  const names =
    kind === 'resource' ? model.resources.map((row) => row.resource) : model.materials.map((row) => row.material);
  const partners =
    kind === 'sell'
      ? model.sales.flatMap((row) => row.market ?? [])
      : model.purchases.flatMap((row) => row.supplier ?? []);
  if (kind === 'resource' && partner !== undefined) throw new RequestError('A resource has no market or supplier.');
  const find = (what: string, wanted: string | undefined, among: readonly string[]): string | undefined =>
    wanted === undefined ? undefined : findName(what, wanted, among);
  return {
    ...request,
    name: findName(kind === 'resource' ? 'resource' : 'material', name, names),
    location: find('location', location, model.locations),
    period: find('period', period, model.periods),
    partner: find(kind === 'sell' ? 'market' : 'supplier', partner, partners),
  };
}

function checkEnds({ kind, from, to }: SweepRequest): void {
  if (!Number.isFinite(from) || !Number.isFinite(to) || from >= to) {
    throw new RequestError(`A sweep runs from one number to a higher one, not from ${from} to ${to}.`);
  }
  if (kind === 'resource' && from < 0) throw new RequestError('A capacity is 0 or more.');
}

/** Profit as an exact piecewise-linear function of one capacity or price. A key left out means each. */
export async function sweep(sheets: Sheets, request: SweepRequest, options: SweepOptions = {}): Promise<SweepOutcome> {
  checkEnds(request);
  const reading = readWorkbook(sheets);
  const scenario = findScenario(reading, request.scenario);
  if (!scenario.model) return noCurve('invalid', reading.messages);
  const { timeLimit, signal, spawnWorker } = options;
  const job = { scenario, request: resolve(request, scenario.model), timeLimit };
  const runner = new Runner(signal && estimateWork(scenario) > INSTANT_WORK ? spawnWorker : undefined, signal);
  try {
    const outcome = await runner.sweep(job);
    // The faults of other scenarios are no concern of this curve.
    const own = { ...reading, messages: reading.messages.filter(({ severity }) => severity === 'warning') };
    return { ...outcome, messages: mergeMessages(own, [{ name: scenario.name, messages: outcome.messages }]) };
  } catch (error) {
    if (!signal?.aborted) throw error;
    return noCurve('stopped', [{ severity: 'warning', cell: null, text: 'The sweep was cancelled.' }]);
  } finally {
    runner.close();
  }
}
