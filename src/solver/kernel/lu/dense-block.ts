import { DROP_TOLERANCE, SINGULAR_TOLERANCE } from '../../tolerances';
import { Floats, Ints, floats, ints } from '../sparse/arrays';
import { CountLists } from './count-lists';
import { EtaFile } from './eta-file';
import { PivotSequence } from './pivot-sequence';

/** Finishes a factorisation whose remainder has filled in, by partial pivoting on a full block, stored by columns. */
@final
export class DenseBlock {
  private entries: Floats = floats(0);
  private rows: Ints;
  private columns: Ints;
  private placeOfRow: Ints;
  private height: i32 = 0;
  private width: i32 = 0;

  constructor(rows: i32, columns: i32) {
    this.rows = ints(rows);
    this.columns = ints(columns);
    this.placeOfRow = ints(rows);
  }

  load(byColumn: EtaFile, rowLists: CountLists, height: i32, columnLists: CountLists, width: i32): void {
    this.height = height;
    this.width = width;
    rowLists.list(height, this.rows);
    columnLists.list(width, this.columns);
    if (this.entries.length < height * width) this.entries = floats(2 * height * width);
    memory.fill(this.entries.address(0), 0, usize(height * width) << 3);
    for (let r = 0; r < height; r++) this.placeOfRow[this.rows[r]] = r;
    for (let c = 0; c < width; c++) {
      for (let e = byColumn.start[this.columns[c]]; e < byColumn.end[this.columns[c]]; e++) {
        this.entries[c * height + this.placeOfRow[byColumn.index[e]]] = byColumn.value[e];
      }
    }
  }

  /** Returns the work done. */
  eliminate(pivots: PivotSequence): i64 {
    const block = this.entries;
    const rows = this.rows;
    const height = this.height;
    let work: i64 = 0;
    for (let c = 0, done = 0; c < this.width && done < height; c++) {
      const base = c * height;
      let best = done;
      for (let r = done + 1; r < height; r++) if (abs(block[base + r]) > abs(block[base + best])) best = r;
      const pivot = block[base + best];
      if (abs(pivot) < SINGULAR_TOLERANCE) continue;
      const rank = pivots.add(rows[best], this.columns[c], pivot);
      rows[best] = rows[done];
      block[base + best] = block[base + done];
      pivots.multipliers.open(rank, height - done);
      for (let r = done + 1; r < height; r++) {
        block[base + r] /= pivot;
        if (abs(block[base + r]) > DROP_TOLERANCE) pivots.multipliers.push(rank, rows[r], block[base + r]);
      }
      pivots.restOfRow.open(rank, this.width - c);
      for (let other = c + 1; other < this.width; other++) {
        const target = other * height;
        const entry = block[target + best];
        block[target + best] = block[target + done];
        if (abs(entry) <= DROP_TOLERANCE) continue;
        pivots.restOfRow.push(rank, this.columns[other], entry);
        subtractMultiple(block, target + done + 1, base + done + 1, height - done - 1, entry);
        work += height - done;
      }
      done++;
    }
    return work >> 2;
  }
}

function subtractMultiple(block: Floats, to: i32, from: i32, length: i32, multiple: f64): void {
  const both = f64x2.splat(multiple);
  let k = 0;
  for (; k + 1 < length; k += 2) {
    const target = block.address(to + k);
    v128.store(target, f64x2.sub(v128.load(target), f64x2.mul(both, v128.load(block.address(from + k)))));
  }
  if (k < length) block[to + k] -= multiple * block[from + k];
}
