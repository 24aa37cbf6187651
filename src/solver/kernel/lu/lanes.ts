// Arithmetic on one number (f64) or on two at once (v128), so that each transformation is written once for both.
import { DROP_TOLERANCE } from '../../tolerances';

export class Lanes {
  @inline
  static zero<T>(): T {
    if (isVector<T>()) return f64x2.splat(0) as T;
    else return 0 as T;
  }

  @inline
  static times<T>(x: T, factor: f64): T {
    if (isVector<T>()) return f64x2.mul(x as v128, f64x2.splat(factor)) as T;
    else return ((x as f64) * factor) as T;
  }

  @inline
  static minus<T>(x: T, y: T): T {
    if (isVector<T>()) return f64x2.sub(x as v128, y as v128) as T;
    else return ((x as f64) - (y as f64)) as T;
  }

  @inline
  static first<T>(x: T): f64 {
    if (isVector<T>()) return f64x2.extract_lane(x as v128, 0);
    else return x as f64;
  }

  /** Whether any lane is more than rounding error. */
  @inline
  static matters<T>(x: T): bool {
    if (isVector<T>()) return v128.any_true(f64x2.gt(f64x2.abs(x as v128), f64x2.splat(DROP_TOLERANCE)));
    else return abs(x as f64) > DROP_TOLERANCE;
  }
}
