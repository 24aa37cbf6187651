import { resolve } from 'node:path';

/** One thing that a suite sets out to show. A wrong answer is a goal missed too. */
export interface Goal {
  /** With the measured figure and its target. */
  readonly text: string;
  readonly met: boolean;
}

/** Whether to run the case of this name: `npm run bench netlib:afiro,pilot4` runs two, and no list runs all. */
export type CaseFilter = (name: string) => boolean;

/** Only Etaplan; only HiGHS, against Etaplan's last results; or both at once, on a core each. */
export const MODES = ['etaplan', 'highs', 'beside'] as const;

/** Words among the cases, such as `30s` and `beside`, for the suites that have a use for them. */
export interface RunOptions {
  readonly seconds?: number;
  readonly mode?: (typeof MODES)[number];
}

/** What each suite's file exports as `run`. It prints its own table, and is bundled and run in a process of its own. */
export type Suite = (wanted: CaseFilter, options: RunOptions) => Promise<Goal[]>;

/** A path in the shared data, which lies beside the repository. */
export function sharedPath(...parts: string[]): string {
  return resolve('..', 'shared', ...parts);
}

export function atMost(what: string, measured: number, target: number): Goal {
  return { text: `${what}: ${measured.toFixed(2)} (at most ${target})`, met: measured <= target };
}

export function allRight(wrong: readonly string[]): Goal {
  return {
    text: wrong.length > 0 ? `Wrong or missing: ${wrong.join(', ')}` : 'All answers are right',
    met: wrong.length === 0,
  };
}

export function timed<Result>(work: () => Result): { result: Result; seconds: number } {
  const started = performance.now();
  const result = work();
  return { result, seconds: (performance.now() - started) / 1000 };
}

const FIRST_COLUMN_WIDTH = 18;
const COLUMN_WIDTH = 10;

/** Prints the headers, and returns a printer of rows, so that a long run shows each result as it comes. */
export function startTable(...headers: string[]): (...cells: (string | number)[]) => void {
  const print = (...cells: (string | number)[]): void => {
    const padded = cells.map((cell, at) =>
      at === 0
        ? String(cell).padEnd(FIRST_COLUMN_WIDTH)
        : String(cell).padStart(Math.max(COLUMN_WIDTH, headers[at].length)),
    );
    console.log(padded.join('  '));
  };
  print(...headers);
  return print;
}

/** As `startTable`, in the form that the documentation has. */
export function startMarkdownTable(...headers: string[]): (...cells: (string | number)[]) => void {
  const print = (...cells: (string | number)[]): void => console.log(`| ${cells.join(' | ')} |`);
  console.log();
  print(...headers);
  print(...headers.map((_, at) => (at === 0 ? '---' : '--:')));
  return print;
}
