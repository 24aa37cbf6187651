// Plans with setups, through the whole pipeline on every core, and then HiGHS on the same matrix for as long.
import { fork } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { DEFAULT_SETTINGS } from '../src/planning/model';
import { bundle } from './bundle';
import { type Group, groups, published } from './setups-cases';
import type { OurRun, Searched } from './setups-job';
import { allRight, atMost, type Goal, startTable, type Suite } from './suite';

const SECONDS = 60;
const MOST_SECONDS_TO_FIRST_PLAN = 5;
const MOST_OVERRUN_SECONDS = 1;
const MOST_MEGABYTES = 1500;
/** HiGHS looks at its clock too seldom on some large models. It is ended this long after its limit, with no answer. */
const PATIENCE_SECONDS = 45;
/** In per cent. Both solvers stop at the gap, so a smaller difference is a tie. */
const TIE = 100 * DEFAULT_SETTINGS.gap;
/** In per cent: what the solvers' tolerances and the rounding of published costs can explain. */
const ROUNDING = 1e-4;

/** Nothing where the process ends without an answer. */
function runJob<Result>(script: string, solver: string, name: string, seconds: number): Promise<Result | undefined> {
  const timeout = Math.ceil(1000 * (seconds + PATIENCE_SECONDS));
  const child = fork(script, [solver, name, String(seconds)], { serialization: 'advanced', timeout });
  let result: Result | undefined;
  child.on('message', (message) => (result = message as Result));
  return new Promise((resolve) => child.on('close', () => resolve(result)));
}

/** In per cent of the second. */
function excess(cost: number, over: number): number {
  if (cost === over) return 0;
  return Number.isFinite(over) ? (100 * (cost - over)) / Math.abs(over) : -over;
}

function gap({ cost, bound }: Searched): number {
  return cost === Infinity ? Infinity : 0 - excess(bound, cost);
}

function figureOf({ measure }: Group, name: string, run: OurRun): number {
  if (measure === 'proof') return +!run.isProved;
  return measure === 'gap' ? gap(run) : excess(run.cost, published(name)?.cost ?? NaN);
}

function targetOf({ measure, most }: Group): string {
  return measure === 'proof' ? 'proved' : `${measure} ${most}%`;
}

function shown(figure: number, digits: number): string {
  return Number.isFinite(figure) ? figure.toFixed(digits) : '-';
}

function verdict(met: boolean): string {
  return met ? 'met' : 'MISSED';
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

async function runOurs(script: string, cases: [Group, string][], seconds: number): Promise<Map<string, OurRun>> {
  const print = startTable(
    ...['Workbook', 'Cost', 'Bound', 'Gap %', 'Over published %', 'Solve s', 'First plan s', 'Overrun s', 'Peak MB'],
    ...['Verified', 'Target', 'Result'],
  );
  const runs = new Map<string, OurRun>();
  for (const [group, name] of cases) {
    const run = await runJob<OurRun>(script, 'ours', name, seconds);
    if (!run) {
      print(name, 'no answer');
      continue;
    }
    runs.set(name, run);
    print(
      name,
      ...[run.cost, run.bound].map((figure) => shown(figure, 1)),
      ...[gap(run), excess(run.cost, published(name)?.cost ?? NaN)].map((figure) => shown(figure, 3)),
      ...[run.seconds, run.secondsToFirstPlan, Math.max(0, run.seconds - seconds)].map((figure) => shown(figure, 2)),
      shown(run.megabytes, 0),
      run.isVerified ? 'yes' : 'NO',
      targetOf(group),
      verdict(figureOf(group, name, run) <= group.most),
    );
  }
  return runs;
}

/** HiGHS has one thread, so one runs on each core. It gets the time that we took, and at least a second. */
async function raceHighs(script: string, runs: ReadonlyMap<string, OurRun>, seconds: number): Promise<Goal[]> {
  const print = startTable('Workbook', 'HiGHS s', 'HiGHS cost', 'HiGHS bound', 'HiGHS gap %', 'Our plan', 'Our bound');
  const waiting = [...runs].sort(([, a], [, b]) => b.seconds - a.seconds);
  const [worsePlans, worseBounds, contradicted]: string[][] = [[], [], []];
  const drain = async (): Promise<void> => {
    for (let next; (next = waiting.shift());) {
      const [name, ours] = next;
      const answer = await runJob<Searched>(script, 'highs', name, Math.min(seconds, Math.max(1, ours.seconds)));
      const theirs = answer ?? { cost: Infinity, bound: -Infinity, seconds: NaN };
      const [isPlanAsGood, isBoundAsGood] = [excess(ours.cost, theirs.cost), excess(theirs.bound, ours.bound)].map(
        (shortfall) => shortfall <= TIE,
      );
      if (!isPlanAsGood) worsePlans.push(name);
      if (!isBoundAsGood) worseBounds.push(name);
      // Each solver's plan is a test of the other's bound.
      if (Math.min(excess(theirs.cost, ours.bound), excess(ours.cost, theirs.bound)) < -ROUNDING)
        contradicted.push(name);
      const figures = [theirs.seconds, theirs.cost, theirs.bound].map((figure) => shown(figure, 1));
      print(name, ...figures, shown(gap(theirs), 3), verdict(isPlanAsGood), verdict(isBoundAsGood));
    }
  };
  await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, drain));
  const none = (what: string, names: string[]): Goal => ({
    text: `${what}: ${names.join(', ') || 'none'}`,
    met: names.length === 0,
  });
  return [
    none("Plans worse than HiGHS's", worsePlans),
    none("Bounds worse than HiGHS's", worseBounds),
    none("Bounds that the other solver's plan breaks", contradicted),
  ];
}

function isRight(name: string, run: OurRun | undefined): boolean {
  const known = published(name);
  if (!run?.isVerified || !known) return run?.isVerified ?? false;
  return excess(run.bound, known.cost) <= ROUNDING && !(known.isOptimum && excess(run.cost, known.cost) < -ROUNDING);
}

export const run: Suite = async (wanted, seconds = SECONDS) => {
  const cases = groups().flatMap((group) =>
    group.cases.filter((name) => wanted(name) || wanted(group.name)).map((name): [Group, string] => [group, name]),
  );
  if (cases.length === 0) return [{ text: 'No case has that name', met: false }];
  const script = bundle('setups-job', `import { runJob } from './setups-job'; runJob(...process.argv.slice(2));`);
  const runs = await runOurs(script, cases, seconds);
  console.log();
  const againstHighs = await raceHighs(script, runs, seconds);
  const largest = (what: string, figure: (run: OurRun) => number, target: number): Goal => {
    const [name, worst] = [...runs].sort(([, a], [, b]) => figure(b) - figure(a)).at(0) ?? [];
    return atMost(`${what} (${name})`, worst ? figure(worst) : NaN, target);
  };
  return [
    allRight(cases.map(([, name]) => name).filter((name) => !isRight(name, runs.get(name)))),
    ...groups().flatMap((group) => groupGoal(group, runs)),
    ...againstHighs,
    largest('Most seconds to the first plan', (run) => run.secondsToFirstPlan, MOST_SECONDS_TO_FIRST_PLAN),
    largest('Most seconds past the time limit', (run) => Math.max(0, run.seconds - seconds), MOST_OVERRUN_SECONDS),
    largest('Most memory in MB', (run) => run.megabytes, MOST_MEGABYTES),
  ];
};
