// A share, a quality, a Min run or a setup use stands among the coefficients, where it cannot be stretched like a
// bound. Loosening it only ever helps, so its repair is found by halving, building the model each time.
import type { Model } from '../model';
import { declarationOf } from '../tables';
import { type Fix, givesPlan, inSteps, stepOf } from './fixes';
import type { Blamed } from './restrictions';

/** Changes one cell's uses in the conflict or, if that is not enough, all its uses. */
export function searchRatio(
  model: Model,
  blamed: readonly Blamed[],
  rules: readonly Blamed[],
  deadline: number,
): Fix[] | undefined {
  const [{ input, side }] = blamed;
  const field = declarationOf(input);
  const end = field.loosest?.(model, input, side) ?? 0;
  if (end === input.value) return undefined;
  const isWhole = field.measure === 'periods' || field.measure === 'lifetime';
  const step = isWhole ? 1 : stepOf(Math.max(Math.abs(end), Math.abs(input.value)));
  const fixesOf = (uses: readonly Blamed[], steps: number): Fix[] =>
    uses.map((use) => ({ input: use.input, to: inSteps(steps, step) }));
  const [outwards, inwards] = end > input.value ? [Math.ceil, Math.floor] : [Math.floor, Math.ceil];
  let [enough, tooLittle] = [outwards(end / step), inwards(input.value / step)];
  const everyUse = rules.filter((rule) => rule.input.cell === input.cell);
  const uses = [blamed, everyUse].find((some) => some.length > 0 && givesPlan(model, fixesOf(some, enough), deadline));
  if (!uses) return undefined;
  while (Math.abs(enough - tooLittle) > 1 && performance.now() < deadline) {
    const middle = Math.round((enough + tooLittle) / 2);
    if (givesPlan(model, fixesOf(uses, middle), deadline)) enough = middle;
    else tooLittle = middle;
  }
  return fixesOf(uses, enough);
}
