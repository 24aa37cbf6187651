import { key, leadTime, number, optionalKey, PERIOD, total } from '../../schema';
import type { TableSchema } from '../../schema';

export const ROUTES: TableSchema = {
  id: 'routes',
  name: 'Routes',
  help: 'The ways of sending materials from one location to another.',
  synonyms: ['Route', 'Lanes', 'Transport'],
  columns: [
    key('From', 'location', 'The location that sends.', ['Origin', 'Source', 'From location']),
    key('To', 'location', 'The location that receives. A route runs one way.', ['Destination', 'To location']),
    optionalKey('Material', 'material', 'Blank opens the route to each material, with Min and Max as totals.'),
    PERIOD,
    number('Cost', 'money', 'Per unit, paid on sending.', 'Transport cost', 'Freight cost', 'Shipping cost', 'Freight'),
    total(number('Min', 'quantity', 'The least that must be sent in a period.')),
    total(number('Max', 'maximum', 'The most that can be sent in a period.', 'Capacity')),
    leadTime('Whole periods in transit.', 'Transit time'),
  ],
  usual: ['cost', 'max', 'leadTime'],
};
