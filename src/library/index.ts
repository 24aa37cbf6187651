export { RequestError, type Outcome, type Progress } from '../optimise/outcome';
export type { CommittedDecision, HedgeOutcome, HedgeResult } from '../planning/hedge/result';
export type { Message } from '../planning/model';
export type { ScenarioResult } from '../planning/plan';
export type { PlainTables } from '../workbook/plain-tables';
export { WorkbookError } from '../workbook/workbook';
export type { Constraint, LinearProgram, Terms, Variable } from './linear-program';
export {
  optimiseTables,
  optimiseTextFiles,
  optimiseWorkbook,
  type OptimiseOptions,
  type WorkbookOutcome,
} from './optimise';
export { solve, type Solution, type SolveOptions } from './solve';
export { keepPlan, type KeepOptions } from './keep-plan';
