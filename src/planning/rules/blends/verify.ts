import type { BlendResult } from '../../plan';
import { Audit, checked } from '../../verify/audit';
import { Lookups, sortedInto } from '../../verify/lookup';

/** The plan's rows for each product at each location in each period. */
export function mixesIn({ plan }: Audit): BlendResult[][] {
  return [...sortedInto(plan.blends, (row) => `${row.product}\0${row.location}\0${row.period}`).values()];
}

export function verifyBlends(audit: Audit): void {
  const byProduct = sortedInto(audit.model.blends, (row) => row.product);
  const recipes = new Map(
    [...byProduct].map(([product, rows]) => [product, new Lookups(rows, (row) => row.component)]),
  );
  for (const rows of mixesIn(audit)) {
    const [mix] = rows;
    const about = checked(mix.product, mix);
    const recipe = recipes.get(mix.product);
    const total = rows.reduce((sum, { amount }) => sum + amount, 0);
    audit.inflow('made').add(mix.product, mix, total);
    for (const { component, amount } of rows) {
      const given = recipe?.of(component);
      audit.within(`the ${component} blended`, about, amount, 0, given?.exists(mix) ? Infinity : 0);
      audit.pay('Blending', mix.period, given?.value('cost', mix), amount);
      audit.outflow('used').add(component, mix, amount);
    }
    for (const [component, given] of recipe?.all ?? []) {
      if (!given.exists(mix)) continue;
      const amount = rows.find((row) => row.component === component)?.amount ?? 0;
      const [min, max] = [given.value('minShare', mix) ?? 0, given.value('maxShare', mix) ?? 1];
      audit.within(`the ${component} blended`, about, amount, min * total, max * total, total);
    }
  }
}
