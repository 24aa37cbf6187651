import { amount, name, PLACE, type ResultSheet } from '../../result-sheet';
import type { SequenceStep } from '../../plan';

export const PLAN_SEQUENCE: ResultSheet<SequenceStep> = {
  sheet: 'Plan Sequence',
  title: 'Sequence',
  note: "The runs and changes of each resource, in order. Times are in the unit of its Capacity, from the period's start.",
  rows: (scenario) => scenario.sequence ?? [],
  keys: [name('Resource', (row) => row.resource), ...PLACE],
  fields: [
    amount('Step', (row) => row.step),
    name('Kind', (row) => (row.kind === 'run' ? 'Run' : 'Change')),
    name('From', (row) => row.from),
    name('Setup', (row) => row.setup),
    name('Activity', (row) => row.activity),
    amount('Level', (row) => row.level),
    amount('Time', (row) => row.time, 'What the step takes of the resource.'),
    amount('Start', (row) => row.start, 'What the steps before it in the period have taken.'),
    amount('End', (row) => row.start + row.time),
    amount('Cost', (row) => row.cost, 'Of a change, from Changeovers.'),
  ],
};
