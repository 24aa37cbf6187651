import type { Cell, Message, Model } from '../model';
import { plannedPeriods } from '../rules/horizon';
import { countOfPeriods, listed } from '../wording';
import { committedPeriodsOf, firstPeriods } from './commitments';
import { type Chance, HEDGE_SETTINGS, type HedgeSettings, hedgeSettingsOf } from './terms';

type Listed = Chance & { readonly model: Model };

function warning(cell: Cell | undefined, text: string): Message[] {
  return cell === undefined ? [] : [{ severity: 'warning', cell, text }];
}

function warnOfIdleSettings({ settings }: Model): Message[] {
  return HEDGE_SETTINGS.flatMap(({ id, header }) =>
    warning(
      settings.cells?.[id],
      `${header} has no effect without a table Hedge, which lists scenarios and their Probability.`,
    ),
  );
}

function warnOfOwnSettings(base: Model, { name, cell, model }: Listed): Message[] {
  return HEDGE_SETTINGS.flatMap(({ id, header }) => {
    const [shared, own] = [base, model].map((each) => hedgeSettingsOf(each)[id as keyof HedgeSettings]);
    if (own === shared || !(id in model.settings)) return [];
    const copied = model.settings.cells?.[id];
    const text = `${name} has its own ${header}, which has no effect: a hedge goes by Base's Settings.`;
    return warning(copied === undefined || copied === base.settings.cells?.[id] ? cell : copied, text);
  });
}

function warnOfOtherPeriods(scenarios: readonly Listed[], count: number): Message[] {
  const committed = committedPeriodsOf(
    scenarios.map(({ model }) => model),
    count,
  );
  return scenarios.flatMap(({ name, cell, model }) => {
    const own = firstPeriods(model, Infinity);
    const lacked = listed(committed.flatMap((period) => (own.includes(period) ? [] : (period ?? 'the one period'))));
    const text = `${name} does not plan ${lacked}, which the hedge commits, so no scenario may make, buy or send anything then. Give the scenarios the same first periods.`;
    return lacked ? warning(cell, text) : [];
  });
}

/** Warnings on what the settings and the scenarios make of a hedge. `scenarios` is empty where there is none. */
export function checkHedge(base: Model, scenarios: readonly Listed[]): Message[] {
  if (scenarios.length === 0) return warnOfIdleSettings(base);
  const { committedPeriods } = hedgeSettingsOf(base);
  const cell = base.settings.cells?.committedPeriods;
  const planned = Math.max(1, ...scenarios.map(({ model }) => plannedPeriods(model).length));
  const tooMany = `The plan has only ${countOfPeriods(String(planned))}, so the hedge commits the whole of it.`;
  const none = 'With no committed period, each scenario of the hedge follows its own best plan. Write 1 or more.';
  return [
    ...(committedPeriods === 0 ? warning(cell, none) : []),
    ...(committedPeriods > planned ? warning(cell, tooMany) : []),
    ...scenarios.flatMap((scenario) => warnOfOwnSettings(base, scenario)),
    ...warnOfOtherPeriods(scenarios, committedPeriods),
  ];
}
