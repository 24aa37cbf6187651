import { Audit, checked } from '../../verify/audit';
import { Lookups, sortedInto } from '../../verify/lookup';
import { mixesIn } from '../blends/verify';

export function verifyQualities(audit: Audit): void {
  const byMaterial = sortedInto(audit.model.qualities, (row) => row.material);
  const qualities = new Map(
    [...byMaterial].map(([material, rows]) => [material, new Lookups(rows, (row) => row.property)]),
  );
  const listed = sortedInto(audit.plan.qualities, (row) => `${row.product}\0${row.location}\0${row.period}`);
  for (const rows of qualities.size > 0 ? mixesIn(audit) : []) {
    const [mix] = rows;
    const about = checked(mix.product, mix);
    const total = rows.reduce((sum, { amount }) => sum + amount, 0);
    for (const [property, given] of total > 0 ? (qualities.get(mix.product)?.all ?? []) : []) {
      const [min, max] = [given.value('min', mix) ?? -Infinity, given.value('max', mix) ?? Infinity];
      if (min === -Infinity && max === Infinity) continue;
      const contents = rows.map(
        ({ component, amount }) => amount * (qualities.get(component)?.of(property).value('value', mix) ?? NaN),
      );
      const content = contents.reduce((sum, part) => sum + part, 0);
      const size = contents.reduce((sum, part) => sum + Math.abs(part), 0);
      audit.within(`the ${property} in all that is blended`, about, content, min * total, max * total, size);
      const row = listed
        .get(`${mix.product}\0${mix.location}\0${mix.period}`)
        ?.find((each) => each.property === property);
      audit.equal(`the ${property} that is listed`, about, row?.reached ?? NaN, content / total);
    }
  }
}
