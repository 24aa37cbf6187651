import { dropNoise } from '../../solver/analysis/certificate';
import { secondsLeft } from '../../solver/clock';
import { solveLp } from '../../solver/solve-lp';
import { groupBy } from '../facts';
import type { Kind } from '../kinds';
import type { Cause } from '../plan';
import type { Input, Meaning, PlanningMatrix } from '../planning-matrix';
import { exactly, figure, headerOf, listed, phrase } from '../wording';
import type { Explanation } from './no-plan';
import { placeOf, sentence, titleOf } from './phrases';

const MOST_STEPS_TOLD = 8;

interface Step {
  readonly meaning: Meaning;
  readonly words: Kind['step'];
  readonly amount: number;
  readonly inputs: readonly Input[];
}

function tellPrice({ table, field, value, keys, cell }: Input): string {
  if (field === 'price') return `${exactly(value)} each (${cell})`;
  if (table === 'resources' && field === 'cost') return `${exactly(value)} a unit of ${keys.resource} (${cell})`;
  return `a ${headerOf(field)} of ${exactly(value)} each (${cell})`;
}

function tellStep({ meaning: { kind, name, keys }, words, amount, inputs }: Step): string {
  const what = kind === 'blend' ? `${keys.component} into ${name}` : name;
  const { verb = 'take', link = '' } = words ?? {};
  const prices = phrase(' for ', listed(inputs.map(tellPrice)) || undefined);
  return `${verb} ${figure(amount)}${link} ${what}${placeOf(keys)}${prices}`;
}

function missingLimits(steps: readonly Step[]): string {
  const cures = steps.flatMap(({ meaning, words }) => (words?.limit ? `${words.limit} ${meaning.name}` : []));
  // The end of the chain is the likeliest to have been forgotten: no market takes everything.
  const likeliest = [...new Set(cures.reverse())].slice(0, 3);
  return likeliest.length > 0 ? `Check these prices, or put ${likeliest.join(', or ')}.` : 'Check these prices.';
}

function causesOf(steps: readonly Step[]): Cause[] {
  const inputs = steps.flatMap((step) => step.inputs);
  return [...groupBy(inputs, (input) => input.cell)].map(([cell, [input]]) => {
    const amount = `${exactly(input.value)}${placeOf(input.keys)}`;
    if (input.field !== 'price') return { cell, text: sentence(`${titleOf(input)} is ${amount}`) };
    const verb = input.table === 'sales' ? 'sold' : 'bought';
    return { cell, text: `${input.keys.material} can be ${verb} for ${amount}, without limit.` };
  });
}

function readChain(matrix: PlanningMatrix, ray: Float64Array): { steps: Step[]; profit: number } {
  const { cost } = matrix.problem;
  const isTold = (column: number): boolean => matrix.traits(column).step !== undefined || cost[column] !== 0;
  const columns = [...dropNoise(ray).entries()].flatMap(([column, level]) =>
    level > 0 && isTold(column) ? column : [],
  );
  const earner = columns.reduce((best, column) =>
    cost[column] * ray[column] < cost[best] * ray[best] ? column : best,
  );
  const round = ray[earner] * matrix.meaning(earner).unit;
  const steps = columns.map((column) => {
    const meaning = matrix.meaning(column);
    return {
      meaning,
      words: matrix.traits(column).step,
      amount: (ray[column] * meaning.unit) / round,
      inputs: matrix.costInputs(column),
    };
  });
  const inOrder = (a: Step, b: Step): number =>
    a.meaning.period - b.meaning.period || (a.words?.rank ?? 0) - (b.words?.rank ?? 0);
  const profit = columns.reduce((sum, column) => sum - cost[column] * ray[column], 0) / round;
  return { steps: steps.sort(inOrder), profit };
}

/** The chain of purchases, activities and sales that can be repeated for ever at a profit. */
export function explainUnlimitedProfit(matrix: PlanningMatrix, deadline: number): Explanation {
  const problem = { ...matrix.problem, integer: undefined };
  const solution = solveLp(problem, { timeLimit: secondsLeft(deadline) });
  const ray = solution.status === 'unbounded' ? solution.ray : undefined;
  if (!ray) {
    const explanation = 'Profit has no limit. Look for a material that can be both supplied and sold with no Max.';
    return { explanation, causes: [], repairs: [] };
  }
  const { steps, profit } = readChain(matrix, ray);
  const told = steps.map(tellStep);
  if (told.length > MOST_STEPS_TOLD) {
    const skipped = told.length - MOST_STEPS_TOLD + 1;
    told.splice(MOST_STEPS_TOLD / 2, skipped, `take ${skipped} more steps`);
  }
  const explanation =
    `Profit has no limit: ${told.join(', then ')}. That earns ${figure(profit)}, and nothing stops it from being ` +
    `repeated. ${missingLimits(steps)}`;
  return { explanation, causes: causesOf(steps), repairs: [] };
}
