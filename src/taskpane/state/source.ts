import type { Remote } from 'comlink';
import type { Cell } from '../../planning/model';
import type { Edits } from '../../workbook/edits';
import type { Proposal } from '../../workbook/matching/match';
import type { PlanningWorker } from '../worker/planning-worker';
import type { Overview } from '../worker/overview';
import type { TextFiles } from '../worker/text-import';

/** Where the workbook is: open in Excel, or a file held by the worker. */
export interface WorkbookSource {
  /** Brings the worker up to date with the workbook. A read in the background leaves the planner's Undo alone. */
  read(when?: 'in the background'): Promise<Overview>;
  /** Notes that the cells last read are those of the run that has just ended. */
  markRun(): void;
  write(edits: Edits): Promise<void>;
  /** Gives the warnings about the files. */
  importText(textFiles: TextFiles): Promise<readonly string[]>;
  /** Reads every sheet, and says what each might mean. */
  propose(): Promise<Proposal[]>;
  writeResults(onProgress: (share: number) => void): Promise<void>;
  show(cell: Cell): Promise<void>;
  /** Whether the cause of a `PassingError` seems to be over. */
  isReadyAfter?(error: unknown): Promise<boolean>;
}

export function fileSource(worker: Remote<PlanningWorker>, show: (cell: Cell) => void): WorkbookSource {
  return {
    read: () => worker.readFile(),
    markRun: () => undefined,
    write: (edits) => worker.writeFile(edits),
    importText: (textFiles) => worker.importText(textFiles),
    propose: () => worker.propose(),
    writeResults: () => worker.writeFile(),
    show: (cell) => Promise.resolve(show(cell)),
  };
}
