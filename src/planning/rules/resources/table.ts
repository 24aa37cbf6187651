import { described, listKey, LOCATION, number, PERIOD } from '../../schema';
import type { TableSchema } from '../../schema';

export const RESOURCES: TableSchema = {
  id: 'resources',
  name: 'Resources',
  help: 'Machines, crews and anything else with a capacity in each period.',
  synonyms: ['Resource', 'Machines', 'Work centres', 'Work centers'],
  lists: 'resource',
  columns: [
    listKey('Resource', 'resource', 'A machine, a line or a crew. It cannot share its name with a material.'),
    LOCATION,
    PERIOD,
    {
      ...number(
        'Capacity',
        'maximum',
        'Available in each period. Where no row gives one it is 0.',
        'Available',
        'Availability',
      ),
      missing: 0,
    },
    number('Cost', 'money', 'Per unit used, overtime included.'),
    number('Overtime max', 'maximum', 'The most extra capacity in a period.', 'Overtime limit', 'Overtime capacity'),
    number('Overtime cost', 'money', 'The extra cost of each unit of overtime.', 'Overtime premium'),
    { ...described('Shadow price', 'Filled by Etaplan: what one more unit of capacity would earn.'), role: 'result' },
  ],
  usual: ['capacity', 'cost', 'overtimeMax', 'overtimeCost'],
  vague: { headers: ['Hours', 'Quantity', 'Amount', 'Limit', 'Max'], fields: ['capacity'] },
};
