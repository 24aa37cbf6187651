import { withBigMs } from '../../../src/planning/big-m/with-big-ms';
import { buildAndSettle } from '../../../src/optimise/build-scenario';
import type { ModelMatrix } from '../../../src/planning/build-matrix';
import { separateCapacities } from '../../../src/solver/integer/cuts/capacity-cuts';
import { CutMaker } from '../../../src/solver/integer/cuts/cut-maker';
import { separateEchelons } from '../../../src/solver/integer/cuts/echelon-cuts';
import { FlowNetwork } from '../../../src/solver/integer/cuts/flow-network';
import { Point } from '../../../src/solver/integer/cuts/point';
import { FirstOrderRelaxation } from '../../../src/solver/integer/first-order-relaxation';
import { Domain } from '../../../src/solver/integer/model/domain';
import { type IntegerProblem, MipModel, withIntegersFixed } from '../../../src/solver/integer/model/mip-model';
import type { Row } from '../../../src/solver/integer/model/row';
import { Random } from '../../../src/solver/integer/random';
import { solveMip } from '../../../src/solver/integer/solve-mip';
import { WorkMeter } from '../../../src/solver/integer/work-meter';
import { solveLp } from '../../../src/solver/solve-lp';
import { EXACT } from '../../planning/planner';
import { sheetsFromTables } from '../../../src/workbook/plain-tables';
import { readWorkbook } from '../../../src/workbook/read-workbook';
import { randomNetwork } from '../../planning/random-network';
import { highs } from '../../planning/solving';
import { isSolution } from '../optimality';
import { Dice } from '../random-lp';

/** NETWORK_SEEDS=20 tries twenty times as many. */
const SEEDS = Array.from({ length: 13 * Number(process.env.NETWORK_SEEDS ?? 1) }, (_, at) => at + 1);
/** Far more than any activity of these workbooks could use. */
const PLAIN_BIG_M = 3000;

interface Network {
  readonly seed: number;
  readonly problem: IntegerProblem;
  readonly stage: Int32Array;
  /** HiGHS's, with no derived bound on any level. Infinity where there is no plan. */
  readonly optimum: number;
}

function plainOptimum({ problem, draft: { bigMs } }: ModelMatrix): number {
  const most = bigMs.map(({ unit }) => Math.ceil(PLAIN_BIG_M / unit));
  const { status, objective } = highs().solve(withBigMs(problem, bigMs, most), EXACT);
  return status === 'optimal' ? objective : Infinity;
}

let networks: Network[];
beforeAll(() => {
  networks = SEEDS.flatMap((seed) => {
    const { built } = buildAndSettle(readWorkbook(sheetsFromTables(randomNetwork(seed))).scenarios[0]);
    if (!built) return [];
    const { problem, stage } = built.matrix;
    return { seed, problem: problem as IntegerProblem, stage, optimum: plainOptimum(built.matrix) };
  });
  expect(networks.filter(({ optimum }) => optimum < Infinity).length).toBeGreaterThan(SEEDS.length / 2);
});

it('agrees with HiGHS on a plain formulation, with the methods for large models forced on', () => {
  for (const { seed, problem, stage, optimum } of networks) {
    const { status, best, bound } = solveMip(problem, { gap: 0, stage }, { countsAsLarge: true });
    if (optimum === Infinity) expect({ seed, status }).toEqual({ seed, status: 'infeasible' });
    else
      expect({ seed, status, cost: best?.objective, bound, holds: best && isSolution(problem, best.x) }).toEqual({
        seed,
        status: 'optimal',
        cost: expect.closeTo(optimum, 2),
        bound: expect.closeTo(optimum, 2),
        holds: true,
      });
  }
});

/** Rounds of cuts on rough optima. No incumbent is there to hide a bound that is too high. */
function roughRoot(
  { problem, stage }: Network,
  steps: number,
): { echelonCuts: Row[]; capacityCuts: Row[]; bounds: number[] } {
  const meter = new WorkMeter(Infinity);
  const model = new MipModel(problem);
  const domain = new Domain(model, meter);
  domain.propagate();
  domain.commit();
  const network = new FlowNetwork(model, stage);
  const relaxation = new FirstOrderRelaxation(model, domain, meter);
  const [echelonCuts, capacityCuts]: Row[][] = [[], []];
  const bounds = [0, 1, 2, 3].map(() => {
    relaxation.improve(steps);
    const bound = relaxation.bound(network);
    const maker = new CutMaker(new Point(model, domain, relaxation.rows, relaxation.values(), []), meter, Infinity);
    separateEchelons(maker, network);
    const echelons = maker.cuts.length;
    separateCapacities(maker, network, new Random());
    echelonCuts.push(...maker.cuts.slice(0, echelons));
    capacityCuts.push(...maker.cuts.slice(echelons));
    relaxation.exchangeCuts(maker.cuts);
    return bound;
  });
  relaxation.release();
  return { echelonCuts, capacityCuts, bounds };
}

it('a Lagrangian bound holds however rough its duals are, and cuts raise it', () => {
  const raised = networks.filter((network) => {
    const { seed, optimum, problem } = network;
    const highest = Math.max(...[20, 1000].flatMap((steps) => roughRoot(network, steps).bounds));
    expect({ seed, holds: highest <= optimum + 1e-6 }).toEqual({ seed, holds: true });
    const relaxed = solveLp({ ...problem, integer: undefined });
    return relaxed.status === 'optimal' && highest - relaxed.objective > 0.2 * (optimum - relaxed.objective);
  });
  expect(raised.length).toBeGreaterThan(networks.length / 3);
});

it('no plan breaks an echelon cut, whichever setups it makes', () => {
  let checked = 0;
  for (const network of networks.filter(({ optimum }) => optimum < Infinity)) {
    const { seed, problem } = network;
    const cuts = roughRoot(network, 200).echelonCuts;
    const dice = new Dice(seed);
    for (let trial = 0; trial < 20 && cuts.length > 0; trial++) {
      const { index, value, upper } = dice.pick(cuts);
      const cost = new Float64Array(problem.cost.length);
      index.forEach((j, k) => (cost[j] = -value[k]));
      // Decisions outside the cut are left fractional, which only leaves more room to break it.
      const isSetup = (j: number): boolean => problem.integer[j] === 1 && problem.columnUpper[j] === 1;
      const integer = problem.integer.map((_, j) => +(isSetup(j) && cost[j] !== 0));
      const setups = cost.map(() => +dice.chance(0.4));
      const worst = solveLp(withIntegersFixed({ ...problem, cost, offset: 0, integer }, setups));
      if (worst.status === 'infeasible') continue;
      const holds = worst.status === 'optimal' && -worst.objective <= upper + 1e-5;
      expect({ seed, holds }).toEqual({ seed, holds: true });
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(3 * SEEDS.length);
});

it('HiGHS finds no plan that breaks a cut on a capacity', () => {
  let checked = 0;
  for (const network of networks.filter(({ optimum }) => optimum < Infinity)) {
    const { seed, problem } = network;
    for (const { index, value, upper } of roughRoot(network, 1000).capacityCuts.slice(-2)) {
      const cost = new Float64Array(problem.cost.length);
      index.forEach((j, k) => (cost[j] = -value[k]));
      const { status, objective } = highs().solve({ ...problem, cost, offset: 0 }, EXACT);
      expect({ seed, status, holds: -objective <= upper + 1e-5 }).toEqual({ seed, status: 'optimal', holds: true });
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(SEEDS.length / 5);
});
