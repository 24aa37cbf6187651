import { makeStyles, mergeClasses, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { SequenceStep } from '../../planning/plan';
import { FULL_LOAD_TOLERANCE } from '../../planning/tolerances';
import { shortNames, type Timeline } from '../../workbook/results/timelines';
import { formatAmount } from '../numbers';
import { VisuallyHidden } from '../views/parts/note';
import { HIGH_CONTRAST } from '../views/theme';

const useStyles = makeStyles({
  chart: {
    ...typographyStyles.caption1,
    display: 'grid',
    gridTemplateColumns: 'auto minmax(0, 1fr)',
    alignItems: 'center',
    gap: '3px 8px',
  },
  period: { maxWidth: '25vw', overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' },
  track: { position: 'relative', height: '24px', margin: 0, padding: 0, listStyle: 'none' },
  piece: { position: 'absolute', top: 0, bottom: 0, boxSizing: 'border-box', minWidth: '2px' },
  spare: {
    left: 0,
    minWidth: 0,
    backgroundColor: tokens.colorNeutralBackground3,
    [HIGH_CONTRAST]: { border: '1px dotted GrayText' },
  },
  run: {
    overflow: 'hidden',
    color: '#242424',
    lineHeight: '24px',
    textIndent: '3px',
    textOverflow: 'ellipsis',
    whiteSpace: 'nowrap',
    boxShadow: `inset -1px 0 ${tokens.colorNeutralBackground1}`,
    [HIGH_CONTRAST]: { forcedColorAdjust: 'none' },
  },
  change: {
    zIndex: 1,
    backgroundImage: `repeating-linear-gradient(135deg, ${tokens.colorNeutralForeground2} 0 3px, ${tokens.colorNeutralForeground4} 3px 5px)`,
    [HIGH_CONTRAST]: { forcedColorAdjust: 'none', backgroundImage: 'none', backgroundColor: 'CanvasText' },
  },
  limit: {
    zIndex: 2,
    top: '-2px',
    bottom: '-2px',
    backgroundColor: '#b8432a',
    [HIGH_CONTRAST]: { forcedColorAdjust: 'none' },
  },
  axis: { gridColumn: 2, display: 'flex', justifyContent: 'space-between', color: tokens.colorNeutralForeground3 },
  legend: { ...typographyStyles.caption1, display: 'flex', flexWrap: 'wrap', gap: '4px 12px' },
  entry: { display: 'inline-flex', alignItems: 'center', gap: '5px' },
  swatch: { width: '10px', height: '10px', borderRadius: '2px', [HIGH_CONTRAST]: { forcedColorAdjust: 'none' } },
});

function detailOf({ kind, from, setup, activity, level, time, cost }: SequenceStep): string {
  const takes = `takes ${formatAmount(time)}`;
  if (kind === 'run') return `${activity}: ${formatAmount(level ?? 0)}, ${takes}`;
  return `Change from ${from} to ${setup}: ${takes}${cost ? `, costs ${formatAmount(cost)}` : ''}`;
}

function overtimeFrom({ available, steps }: Timeline['rows'][number]): number | undefined {
  return available !== null && steps.some(({ start, time }) => start + time > available * (1 + FULL_LOAD_TOLERANCE))
    ? available
    : undefined;
}

/** A row for each period, with its runs and changes in order along the resource's time. */
export function GanttChart({ timeline }: { timeline: Timeline }): ReactElement {
  const styles = useStyles();
  const { span, rows, colours } = timeline;
  const names = shortNames(timeline);
  const percent = (time: number): string => `${(100 * Math.min(time, span)) / span}%`;
  return (
    <>
      <div className={styles.chart}>
        {rows.map((row, index) => {
          const overtime = overtimeFrom(row);
          return (
            <div key={index} style={{ display: 'contents' }}>
              <span className={styles.period}>{row.period}</span>
              <ol className={styles.track} aria-label={row.period ?? 'Sequence'}>
                <li
                  aria-hidden
                  className={mergeClasses(styles.piece, styles.spare)}
                  style={{ width: percent(row.available ?? span) }}
                />
                {row.steps.map((step) => (
                  <li
                    key={step.step}
                    className={mergeClasses(styles.piece, styles[step.kind])}
                    style={{
                      left: `min(${percent(step.start)}, 100% - 2px)`,
                      width: percent(step.time),
                      backgroundColor: step.kind === 'run' ? `#${colours.get(step.setup)}` : undefined,
                    }}
                    title={detailOf(step)}
                  >
                    <span aria-hidden>{names.get(step.activity)}</span>
                    <VisuallyHidden>{detailOf(step)}</VisuallyHidden>
                  </li>
                ))}
                {overtime !== undefined && (
                  <li className={mergeClasses(styles.piece, styles.limit)} style={{ left: percent(overtime) }}>
                    <VisuallyHidden>Overtime from {formatAmount(overtime)}</VisuallyHidden>
                  </li>
                )}
              </ol>
            </div>
          );
        })}
        <div className={styles.axis} aria-hidden>
          {[0, span / 2, span].map((time) => (
            <span key={time}>{formatAmount(time)}</span>
          ))}
        </div>
      </div>
      <div className={styles.legend} aria-hidden>
        {[...colours].map(([setup, colour]) => (
          <span key={setup} className={styles.entry}>
            <span className={styles.swatch} style={{ backgroundColor: `#${colour}` }} />
            {setup}
          </span>
        ))}
        <span className={styles.entry}>
          <span className={mergeClasses(styles.swatch, styles.change)} />
          Change
        </span>
        {rows.some((row) => overtimeFrom(row) !== undefined) && (
          <span className={styles.entry}>
            <span className={mergeClasses(styles.swatch, styles.limit)} style={{ width: 2 }} />
            Overtime starts
          </span>
        )}
      </div>
    </>
  );
}
