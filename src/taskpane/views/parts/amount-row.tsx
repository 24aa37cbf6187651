import { makeStyles } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import { Note } from './note';

const useStyles = makeStyles({
  row: { display: 'flex', justifyContent: 'space-between', gap: '12px', padding: '6px 0' },
  amount: { fontVariantNumeric: 'tabular-nums', fontWeight: 600, whiteSpace: 'nowrap' },
});

/** A name, a quiet detail under it, and a figure opposite. */
export function AmountRow(props: { name: string; detail?: ReactNode; children: ReactNode }): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.row}>
      <span>
        {props.name} {props.detail && <Note>{props.detail}</Note>}
      </span>{' '}
      <span className={styles.amount}>{props.children}</span>
    </div>
  );
}
