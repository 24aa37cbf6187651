import { draftOf } from '../../src/planning/build-matrix';
import { toProblem } from '../../src/planning/matrix/draft-matrix';
import type { Model } from '../../src/planning/model';
import { boundsFromFlows } from '../../src/planning/big-m/bounds-from-flows';
import { sheetsFromTables } from '../../src/workbook/plain-tables';
import { readWorkbook } from '../../src/workbook/read-workbook';
import type { HighsAnswer, Oracle } from '../solver/highs';
import { type Book, Chance } from './chance';
import { EXACT } from './planner';

/** The optimum without and with the bounds from flows, for a few random choices of the setups. */
export function boundTrials(oracle: Oracle, book: Book, seed: number): [free: HighsAnswer, bounded: HighsAnswer][] {
  const draft = draftOf(readWorkbook(sheetsFromTables(book)).scenarios[0].model as Model);
  const problem = toProblem(draft);
  const most = boundsFromFlows(draft, problem);
  const chance = new Chance(seed);
  return [1, 0.6, 0.3].map((odds) => {
    const runs = draft.bigMs.map(() => Number(chance.happens(odds)));
    const solveWithin = (bounds: readonly number[]): HighsAnswer => {
      const [columnLower, columnUpper, rowUpper] = [problem.columnLower, problem.columnUpper, problem.rowUpper].map(
        (bounds) => bounds.slice(),
      );
      draft.bigMs.forEach(({ indicator: column, row: boundRow, unit }, k) => {
        columnLower[column] = columnUpper[column] = runs[k];
        // The draft's row is level - setup <= 0.
        if (runs[k]) rowUpper[boundRow] = bounds[k] * unit - 1;
      });
      return oracle.solve({ ...problem, columnLower, columnUpper, rowUpper }, EXACT);
    };
    return [solveWithin(most.map(() => Infinity)), solveWithin(most)];
  });
}
