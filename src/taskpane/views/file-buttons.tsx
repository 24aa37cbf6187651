import { Button, makeStyles, Menu, MenuItem, MenuList, MenuPopover, MenuTrigger } from '@fluentui/react-components';
import { ArrowDownloadRegular } from '@fluentui/react-icons/svg/arrow-download';
import { FolderOpenRegular } from '@fluentui/react-icons/svg/folder-open';
import type { ReactElement } from 'react';
import type { Session } from '../state/session';
import { chooseFiles } from './choose-files';
import { useBusy, usePane, useSession } from './session-context';

/** Milliseconds for which the browser may go on reading a download. */
const DOWNLOAD_LIFE = 60_000;

const useStyles = makeStyles({
  button: { flexShrink: 0, '@media (max-width: 559px)': { minWidth: 0, padding: '5px 0 5px 5px' } },
  words: { '@media (max-width: 559px)': { display: 'none' } },
});

/** `Budget.xlsm` becomes `Budget.plan.xlsm`, as it does with the command. */
function nameWithResults(fileName: string): string {
  const [, stem, extension = '.xlsx'] = /^(.*?)(?:\.plan)?(\.xl[st][xm])?$/is.exec(fileName) ?? [];
  return `${stem}.plan${extension}`;
}

async function download(session: Session): Promise<void> {
  const blob = await session.pack();
  const { fileName, results } = session.store.get();
  if (!blob || !fileName) return;
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = results ? nameWithResults(fileName) : fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_LIFE);
}

/** The web page's ways in and out. */
export default function FileButtons(): ReactElement {
  const styles = useStyles();
  const session = useSession();
  const busy = useBusy();
  const isUnwritten = usePane((state) => state.unwritten !== null);
  return (
    <>
      <Menu>
        <MenuTrigger disableButtonEnhancement>
          <Button className={styles.button} aria-label="Open" icon={<FolderOpenRegular />} disabledFocusable={busy}>
            <span className={styles.words}>Open</span>
          </Button>
        </MenuTrigger>
        <MenuPopover>
          <MenuList>
            <MenuItem onClick={() => chooseFiles(session)}>A workbook of yours, or files of text</MenuItem>
            <MenuItem onClick={() => session.close()}>An example</MenuItem>
          </MenuList>
        </MenuPopover>
      </Menu>
      <Button
        className={styles.button}
        aria-label="Download"
        icon={<ArrowDownloadRegular />}
        disabledFocusable={busy || isUnwritten}
        onClick={() => void download(session)}
      >
        <span className={styles.words}>Download</span>
      </Button>
    </>
  );
}
