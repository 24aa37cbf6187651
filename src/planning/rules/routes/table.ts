import { type ChangeTarget, type Reach, spotsOf, targetOf } from '../../changes/target';
import { Facts, PARTY_KEY } from '../../facts';
import { BLANK } from '../../grid';
import { nameIn } from '../../rows';
import type { RuleTable } from '../../rule';
import { inUnits, key, leadTime, number, optionalKey, PERIOD, perUnit, total } from '../../schema';

export const CORE_ROUTES: RuleTable = {
  id: 'routes',
  name: 'Routes',
  help: 'The ways of sending materials from one location to another.',
  synonyms: ['Route', 'Lanes', 'Transport'],
  columns: [
    key('From', 'location', 'The location that sends.', ['Origin', 'Source', 'From location']),
    key('To', 'location', 'The location that receives. A route runs one way.', ['Destination', 'To location']),
    optionalKey('Material', 'material', 'Blank opens the route to each material, with Min and Max as totals.'),
    PERIOD,
    perUnit('Cost', 'Per unit, paid on sending.', 'Transport cost', 'Freight cost', 'Shipping cost', 'Freight'),
    total(inUnits(number('Min', 'quantity', 'The least that must be sent in a period.'))),
    total(inUnits(number('Max', 'maximum', 'The most that can be sent in a period.', 'Capacity'))),
    leadTime('Whole periods in transit.', 'Transit time'),
  ],
  usual: ['cost', 'max', 'leadTime'],
  targets: routeTargets,
};

function routeTargets(reach: Reach): ChangeTarget[] {
  const { grid, change, rows } = reach;
  const { field, keys, operation } = change;
  const facts = new Facts(grid, rows, (row) => nameIn(row, 'material'));
  const isLimit = field === 'min' || field === 'max';
  const named = facts.namedParties();
  const all = isLimit
    ? [undefined, ...(operation === 'set' ? [] : named)]
    : [...new Set(reach.model.materials.map((row) => row.material))];
  return (keys.material === undefined ? all : [keys.material])
    .flatMap((party) => spotsOf(reach, [BLANK], party))
    .filter((spot) => facts.matches(spot) || (!spot.party && named.some((party) => facts.matches({ ...spot, party }))))
    .map((spot) => {
      const row = facts.winner(field, spot, isLimit ? PARTY_KEY : 0);
      return targetOf(spot, field, row, isLimit ? undefined : 0);
    });
}
