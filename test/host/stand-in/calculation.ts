/** Excel's calculation, as far as a test tells of it. The stand-in itself works out no formula. */
export class Calculation {
  mode: 'Automatic' | 'Manual' = 'Automatic';
  /** What the state will read, one after another, before it is Done. */
  states: ('Calculating' | 'Pending')[] = [];
  /** Sets the cells that are out of date. It is called when the calculation ends. */
  outstanding: (() => void) | null = null;
  /** How often changes to cells have set off a calculation. */
  count = 0;
  isSuspended = false;
  private isDirty = false;

  readState(): string {
    if (this.states.length > 0) return this.states.shift()!;
    if (this.mode === 'Manual' && this.outstanding) return 'Pending';
    this.start();
    return 'Done';
  }

  start(): void {
    if (this.states.length > 0) return;
    this.outstanding?.();
    this.outstanding = null;
  }

  cellsChanged(): void {
    if (this.isSuspended) this.isDirty = true;
    else this.count++;
  }

  endRequest(): void {
    this.count += Number(this.isDirty);
    this.isDirty = this.isSuspended = false;
  }
}
