import { HEDGE } from '../../planning/hedge/terms';
import { MODEL_SETTINGS, ruleTable } from '../../planning/tables';
import { described, LOCATION, number, open, PERIOD } from './columns';
import type { FieldColumn, OpenColumn, TableSchema } from './columns';

export { NAMES_OF_KIND } from '../../planning/rules/limits/names-of-kind';

export const INVESTMENTS = ruleTable('investments');
export const LIMITS = ruleTable('limits');

export const SETTINGS: TableSchema = {
  id: 'settings',
  name: 'Settings',
  help: 'What holds for the whole plan, such as the discount rate and how long to search.',
  synonyms: ['Setting'],
  columns: [
    {
      ...open(
        'Setting',
        'One of the settings, such as Discount rate, Time limit or Format.',
        'Parameter',
        'Option',
        'Name',
      ),
      required: true,
    },
    { ...open('Value', 'Leave it blank for the default.'), required: true },
  ],
  usual: [],
};

export const HEDGE_TABLE: TableSchema = {
  id: 'hedge',
  name: HEDGE,
  help: 'Asks for one plan that does best across several scenarios, one a row.',
  synonyms: [],
  since: 2,
  columns: [
    {
      ...open('Scenario', "A scenario's name, as on its tab. Base counts only if it is listed.", 'Name'),
      required: true,
    },
    {
      ...open(
        'Probability',
        'How likely it is, such as 25%. They are scaled to add up to 100%.',
        'Chance',
        'Likelihood',
        'Weight',
      ),
      required: true,
    },
  ],
  usual: [],
};

export type SettingSchema = FieldColumn;

/** The latest version of the format that this reader knows. */
export const FORMAT = 2;

/** It says how prices are read, so a row of changes, which alters what was read, cannot change it. */
export const SELL_WITHOUT_DEMAND: SettingSchema = {
  ...described(
    'Sell without demand',
    'With no, a material that has a price but no orders, Min, Max or Demand is not sold. The default is yes.',
  ),
  role: 'word',
  words: ['yes', 'no'],
  since: 2,
};

export const SETTING_LIST: readonly SettingSchema[] = [
  ...MODEL_SETTINGS,
  SELL_WITHOUT_DEMAND,
  number('Format', 'positive', 'The version of the workbook format: 1 or 2.'),
];

function narrowing(header: string, help: string): OpenColumn {
  return open(header, `${help} Blank matches all.`);
}

export const CHANGES: TableSchema = {
  id: 'changes',
  name: 'Scenario',
  help: 'What is different in a scenario, one change a row.',
  synonyms: [],
  columns: [
    { ...open('Table', 'The table to change, or Scenario to build on the scenario in Name.', 'Sheet'), required: true },
    narrowing('Name', 'The first name in that table, such as the resource; for Routes, the material.'),
    { ...narrowing('Location', 'Where to change it.'), synonyms: LOCATION.synonyms },
    { ...narrowing('Period', 'When to change it.'), synonyms: PERIOD.synonyms },
    narrowing('Market', 'For Sales.'),
    narrowing('Supplier', 'For Purchases.'),
    narrowing('Item', 'For Recipes; for the Weight of a limit, the Name of its term.'),
    narrowing('From', 'For Routes and Changeovers.'),
    narrowing('To', 'For Routes and Changeovers.'),
    narrowing('Property', 'For Qualities.'),
    narrowing('Component', 'For Blends.'),
    open('Field', 'The column to change, such as Capacity or Price.', 'Column'),
    open('Set', 'The new value. Fill just one of Set, Add and Multiply.', 'Set to'),
    open('Add', 'An amount to add. A negative one takes away.'),
    open('Multiply', 'A factor: 1.1 for 10% more, 0.9 for 10% less.', 'Multiply by'),
  ],
  usual: ['name', 'field', 'set', 'add', 'multiply'],
};
