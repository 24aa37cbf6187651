// An irreducible infeasible subsystem (IIS) among groups of bounds. Each Farkas certificate discards at once every bound
// that it does not use, and the deletion filter tries the rest, each test starting from the basis of the one before.
import type { Problem } from '../problem';
import { Simplex } from '../simplex/simplex';
import { MOST_MEMBERS_FILTERED } from '../tuning/analysis';
import { certificateWeights } from './certificate';
import { deletionFilter, type Verdict } from './deletion-filter';
import { boundsOf, impose, loosen, withoutCosts, type Bounds, type Restriction } from './restriction';

interface Proof<Rule> {
  readonly rules: readonly Rule[];
  /** See `certificateWeights`. */
  readonly weights: Float64Array;
}

export interface Iis<Rule> extends Proof<Rule> {
  /** Loosening any one group resolves it. False if time ran out first. */
  readonly irreducible: boolean;
}

class FeasibilityTest<Rule extends Restriction> {
  /** The last conflict found. */
  proof: Proof<Rule> = { rules: [], weights: new Float64Array(0) };
  private readonly bounds: Bounds;

  constructor(
    private readonly problem: Problem,
    private readonly simplex: Simplex,
    private imposed: readonly Rule[],
    private readonly deadline: number,
  ) {
    this.bounds = boundsOf(problem);
  }

  /** Weights near 0 may yet matter, so the rules that a certificate uses are trusted once they conflict by themselves. */
  narrow(kept: readonly Rule[]): Verdict<Rule> {
    const weights = this.certify(kept);
    if (typeof weights === 'string') return weights;
    this.proof = { rules: kept, weights };
    const used = kept.filter(({ variable, side }) =>
      side === 'upper' ? weights[variable] > 0 : weights[variable] < 0,
    );
    if (used.length < kept.length) this.narrow(used);
    return this.proof.rules;
  }

  private certify(kept: readonly Rule[]): Float64Array | 'feasible' | 'unknown' {
    const { simplex, bounds, imposed, deadline } = this;
    loosen(bounds, imposed);
    impose(bounds, kept);
    for (const { variable: v } of [...imposed, ...kept]) {
      const [lower, upper] = [bounds.lower[v], bounds.upper[v]];
      if (simplex.lower(v) !== lower || simplex.upper(v) !== upper) simplex.setBounds(v, lower, upper);
    }
    this.imposed = kept;
    const status = simplex.solve({ deadline });
    if (status !== 'infeasible') return status === 'optimal' ? 'feasible' : 'unknown';
    return certificateWeights(this.problem, simplex.farkas());
  }
}

/**
 * Finds groups of rules that cannot all hold, even with all other groups loosened, and in them the rules that matter.
 * Earlier groups are blamed sooner than later ones. Whole numbers are ignored.
 */
export function findIis<Rule extends Restriction>(
  problem: Problem,
  groups: readonly (readonly Rule[])[],
  deadline: number,
): Iis<Rule> | 'feasible' | 'unknown' {
  const simplex = new Simplex(withoutCosts(problem));
  const iis = filterGroups(new FeasibilityTest(problem, simplex, groups.flat(), deadline), groups, deadline);
  simplex.release();
  return iis;
}

function filterGroups<Rule extends Restriction>(
  test: FeasibilityTest<Rule>,
  groups: readonly (readonly Rule[])[],
  deadline: number,
): Iis<Rule> | 'feasible' | 'unknown' {
  const groupsOf = (rules: readonly Rule[]): (readonly Rule[])[] => {
    const used = new Set(rules);
    return groups.filter((group) => group.some((rule) => used.has(rule)));
  };
  const testGroups = (kept: readonly (readonly Rule[])[]): Verdict<readonly Rule[]> => {
    const verdict = test.narrow(kept.flat());
    return typeof verdict === 'string' ? verdict : groupsOf(verdict);
  };
  const suspects = testGroups(groups);
  if (typeof suspects === 'string') return suspects;
  const { items, irreducible } = deletionFilter(suspects, testGroups, deadline);
  const { rules } = test.proof;
  if (rules.length <= MOST_MEMBERS_FILTERED) {
    const members = items.map((group) => group.filter((rule) => rules.includes(rule)));
    const alone = members.filter((group) => group.length === 1).flat();
    deletionFilter(rules, (kept) => test.narrow(kept), deadline, alone);
  }
  return { ...test.proof, irreducible };
}
