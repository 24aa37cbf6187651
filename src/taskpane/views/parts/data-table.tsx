import { makeStyles, mergeClasses, tokens, typographyStyles } from '@fluentui/react-components';
import type { ComponentProps, ReactElement, ReactNode } from 'react';

/** Characters from which a cell is a sentence, and wraps. */
const SENTENCE = 40;

const useStyles = makeStyles({
  scroller: { position: 'relative', overflowX: 'auto' },
  table: {
    ...typographyStyles.caption1,
    width: '100%',
    borderSpacing: 0,
    fontVariantNumeric: 'tabular-nums',
    overflowWrap: 'normal',
  },
  cell: {
    padding: '6px 8px',
    borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
    fontWeight: 'inherit',
    textAlign: 'start',
    verticalAlign: 'top',

    whiteSpace: 'nowrap',
  },
  header: {
    borderBottom: `1px solid ${tokens.colorNeutralStroke1}`,
    fontWeight: tokens.fontWeightSemibold,
    verticalAlign: 'bottom',
    ':first-child': { whiteSpace: 'normal' },
  },
  first: { position: 'sticky', left: 0, paddingLeft: 0, backgroundColor: tokens.colorNeutralBackground1 },
  name: { maxWidth: '40vw', overflow: 'hidden', textOverflow: 'ellipsis' },
  number: { textAlign: 'end' },
  sentence: { minWidth: '240px', whiteSpace: 'normal' },
  ruled: { borderRight: `1px solid ${tokens.colorNeutralStroke3}` },
  strong: { fontWeight: tokens.fontWeightSemibold },
});

export interface TableCell {
  readonly text: ReactNode;
  readonly isNumber: boolean;
  readonly props?: ComponentProps<'td'>;
}

export const words = (text: ReactNode): TableCell => ({ text, isNumber: false });
export const numberCell = (text: string): TableCell => ({ text, isNumber: true });

interface DataTableProps {
  readonly label: string;
  readonly headers: readonly TableCell[];
  /** The first cell of each names it, and stays in view. */
  readonly rows: readonly (readonly TableCell[])[];
  readonly strongRows?: readonly number[];
  /** Lines between the columns, as on a sheet. */
  readonly ruled?: boolean;
}

/** A table that scrolls sideways by itself, by keyboard too. */
export function DataTable({ label, headers, rows, strongRows, ruled }: DataTableProps): ReactElement {
  const styles = useStyles();
  const classOf = ({ text, isNumber, props }: TableCell, column: number): string =>
    mergeClasses(
      styles.cell,
      column === 0 && mergeClasses(styles.first, styles.name),
      isNumber && styles.number,
      column > 0 && typeof text === 'string' && text.length > SENTENCE && styles.sentence,
      ruled && styles.ruled,
      props?.className,
    );
  return (
    <div className={styles.scroller} role="group" aria-label={label} tabIndex={0}>
      <table className={styles.table}>
        <thead>
          <tr>
            {headers.map((cell, column) => (
              <th key={column} scope="col" className={mergeClasses(classOf(cell, column), styles.header)}>
                {cell.text}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ...cells], row) => (
            <tr key={row} className={strongRows?.includes(row) ? styles.strong : undefined}>
              <th
                scope="row"
                className={classOf(name, 0)}
                title={typeof name.text === 'string' ? name.text : undefined}
              >
                {name.text}
              </th>
              {cells.map((cell, column) => (
                <td key={column} {...cell.props} className={classOf(cell, column + 1)}>
                  {cell.text}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
