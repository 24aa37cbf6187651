// What the WebAssembly module offers; simplex/kernel.ts is the other side. An instance holds one problem at a time.
// Numbers pass in the problem's own units. An array passes as its address.
import { tick } from './host';
import { Ranger } from './ranging/ranger';
import { estimateEdgeWeights } from './simplex/edge-weights';
import { Engine } from './simplex/engine';
import { ScaledProblem } from './simplex/scaled-problem';
import { scale } from './simplex/scaling';
import { LpState } from './simplex/lp-state';
import { Bytes, Floats, Ints, bytes, resetMemory } from './sparse/arrays';
import { PackedVector } from './sparse/vector';
import { ConcurrentStart } from './start/concurrent-start';
import { FirstOrder } from './start/first-order';

let problem = changetype<ScaledProblem>(0);
let engine = changetype<Engine>(0);
let lp = changetype<LpState>(0);
let firstOrder: FirstOrder | null = null;
let ranger = changetype<Ranger>(0);
/** Where the caller and the kernel leave things for each other. */
let states = changetype<Bytes>(0);
let packed = changetype<PackedVector>(0);

/** Forgets the last problem and makes room for a scaled one, which the caller fills in before `start`. */
export function allocate(rows: i32, columns: i32, entries: i32, costUnit: f64): void {
  resetMemory(1000.0 * rows + 300.0 * columns + 80.0 * entries);
  problem = new ScaledProblem(rows, columns, entries);
  problem.costUnit = costUnit;
  firstOrder = null;
  states = bytes(columns + rows);
  packed = new PackedVector(columns + rows);
}

/** For a problem that was filled in unscaled, before `start`. Returns the objective's unit. */
export function chooseScale(): f64 {
  scale(problem);
  return problem.costUnit;
}

export function start(): void {
  engine = new Engine(problem);
  lp = engine.lp;
}

export function matrixStart(): Ints {
  return problem.matrix.start;
}

export function matrixIndex(): Ints {
  return problem.matrix.index;
}

export function matrixValue(): Floats {
  return problem.matrix.value;
}

export function scaledCosts(): Floats {
  return problem.cost;
}

export function scaledLowers(): Floats {
  return problem.lower;
}

export function scaledUppers(): Floats {
  return problem.upper;
}

export function units(): Floats {
  return problem.unit;
}

export function wantedStates(): Bytes {
  return states;
}

export function currentStates(): Bytes {
  return lp.state;
}

export function edgeWeights(): Floats {
  return lp.edgeWeight;
}

export function packedIndex(): Ints {
  return packed.index;
}

export function packedValue(): Floats {
  return packed.value;
}

export function iterations(): i32 {
  return lp.iterations;
}

export function work(): f64 {
  return f64(lp.work);
}

export function lower(variable: i32): f64 {
  return problem.lower[variable] * problem.unit[variable];
}

export function upper(variable: i32): f64 {
  return problem.upper[variable] * problem.unit[variable];
}

export function cost(column: i32): f64 {
  return (problem.cost[column] * problem.costUnit) / problem.unit[column];
}

export function state(variable: i32): i32 {
  return lp.state[variable];
}

export function basicVariable(position: i32): i32 {
  return lp.basic[position];
}

export function positionOf(variable: i32): i32 {
  return lp.positionOf[variable];
}

export function setBounds(variable: i32, least: f64, most: f64): void {
  engine.setBounds(variable, least / problem.unit[variable], most / problem.unit[variable]);
}

export function setCost(column: i32, amount: f64): void {
  engine.setCost(column, (amount * problem.unit[column]) / problem.costUnit);
}

/** Takes the basis from `wantedStates`. */
export function setBasis(): void {
  engine.setBasis(states);
}

/** For the next run, counting from now. */
export function setLimits(moreIterations: f64, moreWork: f64, cutoff: f64): void {
  engine.limits.iterations = lp.iterations + moreIterations;
  engine.limits.work = f64(lp.work) + moreWork;
  engine.limits.cutoff = cutoff / problem.costUnit;
  engine.limits.begin(lp.iterations, lp.repairs, lp.variables);
}

export function countViolations(): i32 {
  engine.bringUpToDate();
  return lp.countPrimalViolations() + lp.countDualViolations();
}

export function solve(byPrimal: bool, strictness: f64): i32 {
  return engine.solve(byPrimal, strictness);
}

/** Lets the first-order method race the simplex from the basis of slacks or, if `forced`, go first. */
export function solveFromFirstOrder(forced: bool): i32 {
  return engine.cold ? new ConcurrentStart(engine).run(forced) : engine.solve(false, 1);
}

/**
 * First-order steps alone, from the columns' values and the rows' duals in `packedValue`, and leaves the new ones there.
 * A `weight` of 0 is chosen afresh. Returns the relative error.
 */
export function approximate(steps: i32, error: f64, weight: f64): f64 {
  const workBefore = firstOrder ? firstOrder!.work : 0;
  const method = firstOrder ? firstOrder! : new FirstOrder(problem);
  const unit = problem.unit;
  firstOrder = method;
  for (let j = 0; j < lp.columns; j++) method.level[j] = packed.value[j] / unit[j];
  for (let v = lp.columns; v < lp.variables; v++) method.price[v] = (packed.value[v] * unit[v]) / problem.costUnit;
  if (weight > 0) method.weight = weight;
  method.resume();
  const last = method.steps + steps;
  do method.advance();
  while (method.steps < last && method.error > error && !tick(lp.iterations));
  method.finish();
  for (let j = 0; j < lp.columns; j++) packed.value[j] = method.level[j] * unit[j];
  for (let v = lp.columns; v < lp.variables; v++) packed.value[v] = (method.price[v] * problem.costUnit) / unit[v];
  lp.otherWork += method.work - workBefore;
  return method.error;
}

/** The balance of primal and dual steps that `approximate` has arrived at. */
export function primalWeight(): f64 {
  return firstOrder!.weight;
}

export function beginTrial(): void {
  engine.beginTrial();
}

export function runTrial(isRough: bool): i32 {
  return engine.runTrial(isRough);
}

export function undoTrial(): void {
  engine.undoTrial();
}

export function trialObjective(): f64 {
  return engine.driver.dual.objective * problem.costUnit;
}

export function objective(): f64 {
  engine.bringUpToDate();
  return lp.objective() * problem.costUnit;
}

export function value(variable: i32): f64 {
  engine.bringUpToDate();
  return lp.levelOf(variable) * problem.unit[variable];
}

export function reducedCost(variable: i32): f64 {
  engine.updatePrices();
  return (lp.reducedCost[variable] * problem.costUnit) / problem.unit[variable];
}

// The rest leave their result in `packedIndex` and `packedValue`, and return its length.

export function values(): i32 {
  engine.bringUpToDate();
  for (let v = 0; v < lp.variables; v++) packed.value[v] = lp.levelOf(v) * problem.unit[v];
  return lp.variables;
}

export function reducedCosts(): i32 {
  engine.updatePrices();
  for (let v = 0; v < lp.variables; v++) packed.value[v] = reducedCost(v);
  return lp.variables;
}

export function farkas(): i32 {
  const sign = engine.driver.dual.proofSign;
  return sign == 0 ? 0 : unscaleRow(lp.inverseRow, -sign, lp.columns);
}

/** Over the variables. */
export function ray(): i32 {
  const primal = engine.driver.primal;
  const count = unscaleColumn(-primal.rayDirection);
  for (let k = 0; k < count; k++) packed.index[k] = lp.basic[packed.index[k]];
  packed.push(primal.rayVariable, primal.rayDirection * problem.unit[primal.rayVariable]);
  return packed.count;
}

export function tableauRow(position: i32): i32 {
  engine.ensureFactored();
  lp.computeRow(position);
  return unscaleRow(lp.pivotRow, problem.unit[lp.basic[position]], 0);
}

export function inverseRow(position: i32): i32 {
  engine.ensureFactored();
  lp.inverse.btranUnit(position, lp.inverseRow);
  return unscaleRow(lp.inverseRow, problem.unit[lp.basic[position]], lp.columns);
}

export function tableauColumn(variable: i32): i32 {
  engine.ensureFactored();
  lp.inverse.ftran(lp.columnOf(variable), lp.pivotColumn, false);
  return unscaleColumn(1 / problem.unit[variable]);
}

/** Transforms the `count` packed entries that the caller has left. */
export function solveColumn(count: i32): i32 {
  engine.ensureFactored();
  packed.count = count;
  for (let k = 0; k < count; k++) packed.value[k] /= problem.unit[lp.columns + packed.index[k]];
  lp.inverse.ftran(packed, lp.pivotColumn, false);
  return unscaleColumn(1);
}

export function weighEdges(): void {
  engine.ensureFactored();
  estimateEdgeWeights(lp);
}

/** The basis must be optimal, and stay as it is for as long as `range` is called. */
export function beginRanging(): void {
  if (lp.inverse.updates > 0) lp.factored = false;
  engine.bringUpToDate();
  ranger = new Ranger(lp, packed.index);
}

/** Turns a block of `count` variables, left in `packedIndex`, into how far each cost or bound may fall and rise. */
export function range(count: i32, ofCosts: bool): Floats {
  if (ofCosts) ranger.rangeCosts(count);
  else ranger.rangeBounds(count);
  return ranger.room;
}

function unscaleRow(row: PackedVector, factor: f64, firstVariable: i32): i32 {
  packed.count = 0;
  for (let k = 0; k < row.count; k++) {
    packed.push(row.index[k], (row.value[k] * factor) / problem.unit[firstVariable + row.index[k]]);
  }
  return packed.count;
}

function unscaleColumn(factor: f64): i32 {
  const column = lp.pivotColumn;
  packed.count = 0;
  for (let k = 0; k < column.count; k++) {
    packed.push(column.index[k], column.value[k] * factor * problem.unit[lp.basic[column.index[k]]]);
  }
  return packed.count;
}
