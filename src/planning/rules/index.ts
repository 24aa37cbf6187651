import type { Rule } from '../rule';
import { activities } from './activities';
import { blends } from './blends';
import { currentPlan } from './current-plan';
import { groups } from './groups';
import { horizon } from './horizon';
import { investments } from './investments';
import { limits } from './limits';
import { materials } from './materials';
import { orderTerms } from './order-terms';
import { orders } from './orders';
import { purchases } from './purchases';
import { qualities } from './qualities';
import { receipts } from './receipts';
import { resources } from './resources';
import { routes } from './routes';
import { sales } from './sales';
import { unmetDemand } from './unmet-demand';

/** A rule stands after those that it builds on. */
export const RULES: readonly Rule[] = [
  groups,
  horizon,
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
  orders,
  unmetDemand,
  currentPlan,
];
