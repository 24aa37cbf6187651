import { makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import type { Flow, MaterialFlow } from '../worker/material-flow';
import { formatAmount } from '../numbers';
import { type Plane, Plot } from './plot';

const useStyles = makeStyles({
  legend: { ...typographyStyles.caption1, display: 'flex', flexWrap: 'wrap', gap: '4px 14px', minHeight: '16px' },
  entry: { display: 'inline-flex', alignItems: 'center', gap: '5px', fontVariantNumeric: 'tabular-nums' },
  strong: { fontWeight: tokens.fontWeightSemibold },
});

/** What comes in is stacked in each period's left column, in cool colours; what goes out in its right, in warm ones. */
const LOOKS: Record<Flow, { name: string; colour: string; side: 'in' | 'out' | null }> = {
  made: { name: 'Made', colour: tokens.colorCompoundBrandBackground, side: 'in' },
  bought: { name: 'Bought', colour: '#3a9a6b', side: 'in' },
  received: { name: 'Received', colour: '#9178dc', side: 'in' },
  sold: { name: 'Sold', colour: '#d98014', side: 'out' },
  used: { name: 'Used', colour: '#c8553d', side: 'out' },
  sent: { name: 'Sent', colour: '#cf62a5', side: 'out' },
  disposed: { name: 'Thrown away', colour: '#8a8886', side: 'out' },
  stock: { name: 'Closing stock', colour: 'currentColor', side: null },
};

type Series = MaterialFlow['series'];

const onSide = (series: Series, side: 'in' | 'out' | null): Series =>
  series.filter(({ flow }) => LOOKS[flow].side === side);
const sumAt = (series: Series, period: number): number => series.reduce((sum, { amounts }) => sum + amounts[period], 0);

export function FlowChart({ material, flow }: { material: string; flow: MaterialFlow }): ReactElement {
  const styles = useStyles();
  const { periods, series } = flow;
  const [wanted, setPicked] = useState(0);
  const picked = Math.min(wanted, periods.length - 1);
  const stops = periods.map((_, period) => (period + 0.5) / periods.length);
  const stacks = [onSide(series, 'in'), onSide(series, 'out'), onSide(series, null)];
  const amounts = series.map(({ flow, amounts }) => ({ ...LOOKS[flow], amount: formatAmount(amounts[picked]) }));
  return (
    <>
      <Plot
        label={`${material} in each period`}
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
            <Columns series={stacks[0]} stops={stops} plane={plane} offset={-1} />
            <Columns series={stacks[1]} stops={stops} plane={plane} offset={0} />
            {stacks[2].map(({ flow, amounts }) => (
              <StockLine key={flow} amounts={amounts} stops={stops} plane={plane} />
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
      {series.map(({ flow, amounts }, layer) => (
        <path
          key={flow}
          fill={LOOKS[flow].colour}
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

function StockLine({ amounts, stops, plane }: Placing & { amounts: readonly number[] }): ReactElement {
  const points = stops.map((stop, period) => [plane.x(stop), plane.y(amounts[period])]);
  const hasRoomForDots = plane.width / stops.length > 16;
  return (
    <g fill="currentColor">
      <polyline points={points.join(' ')} fill="none" stroke="currentColor" strokeWidth={1.75} strokeLinejoin="round" />
      {hasRoomForDots && points.map(([x, y]) => <circle key={x} cx={x} cy={y} r={3} />)}
    </g>
  );
}
