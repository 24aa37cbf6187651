import { makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import { ArrowSyncRegular } from '@fluentui/react-icons/svg/arrow-sync';
import { ArrowTrendingRegular } from '@fluentui/react-icons/svg/arrow-trending';
import { BeakerRegular } from '@fluentui/react-icons/svg/beaker';
import { BranchForkRegular } from '@fluentui/react-icons/svg/branch-fork';
import { BuildingFactoryRegular } from '@fluentui/react-icons/svg/building-factory';
import { CalendarLtrRegular } from '@fluentui/react-icons/svg/calendar-ltr';
import { DataPieRegular } from '@fluentui/react-icons/svg/data-pie';
import { DatabaseRegular } from '@fluentui/react-icons/svg/database';
import { PaintBucketRegular } from '@fluentui/react-icons/svg/paint-bucket';
import { ScalesRegular } from '@fluentui/react-icons/svg/scales';
import { StackRegular } from '@fluentui/react-icons/svg/stack';
import type { ReactElement } from 'react';
import { STARTERS } from '../../../workbook/starters/catalogue';
import { Note } from '../parts/note';
import { useBusy, useSession } from '../session-context';

const useStyles = makeStyles({
  list: {
    display: 'grid',
    gridTemplateColumns: 'repeat(auto-fill, minmax(min(100%, 270px), 1fr))',
    gap: '8px',
    margin: 0,
    padding: 0,
    listStyleType: 'none',
  },
  starter: {
    ...typographyStyles.body1Strong,
    display: 'flex',
    alignItems: 'flex-start',
    gap: '12px',
    width: '100%',
    height: '100%',
    padding: 'clamp(8px, 1.2vw, 14px)',
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: 'transparent',
    color: 'inherit',
    textAlign: 'start',
    cursor: 'pointer',
    ':hover': { border: `1px solid ${tokens.colorBrandStroke1}`, backgroundColor: tokens.colorSubtleBackgroundHover },
  },
  icon: {
    flexShrink: 0,
    padding: '8px',
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorBrandBackground2,
    color: tokens.colorBrandForeground2,
    fontSize: '20px',
  },
});

const ICONS = new Map([
  ['multi-period', CalendarLtrRegular],
  ['multi-plant', BuildingFactoryRegular],
  ['lot-sizing', StackRegular],
  ['paint-line', PaintBucketRegular],
  ['blending', BeakerRegular],
  ['investment', ArrowTrendingRegular],
  ['from-erp', DatabaseRegular],
  ['weekly', ArrowSyncRegular],
  ['scenarios', BranchForkRegular],
  ['hedge', ScalesRegular],
]);

export function Starters(): ReactElement {
  const styles = useStyles();
  const session = useSession();
  const busy = useBusy();
  return (
    <ul className={styles.list}>
      {STARTERS.map(({ name, title, description }) => {
        const Icon = ICONS.get(name) ?? DataPieRegular;
        return (
          <li key={name}>
            <button
              type="button"
              className={styles.starter}
              aria-disabled={busy}
              onClick={() => busy || void session.start(name)}
            >
              <Icon className={styles.icon} />
              <span>
                {title} <Note>{description}</Note>
              </span>
            </button>
          </li>
        );
      })}
    </ul>
  );
}
