import { makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { accountTitle, COLUMN_HEADINGS, columnLists, tallyRows } from '../../../workbook/account-wording';
import type { SheetAccount } from '../../../workbook/reading';
import { formatAmount, formatCount } from '../../numbers';
import { Card } from '../parts/card';
import { CellButton } from '../parts/cell-button';
import { Note } from '../parts/note';
import { ShortList } from '../parts/short-list';

const useStyles = makeStyles({
  account: { padding: '8px 0' },
  summary: { cursor: 'pointer', overflowWrap: 'anywhere' },
  totals: { ...typographyStyles.caption1, display: 'block', marginLeft: '15px', color: tokens.colorNeutralForeground3 },
  details: { display: 'grid', gap: '4px', margin: '6px 0 0 15px' },
  figures: { ...typographyStyles.caption1, flexShrink: 0, textAlign: 'end', fontVariantNumeric: 'tabular-nums' },
  label: typographyStyles.caption1,
  heading: { color: tokens.colorNeutralForeground1 },
});

/** Each sheet with its totals, for a planner to tick against the system that it came from. */
export function WhatWasRead({ accounts }: { accounts: readonly SheetAccount[] }): ReactElement | null {
  if (accounts.length === 0) return null;
  return (
    <Card title="What was read" lead="Tick these totals against your own system. Open a sheet to see its columns.">
      <ShortList items={accounts} first={12}>
        {(account) => <Account account={account} />}
      </ShortList>
    </Card>
  );
}

function Account({ account }: { account: SheetAccount }): ReactElement {
  const styles = useStyles();
  const { readAs, used, leftOut } = account;
  if (readAs === null) return <CellButton cell={account.cell}>{accountTitle(account)}</CellButton>;
  const lost = leftOut.reduce((sum, { lines }) => sum + lines, 0);
  return (
    <details className={styles.account}>
      <summary className={styles.summary}>
        {accountTitle(account)}{' '}
        <span className={styles.totals}>
          {formatCount(used.lines, 'line')} used{used.quantity !== null && `, quantity ${formatAmount(used.quantity)}`}
          {lost > 0 && <strong className={styles.heading}>; {formatAmount(lost)} left out</strong>}
        </span>
      </summary>
      <div className={styles.details}>
        {columnLists(account).map(
          (list, index) =>
            list && (
              <Note key={index}>
                <span className={styles.heading}>{COLUMN_HEADINGS[index]}:</span> {list}
              </Note>
            ),
        )}
        {tallyRows(account)
          .slice(1)
          .map(({ label, lines, quantity, cell }, index) => (
            <CellButton
              key={index}
              cell={cell}
              end={
                <span className={styles.figures}>
                  {formatCount(lines, 'line')} {quantity !== null && <Note>quantity {formatAmount(quantity)}</Note>}
                </span>
              }
            >
              <span className={styles.label}>{label}</span>
            </CellButton>
          ))}
      </div>
    </details>
  );
}
