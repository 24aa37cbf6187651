import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
  makeStyles,
} from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { formatCount } from '../../numbers';
import { Note } from '../parts/note';
import { ShortList } from '../parts/short-list';
import { usePane, useSession } from '../session-context';

const useStyles = makeStyles({
  surface: { maxWidth: 'min(480px, 100% - 16px)', padding: '16px' },
  content: { display: 'grid', gap: '12px', overflowWrap: 'anywhere', '& p': { margin: 0 } },
  file: { padding: '4px 0' },
  actions: { flexWrap: 'wrap', gridColumn: '1 / -1' },
});

/** Asks before files of text join the open workbook, since they may replace last week's sheets. */
export function ImportDialog(): ReactElement | null {
  const styles = useStyles();
  const session = useSession();
  const waiting = usePane((state) => state.textFiles);
  const isWeb = usePane((state) => state.host === 'web');
  if (!waiting) return null;
  const replaced = waiting.destinations.filter(({ replaces }) => replaces).length;
  const dismiss = (): void => session.store.set({ textFiles: null });
  return (
    <Dialog open onOpenChange={dismiss}>
      <DialogSurface className={styles.surface}>
        <DialogBody>
          <DialogTitle>
            {replaced > 0 ? `Replace ${formatCount(replaced, 'sheet')}?` : 'Add to this workbook?'}
          </DialogTitle>
          <DialogContent className={styles.content}>
            <ShortList items={waiting.destinations} first={waiting.destinations.length}>
              {({ file, sheet, replaces }) => (
                <div className={styles.file}>
                  {file}{' '}
                  <Note>
                    {replaces ? <strong>Replaces the sheet {sheet}</strong> : `Becomes the new sheet ${sheet}`}
                  </Note>
                </div>
              )}
            </ShortList>
            {replaced > 0 && (
              <p>
                All on a replaced sheet is lost for good, with any columns, formulas and Excel tables that you added
                there.
              </p>
            )}
          </DialogContent>
          <DialogActions className={styles.actions}>
            <Button onClick={dismiss}>Cancel</Button>
            {isWeb && (
              <Button onClick={() => void session.importText({ ...waiting, asNewFile: true })}>
                Start a new workbook
              </Button>
            )}
            <Button appearance="primary" onClick={() => void session.importText(waiting)}>
              {replaced > 0 ? 'Replace' : 'Add'}
            </Button>
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
}
