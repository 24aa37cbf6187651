// Plans with setups, through the whole pipeline on every core, and then HiGHS on the same matrix for as long.
import { availableParallelism } from 'node:os';
import { type Group, groups, published } from './setups-cases';
import type { OurRun, Searched } from './setups-job';
import { excess, gap, Race, RACE_HEADERS, ROUNDING, shown, verdict } from './setups-race';
import { keepRun, keptRuns, startJob } from './setups-runs';
import { allRight, atMost, type Goal, startTable, type Suite } from './suite';

const SECONDS = 60;
const MOST_SECONDS_TO_FIRST_PLAN = 5;
const MOST_OVERRUN_SECONDS = 1;
const MOST_MEGABYTES = 1500;

function figureOf({ measure }: Group, name: string, run: OurRun): number {
  if (measure === 'proof') return +!run.isProved;
  return measure === 'gap' ? gap(run) : excess(run.cost, published(name)?.cost ?? NaN);
}

function targetOf({ measure, most }: Group): string {
  return measure === 'proof' ? 'proved' : `${measure} ${most}%`;
}

function groupGoal(group: Group, runs: ReadonlyMap<string, OurRun>): Goal[] {
  const own = [...runs].filter(([name]) => group.cases.includes(name));
  const figures = own.map(([name, run]) => figureOf(group, name, run));
  if (own.length === 0) return [];
  const sum = figures.reduce((total, figure) => total + figure);
  const what = own.length === 1 ? own[0][0] : `${group.name} (${own.length})`;
  if (group.measure === 'proof') return [atMost(`${what}, left unproved`, sum, 0)];
  if (group.measure === 'mean excess')
    return [atMost(`${what}, mean % above the published cost`, sum / own.length, group.most)];
  const measure = group.measure === 'gap' ? 'gap in %' : '% above the published cost';
  return [atMost(`${what}, largest ${measure}`, Math.max(...figures), group.most)];
}

/** With `race`, HiGHS runs meanwhile on the other core. */
async function runOurs(cases: [Group, string][], seconds: number, race?: Race): Promise<Map<string, OurRun>> {
  const print = startTable(
    ...['Workbook', 'Cost', 'Bound', 'Gap %', 'Over published %', 'Solve s', 'First plan s', 'Overrun s', 'Peak MB'],
    ...['Verified', 'Target', 'Result', ...(race ? RACE_HEADERS : [])],
  );
  const runs = new Map<string, OurRun>();
  for (const [group, name] of cases) {
    const theirs = race && startJob<Searched>('highs', name, seconds);
    const run = await startJob<OurRun>('ours', name, seconds, race ? 1 : Infinity).result;
    // Nothing can be better than a proof.
    if (!run || run.isProved) theirs?.end();
    if (!run) {
      print(name, 'no answer');
      continue;
    }
    runs.set(name, run);
    keepRun(name, run);
    print(
      name,
      ...[run.cost, run.bound].map((figure) => shown(figure, 1)),
      ...[gap(run), excess(run.cost, published(name)?.cost ?? NaN)].map((figure) => shown(figure, 3)),
      ...[run.seconds, run.secondsToFirstPlan, Math.max(0, run.seconds - seconds)].map((figure) => shown(figure, 2)),
      shown(run.megabytes, 0),
      run.isVerified ? 'yes' : 'NO',
      targetOf(group),
      verdict(figureOf(group, name, run) <= group.most),
      ...(race?.judge(name, run, await theirs?.result) ?? []),
    );
  }
  return runs;
}

/** HiGHS has one thread, so one runs on each core. It gets the time that we took, and at least a second. */
async function runHighs(race: Race, runs: ReadonlyMap<string, OurRun>, seconds: number): Promise<void> {
  const print = startTable('Workbook', ...RACE_HEADERS);
  const waiting = [...runs].sort(([, a], [, b]) => b.seconds - a.seconds);
  const drain = async (): Promise<void> => {
    for (let next; (next = waiting.shift());) {
      const [name, ours] = next;
      const { result } = startJob<Searched>('highs', name, Math.min(seconds, Math.max(1, ours.seconds)));
      print(name, ...race.judge(name, ours, await result));
    }
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, drain));
}

function isRight(name: string, run: OurRun | undefined): boolean {
  const known = published(name);
  if (!run?.isVerified || !known) return run?.isVerified ?? false;
  return excess(run.bound, known.cost) <= ROUNDING && !(known.isOptimum && excess(run.cost, known.cost) < -ROUNDING);
}

export const run: Suite = async (wanted, { seconds = SECONDS, mode }) => {
  const cases = groups().flatMap((group) =>
    group.cases.filter((name) => wanted(name) || wanted(group.name)).map((name): [Group, string] => [group, name]),
  );
  if (cases.length === 0) return [{ text: 'No case has that name', met: false }];
  const race = new Race();
  const runs =
    mode === 'highs'
      ? keptRuns(cases.map(([, name]) => name))
      : await runOurs(cases, seconds, mode === 'beside' ? race : undefined);
  if (mode === undefined || mode === 'highs') await runHighs(race, runs, seconds);
  const largest = (what: string, figure: (run: OurRun) => number, target: number): Goal => {
    const [name, worst] = [...runs].sort(([, a], [, b]) => figure(b) - figure(a)).at(0) ?? [];
    return atMost(`${what} (${name})`, worst ? figure(worst) : NaN, target);
  };
  return [
    allRight(cases.map(([, name]) => name).filter((name) => !isRight(name, runs.get(name)))),
    ...groups().flatMap((group) => groupGoal(group, runs)),
    ...(mode === 'etaplan' ? [] : race.goals()),
    largest('Most seconds to the first plan', (run) => run.secondsToFirstPlan, MOST_SECONDS_TO_FIRST_PLAN),
    largest('Most seconds past the time limit', (run) => Math.max(0, run.seconds - seconds), MOST_OVERRUN_SECONDS),
    largest('Most memory in MB', (run) => run.megabytes, MOST_MEGABYTES),
  ];
};
