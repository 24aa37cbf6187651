import { groupBy } from '../facts';
import type { Draft } from '../matrix/draft';
import type { Cell, MaterialRow, RecipeRow } from '../model';
import { materials } from '../rules/materials';
import { purchases } from '../rules/purchases';
import { ramps } from '../rules/ramps';
import { resources } from '../rules/resources';
import { sales } from '../rules/sales';

/** For each way in which a material can come or go, the first cell that says so. */
type Ways = Map<string, Partial<Record<Way, Cell>>>;
type Way = 'bought' | 'received' | 'made' | 'sold' | 'used' | 'kept';

/**
 * Materials that cannot be had or cannot be got rid of, and activities that do nothing. Only the model as a whole is
 * judged: that a plant cannot get what another can is too often meant.
 */
export function checkSourcesAndOutlets(draft: Draft): void {
  const ways = waysOf(draft);
  const explained = warnOfSigns(draft, ways);
  for (const [material, rows] of groupBy(draft.model.materials, (row) => row.material)) {
    if (!explained.has(material)) checkMaterial(draft, material, rows, ways);
  }
  warnOfNoRecipe(draft);
  warnOfNoStock(draft);
}

function waysOf(draft: Draft): Ways {
  const { model } = draft;
  const [buying, selling] = [draft.part(purchases).trades, draft.part(sales).trades];
  const ways: Ways = new Map();
  const note = (material: string, way: Way, cell: Cell): void => {
    const known = ways.get(material) ?? {};
    known[way] ??= cell;
    ways.set(material, known);
  };
  for (const { item, uses, makes, setup } of model.recipes) {
    if (draft.part(resources).facts.has(item)) continue;
    if (makes?.value) note(item, 'made', makes.cell);
    for (const amount of [uses, setup]) if (amount?.value) note(item, 'used', amount.cell);
  }
  for (const { product, component, cell } of model.blends) {
    note(product, 'made', cell);
    note(component, 'used', cell);
  }
  for (const { material, facts } of buying) note(material, 'bought', facts.rows[0].cell);
  for (const { material, cell } of model.receipts ?? []) note(material, 'received', cell);
  for (const { material, facts, pairs } of selling) {
    const [{ price, min, max, demand, cell }] = facts.rows;
    const sells = pairs.some((pair) => pair.wanted) || facts.rows.some((row) => row.price);
    if (sells) note(material, 'sold', (price ?? demand ?? min ?? max)?.cell ?? cell);
  }
  for (const { material, finalStock, stockMin } of model.materials) {
    for (const least of [finalStock, stockMin]) if (least?.value) note(material, 'kept', least.cell);
  }
  return ways;
}

/** In Activities an input is negative. Gives the materials whose other oddities the wrong sign accounts for. */
function warnOfSigns(draft: Draft, ways: Ways): Set<string> {
  const explained = new Set<string>();
  const inMaterials = draft.model.recipes.filter((row) => ways.has(row.item));
  for (const [activity, recipe] of groupBy(inMaterials, (row) => row.activity)) {
    for (const row of recipe) {
      const advice = signAdvice(row, recipe, ways);
      const amount = row.makes ?? row.uses;
      if (advice === undefined || amount === undefined) continue;
      explained.add(row.item);
      draft.findings.warn('amounts that look reversed', amount.cell, `${activity} ${advice}`);
    }
  }
  return explained;
}

function signAdvice(
  { item, makes, uses, shorthand }: RecipeRow,
  recipe: readonly RecipeRow[],
  ways: Ways,
): string | undefined {
  const { bought, made, sold, used } = ways.get(item) ?? {};
  const others = recipe.filter((row) => row.item !== item);
  const fromNothing = others.some((row) => row.makes?.value) && !recipe.some((row) => row.uses?.value);
  if (makes?.value && bought && !sold && (!used || (shorthand && fromNothing))) {
    const cure = shorthand
      ? `its sign is reversed: write -${makes.value}`
      : 'move the amount from Makes to Uses or, in BOM, drop its minus';
    return `makes ${item}, which is bought but never sold. If it uses it, ${cure}.`;
  }
  if (uses?.value && sold && !bought && !made && !recipe.some((row) => row.makes?.value)) {
    const cure = shorthand ? `its sign is reversed: write ${uses.value}` : 'move the amount from Uses to Makes';
    return `uses ${item}, which is sold, and makes nothing. If it makes it, ${cure}.`;
  }
  return undefined;
}

function checkMaterial(draft: Draft, material: string, rows: readonly MaterialRow[], ways: Ways): void {
  const { bought, received, made, sold, used, kept } = ways.get(material) ?? {};
  const needed = used ?? sold ?? kept;
  if (needed && !bought && !made && !received && !rows.some((row) => row.openingStock)) {
    const text = `${material} is needed but has no source: nothing makes it, it cannot be bought and there is no Opening stock. Give it a Buy price, or an activity that makes it.`;
    draft.findings.warn('materials with no source', needed, text);
  }
  const meantToStay = rows.some((row) => row.disposalCost ?? row.finalValue ?? row.stockMax ?? row.stockLoss);
  if (made && !needed && !meantToStay) {
    const result = draft.part(materials).stocked.has(material)
      ? 'it can only pile up in stock'
      : 'whatever makes it cannot run';
    const text = `${material} is made but has no outlet: it is not used, sold or thrown away, so ${result}. Give it a Sell price or a Disposal cost.`;
    draft.findings.warn('materials with no outlet', made, text);
  }
}

function warnOfNoRecipe(draft: Draft): void {
  const { activities, recipes, limits } = draft.model;
  const counted = limits.filter(({ kind }) => kind?.value === 'Activity' || kind?.value === 'Setup');
  const withRecipe = recipes.filter((row) => row.uses ?? row.makes ?? row.setup).map((row) => row.activity);
  const accountedFor = new Set([...withRecipe, ...counted.map((row) => row.name?.value)]);
  for (const { activity, cell } of activities) {
    if (accountedFor.has(activity)) continue;
    const text = `${activity} has no recipe: it uses and makes nothing. Add its rows to Recipes, or amounts under columns named for its materials and resources.`;
    draft.findings.warn('activities with no recipe', cell, text);
  }
}

function warnOfNoStock(draft: Draft): void {
  const { periods, materials: rows, investments } = draft.model;
  // Investments and ramps tie the periods together without stock, as in planning power stations.
  const isTied = investments.length > 0 || draft.part(ramps).size > 0;
  if (periods.length < 2 || rows.length === 0 || isTied || draft.part(materials).stocked.size > 0) return;
  const text = `There are ${periods.length} periods but no material can be stocked, so nothing is carried from one to the next. Give those that can be stored a Holding cost, 0 if it is free.`;
  draft.findings.warn('models with no stock', rows[0].cell, text);
}
