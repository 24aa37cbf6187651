import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import { HIGH_CONTRAST } from '../views/theme';

const useStyles = makeStyles({
  row: { display: 'grid', gridTemplateColumns: 'minmax(0, 1fr) auto', gap: '3px 12px', padding: '5px 0' },
  figure: { fontVariantNumeric: 'tabular-nums', textAlign: 'end', whiteSpace: 'nowrap' },
  track: {
    gridColumn: '1 / -1',
    height: '6px',
    borderRadius: '3px',
    backgroundColor: tokens.colorNeutralBackground3,
  },
  bar: {
    height: '100%',
    minWidth: '2px',
    borderRadius: 'inherit',
    backgroundColor: tokens.colorCompoundBrandBackground,
    [HIGH_CONTRAST]: { forcedColorAdjust: 'none', backgroundColor: 'Highlight' },
  },
  loss: { backgroundColor: '#d98014', [HIGH_CONTRAST]: { backgroundColor: 'CanvasText' } },
});

/** A bar's start and end, as values. */
export type BarSpan = readonly [from: number, to: number];

interface BarRowProps {
  readonly name: ReactNode;
  readonly figure: ReactNode;
  /** Null for a row with no bar. */
  readonly span: BarSpan | null;
  /** The values at the two edges. */
  readonly extent: BarSpan;
}

/** The least and most of some values and 0. */
export function extentOf(values: readonly number[]): BarSpan {
  return [Math.min(0, ...values), Math.max(0, ...values)];
}

/** A name and its figure, over a bar that shows the figure again. A bar that runs leftwards is a loss. */
export function BarRow({ name, figure, span, extent: [least, most] }: BarRowProps): ReactElement {
  const styles = useStyles();
  const percent = (length: number): string => `${(100 * length) / (most - least || 1)}%`;
  return (
    <div className={styles.row}>
      <span>{name}</span> <span className={styles.figure}>{figure}</span>
      {span && (
        <div className={styles.track}>
          <div
            className={mergeClasses(styles.bar, span[1] < span[0] && styles.loss)}
            style={{
              marginLeft: `min(${percent(Math.min(...span) - least)}, 100% - 2px)`,
              width: percent(Math.abs(span[1] - span[0])),
            }}
          />
        </div>
      )}
    </div>
  );
}
