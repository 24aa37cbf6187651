import type { Given, LimitRow, MaterialRow, Model } from '../../planning/model';
import type { Problems } from '../problems';
import { inQuotes } from '../values/names';

function checkStock(row: MaterialRow, { periods, locations }: Model, problems: Problems): void {
  const { openingStock, finalStock, finalValue, period } = row;
  if (openingStock && openingStock.value > 0 && row.location === undefined && locations.length > 1) {
    const text = `The opening stock of ${inQuotes(row.material)} needs a Location, since there are several.`;
    problems.error('opening stock where', openingStock.cell, `${text} Give it in a row of its own, with the Location.`);
  }
  const outOfTime = (given: Given | undefined, header: string, end: 'first' | 'last'): void => {
    if (!given || given.value === 0 || period === undefined || period === periods.at(end === 'first' ? 0 : -1)) return;
    const text = `${header} counts only in the ${end} period, so it has no effect in this row for ${period}.`;
    problems.warn(`${header} when`, given.cell, `${text} Give it in a row with a blank Period.`);
  };
  outOfTime(openingStock, 'Opening stock', 'first');
  outOfTime(finalStock, 'Final stock', 'last');
  outOfTime(finalValue, 'Final value', 'last');
}

function checkTerm(row: LimitRow, problems: Problems): void {
  const orphan = row.name ?? row.weight;
  if (row.kind || !orphan || 'isFaulty' in row) return;
  const text = 'A Name or a Weight needs a Kind in the same row, such as Activity, Sale or Stock. Fill it in.';
  problems.error('no kind', orphan.cell, text);
}

/** The rules that one row can break on its own. They hold however many other cells are bad. */
export function checkRows(model: Model, problems: Problems): void {
  for (const row of model.materials) checkStock(row, model, problems);
  for (const row of model.limits) checkTerm(row, problems);
  const resources = new Set(model.resources.map(({ resource }) => resource));
  const materials = new Set(model.materials.map(({ material }) => material));
  for (const { item, makes } of model.recipes) {
    if (!makes || makes.value === 0 || !resources.has(item) || materials.has(item)) continue;
    problems.error(
      'makes a resource',
      makes.cell,
      `${inQuotes(item)} is a resource, which cannot be made. Move this to Uses.`,
    );
  }
  for (const { from, to, cell } of model.routes) {
    if (from === to)
      problems.error(
        'route to itself',
        cell,
        `This route leads from ${inQuotes(from)} to itself. Change one end, or delete the row.`,
      );
  }
  for (const { product, component, cell } of model.blends) {
    if (product === component)
      problems.error(
        'blend of itself',
        cell,
        `${inQuotes(product)} cannot be its own component. Change one, or delete the row.`,
      );
  }
}
