const HEADER: usize = 16;

/** Memory from here on has never been used. It is zero already, and costs nothing until it is touched. */
let untouched: usize = 0;

/** Frees every array and object, and makes sure of `bytes` of memory, since growing it is slow. */
export function resetMemory(bytes: f64): void {
  untouched = max(untouched, heap.alloc(0) + HEADER);
  heap.reset();
  const pages = i32(min(bytes, 1e9) / 65_536) - memory.size();
  if (pages > 0) memory.grow(pages);
}

/** An array that is no more than the address of its first entry, with its length stored just before. */
@final
@unmanaged
export class Span<T> {
  [key: number]: T;

  /** All zero. It lasts until the next problem is loaded. */
  static create<T>(length: i32): Span<T> {
    // The spare bytes let a loop that takes several entries at once run past the end.
    const bytes = (usize(length) << alignof<T>()) + 2 * HEADER;
    const block = heap.alloc(bytes);
    if (block < untouched) memory.fill(block, 0, min(bytes, untouched - block));
    store<i32>(block, length);
    return changetype<Span<T>>(block + HEADER);
  }

  @inline
  get length(): i32 {
    return load<i32>(changetype<usize>(this) - HEADER);
  }

  @inline
  address(index: i32): usize {
    if (CHECK_INDICES && u32(index) > u32(this.length)) unreachable();
    return changetype<usize>(this) + (usize(index) << alignof<T>());
  }

  @inline
  @operator('[]')
  get(index: i32): T {
    if (CHECK_INDICES && index == this.length) unreachable();
    return load<T>(this.address(index));
  }

  @inline
  @operator('[]=')
  set(index: i32, value: T): void {
    if (CHECK_INDICES && index == this.length) unreachable();
    store<T>(this.address(index), value);
  }

  clear(): void {
    memory.fill(changetype<usize>(this), 0, usize(this.length) << alignof<T>());
  }

  fill(value: T): Span<T> {
    for (let k = 0, length = this.length; k < length; k++) this[k] = value;
    return this;
  }

  /** Copies all of `source` to the start of this array. */
  copy(source: Span<T>): Span<T> {
    if (CHECK_INDICES && source.length > this.length) unreachable();
    memory.copy(changetype<usize>(this), changetype<usize>(source), usize(source.length) << alignof<T>());
    return this;
  }
}

export type Floats = Span<f64>;
export type Ints = Span<i32>;
export type Bytes = Span<i8>;

export function floats(length: i32): Floats {
  return Span.create<f64>(length);
}

export function ints(length: i32): Ints {
  return Span.create<i32>(length);
}

export function bytes(length: i32): Bytes {
  return Span.create<i8>(length);
}

/** Of two arrays of one length. Their spare entries are 0. */
export function dot(a: Floats, b: Floats): f64 {
  let sums = f64x2.splat(0);
  for (let k = 0, length = a.length; k < length; k += 2) {
    sums = f64x2.add(sums, f64x2.mul(v128.load(a.address(k)), v128.load(b.address(k))));
  }
  return f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1);
}

/** The spare entries are 0, so `wanted` must not be. */
export function includes(array: Bytes, wanted: i32): bool {
  let found = i8x16.splat(0);
  for (let k = 0, length = array.length; k < length; k += 16) {
    found = v128.or(found, i8x16.eq(v128.load(array.address(k)), i8x16.splat(i8(wanted))));
  }
  return v128.any_true(found);
}

// The built-in `max` and `min` are several times slower, for the sake of NaN.
export function larger(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmax(f64x2.splat(a), f64x2.splat(b)), 0);
}

export function smaller(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)), 0);
}

export function square(x: f64): f64 {
  return x * x;
}
