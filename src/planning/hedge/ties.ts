import type { ModelMatrix } from '../build-matrix';
import { groupBy } from '../facts';
import type { BigM } from '../matrix/big-m';
import { NONE } from '../matrix/draft';
import type { Commitment } from './commitments';

export interface TiedColumn {
  readonly scenario: number;
  readonly column: number;
  readonly factor: number;
}

/** A sum that must be 0: a column less its fellow in another scenario, or alone where some scenario has no fellow. */
export interface Tie {
  readonly commitment: Commitment;
  readonly terms: readonly TiedColumn[];
}

/** Columns may count batches of different sizes, so it is their amounts that are tied. */
export function tiesOfAmounts(matrices: readonly ModelMatrix[], commitments: readonly Commitment[]): Tie[] {
  return commitments.flatMap((commitment) => {
    const terms = commitment.columns.flatMap((column, scenario) =>
      column === NONE ? [] : { scenario, column, factor: matrices[scenario].draft.unit(column) },
    );
    return terms.length < matrices.length
      ? terms.map((term) => ({ commitment, terms: [term] }))
      : tiedToFirst(commitment, terms);
  });
}

/** Equal levels imply these. They spare the search from deciding the same setup once for each scenario. */
export function tiesOfIndicators(matrices: readonly ModelMatrix[], commitments: readonly Commitment[]): Tie[] {
  const indicators = matrices.map(plainIndicators);
  return commitments.flatMap((commitment) =>
    tiedToFirst(
      commitment,
      commitment.columns.flatMap((level, scenario) => {
        const column = indicators[scenario].get(level);
        return column === undefined ? [] : { scenario, column, factor: 1 };
      }),
    ),
  );
}

function tiedToFirst(commitment: Commitment, [first, ...others]: readonly TiedColumn[]): Tie[] {
  return others.map((other) => ({ commitment, terms: [first, { ...other, factor: -other.factor }] }));
}

/** By their levels, the indicators that need be 1 only where that one level is above 0. */
function plainIndicators({ draft, problem }: ModelMatrix): Map<number, number> {
  const { start, index, value } = problem.matrix;
  const onlyHinders = ({ indicator, row }: BigM): boolean =>
    problem.cost[indicator] >= 0 &&
    problem.columnLower[indicator] === 0 &&
    index.subarray(start[indicator], start[indicator + 1]).every((other, k) => {
      const loosened = value[start[indicator] + k] > 0 ? problem.rowLower[other] : problem.rowUpper[other];
      return other === row || !Number.isFinite(loosened);
    });
  const alone = [...groupBy(draft.bigMs, ({ indicator }) => indicator).values()].filter((own) => own.length === 1);
  return new Map(alone.flatMap(([bigM]) => (onlyHinders(bigM) ? [[bigM.level, bigM.indicator]] : [])));
}
