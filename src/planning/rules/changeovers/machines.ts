import { addTo, Facts, groupBy } from '../../facts';
import type { Draft } from '../../matrix/draft';
import type { Cell, Given } from '../../model';
import type { ActivityRun } from '../activities/matrix';
import { Groups } from '../groups';
import { checkChangeoverRows, checkSetupFields, familiesOf, readOpening, warnOfFreeChanges } from './checks';
import { type ChangeoverRow, changeoversOf, NO_SETUP, type SetupFields } from './table';
import { ChangeoverTerms } from './terms';

/** An activity on a machine in one period. */
export interface MachineRun {
  readonly run: ActivityRun;
  /** What it takes of the machine for each unit of level, and once if it runs. */
  readonly uses: number;
  readonly setupUse: number;
  /** Its Min run, or else its Batch size. */
  readonly least?: Given;
}

/** What a machine can be set up for: an activity, or a group of them. */
export interface MachineSetup {
  readonly name: string;
  /** By period: those of its activities that exist then. */
  readonly runs: readonly (readonly MachineRun[])[];
  /** By period: each of its activities has a least run, so that it cannot be passed through. */
  readonly mustRun: readonly boolean[];
}

export interface ChangeTerms {
  readonly time?: Given;
  readonly cost?: Given;
}

/** A resource of Changeovers at one location. A *state* is a position in `states`. */
export interface ChangeoverMachine {
  readonly resource: string;
  readonly location: number;
  /** The first that names the resource in Changeovers. */
  readonly cell: Cell;
  readonly setups: readonly MachineSetup[];
  /** The setups' names, then those of states that it can only leave: `none`, or an Opening setup that never runs. */
  readonly states: readonly string[];
  readonly opening?: { readonly state: number; readonly cell: Cell };
  /** By period: it starts with nothing set up. */
  readonly isReset: readonly boolean[];
  /** By To: the terms of a change from any state, if From makes no difference to any. */
  readonly plainTerms?: readonly ChangeTerms[];
  terms(from: number, to: number): ChangeTerms;
}

export function isForbidden({ time }: ChangeTerms): boolean {
  return time?.value === Infinity;
}

/** The machines that anything runs on. What is wrong with their rows is reported. */
export function machinesOf(draft: Draft, runs: readonly ActivityRun[]): ChangeoverMachine[] {
  const { model, grid } = draft;
  const byResource = groupBy(changeoversOf(model), (row) => row.resource);
  checkSetupFields(draft, byResource);
  if (byResource.size === 0) return [];
  const groups = new Groups(model);
  const users = new Users(draft, runs);
  const resources = groupBy<string, SetupFields>(model.resources, (row) => row.resource);
  return [...byResource].flatMap(([resource, rows]) => {
    const families = familiesOf(draft, rows, groups);
    const fields = new Facts(grid, resources.get(resource) ?? []);
    const machines = [...users.of(resource)].map(([location, activities]) => {
      const members = groupBy(activities, ([{ run }]) => families.get(run.subject.name) ?? run.subject.name);
      const setups = [...members].map(([name, own]) => setupOf(draft, name, own));
      const isReset = grid.allPeriods.map((period) => fields.get('keepsSetup', { location, period })?.value === 'no');
      const given = fields.get('openingSetup', { location, period: 0 });
      const opening = readOpening(draft, { resource, location, setups, isReset }, given, families, groups);
      return machineOf(draft, rows, { location, setups, isReset }, opening);
    });
    checkChangeoverRows(draft, rows, machines, families);
    return machines;
  });
}

/** `activities` has the runs of each, in the periods in which it exists. */
function setupOf({ grid }: Draft, name: string, activities: readonly (readonly MachineRun[])[]): MachineSetup {
  const byPeriod = groupBy(activities.flat(), ({ run }) => run.period);
  const loose = activities.filter((runs) => runs.some(({ least }) => !least));
  return {
    name,
    runs: grid.allPeriods.map((period) => byPeriod.get(period) ?? []),
    mustRun: grid.allPeriods.map((period) =>
      loose.every((runs) => runs.find(({ run }) => run.period === period)?.least),
    ),
  };
}

function machineOf(
  draft: Draft,
  rows: readonly ChangeoverRow[],
  place: Pick<ChangeoverMachine, 'location' | 'setups' | 'isReset'>,
  opening: Given<string> | undefined,
): ChangeoverMachine {
  const [{ resource, cell }] = rows;
  const location = draft.grid.locationName(place.location);
  const names = place.setups.map(({ name }) => name);
  const states = [
    ...new Set([...names, ...(opening ? [opening.value] : []), ...(place.isReset.includes(true) ? [NO_SETUP] : [])]),
  ];
  const given = new ChangeoverTerms(rows);
  // Where no row has a From, two states stand for them all, so that many setups do not make for very many pairs.
  const sources = rows.some(({ from }) => from !== undefined) ? states : states.slice(0, 2);
  const table = names.map((to) => sources.map((from) => (from === to ? {} : given.of({ from, to, location }))));
  const others = table.map((terms, to) => terms.filter((_, from) => from !== to));
  const isPlain = others.every((terms) => terms.every((each) => areAlike(each ?? {}, terms[0] ?? {})));
  const plainTerms = isPlain ? others.map(([first]) => first ?? {}) : undefined;
  const machine: ChangeoverMachine = {
    ...place,
    resource,
    cell,
    states,
    opening: opening && { state: states.indexOf(opening.value), cell: opening.cell },
    plainTerms,
    terms: (from, to) => (from < sources.length ? table[to][from] : plainTerms?.[to]) ?? {},
  };
  const unmatched = table.flatMap((terms, to) => terms.flatMap((each, from) => (each ? [] : { from, to })));
  warnOfFreeChanges(draft, machine, unmatched, sources !== states);
  return machine;
}

function areAlike(a: ChangeTerms, b: ChangeTerms): boolean {
  return (a.time?.value ?? 0) === (b.time?.value ?? 0) && (a.cost?.value ?? 0) === (b.cost?.value ?? 0);
}

/** The activities that use each resource. */
class Users {
  private readonly runs;
  private readonly recipes;
  private readonly activities;

  constructor(
    private readonly draft: Draft,
    runs: readonly ActivityRun[],
  ) {
    this.runs = groupBy(runs, ({ subject }) => subject.name);
    this.recipes = groupBy(draft.model.recipes, (row) => row.item);
    this.activities = groupBy(draft.model.activities, (row) => row.activity);
  }

  /** By location: the runs of each activity that uses the resource there in any period. */
  of(resource: string): Map<number, MachineRun[][]> {
    const { grid } = this.draft;
    const byLocation = new Map<number, MachineRun[][]>();
    for (const [activity, rows] of groupBy(this.recipes.get(resource) ?? [], (row) => row.activity)) {
      const [recipe, fields] = [new Facts(grid, rows), new Facts(grid, this.activities.get(activity) ?? [])];
      for (const [location, runs] of groupBy(this.runs.get(activity) ?? [], ({ subject }) => subject.location)) {
        const own = runs.map((run): MachineRun => {
          const spot = { location, period: run.period };
          return {
            run,
            uses: recipe.get('uses', spot)?.value ?? 0,
            setupUse: recipe.get('setup', spot)?.value ?? 0,
            least: [fields.get('minRun', spot), fields.get('batchSize', spot)].find((given) => given?.value),
          };
        });
        if (own.some(({ uses, setupUse }) => uses > 0 || setupUse > 0)) addTo(byLocation, location, own);
      }
    }
    return new Map([...byLocation].sort(([a], [b]) => a - b));
  }
}
