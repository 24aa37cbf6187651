import type { Rule } from '../rule';
import { activities } from './activities';
import { blends } from './blends';
import { changeovers } from './changeovers';
import { cover } from './cover';
import { currentPlan } from './current-plan';
import { groups } from './groups';
import { horizon } from './horizon';
import { investments } from './investments';
import { limits } from './limits';
import { loads } from './loads';
import { materials } from './materials';
import { orderTerms } from './order-terms';
import { orders } from './orders';
import { priceBreaks } from './price-breaks';
import { purchases } from './purchases';
import { qualities } from './qualities';
import { ramps } from './ramps';
import { receipts } from './receipts';
import { resources } from './resources';
import { routes } from './routes';
import { sales } from './sales';
import { shelfLife } from './shelf-life';
import { unmetDemand } from './unmet-demand';

/** A rule stands after those that it builds on. */
export const RULES: readonly Rule[] = [
  groups,
  horizon,
  materials,
  resources,
  activities,
  changeovers,
  sales,
  purchases,
  routes,
  blends,
  qualities,
  investments,
  limits,
  receipts,
  orderTerms,
  priceBreaks,
  ramps,
  loads,
  shelfLife,
  cover,
  orders,
  unmetDemand,
  currentPlan,
];
