import {
  Button,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
  DialogTrigger,
  Link,
  makeStyles,
  ProgressBar,
  tokens,
  typographyStyles,
} from '@fluentui/react-components';
import { type ReactElement, useRef, useState } from 'react';
import type { SelfCheck } from '../../excel/self-check/self-check';
import { formatCount } from '../numbers';
import { reasonOf } from '../state/reason-of';
import { Banner } from './parts/banner';
import { useBusy, usePane, useSession } from './session-context';

const useStyles = makeStyles({
  footer: { display: 'flex', justifyContent: 'center', gap: '24px', padding: '4px 0 16px' },
  link: typographyStyles.caption1,
  surface: { maxWidth: 'min(640px, 100% - 16px)', padding: '16px' },
  content: { display: 'grid', gap: '12px', gridTemplateColumns: 'minmax(0, 1fr)', '& p': { margin: 0 } },
  report: {
    ...typographyStyles.caption1,
    height: '45vh',
    padding: '8px',
    resize: 'none',
    color: tokens.colorNeutralForeground1,
    backgroundColor: tokens.colorNeutralBackground3,
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusMedium,
  },
});

export function Footer(): ReactElement {
  const styles = useStyles();
  const isExcel = usePane((state) => state.host === 'excel');
  return (
    <footer className={styles.footer}>
      <Link className={styles.link} href="help.html" target="_blank">
        Help
      </Link>
      {isExcel && <SelfCheckDialog />}
    </footer>
  );
}

function SelfCheckDialog(): ReactElement {
  const styles = useStyles();
  const session = useSession();
  const busy = useBusy();
  const [share, setShare] = useState<number | null>(null);
  const [outcome, setOutcome] = useState<{ check?: SelfCheck; refusal?: string }>({});
  const start = async (): Promise<void> => {
    setOutcome({});
    setShare(0);
    setOutcome(
      await session.selfCheck(setShare).then(
        (check) => ({ check }),
        (error: unknown) => ({ refusal: reasonOf(error) }),
      ),
    );
    setShare(null);
  };
  return (
    <Dialog>
      <DialogTrigger disableButtonEnhancement>
        <Link as="button" className={styles.link}>
          Self-check
        </Link>
      </DialogTrigger>
      <DialogSurface className={styles.surface}>
        <DialogBody>
          <DialogTitle>Self-check</DialogTitle>
          <DialogContent className={styles.content}>
            {outcome.check ? <Report check={outcome.check} /> : <Introduction />}
            {share !== null && <ProgressBar aria-label="Checking" thickness="large" value={share || undefined} />}
            {outcome.refusal && <Banner intent="error">{outcome.refusal}</Banner>}
          </DialogContent>
          <DialogActions>
            <Button
              appearance={outcome.check ? 'secondary' : 'primary'}
              disabledFocusable={busy}
              onClick={() => void start()}
            >
              {outcome.check ? 'Check again' : 'Start'}
            </Button>
            <DialogTrigger disableButtonEnhancement>
              <Button>Close</Button>
            </DialogTrigger>
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
}

function Introduction(): ReactElement {
  return (
    <>
      <p>This tries what Etaplan relies on in your Excel, and gives a report to send with a fault.</p>
      <p>
        It adds sheets called Etaplan check, writes made-up figures to them, and deletes them. It does not read or
        change your cells, and sends nothing anywhere.
      </p>
      <p>Deleting a sheet clears Undo. Leave Excel alone until it has finished.</p>
    </>
  );
}

function Report({ check: { findings, report } }: { check: SelfCheck }): ReactElement {
  const styles = useStyles();
  const box = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState<boolean | null>(null);
  const failed = findings.filter(({ outcome }) => outcome === 'FAIL').length;
  const copy = (): void => {
    box.current?.select();
    // Excel on the web denies a pane the newer clipboard API.
    setCopied(document.execCommand('copy'));
  };
  return (
    <>
      <Banner intent={failed > 0 ? 'error' : 'success'}>
        {failed > 0
          ? `${formatCount(failed, 'check')} failed. Please report this.`
          : 'Excel behaves as Etaplan expects.'}
      </Banner>
      <textarea ref={box} className={styles.report} aria-label="Report" readOnly value={report} />
      <Button onClick={copy}>
        {copied === null ? 'Copy the report' : copied ? 'Copied' : 'Selected: now copy it'}
      </Button>
    </>
  );
}
