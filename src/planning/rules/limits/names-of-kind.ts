import type { LimitKind } from '../../model';
import type { ListedKind } from '../../schema';

/** The names that go with each kind of term in a limit. */
export const NAMES_OF_KIND: Readonly<Record<LimitKind, ListedKind>> = {
  Activity: 'activity',
  Setup: 'activity',
  Purchase: 'material',
  Sale: 'material',
  Stock: 'material',
  Transfer: 'material',
  Resource: 'resource',
  Investment: 'investment',
};
