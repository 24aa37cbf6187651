import { PIVOT_TOLERANCE } from '../../tolerances';
import { RANGED_AT_ONCE } from '../../tuning/analysis';
import { Floats, floats } from '../sparse/arrays';

/** For each lane of a block, how far its bound or cost may move each way, in scaled units. */
@final
export class RatioTests {
  rise: Floats = floats(RANGED_AT_ONCE);
  /** Negative. */
  fall: Floats = floats(RANGED_AT_ONCE);
  /** Times a test's own unit, this turns a lane's rate into the problem's units, in which the tolerance holds. */
  laneUnit: Floats = floats(RANGED_AT_ONCE);
  private rates: Floats = floats(RANGED_AT_ONCE);

  begin(): void {
    this.rise.fill(Infinity);
    this.fall.fill(-Infinity);
  }

  /** Something that has `slack` to lose, and loses it at these rates as each lane rises. Few tests tighten any lane. */
  @inline
  test(a: v128, b: v128, c: v128, d: v128, slack: f64, unit: f64): void {
    const most = f64x2.splat(slack);
    const first = v128.or(this.exceeds(a, 0, most), this.exceeds(b, 2, most));
    const second = v128.or(this.exceeds(c, 4, most), this.exceeds(d, 6, most));
    if (!v128.any_true(v128.or(first, second))) return;
    const rates = this.rates.address(0);
    v128.store(rates, a, 0);
    v128.store(rates, b, 16);
    v128.store(rates, c, 32);
    v128.store(rates, d, 48);
    for (let lane = 0; lane < RANGED_AT_ONCE; lane++) {
      const rate = this.rates[lane];
      if (abs(rate) * unit * this.laneUnit[lane] <= PIVOT_TOLERANCE) continue;
      if (rate * this.rise[lane] > slack) this.rise[lane] = slack / rate;
      if (rate * this.fall[lane] > slack) this.fall[lane] = slack / rate;
    }
  }

  @inline
  private exceeds(rates: v128, lane: i32, slack: v128): v128 {
    const rising = f64x2.mul(rates, v128.load(this.rise.address(lane)));
    const falling = f64x2.mul(rates, v128.load(this.fall.address(lane)));
    return v128.or(f64x2.gt(rising, slack), f64x2.gt(falling, slack));
  }
}
