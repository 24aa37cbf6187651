/** A place in the kernel's memory. */
type Address = number;

/** The functions of kernel/kernel.ts, which documents them. */
export interface KernelExports {
  readonly memory: WebAssembly.Memory;
  allocate(rows: number, columns: number, entries: number, costUnit: number): void;
  chooseScale(): number;
  start(): void;
  matrixStart(): Address;
  matrixIndex(): Address;
  matrixValue(): Address;
  scaledCosts(): Address;
  scaledLowers(): Address;
  scaledUppers(): Address;
  units(): Address;
  wantedStates(): Address;
  currentStates(): Address;
  edgeWeights(): Address;
  packedIndex(): Address;
  packedValue(): Address;
  iterations(): number;
  work(): number;
  lower(variable: number): number;
  upper(variable: number): number;
  cost(column: number): number;
  state(variable: number): number;
  basicVariable(position: number): number;
  positionOf(variable: number): number;
  setBounds(variable: number, lower: number, upper: number): void;
  setCost(column: number, cost: number): void;
  setBasis(): void;
  setLimits(iterations: number, work: number, cutoff: number): void;
  countViolations(): number;
  solve(byPrimal: boolean, strictness: number): number;
  solveFromFirstOrder(forced: boolean): number;
  approximate(steps: number, error: number, weight: number): number;
  primalWeight(): number;
  beginTrial(): void;
  runTrial(isRough: boolean): number;
  undoTrial(): void;
  trialObjective(): number;
  objective(): number;
  value(variable: number): number;
  reducedCost(variable: number): number;
  values(): number;
  reducedCosts(): number;
  farkas(): number;
  ray(): number;
  tableauRow(position: number): number;
  inverseRow(position: number): number;
  tableauColumn(variable: number): number;
  solveColumn(count: number): number;
  weighEdges(): void;
  beginRanging(): void;
  range(count: number, ofCosts: boolean): Address;
}
