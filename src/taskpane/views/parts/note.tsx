import { makeStyles, tokens, typographyStyles } from '@fluentui/react-components';
import type { HTMLAttributes, ReactElement, ReactNode } from 'react';

const useStyles = makeStyles({
  note: { ...typographyStyles.caption1, display: 'block', color: tokens.colorNeutralForeground3 },
  unseen: {
    position: 'absolute',
    width: '1px',
    height: '1px',
    overflow: 'hidden',
    clipPath: 'inset(50%)',
    whiteSpace: 'nowrap',
  },
});

/** A line of quiet text. */
export function Note({ children }: { children: ReactNode }): ReactElement {
  return <span className={useStyles().note}>{children}</span>;
}

/** Text for screen readers alone. */
export function VisuallyHidden(props: HTMLAttributes<HTMLSpanElement>): ReactElement {
  return <span className={useStyles().unseen} {...props} />;
}
