import { makeStyles, mergeClasses, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { FULL_LOAD_TOLERANCE } from '../../planning/tolerances';
import type { Load, LoadMap } from '../worker/resource-load';
import { formatAmount } from '../numbers';
import { Note, VisuallyHidden } from '../views/parts/note';
import { HIGH_CONTRAST } from '../views/theme';

const useStyles = makeStyles({
  scroller: { position: 'relative', overflowX: 'auto' },
  table: {
    ...typographyStyles.caption1,
    width: '100%',
    borderSpacing: '2px',
    fontVariantNumeric: 'tabular-nums',
    overflowWrap: 'normal',
  },
  period: {
    textAlign: 'center',
    padding: '0 2px 2px',
    verticalAlign: 'bottom',
    color: tokens.colorNeutralForeground3,
    fontWeight: 'normal',
  },
  name: {
    position: 'sticky',
    left: 0,
    zIndex: 1,
    width: '22%',
    padding: '0 4px 0 0',
    backgroundColor: tokens.colorNeutralBackground1,
    boxShadow: `-2px 0 0 2px ${tokens.colorNeutralBackground1}`,
    fontWeight: 'normal',
    textAlign: 'start',
  },
  clipped: { maxWidth: '30vw', overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' },
  cell: {
    position: 'relative',
    minWidth: '26px',
    height: '28px',
    padding: 0,
    borderRadius: '4px',
    textAlign: 'center',
  },
  legend: { ...typographyStyles.caption1, display: 'flex', flexWrap: 'wrap', gap: '4px 12px' },
  entry: { display: 'inline-flex', alignItems: 'center', gap: '5px' },
  swatch: {
    boxShadow: `inset 0 0 0 1px ${tokens.colorNeutralStrokeAlpha}`,
    width: '10px',
    height: '10px',
    borderRadius: '2px',
  },
  none: { color: tokens.colorNeutralForeground3 },
  light: { backgroundColor: tokens.colorNeutralBackground3, [HIGH_CONTRAST]: { border: '1px dotted GrayText' } },
  busy: { backgroundColor: 'rgba(68, 128, 198, 0.24)', [HIGH_CONTRAST]: { border: '1px solid CanvasText' } },
  tight: { backgroundColor: 'rgba(68, 128, 198, 0.52)', [HIGH_CONTRAST]: { border: '3px double CanvasText' } },
  full: {
    backgroundColor: '#f2b24b',
    color: '#242424',
    fontWeight: tokens.fontWeightSemibold,
    [HIGH_CONTRAST]: { forcedColorAdjust: 'none', backgroundColor: 'Highlight', color: 'HighlightText' },
  },
  overtime: {
    backgroundColor: '#b8432a',
    color: '#ffffff',
    fontWeight: tokens.fontWeightSemibold,
    [HIGH_CONTRAST]: { forcedColorAdjust: 'none', backgroundColor: 'CanvasText', color: 'Canvas' },
  },
});

const BANDS = { light: 'Under 50%', busy: '50–85%', tight: 'Over 85%', full: 'Full', overtime: 'Overtime' };

type Band = keyof typeof BANDS | 'none';

function bandOf(load: Load | null): Band {
  if (load?.available === 0 && load.used > 0) return 'overtime';
  if (!load || load.share === null) return 'none';
  if (load.share > 1 + FULL_LOAD_TOLERANCE) return 'overtime';
  if (load.share > 1 - FULL_LOAD_TOLERANCE) return 'full';
  if (load.share > 0.85) return 'tight';
  return load.share >= 0.5 ? 'busy' : 'light';
}

function figureOf(load: Load | null): string {
  if (!load || load.share === null) return bandOf(load) === 'overtime' ? '+' : '–';
  const percent = Math.round(load.share * 100);
  // 100 means that nothing is spare.
  return String(bandOf(load) === 'tight' ? Math.min(99, percent) : percent);
}

function detailOf(load: Load | null): string {
  if (!load) return 'Not available';
  return `Uses ${formatAmount(load.used)} of ${load.available === null ? 'no limit' : formatAmount(load.available)}`;
}

export function HeatMap({ map: { periods, rows } }: { map: LoadMap }): ReactElement {
  const styles = useStyles();
  const bandsInUse = new Set(rows.flatMap(({ loads }) => loads.map(bandOf)));
  const legend = (Object.keys(BANDS) as (keyof typeof BANDS)[]).filter((band) => bandsInUse.has(band));
  return (
    <>
      <div className={styles.scroller} role="group" aria-label="Load by resource and period" tabIndex={0}>
        <table className={styles.table}>
          <thead>
            <tr>
              <th scope="col" className={styles.name}>
                <VisuallyHidden>Resource</VisuallyHidden>
              </th>
              {periods.map((period) => (
                <th key={period} scope="col" className={styles.period}>
                  {/* A name may wrap at a space, but a date not at its hyphens. */}
                  {period?.replaceAll('-', '-\u2060')}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ resource, location, loads }, row) => (
              <tr key={row}>
                <th scope="row" className={styles.name} title={resource}>
                  <div className={styles.clipped}>
                    {resource} {location && <Note>{location}</Note>}
                  </div>
                </th>
                {loads.map((load, column) => (
                  <td key={column} className={mergeClasses(styles.cell, styles[bandOf(load)])} title={detailOf(load)}>
                    {figureOf(load)}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className={styles.legend} aria-hidden>
        {legend.map((band) => (
          <span key={band} className={styles.entry}>
            <span className={mergeClasses(styles.swatch, styles[band])} />
            {BANDS[band]}
          </span>
        ))}
      </div>
    </>
  );
}
