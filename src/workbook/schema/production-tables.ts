import { ruleTable } from '../../planning/tables';
import { listKey, ofFormat2, open } from './columns';
import type { TableSchema } from './columns';

export const PERIODS: TableSchema = {
  id: 'periods',
  name: 'Periods',
  help: 'The weeks, months or years of the plan, in time order. Without this table there is one period.',
  synonyms: ['Period', 'Months', 'Weeks', 'Calendar'],
  lists: 'period',
  columns: [
    listKey('Period', 'period', 'One period a row, in time order: text, a number or a date.'),
    ...ofFormat2(
      open('Start', 'Its first day, so that dates can fall in it. A period lasts until the next one starts.'),
      open('End', 'Its last day. One of Start and End is enough.'),
    ),
  ],
  usual: [],
};

export const LOCATIONS: TableSchema = {
  id: 'locations',
  name: 'Locations',
  help: 'Plants, depots and other places that hold materials. Without this table there is one location.',
  synonyms: ['Location', 'Plants', 'Sites', 'Factories', 'Facilities'],
  lists: 'location',
  columns: [listKey('Location', 'location', 'A plant, a depot or any other place that holds materials.')],
  usual: [],
};

export const MATERIALS = ruleTable('materials');
export const RESOURCES = ruleTable('resources');
export const ACTIVITIES = ruleTable('activities');
export const RECIPES = ruleTable('recipes');
