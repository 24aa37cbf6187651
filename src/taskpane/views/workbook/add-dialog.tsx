import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
  DialogTrigger,
  makeStyles,
} from '@fluentui/react-components';

import { type FormEvent, type ReactElement, type ReactNode, useState } from 'react';
import type { Addition } from '../../worker/additions';
import { reasonOf } from '../../state/reason-of';
import { Banner } from '../parts/banner';
import { useBusy, useSession } from '../session-context';

const useStyles = makeStyles({
  surface: { maxWidth: 'min(420px, 100% - 16px)', padding: '16px' },
  content: { display: 'grid', gap: '12px', gridTemplateColumns: 'minmax(0, 1fr)', paddingBottom: '8px' },
});

interface AddDialogProps {
  readonly title: string;
  /** What the fields now describe. Null where there is nothing to add. */
  readonly addition: Addition | null;
  /** The word on the button that does it. */
  readonly action?: string;
  readonly onAdded?: () => void;
  readonly children: ReactNode;
}

/** A button that opens a small form. The form stays open, with the reason, if the workbook refuses. */
export function AddDialog({ title, addition, action = 'Add', onAdded, children }: AddDialogProps): ReactElement {
  const styles = useStyles();
  const session = useSession();
  const busy = useBusy();
  const [isOpen, setOpen] = useState(false);
  const [refusal, setRefusal] = useState<string | null>(null);
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (!addition || busy) return;
    const finish = (): void => {
      setOpen(false);
      onAdded?.();
    };
    session.add(addition).then(finish, (error: unknown) => setRefusal(reasonOf(error)));
  };
  const toggle = (open: boolean): void => {
    setOpen(open);
    setRefusal(null);
  };
  return (
    <Dialog open={isOpen} onOpenChange={(_, { open }) => toggle(open)}>
      <DialogTrigger disableButtonEnhancement>
        <Button disabledFocusable={busy || !addition}>{title}</Button>
      </DialogTrigger>
      <DialogSurface className={styles.surface}>
        <form onSubmit={submit}>
          <DialogBody>
            <DialogTitle>{title}</DialogTitle>
            <DialogContent className={styles.content}>
              {children}
              {refusal && <Banner intent="error">{refusal}</Banner>}
            </DialogContent>
            <DialogActions>
              <Button type="submit" appearance="primary" disabledFocusable={busy}>
                {action}
              </Button>
              <Button onClick={() => toggle(false)}>Cancel</Button>
            </DialogActions>
          </DialogBody>
        </form>
      </DialogSurface>
    </Dialog>
  );
}
