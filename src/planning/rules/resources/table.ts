import { type ChangeTarget, type Reach, spotsOf, targetOf } from '../../changes/target';
import { Facts } from '../../facts';
import type { RuleTable } from '../../rule';
import { described, inUnits, listKey, LOCATION, number, PERIOD, perUnit } from '../../schema';

export const CORE_RESOURCES: RuleTable = {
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
      ...inUnits(
        number(
          'Capacity',
          'maximum',
          'Available in each period. Where no row gives one it is 0.',
          'Available',
          'Availability',
        ),
      ),
      missing: 0,
    },
    perUnit('Cost', 'Per unit used, overtime included.'),
    inUnits(
      number('Overtime max', 'maximum', 'The most extra capacity in a period.', 'Overtime limit', 'Overtime capacity'),
    ),
    perUnit('Overtime cost', 'The extra cost of each unit of overtime.', 'Overtime premium'),
    { ...described('Shadow price', 'Filled by Etaplan: what one more unit of capacity would earn.'), role: 'result' },
  ],
  usual: ['capacity', 'cost', 'overtimeMax', 'overtimeCost'],
  vague: { headers: ['Hours', 'Quantity', 'Amount', 'Limit', 'Max'], fields: ['capacity'] },
  targets: resourceTargets,
};

function resourceTargets(reach: Reach): ChangeTarget[] {
  const { grid, change, rows } = reach;
  const { field } = change;
  const facts = new Facts(grid, rows);
  return spotsOf(reach, grid.locationsOf(rows)).map((spot) => {
    const row = facts.winner(field, spot);
    // Giving an Overtime cost where there is no overtime would allow any amount of it.
    const opens = field === 'overtimeCost' && row === undefined && !facts.get('overtimeMax', spot);
    return targetOf(spot, field, row, opens ? undefined : reach.field.missing, opens);
  });
}
