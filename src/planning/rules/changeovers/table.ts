import type { Given, Model, ModelRow, ResourceRow } from '../../model';
import { rowsOf } from '../../rows';
import type { RuleTable } from '../../rule';
import { described, type FieldColumn, inUnits, key, type KeyColumn, LOCATION, number, ofFormat2 } from '../../schema';
import { rewriteChangeovers } from './scenario-changes';

/** From and To are an activity or a group of them. A Time of `never` is Infinity. */
export type ChangeoverRow = ModelRow<'resource', 'from' | 'to' | 'location', 'time' | 'cost'>;

export type SetupFields = ResourceRow & { readonly openingSetup?: Given<string>; readonly keepsSetup?: Given<string> };

/** The state of a resource that is set up for nothing. */
export const NO_SETUP = 'none';

export function changeoversOf(model: Model): readonly ChangeoverRow[] {
  return rowsOf(model, 'changeovers') as readonly ChangeoverRow[];
}

function setupKey(header: string, help: string, synonyms: string[]): KeyColumn {
  return { ...key(header, 'setup', help, synonyms), required: false };
}

export const CHANGEOVERS: RuleTable = {
  id: 'changeovers',
  name: 'Changeovers',
  help: 'What it takes to change a resource from one setup to another. The plan then puts its runs in sequence.',
  synonyms: ['Changeover', 'Changeover times', 'Changeover matrix', 'Setup matrix'],
  since: 2,
  columns: [
    key('Resource', 'resource', 'A resource that is set up for one thing at a time.'),
    setupKey('From', 'An activity, or a group whose members share a setup. Blank means any.', [
      'From/To',
      'From setup',
      'From activity',
      'From group',
      'From family',
    ]),
    setupKey('To', 'An activity, or a group whose members share a setup. Blank means any.', [
      'To setup',
      'To activity',
      'To group',
      'To family',
    ]),
    LOCATION,
    {
      ...inUnits(
        number(
          'Time',
          'maximum',
          'What the change takes of the resource. The word never forbids it.',
          'Changeover time',
          'Setup time',
          'Duration',
        ),
      ),
      missing: 0,
      takesNever: true,
      whole: 'fixed use',
    },
    { ...number('Cost', 'money', 'Paid for each change.', 'Changeover cost', 'Setup cost'), whole: 'fixed cost' },
  ],
  usual: ['time', 'cost'],
  targets: () => [],
  inRows: { fields: ['time', 'cost'], rewrite: rewriteChangeovers },
};

export const SETUP_FIELDS = ofFormat2<FieldColumn>(
  {
    ...described(
      'Opening setup',
      'For Changeovers: what it is set up for before the first period, or none. Blank lets the plan choose.',
      ['Initial setup', 'Current setup'],
    ),
    role: 'name',
    names: 'text',
  },
  {
    ...described(
      'Keeps setup',
      'For Changeovers: with no, each period starts with nothing set up. The default is yes.',
      ['Keep setup'],
    ),
    role: 'word',
    words: ['yes', 'no'],
  },
);
