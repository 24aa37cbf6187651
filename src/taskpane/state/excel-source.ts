import type { Remote } from 'comlink';
import { ExcelWorkbook } from '../../excel/excel-workbook';
import type { Sheets } from '../../workbook/cells';
import { readInputs } from '../../workbook/read-inputs';
import type { PlanningWorker } from '../worker/planning-worker';
import { type Chunk, joinEdits } from '../worker/edit-chunks';
import type { Source } from './source';

/** The workbook that the pane is open in. `onEdited` hears of the planner's edits. */
export function excelSource(worker: Remote<PlanningWorker>, onEdited: () => void): Source {
  const workbook = new ExcelWorkbook();
  let lastRead: Sheets | undefined;
  let madeFrom: Sheets | undefined;
  let watching = false;
  void worker.leaveCoreFree();

  return {
    async read(when) {
      // Not at the start alone: Excel refuses this too while a cell is being edited.
      if (!watching) await workbook.onChanged(onEdited);
      watching = true;
      const reader = when === 'in the background' ? { read: workbook.readQuietly.bind(workbook) } : workbook;
      lastRead = await readInputs(reader);
      return worker.take(lastRead);
    },
    markRun() {
      madeFrom = lastRead;
    },
    write: (edits) => workbook.write(edits, { madeFrom: lastRead }),
    async importText(textFiles) {
      const { edits, warnings } = await worker.prepareImport(textFiles);
      await workbook.write(edits);
      return warnings;
    },
    propose: async () => worker.propose(await workbook.read()),
    async writeResults(onProgress) {
      const { outline, chunkCount } = await worker.resultOutline();
      const chunks: Chunk[] = [];
      while (chunks.length < chunkCount) chunks.push(await worker.resultChunk(chunks.length));
      await workbook.write(joinEdits(outline, chunks), { onProgress, madeFrom });
    },
    show: (cell) => workbook.select(cell),
    isReadyAfter: (error) => workbook.isReadyAfter(error),
  };
}
