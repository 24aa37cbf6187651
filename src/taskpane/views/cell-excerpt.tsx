import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
  makeStyles,
  tokens,
} from '@fluentui/react-components';
import type { ReactElement } from 'react';
import type { Cell } from '../../planning/model';
import { Answered } from './parts/answered';
import { DataTable } from './parts/data-table';
import { Note } from './parts/note';
import { useWorker, usePane, useSession } from './session-context';

const useStyles = makeStyles({
  surface: { maxWidth: 'min(860px, 100vw)' },
  content: { display: 'grid', gap: '12px', gridTemplateColumns: 'minmax(0, 1fr)' },
  marked: {
    outline: `2px solid ${tokens.colorBrandStroke1}`,
    outlineOffset: '-2px',
    backgroundColor: tokens.colorBrandBackground2,
  },
});

/** The web page has no grid to select a cell in, so it shows the cell among its neighbours. */
export function CellExcerpt(): ReactElement | null {
  const styles = useStyles();
  const { store } = useSession();
  const cell = usePane((state) => state.shownCell);
  const close = (): void => store.set({ shownCell: null });
  if (!cell) return null;
  return (
    <Dialog open onOpenChange={close}>
      <DialogSurface className={styles.surface}>
        <DialogBody>
          <DialogTitle>{cell}</DialogTitle>
          <DialogContent className={styles.content}>
            <Cells cell={cell} />
            <Note>
              To change a cell, edit the workbook in your spreadsheet program, save it and drop it here again.
            </Note>
          </DialogContent>
          <DialogActions>
            <Button onClick={close}>Close</Button>
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
}

function reveal(cell: HTMLElement | null): void {
  cell?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
}

function Cells({ cell }: { cell: Cell }): ReactElement {
  const styles = useStyles();
  const answer = useWorker((worker) => worker.excerpt(cell), cell);
  return (
    <Answered answer={answer}>
      {(excerpt) =>
        excerpt ? (
          <>
            <DataTable
              label={`Cells around ${cell}`}
              ruled
              headers={['Row', ...excerpt.letters].map((text) => ({ text, isNumber: false }))}
              rows={excerpt.rows.map(({ number, cells }) => [
                { text: String(number), isNumber: false },
                ...cells.map((shown, column) =>
                  number === excerpt.marked.number && excerpt.letters[column] === excerpt.marked.letter
                    ? { ...shown, props: { className: styles.marked, 'aria-current': true, ref: reveal } }
                    : shown,
                ),
              ])}
            />
            {excerpt.rowsInSheet > excerpt.rows.length && (
              <Note>
                {excerpt.rows.length} of the sheet’s {excerpt.rowsInSheet} rows.
              </Note>
            )}
          </>
        ) : (
          <Note>That sheet is not in the workbook.</Note>
        )
      }
    </Answered>
  );
}
