import { Bytes, Ints, Span, ints } from '../sparse/arrays';

export type Singles = Span<f32>;

export function singles(length: i32): Singles {
  return Span.create<f32>(length);
}

/** One entry of each of a slice's four lines: four addresses in the vector that they multiply, then four values. */
const GROUP_BYTES: usize = 32;

/**
 * Some columns or some rows of a matrix in single precision, interleaved in fours so that one instruction works on four
 * products. They are sorted by length, so that neighbours need little padding and loops repeat.
 */
@final
export class SlicedMatrix {
  /** Each line's entries, which the caller counts before `arrange`. */
  length: Ints;
  /** Each line's place in the order, or -1 if it is left out. */
  place: Ints;
  slices: i32 = 0;
  /** With the padding. */
  entries: i32 = 0;
  /** The address at which each slice's groups begin. */
  start: Span<u32>;
  private groups: Singles;
  private nextOfLength: Ints;
  private nextEntry: Span<u32>;

  constructor(lines: i32, longest: i32, entries: i32) {
    this.length = ints(lines);
    this.place = ints(lines);
    this.start = Span.create<u32>((lines >> 2) + 2);
    // In sorted order the padding telescopes, to less than the longest line four times over.
    this.groups = singles(2 * (entries + 4 * longest));
    this.nextOfLength = ints(longest + 1);
    this.nextEntry = Span.create<u32>(lines);
  }

  /** Makes room for the lines that are not `resting`, whose flags begin at `first`. Padding reads from `vector`. */
  arrange(resting: Bytes, first: i32, vector: Singles): void {
    const length = this.length;
    const next = this.nextOfLength;
    const start = this.start;
    const lines = length.length;
    next.clear();
    for (let line = 0; line < lines; line++) next[length[line]] += 1 - resting[first + line];
    let places = 0;
    let address = u32(this.groups.address(0));
    this.slices = 0;
    // Longest first, so that a slice's first line sets its length.
    for (let size = next.length - 1; size >= 0; size--) {
      const count = next[size];
      next[size] = places;
      for (places += count; 4 * this.slices < places; address += size * u32(GROUP_BYTES))
        start[this.slices++] = address;
    }
    start[this.slices] = address;
    this.entries = i32((address - start[0]) >> 3);
    const padding = i32x4.splat(i32(vector.address(0)));
    for (let group = usize(start[0]); group < address; group += GROUP_BYTES) {
      v128.store(group, padding);
      v128.store(group, f32x4.splat(0), 16);
    }
    for (let line = 0; line < lines; line++) {
      const place = resting[first + line] ? -1 : next[length[line]];
      this.place[line] = place;
      if (place < 0) continue;
      next[length[line]] = place + 1;
      this.nextEntry[line] = start[place >> 2] + 4 * (place & 3);
    }
  }

  /** Adds to a line the entry that multiplies the number at `address`. */
  @inline
  push(line: i32, address: usize, value: f32): void {
    const entry = this.nextEntry[line];
    this.nextEntry[line] = entry + u32(GROUP_BYTES);
    store<u32>(entry, u32(address));
    store<f32>(entry, value, 16);
  }

  /** The four products of the slice whose groups lie between two addresses. */
  @inline
  static dot(first: usize, last: usize): v128 {
    let sum = f32x4.splat(0);
    for (let group = first; group < last; group += GROUP_BYTES) {
      let factors = v128.load32_zero(load<u32>(group));
      factors = v128.load32_lane(load<u32>(group, 4), factors, 1);
      factors = v128.load32_lane(load<u32>(group, 8), factors, 2);
      factors = v128.load32_lane(load<u32>(group, 12), factors, 3);
      sum = f32x4.add(sum, f32x4.mul(factors, v128.load(group, 16)));
    }
    return sum;
  }
}
