import { Button } from '@fluentui/react-components';
import type { ReactElement, ReactNode } from 'react';
import type { Addition } from '../../worker/additions';
import { useBusy, useSession } from '../session-context';

/** Puts something into the workbook with one click. */
export function AddButton({ addition, children }: { addition: Addition; children: ReactNode }): ReactElement {
  const session = useSession();
  return (
    <Button appearance="primary" disabledFocusable={useBusy()} onClick={() => void session.accept(addition)}>
      {children}
    </Button>
  );
}
