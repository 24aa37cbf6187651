import { baseOf, seeds } from '../../insight/runs';
import { EXACT } from '../planner';
import { highs } from '../solving';
import { literalProblem } from './literal-problem';
import { bookOf, smallFactory } from './small-factory';

test('with the rules of a factory mixed, Etaplan finds the optimum of their literal formulation', async () => {
  const lines = new Set<string>();
  for (const seed of seeds(18)) {
    const factory = smallFactory(seed);
    const { status, profit, breakdown } = await baseOf(bookOf(factory));
    const literal = highs().solve(literalProblem(factory), EXACT);
    expect({ seed, status, profit }).toEqual({
      seed,
      status: literal.status,
      profit: literal.vertex ? expect.closeTo(-literal.objective, 4) : null,
    });
    for (const { line, amount } of breakdown) if (amount !== 0) lines.add(line);
  }
  expect([...lines]).toEqual(
    expect.arrayContaining([
      'Stock penalties',
      'Ramping down',
      'Price breaks',
      'Loads',
      'Changeover costs',
      'Late orders',
    ]),
  );
});
