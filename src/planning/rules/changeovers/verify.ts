import type { ActivityRow, RecipeRow } from '../../model';
import type { ActivityResult, Placed, SequenceStep } from '../../plan';
import { Audit, checked, type Checked, isAboveZero } from '../../verify/audit';
import { Lookup, Lookups, type Name, sortedInto } from '../../verify/lookup';
import { Groups } from '../groups';
import { type ChangeoverRow, changeoversOf, NO_SETUP, type SetupFields } from './table';

/** Each filled key counts for more than any tie-break. On a tie To beats From, which beats Location. */
const RANK = { location: 9, from: 10, to: 12 };

export function verifyChangeovers(audit: Audit): void {
  const { model, plan } = audit;
  const steps = sortedInto(plan.sequence ?? [], (step) => addressOf(step.resource, step));
  const resources = sortedInto(changeoversOf(model), (row) => row.resource);
  if (resources.size > 0) {
    const known: Known = {
      groups: new Groups(model),
      resources: new Lookups<SetupFields>(model.resources, (row) => row.resource),
      activities: new Lookups(model.activities, (row) => row.activity),
      runs: new Map(plan.activities.map((row) => [addressOf(row.activity, row), row])),
    };
    for (const [resource, rows] of resources) {
      const recipes = new Lookups(
        model.recipes.filter(({ item }) => item === resource),
        (row) => row.activity,
      );
      for (const location of audit.locations) {
        const walk = new Walk(audit, known, rows, recipes, location);
        for (const period of audit.periods) {
          const address = addressOf(resource, { location, period });
          walk.through(checked(resource, { location, period }), steps.get(address) ?? []);
          steps.delete(address);
        }
      }
    }
  }
  for (const [step] of steps.values())
    audit.fail(checked(step.resource, step), 'there is a sequence without changeovers');
}

function addressOf(name: string, { location, period }: Placed): string {
  return JSON.stringify([name, location, period]);
}

interface Known {
  readonly groups: Groups;
  readonly resources: Lookups<SetupFields>;
  readonly activities: Lookups<ActivityRow>;
  readonly runs: ReadonlyMap<string, ActivityResult>;
}

/** Follows the steps of one resource at one location, period by period. */
class Walk {
  /** The setup of each activity that uses the resource here. */
  private readonly setupOf = new Map<string, string>();
  private readonly members: Map<string | undefined, string[]>;
  private readonly rowsByTo: Map<string | undefined, ChangeoverRow[]>;
  private readonly fields: Lookup<SetupFields>;
  /** Unknown while the plan has yet to show which setup it chose to start in. */
  private state: string | undefined;

  constructor(
    private readonly audit: Audit,
    private readonly known: Known,
    rows: readonly ChangeoverRow[],
    private readonly recipes: Lookups<RecipeRow>,
    location: Name,
  ) {
    const named = [...new Set(rows.flatMap(({ from, to }) => [from ?? [], to ?? []].flat()))];
    const familyOf = (activity: string): string =>
      named.find((name) => known.groups.find('activity', name)?.members.has(activity)) ?? activity;
    const places = audit.periods.map((period) => ({ location, period }));
    for (const [activity, recipe] of recipes.all) {
      const isUsed = (place: Placed): boolean =>
        known.activities.of(activity).exists(place) &&
        Boolean(recipe.value('uses', place) || recipe.value('setup', place));
      if (places.some(isUsed)) this.setupOf.set(activity, familyOf(activity));
    }
    this.members = sortedInto([...this.setupOf.keys()], (activity) => this.setupOf.get(activity));
    this.rowsByTo = sortedInto(
      rows.filter((row) => (row.location ?? location) === location),
      (row) => row.to,
    );
    this.fields = known.resources.of(rows[0].resource);
    const opening = this.fields.winner((row) => row.openingSetup, places[0])?.openingSetup?.value;
    this.state = opening === undefined ? undefined : familyOf(opening);
  }

  through(about: Checked, steps: readonly SequenceStep[]): void {
    const { audit } = this;
    if (!this.keepsSetup(about)) this.state = NO_SETUP;
    const [changedTo, listed] = [new Set<string>(), new Set<string | null>()];
    let clock = 0;
    steps.forEach((step, k) => {
      const before = step.from ?? step.setup;
      if (this.state === undefined ? !this.members.has(before) : this.state !== before)
        audit.fail(about, `step ${k + 1} needs the setup ${before}, which it is not in`);
      audit.equal('the number of a step', about, step.step, k + 1);
      audit.equal(`the start of step ${k + 1}`, about, step.start, clock);
      const [done, name] = step.kind === 'run' ? [listed, step.activity] : [changedTo, step.setup];
      if (done.has(name ?? '')) audit.fail(about, `${name} comes twice in the sequence`);
      done.add(name ?? '');
      if (step.kind === 'run') this.verifyRun(about, step);
      else this.verifyChange(about, step);
      this.state = step.setup;
      clock += step.time;
    });
    for (const activity of this.setupOf.keys()) {
      if (this.isRunning(activity, about) && !listed.has(activity))
        audit.fail(about, `${activity} runs without its setup`);
    }
    for (const setup of changedTo)
      if (this.passesThrough(setup, about)) audit.fail(about, `it changes to ${setup} and does not run it`);
  }

  private verifyRun(about: Checked, { activity, setup, from, level, time }: SequenceStep): void {
    const { audit } = this;
    if (activity === null || from !== null || this.setupOf.get(activity) !== setup)
      return audit.fail(about, `${activity} does not run in the setup ${setup}`);
    const planned = this.known.runs.get(addressOf(activity, about))?.level ?? 0;
    const recipe = this.recipes.of(activity);
    audit.equal(`the level of ${activity} in the sequence`, about, level ?? NaN, planned);
    const takes = (recipe.value('uses', about) ?? 0) * planned + (recipe.value('setup', about) ?? 0);
    audit.equal(`the time of ${activity}`, about, time, takes);
  }

  private verifyChange(about: Checked, step: SequenceStep): void {
    const { audit } = this;
    const what = `the change from ${step.from} to ${step.setup}`;
    const [time, cost] = [this.termOf('time', step), this.termOf('cost', step)];
    if (time === Infinity || step.from === null || step.from === step.setup || !this.members.has(step.setup))
      return audit.fail(about, `${what} cannot be made`);
    audit.equal(`the time of ${what}`, about, step.time, time);
    audit.equal(`the cost of ${what}`, about, step.cost ?? NaN, cost);
    audit.counted('Resource').add(about.name, about, time);
    audit.pay('Changeover costs', about.period, cost, 1);
  }

  private termOf(field: 'time' | 'cost', { from, setup }: SequenceStep): number {
    let [value, bestRank] = [0, -1];
    for (const row of [...(this.rowsByTo.get(undefined) ?? []), ...(this.rowsByTo.get(setup) ?? [])]) {
      const given = row[field];
      if (!given || (row.from ?? from) !== from) continue;
      const rank = (['location', 'from', 'to'] as const).reduce(
        (sum, key) => sum + (row[key] === undefined ? 0 : RANK[key]),
        0,
      );
      if (rank >= bestRank) [value, bestRank] = [given.value, rank];
    }
    return value;
  }

  private passesThrough(setup: string, place: Placed): boolean {
    const members = this.members.get(setup) ?? [];
    if (members.some((activity) => this.isRunning(activity, place) || !this.hasLeastRun(activity, place))) return false;
    const next = this.audit.later(place, 1);
    if (this.state !== setup || !next || !this.keepsSetup(next)) return true;
    const mayRunAtZero = (activity: string): boolean =>
      this.known.activities.of(activity).exists(next) && !this.hasLeastRun(activity, next);
    return !members.some((activity) => this.isRunning(activity, next) || mayRunAtZero(activity));
  }

  /** Where the activity does not exist, the periods in which it does decide. */
  private hasLeastRun(activity: string, place: Placed): boolean {
    const given = this.known.activities.of(activity);
    const places = given.exists(place) ? [place] : this.audit.periods.map((period) => ({ ...place, period }));
    return places.every((each) => !given.exists(each) || given.value('minRun', each) || given.value('batchSize', each));
  }

  private isRunning(activity: string, place: Placed): boolean {
    const run = this.known.runs.get(addressOf(activity, place));
    return run !== undefined && (isAboveZero(run.level) || run.setup === 1);
  }

  private keepsSetup(place: Placed): boolean {
    return this.fields.winner((row) => row.keepsSetup, place)?.keepsSetup?.value !== 'no';
  }
}
