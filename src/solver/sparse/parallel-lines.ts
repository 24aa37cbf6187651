import { MOST_COMPARISONS } from '../tuning/presolve';
import type { LineReader } from './lines';
import type { PackedEntries } from './vector';

const NONE = -1;
const single = new Float32Array(1);
const singleBits = new Int32Array(single.buffer);

/**
 * Finds the lines that are multiples of each other, to a relative `tolerance`, by hashing.
 * `merge` hears that `line` is `factor` times `earlier`, and may remove either.
 */
export function forParallelLines(
  lines: LineReader,
  tolerance: number,
  merge: (line: number, earlier: number, factor: number) => void,
): void {
  const mask = (1 << (32 - Math.clz32(lines.count))) - 1;
  const latest = new Int32Array(mask + 1).fill(NONE);
  const before = new Int32Array(lines.count);
  const hashes = new Int32Array(lines.count);
  const scattered = new Float64Array(lines.width);
  for (let line = 0; line < lines.count; line++) {
    if (lines.length[line] === 0) continue;
    const hash = (hashes[line] = hashLine(lines.read(line)));
    let comparisons = 0;
    for (let earlier = latest[hash & mask]; earlier !== NONE && lines.length[line] > 0; earlier = before[earlier]) {
      if (++comparisons > MOST_COMPARISONS) break;
      if (hashes[earlier] !== hash || lines.length[earlier] !== lines.length[line]) continue;
      const factor = commonFactor(lines, line, earlier, tolerance, scattered);
      if (factor !== 0) merge(line, earlier, factor);
    }
    if (lines.length[line] === 0) continue;
    before[line] = latest[hash & mask];
    latest[hash & mask] = line;
  }
}

/** The same whatever the order and the scale of the entries, but for rare rounding. */
function hashLine({ count, index, value }: PackedEntries): number {
  let pattern = 0;
  let weighted = 0;
  let size = 0;
  for (let e = 0; e < count; e++) {
    const mixed = mix(index[e] + 1);
    pattern = (pattern + mixed) | 0;
    weighted += value[e] * (mixed >> 8);
    size += Math.abs(value[e]);
  }
  single[0] = Math.abs(weighted / size);
  return mix(pattern ^ singleBits[0]);
}

function mix(bits: number): number {
  const spread = Math.imul(bits ^ (bits >>> 16), 0x45d9f3b);
  const again = Math.imul(spread ^ (spread >>> 16), 0x45d9f3b);
  return again ^ (again >>> 16);
}

/** Of two lines of one length, or 0 if they have none. `scattered` is all zeros before and after. */
function commonFactor(
  lines: LineReader,
  line: number,
  earlier: number,
  tolerance: number,
  scattered: Float64Array,
): number {
  const scatter = ({ count, index, value }: PackedEntries, multiple: number): void => {
    for (let e = 0; e < count; e++) scattered[index[e]] = multiple * value[e];
  };
  scatter(lines.read(earlier), 1);
  const { count, index, value } = lines.read(line);
  let factor = value[0] / scattered[index[0]];
  for (let e = 0; e < count && factor !== 0; e++) {
    if (!(Math.abs(value[e] - factor * scattered[index[e]]) <= tolerance * Math.abs(value[e]))) factor = 0;
  }
  scatter(lines.read(earlier), 0);
  return factor;
}
