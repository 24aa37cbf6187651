import { makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import { formatAmount } from '../numbers';
import { type Plane, Plot } from './plot';

const useStyles = makeStyles({
  legend: { ...typographyStyles.caption1, display: 'flex', flexWrap: 'wrap', gap: '4px 14px', minHeight: '16px' },
  entry: { display: 'inline-flex', alignItems: 'center', gap: '5px', fontVariantNumeric: 'tabular-nums' },
  strong: { fontWeight: tokens.fontWeightSemibold },
});

export interface Layer {
  readonly name: string;
  readonly colour: string;
  /** The column of each period in which it is stacked. A line has none. */
  readonly side: 'left' | 'right' | null;
  readonly amounts: readonly number[];
}

type Series = readonly Layer[];

const onSide = (series: Series, side: Layer['side']): Series => series.filter((layer) => layer.side === side);
const sumAt = (series: Series, period: number): number => series.reduce((sum, { amounts }) => sum + amounts[period], 0);

interface ColumnChartProps {
  readonly label: string;
  readonly periods: readonly (string | null)[];
  readonly series: Series;
}

/** Two stacked columns for each period, with a legend that gives the amounts of the period that is picked. */
export function ColumnChart({ label, periods, series }: ColumnChartProps): ReactElement {
  const styles = useStyles();
  const [wanted, setPicked] = useState(0);
  const picked = Math.min(wanted, periods.length - 1);
  const stops = periods.map((_, period) => (period + 0.5) / periods.length);
  const stacks = [onSide(series, 'left'), onSide(series, 'right'), onSide(series, null)];
  const amounts = series.map((layer) => ({ ...layer, amount: formatAmount(layer.amounts[picked]) }));
  return (
    <>
      <Plot
        label={label}
        low={0}
        high={Math.max(...periods.flatMap((_, period) => stacks.map((stack) => sumAt(stack, period))))}
        marks={stops.map((share, period) => ({ share, text: periods[period] ?? '' }))}
        stops={stops}
        picked={picked}
        band={periods.length > 1 ? 1 / periods.length : 0}
        pickedText={[periods[picked], ...amounts.map(({ name, amount }) => `${name} ${amount}`)]
          .filter(Boolean)
          .join(', ')}
        onPick={setPicked}
      >
        {(plane) => (
          <>
            <Columns series={stacks[0]} stops={stops} plane={plane} offset={stacks[1].length > 0 ? -1 : -0.5} />
            <Columns series={stacks[1]} stops={stops} plane={plane} offset={0} />
            {stacks[2].map(({ name, amounts }) => (
              <Line key={name} amounts={amounts} stops={stops} plane={plane} />
            ))}
          </>
        )}
      </Plot>
      <div className={styles.legend}>
        {periods[picked] && <span className={styles.strong}>{periods[picked]}</span>}
        {amounts.map(({ name, colour, side, amount }) => (
          <span key={name} className={styles.entry}>
            <svg width={10} height={10} aria-hidden>
              <rect y={side ? 0 : 4} width={10} height={side ? 10 : 2} rx={2} fill={colour} />
            </svg>
            {name} <span className={styles.strong}>{amount}</span>
          </span>
        ))}
      </div>
    </>
  );
}

interface Placing {
  readonly stops: readonly number[];
  readonly plane: Plane;
}

function Columns({ series, stops, plane, offset }: Placing & { series: Series; offset: number }): ReactElement {
  const width = Math.min(28, (plane.width / stops.length) * 0.38);
  return (
    <>
      {series.map(({ name, colour, amounts }, layer) => (
        <path
          key={name}
          fill={colour}
          d={stops
            .map((stop, period) => {
              const base = sumAt(series.slice(0, layer), period);
              const left = plane.x(stop) + offset * width;
              return `M${left} ${plane.y(base)}V${plane.y(base + amounts[period])}h${width}V${plane.y(base)}z`;
            })
            .join('')}
        />
      ))}
    </>
  );
}

function Line({ amounts, stops, plane }: Placing & { amounts: readonly number[] }): ReactElement {
  const points = stops.map((stop, period) => [plane.x(stop), plane.y(amounts[period])]);
  const hasRoomForDots = plane.width / stops.length > 16;
  return (
    <g fill="currentColor">
      <polyline points={points.join(' ')} fill="none" stroke="currentColor" strokeWidth={1.75} strokeLinejoin="round" />
      {hasRoomForDots && points.map(([x, y]) => <circle key={x} cx={x} cy={y} r={3} />)}
    </g>
  );
}
