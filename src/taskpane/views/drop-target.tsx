import { makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import { type ReactElement, useEffect, useState } from 'react';
import { useSession } from './session-context';

const useStyles = makeStyles({
  veil: {
    ...typographyStyles.title3,
    position: 'fixed',
    inset: '12px',
    zIndex: 10,
    display: 'grid',
    placeItems: 'center',
    border: `2px dashed ${tokens.colorBrandStroke1}`,
    borderRadius: tokens.borderRadiusXLarge,
    backgroundColor: tokens.colorBrandBackground2,
    opacity: 0.95,
    pointerEvents: 'none',
  },
});

/** The whole web page takes a dropped file, so that a near miss does not make the browser leave it. */
export function DropTarget(): ReactElement | null {
  const styles = useStyles();
  const session = useSession();
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const listening = new AbortController();
    const on = (name: 'dragenter' | 'dragover' | 'dragleave' | 'drop', act?: (files: FileList) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        act?.(event.dataTransfer.files);
      };
      window.addEventListener(name, listener, { signal: listening.signal });
    };
    on('dragenter', () => setDepth((entered) => entered + 1));
    on('dragleave', () => setDepth((entered) => Math.max(0, entered - 1)));
    on('dragover');
    on('drop', (files) => {
      setDepth(0);
      void session.open([...files]);
    });
    return () => listening.abort();
  }, [session]);
  return depth > 0 ? <div className={styles.veil}>Drop a workbook, or files of text</div> : null;
}
