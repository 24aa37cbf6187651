import type { ReactElement } from 'react';
import type { StockByAge } from '../worker/stock-by-age';
import { ColumnChart, type Layer } from './column-chart';
import { FLOW_LOOKS } from './flow-chart';

/** From the goods that must go soonest to the freshest. */
const SHADES = ['#d9622b', '#e0a030', '#a9b843', '#4fa66f', '#2f93a3', '#3f6fc4'];
const UNDATED = '#8a8886';

function nameOf({ from, to }: StockByAge['bands'][number]): string {
  if (from === null) return 'Outlasts the plan';
  return `${from === to ? from : `${from} to ${to}`} ${to === 1 ? 'period' : 'periods'} left:`;
}

export function AgeChart({ material, ages }: { material: string; ages: StockByAge }): ReactElement {
  const dated = ages.bands.filter(({ from }) => from !== null).length;
  const series: Layer[] = ages.bands.map((band, k) => ({
    name: nameOf(band),
    colour: band.from === null ? UNDATED : SHADES[Math.round((k * (SHADES.length - 1)) / Math.max(dated - 1, 1))],
    side: 'left',
    amounts: band.amounts,
  }));
  const expired = ages.expired.some((amount) => amount > 0) ? [{ ...FLOW_LOOKS.expired, amounts: ages.expired }] : [];
  return (
    <ColumnChart
      label={`Closing stock of ${material} by age`}
      periods={ages.periods}
      series={[...series, ...expired]}
    />
  );
}
