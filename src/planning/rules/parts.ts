import type { Draft } from '../matrix/draft';
import type { Ledger } from '../matrix/ledger';
import { addActivities, type Run } from './activities/matrix';
import { addBlends, type Mix } from './blends/matrix';
import { addInvestments, type Opportunity } from './investments/matrix';
import { addLimits, type Sum } from './limits/matrix';
import { addMaterials } from './materials/matrix';
import { addPurchases, type Order } from './purchases/matrix';
import { addQualities, type Specification } from './qualities/matrix';
import { Recipes } from './activities/recipes';
import { Resources } from './resources/matrix';
import { addRoutes, type Shipment } from './routes/matrix';
import { addSales, type Sales } from './sales/matrix';
import type { Setup } from './activities/setups';
import { type Trade, tradesOf } from './trade/trade';

/** Where each table's rules went in the matrix, for reading the plan back. */
export interface Parts {
  readonly balances: Ledger;
  readonly resources: Resources;
  readonly runs: readonly Run[];
  readonly setups: readonly Setup[];
  readonly selling: readonly Trade[];
  readonly sales: Sales;
  readonly buying: readonly Trade[];
  readonly orders: readonly Order[];
  readonly shipments: readonly Shipment[];
  readonly mixes: readonly Mix[];
  readonly specifications: readonly Specification[];
  readonly opportunities: readonly Opportunity[];
  readonly sums: readonly Sum[];
}

export function addAllRules(draft: Draft): Parts {
  const { model, grid } = draft;
  const balances = addMaterials(draft);
  const resources = new Resources(draft);
  const runs = addActivities(draft, new Recipes(draft, balances, resources));
  const [selling, buying] = [tradesOf(grid, model.sales), tradesOf(grid, model.purchases)];
  const sales = addSales(draft, balances, selling);
  const orders = addPurchases(draft, balances, buying);
  const shipments = addRoutes(draft, balances);
  const mixes = addBlends(draft, balances);
  const specifications = addQualities(draft, mixes);
  const opportunities = addInvestments(draft, resources.capacities);
  resources.addCapacities();
  const sums = addLimits(draft);
  const setups = runs.flatMap((run) => run.setup ?? []);
  const trading = { selling, sales, buying, orders };
  return { balances, resources, runs, setups, ...trading, shipments, mixes, specifications, opportunities, sums };
}
