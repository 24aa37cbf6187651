import type { ReactElement } from 'react';
import { BASE } from '../../../workbook/reading';
import type { RunSummary, ScenarioSummary } from '../../worker/run-summary';
import { formatDifference, formatMoney } from '../../numbers';
import { DataTable, numberCell, type TableCell, words } from '../parts/data-table';
import { statusWords } from '../parts/status-badge';

export function SideBySide({ results: { scenarios, lines } }: { results: RunSummary }): ReactElement {
  const base = scenarios.find(({ name }) => name === BASE)?.profit ?? null;
  const row = (name: string, textOf: (scenario: ScenarioSummary, profit: number) => string): TableCell[] => [
    words(name),
    ...scenarios.map((scenario) => numberCell(scenario.profit === null ? '–' : textOf(scenario, scenario.profit))),
  ];
  const rows = [
    [words('Status'), ...scenarios.map((scenario) => numberCell(statusWords(scenario)))],
    row('Profit', (_, profit) => formatMoney(profit)),
    ...(base === null
      ? []
      : [row('Against Base', ({ name }, profit) => (name === BASE ? '' : formatDifference(profit - base)))]),
    ...lines.map(({ line, amounts }) => [
      words(line),
      ...amounts.map((amount) => numberCell(amount === null ? '–' : formatMoney(amount))),
    ]),
  ];
  const headers = [words('Scenario'), ...scenarios.map(({ name }) => numberCell(name))];
  return <DataTable label="Profit and its breakdown in each scenario" headers={headers} rows={rows} strongRows={[1]} />;
}
