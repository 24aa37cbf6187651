import { tokens } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Flow, FlowSeries } from '../worker/material-flow';
import { ColumnChart, type Layer } from './column-chart';

/** What comes in is stacked in each period's left column, in cool colours; what goes out in its right, in warm ones. */
export const FLOW_LOOKS: Record<Flow, Omit<Layer, 'amounts'>> = {
  made: { name: 'Made', colour: tokens.colorCompoundBrandBackground, side: 'left' },
  bought: { name: 'Bought', colour: '#3a9a6b', side: 'left' },
  receipts: { name: 'Receipts', colour: '#2aa5b8', side: 'left' },
  received: { name: 'Received', colour: '#9178dc', side: 'left' },
  sold: { name: 'Sold', colour: '#d98014', side: 'right' },
  used: { name: 'Used', colour: '#c8553d', side: 'right' },
  sent: { name: 'Sent', colour: '#cf62a5', side: 'right' },
  disposed: { name: 'Thrown away', colour: '#8a8886', side: 'right' },
  expired: { name: 'Expired', colour: '#8e1b2c', side: 'right' },
  stock: { name: 'Closing stock', colour: 'currentColor', side: null },
};

export function FlowChart({ material, flow }: { material: string; flow: FlowSeries }): ReactElement {
  const series = flow.series.map(({ flow, amounts }) => ({ ...FLOW_LOOKS[flow], amounts }));
  return <ColumnChart label={`${material} in each period`} periods={flow.periods} series={series} />;
}
