import type { ReactElement } from 'react';
import { HEDGE_VERIFIED } from '../../../workbook/results/hedge-wording';
import { formatAmount, formatAs, formatMoney, formatPercent } from '../../numbers';
import type { HedgeSummary } from '../../worker/hedge-summary';
import { AmountRow } from '../parts/amount-row';
import { Card, Subheading } from '../parts/card';
import { CellButton } from '../parts/cell-button';
import { DataTable, numberCell, type TableCell, words } from '../parts/data-table';
import { Note } from '../parts/note';
import { ShortList } from '../parts/short-list';
import { StatusBadge } from '../parts/status-badge';
import { KeepPlan } from './current-plan';
import { Rest } from './service';

/** From here up, pennies would push the table out of a narrow pane. */
const LARGE_PROFIT = 10_000;

/** What the one plan can expect, what it earns in each scenario, and what to commit to. */
export function Hedge({ hedge }: { hedge: HedgeSummary }): ReactElement {
  const { status, profit, headline, findings, causes } = hedge;
  return (
    <>
      <Card title="Hedge" lead="One plan for a future that is not known." aside={<StatusBadge of={{ status }} />}>
        <Subheading>{headline}</Subheading>
        {findings.map((text) => (
          <p key={text}>{text}</p>
        ))}
        {causes.length > 0 && (
          <ShortList items={causes}>{({ cell, text }) => <CellButton cell={cell}>{text}</CellButton>}</ShortList>
        )}
        {profit !== null && <Outcomes hedge={hedge} />}
      </Card>
      {profit !== null && <Commitments hedge={hedge} />}
    </>
  );
}

function Outcomes({ hedge }: { hedge: HedgeSummary }): ReactElement {
  const isLarge = Math.abs(hedge.profit ?? 0) >= LARGE_PROFIT;
  const shown = (amount: number): string => (isLarge ? formatAs('0', amount) : formatMoney(amount));
  const figures = (of: HedgeSummary | HedgeSummary['outcomes'][number]): TableCell[] =>
    [of.profit, of.basePlan, of.perfectForesight].map((amount) =>
      numberCell(amount === null ? 'No plan' : shown(amount)),
    );
  const rows = hedge.outcomes.map((each) => [
    words(
      <>
        {each.name} <Note>{formatPercent(each.probability)} likely</Note>
      </>,
    ),
    ...figures(each),
  ]);
  return (
    <>
      <DataTable
        label="Profit in each scenario of the hedge"
        headers={[words('Profit in'), ...['Hedge', 'Base’s plan', 'Foresight'].map(numberCell)]}
        rows={[...rows, [words('Expected'), ...figures(hedge)]]}
        strongRows={[rows.length]}
      />
      <Note>Foresight is the scenario’s own best plan. {HEDGE_VERIFIED}</Note>
    </>
  );
}

function Commitments({ hedge: { when, decisions, decisionCount, hasLevels } }: { hedge: HedgeSummary }): ReactElement {
  const beside = (amount: number, base: number | null): string | undefined => {
    if (base === null) return undefined;
    return formatAmount(base) === formatAmount(amount) ? 'As in Base’s plan' : `Base’s plan: ${formatAmount(base)}`;
  };
  return (
    <Card title={`What to do ${when}`} lead="Whichever scenario comes. What differs most from Base’s plan is first.">
      {decisionCount === 0 && <p>Nothing is to be made, bought or sent.</p>}
      <ShortList items={decisions}>
        {({ what, amount, base }) => (
          <AmountRow name={what} detail={beside(amount, base)}>
            {formatAmount(amount)}
          </AmountRow>
        )}
      </ShortList>
      <Rest shown={decisions.length} count={decisionCount} sheet="Plan Hedge" />
      {hasLevels && <KeepPlan scenario={null} />}
    </Card>
  );
}
