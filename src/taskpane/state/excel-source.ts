import type { Remote } from 'comlink';
import { ExcelWorkbook } from '../../excel/excel-workbook';
import type { WriteOptions } from '../../excel/write/write-edits';
import type { Sheets } from '../../workbook/cells';
import type { Edits } from '../../workbook/edits';
import { readInputs } from '../../workbook/read-inputs';
import type { PlanningWorker } from '../worker/planning-worker';
import { type Chunk, joinEdits } from '../worker/edit-chunks';
import { SheetCache } from './sheet-cache';
import type { WorkbookSource } from './source';

/** The workbook that the pane is open in. `onEdited` hears of the planner's edits. */
export function excelSource(worker: Remote<PlanningWorker>, onEdited: () => void): WorkbookSource {
  const workbook = new ExcelWorkbook();
  let lastRead: Sheets | undefined;
  let madeFrom: Sheets | undefined;
  let watching = false;
  void worker.leaveCoreFree();

  const cache = new SheetCache();
  const hear = (sheet: string | null): void => {
    cache.forget(sheet);
    onEdited();
  };
  // Excel's events leave out our own changes.
  const write = (edits: Edits, options?: WriteOptions): Promise<void> => {
    for (const { sheet } of [...edits.cells, ...edits.newColumns]) cache.forget(sheet);
    for (const { name } of edits.newSheets) cache.forget(name);
    return workbook.write(edits, options);
  };

  return {
    async read(when) {
      // Not at the start alone: Excel refuses this too while a cell is being edited.
      if (!watching) await workbook.onChanged(hear);
      watching = true;
      const reader = when === 'in the background' ? { read: workbook.readQuietly.bind(workbook) } : workbook;
      if (reader === workbook) cache.forget(null);
      lastRead = await readInputs(cache.around(reader));
      return worker.take(lastRead);
    },
    markRun() {
      madeFrom = lastRead;
    },
    write: (edits) => write(edits, { madeFrom: lastRead }),
    async importText(textFiles) {
      const { edits, warnings } = await worker.prepareImport(textFiles);
      await write(edits);
      return warnings;
    },
    propose: async () => worker.propose(await workbook.read()),
    async writeResults(onProgress) {
      const { outline, chunkCount } = await worker.resultOutline();
      const chunks: Chunk[] = [];
      while (chunks.length < chunkCount) chunks.push(await worker.resultChunk(chunks.length));
      await write(joinEdits(outline, chunks), { onProgress, madeFrom });
    },
    show: (cell) => workbook.select(cell),
    isReadyAfter: (error) => workbook.isReadyAfter(error),
  };
}
