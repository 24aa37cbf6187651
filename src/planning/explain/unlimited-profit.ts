import { dropNoise } from '../../solver/analysis/certificate';
import { secondsLeft } from '../../solver/clock';
import { solveLp } from '../../solver/solve-lp';
import { groupBy } from '../facts';
import type { Cause } from '../plan';
import type { ColumnKind, Input, Meaning, PlanningMatrix } from '../planning-matrix';
import { headerOf, listed, phrase } from '../wording';
import type { Explanation } from './no-plan';
import { exactly, figure, placeOf, sentence, titleOf } from './phrases';

const MOST_STEPS_TOLD = 8;

interface Step {
  readonly meaning: Meaning;
  readonly amount: number;
  readonly inputs: readonly Input[];
}

/** In the order in which things happen within a period: what the step does, and the limit that it lacks. */
const STEPS: Partial<Record<ColumnKind, { verb: string; link?: string; limit?: string }>> = {
  investment: { verb: 'add', link: ' of', limit: 'a Max on the investment' },
  overtime: { verb: 'work', link: ' of overtime on', limit: 'an Overtime max on' },
  purchase: { verb: 'buy', limit: 'a Max on purchases of' },
  activity: { verb: 'run', link: ' of', limit: 'a Max on the activity' },
  blend: { verb: 'blend' },
  transfer: { verb: 'send', limit: 'a Max on transfers of' },
  stock: { verb: 'keep', limit: 'a Stock max on' },
  sale: { verb: 'sell', limit: 'a Max on sales of' },
  disposal: { verb: 'throw away' },
  owed: { verb: 'owe' },
  over: { verb: 'go', link: ' over the limit' },
  under: { verb: 'stay', link: ' under the limit' },
};
const ORDER = Object.keys(STEPS);

function tellPrice({ table, field, value, keys, cell }: Input): string {
  if (field === 'price') return `${exactly(value)} each (${cell})`;
  if (table === 'resources' && field === 'cost') return `${exactly(value)} a unit of ${keys.resource} (${cell})`;
  return `a ${headerOf(field)} of ${exactly(value)} each (${cell})`;
}

function tellStep({ meaning: { kind, name, keys }, amount, inputs }: Step): string {
  const what = kind === 'blend' ? `${keys.component} into ${name}` : name;
  const { verb = 'take', link = '' } = STEPS[kind as ColumnKind] ?? {};
  const prices = phrase(' for ', listed(inputs.map(tellPrice)) || undefined);
  return `${verb} ${figure(amount)}${link} ${what}${placeOf(keys)}${prices}`;
}

function missingLimits(steps: readonly Step[]): string {
  const cures = steps.flatMap(({ meaning: { kind, name } }) => {
    const limit = STEPS[kind as ColumnKind]?.limit;
    return limit ? `${limit} ${name}` : [];
  });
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
  const columns = [...dropNoise(ray).entries()].filter(([, level]) => level > 0).map(([column]) => column);
  const earner = columns.reduce((best, column) =>
    cost[column] * ray[column] < cost[best] * ray[best] ? column : best,
  );
  const round = ray[earner] * matrix.meaning(earner).unit;
  const steps = columns.map((column) => {
    const meaning = matrix.meaning(column);
    return { meaning, amount: (ray[column] * meaning.unit) / round, inputs: matrix.costInputs(column) };
  });
  const rank = ({ meaning }: Step): number => meaning.period * ORDER.length + ORDER.indexOf(meaning.kind);
  const profit = columns.reduce((sum, column) => sum - cost[column] * ray[column], 0) / round;
  return { steps: steps.sort((a, b) => rank(a) - rank(b)), profit };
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
