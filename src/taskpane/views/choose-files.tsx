import { Button } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { TEXT_EXTENSIONS } from '../../workbook/text/text-file';
import type { Session } from '../state/session';
import { useBusy, useSession } from './session-context';

export function chooseFiles(
  session: Session,
  extensions: readonly string[] = ['.xlsx', '.xlsm', ...TEXT_EXTENSIONS],
): void {
  const input = document.createElement('input');
  input.type = 'file';
  input.accept = extensions.join();
  input.multiple = true;
  input.addEventListener('change', () => void session.open([...(input.files ?? [])]));
  input.click();
}

export function AddTextFiles(): ReactElement {
  const session = useSession();
  return (
    <Button disabledFocusable={useBusy()} onClick={() => chooseFiles(session, TEXT_EXTENSIONS)}>
      Add CSV files
    </Button>
  );
}
