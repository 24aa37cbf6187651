import type { Rule } from '../rule';
import { activities } from './activities';
import { blends } from './blends';
import { groups } from './groups';
import { investments } from './investments';
import { limits } from './limits';
import { materials } from './materials';
import { orderTerms } from './order-terms';
import { purchases } from './purchases';
import { qualities } from './qualities';
import { receipts } from './receipts';
import { resources } from './resources';
import { routes } from './routes';
import { sales } from './sales';

/** A rule stands after those that it builds on. */
export const RULES: readonly Rule[] = [
  groups,
  materials,
  resources,
  activities,
  sales,
  purchases,
  routes,
  blends,
  qualities,
  investments,
  limits,
  receipts,
  orderTerms,
];
