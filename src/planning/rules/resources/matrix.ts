import { warnOfReward } from '../../checks/field-values';
import { Facts, groupBy } from '../../facts';
import { BLANK } from '../../grid';
import type { Grid } from '../../grid';
import { columnKind, type Kind, rowKind } from '../../kinds';
import type { Draft } from '../../matrix/draft';
import { Ledger } from '../../matrix/ledger';
import { orNull, type SolvedMatrix, tidy } from '../../matrix/solved';
import type { ResourceRow } from '../../model';
import type { ResourceResult } from '../../plan';
import { atPlace, listed } from '../../wording';

/** used - overtime - invested <= Capacity. Minus its dual is the shadow price. Free where unlimited. */
export const CAPACITY = rowKind('capacity', { countedAs: 'Resource', ranged: true });
export const OVERTIME = columnKind('overtime', {
  relieves: true,
  step: { rank: 20, verb: 'work', link: ' of overtime on', limit: 'an Overtime max on' },
});

/** The capacities: used - overtime - invested <= Capacity. */
export class Resources {
  readonly capacities: Ledger;
  readonly facts = new Map<string, Facts<ResourceRow>>();
  private readonly neededRows = new Set<number>();

  constructor(private readonly draft: Draft) {
    this.capacities = new Ledger(
      draft,
      (resource, location) => draft.subject(CAPACITY, 'resources', resource, location, { resource }),
      [-Infinity, 0],
    );
    for (const [resource, rows] of groupBy(draft.model.resources, (row) => row.resource)) {
      this.facts.set(resource, new Facts(draft.grid, rows));
      for (const location of draft.grid.locationsOf(rows)) this.capacities.row(resource, location, 0);
    }
  }

  /** Each unit of the column takes `amount` of the resource, at the resource's Cost. */
  use(resource: string, location: number, period: number, column: number, amount: number): void {
    if (amount === 0) return;
    const { draft } = this;
    const row = this.capacities.row(resource, location, period);
    const cost = this.facts.get(resource)?.get('cost', { location, period });
    draft.enter(row, column, amount);
    if (cost) draft.charge(column, 'cost', cost, amount, { subject: draft.rows.subject[row], period });
    this.neededRows.add(row);
  }

  /** Comes after the other rules, which may need a resource where no row of its own puts it. */
  addCapacities(): void {
    for (const [resource, facts] of this.facts) {
      const missing: number[] = [];
      for (const [location, first] of this.capacities.placesOf(resource)) {
        this.addOvertime(facts, location, first);
        for (const period of this.draft.grid.allPeriods) {
          const row = first + period;
          const capacity = facts.get('capacity', { location, period });
          if (capacity === undefined && this.neededRows.has(row)) missing.push(row);
          this.draft.rows.upper[row] = Infinity;
          this.draft.rows.bound(row, 'upper', 'capacity', capacity ?? { value: 0, cell: facts.rows[0].cell });
        }
      }
      if (missing.length > 0) this.warnOfNoCapacity(facts.rows[0], missing);
    }
  }

  private addOvertime(facts: Facts<ResourceRow>, location: number, first: number): void {
    const { draft } = this;
    if (!facts.rows.some((row) => row.overtimeMax ?? row.overtimeCost)) return;
    const subject = draft.sibling(OVERTIME, draft.rows.subject[first]);
    for (const period of draft.grid.allPeriods) {
      const max = facts.get('overtimeMax', { location, period });
      const cost = facts.get('overtimeCost', { location, period });
      if (max === undefined && cost === undefined) continue;
      const column = draft.addColumn(subject, period);
      draft.enter(first + period, column, -1);
      draft.columns.bound(column, 'upper', 'overtimeMax', max);
      draft.charge(column, 'overtimeCost', cost);
      warnOfReward(draft, 'overtimeCost', cost, 'overtime, even if it is not worked');
    }
  }

  private warnOfNoCapacity({ resource, cell }: ResourceRow, missing: readonly number[]): void {
    const { grid, rows } = this.draft;
    const places = [...groupBy(missing, (row) => rows.subject[row].location)].flatMap(([location, here]) =>
      (here.length === grid.periods ? [BLANK] : here.map((row) => rows.period[row])).map((period) =>
        atPlace(grid, location, period).trim(),
      ),
    );
    const where = ` ${listed(places)}`.trimEnd();
    this.draft.findings.warn(
      'resources with no Capacity',
      cell,
      `${resource} has no Capacity${where}, so it counts as 0, yet an activity needs it. ` +
        'Give a Capacity: a number, 0 if there really is none, or "unlimited".',
    );
  }
}

export function readResources(solved: SolvedMatrix, resources: Resources): ResourceResult[] {
  const { grid, draft } = solved;
  const kindOf = (column: number): Kind => draft.columns.subject[column].kind;
  const uses = solved.rowSums((column) => kindOf(column).usesResources === true);
  const additions = solved.rowSums((column) => !kindOf(column).usesResources && kindOf(column) !== OVERTIME);
  const paidOvertime = solved.rowSums((column) => kindOf(column) === OVERTIME && draft.columns.cost[column] !== 0);
  return listedRows(grid, resources).map((row) => {
    const { name, location } = draft.rows.subject[row];
    const capacity = draft.rows.upper[row];
    const invested = tidy(-additions[row]);
    return {
      resource: name,
      location: grid.locationName(location) ?? null,
      period: grid.periodName(draft.rows.period[row]) ?? null,
      capacity: orNull(capacity),
      invested,
      // The solver may take free overtime that it has no use for.
      overtime: tidy(Math.max(-paidOvertime[row], uses[row] - invested - capacity)),
      used: uses[row],
      shadowPrice: solved.rowPrice(row),
    };
  });
}

/** The capacities in the order of the plan's table. */
export function listedRows(grid: Grid, { facts, capacities }: Resources): number[] {
  return [...facts.keys()].flatMap((resource) =>
    [...capacities.placesOf(resource)]
      .sort(([a], [b]) => a - b)
      .flatMap(([, first]) => grid.allPeriods.map((period) => first + period)),
  );
}
