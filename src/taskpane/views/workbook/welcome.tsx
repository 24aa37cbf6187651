import { Button, makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import { DocumentArrowUpRegular } from '@fluentui/react-icons/svg/document-arrow-up';
import type { ReactElement } from 'react';
import type { Overview } from '../../worker/overview';
import { ExportOffers } from '../exports/offers';
import { AddTextFiles, chooseFiles } from '../choose-files';
import { Card, Cards, Controls } from '../parts/card';
import { MessageList } from '../parts/message-list';
import { Note } from '../parts/note';
import { useBusy, usePane, useSession } from '../session-context';
import { WIDE } from '../theme';
import { AddTable } from './add-forms';
import { Starters } from './starters';

const useStyles = makeStyles({
  hero: {
    flexBasis: '100%',
    display: 'grid',
    gap: '16px',
    alignItems: 'center',
    padding: '8px 4px',
    [WIDE]: { gridTemplateColumns: '1fr 1fr', gap: '48px', padding: '32px 0 24px 20px' },
  },
  title: {
    ...typographyStyles.subtitle1,
    margin: '0 0 6px',
    textWrap: 'balance',
    [WIDE]: { ...typographyStyles.title1, marginBottom: '12px' },
  },
  pitch: { margin: 0, color: tokens.colorNeutralForeground2, [WIDE]: typographyStyles.body2 },
  drop: {
    display: 'grid',
    justifyItems: 'center',
    gap: '8px',
    padding: 'clamp(16px, 3vw, 32px) 16px',
    border: `1.5px dashed ${tokens.colorBrandStroke1}`,
    borderRadius: tokens.borderRadiusXLarge,
    backgroundColor: tokens.colorNeutralBackground1,
    textAlign: 'center',
  },
  icon: { fontSize: '36px', color: tokens.colorBrandForeground1 },
});

/** What a workbook with nothing to plan shows, and the web page before it has one. */
export function Welcome({ overview }: { overview: Overview | null }): ReactElement {
  const styles = useStyles();
  const isWeb = usePane((state) => state.host === 'web');
  const fileName = usePane((state) => state.fileName);
  const busy = useBusy();
  // With no table at all, only a message about one of the planner's own cells says anything new.
  const hints = overview?.messages.filter(({ cell }) => cell !== null) ?? [];
  return (
    <Cards>
      {overview && <ExportOffers overview={overview} />}
      <div className={styles.hero}>
        <div>
          <h2 className={styles.title}>Find your most profitable production plan</h2>
          <p className={styles.pitch}>
            List what you make, what it takes and what you can sell. Etaplan works out the best plan, and shows what
            holds it back.
          </p>
        </div>
        {isWeb && <DropZone />}
      </div>
      {!overview?.unmatchedSheets.length && (hints.length > 0 || (fileName && !busy)) && (
        <Card wide title={`No planning tables in ${fileName ?? 'this workbook'}`}>
          <p>Etaplan reads sheets and Excel tables with names such as Materials, Resources and Activities.</p>
          {hints.length > 0 && <MessageList messages={hints} />}
        </Card>
      )}
      <Card
        wide
        title="Start from an example"
        lead={
          isWeb
            ? 'Plan it here, then download it and make it your own.'
            : 'It is added as new sheets. Plan it, then type in your own figures.'
        }
      >
        <Starters />
      </Card>
      {overview && !isWeb && (
        <Card wide title="Or build your own" lead="The smallest workbook has Materials, Resources and Activities.">
          <Controls>
            <AddTable overview={overview} />
            <AddTextFiles />
          </Controls>
        </Card>
      )}
    </Cards>
  );
}

function DropZone(): ReactElement {
  const styles = useStyles();
  const session = useSession();
  return (
    <div className={styles.drop}>
      <DocumentArrowUpRegular className={styles.icon} />
      <span>Drop an .xlsx workbook here, or your ERP system’s .csv files</span>
      <Button appearance="primary" disabledFocusable={useBusy()} onClick={() => chooseFiles(session)}>
        Choose a file
      </Button>
      <Note>It is planned in this browser, and never leaves your computer.</Note>
    </div>
  );
}
