import { Checkbox, makeStyles, mergeClasses, Select, tokens, typographyStyles } from '@fluentui/react-components';
import type { ReactElement } from 'react';
import { withoutUnit } from '../../../workbook/finding/header-names';
import type { ColumnMatch, Proposal } from '../../../workbook/matching/match';
import { lackingIn, meaningsIn, TARGETS, type TargetTable } from '../../../workbook/matching/targets';
import { series } from '../../../workbook/values/names';
import { formatCount } from '../../numbers';
import { Card, Controls } from '../parts/card';
import { DropDown } from '../parts/drop-down';
import { Note } from '../parts/note';

const NOT_READ = 'Not read';

const useStyles = makeStyles({
  scroller: {
    position: 'relative',
    overflowX: 'auto',
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
  },
  table: { ...typographyStyles.caption1, borderSpacing: 0, overflowWrap: 'normal' },
  cell: {
    maxWidth: '200px',
    padding: '4px 8px',
    borderRight: `1px solid ${tokens.colorNeutralStroke3}`,
    overflow: 'hidden',
    textAlign: 'start',
    textOverflow: 'ellipsis',
    verticalAlign: 'top',
    whiteSpace: 'nowrap',
    color: tokens.colorNeutralForeground3,
  },
  read: { backgroundColor: tokens.colorBrandBackground2, color: tokens.colorNeutralForeground1 },
  header: { paddingTop: '8px', fontWeight: tokens.fontWeightSemibold, color: tokens.colorNeutralForeground1 },
  meaning: { borderBottom: `1px solid ${tokens.colorNeutralStroke1}`, whiteSpace: 'normal' },
  select: { minWidth: '112px', width: '100%', marginBottom: '2px' },
  lacking: { color: tokens.colorStatusDangerForeground1 },
  values: { display: 'flex', flexWrap: 'wrap', margin: '0 0 0 -8px', padding: 0, border: 'none', minWidth: 0 },
});

interface SheetProps {
  readonly proposal: Proposal;
  readonly onChange: (changed: Proposal) => void;
}

/** A sheet's first rows, with the meaning of each column above it. */
export function SheetPreview({ proposal, onChange }: SheetProps): ReactElement {
  const styles = useStyles();
  const { sheet, table, columns, byTable } = proposal;
  const target = TARGETS().find(({ name }) => name === table) ?? null;
  const choose = (chosen: TargetTable | null): void => {
    const unread = columns.map(({ header }) => ({ header, means: null, keep: [] }));
    onChange({ ...proposal, table: chosen?.name ?? null, columns: chosen ? byTable[chosen.name] : unread });
  };
  const read = columns.flatMap(({ header, means }) => (means === null ? [] : { header, means }));
  const missing = lackingIn(proposal);
  return (
    <Card wide title={sheet} aside={<Note>{formatCount(proposal.lines, 'line')}</Note>}>
      <Controls>
        <DropDown
          label="Read as"
          options={[null, ...TARGETS()]}
          value={target}
          onChange={choose}
          nameOf={(each) => each?.name ?? NOT_READ}
          hint={target?.table.help}
        />
      </Controls>
      <Rows proposal={proposal} target={target} onChange={onChange} />
      {read.length > 0 && (
        <Note>
          Read: {read.map(({ header, means }) => (header === means ? header : `${header} as ${means}`)).join(', ')}.
        </Note>
      )}
      <p role="status" className={styles.lacking} hidden={missing.length === 0}>
        {missing.length > 0 && `No column means ${series(missing, 'or')} yet.`}
      </p>
      {target && <KeptLines proposal={proposal} onChange={onChange} />}
    </Card>
  );
}

/** A meaning that one column takes, another loses. */
function withMeaning(columns: readonly ColumnMatch[], index: number, means: string | null): ColumnMatch[] {
  return columns.map((column, at) => {
    const isRival = means !== null && column.means !== null && withoutUnit(column.means) === withoutUnit(means);
    return at === index || isRival
      ? { header: column.header, keep: column.keep, means: at === index ? means : null }
      : column;
  });
}

function Rows({ proposal, target, onChange }: SheetProps & { readonly target: TargetTable | null }): ReactElement {
  const styles = useStyles();
  const { sheet, columns, preview } = proposal;
  const isPeriod = (index: number): boolean => preview[index].isPeriod && target?.isOneField === true;
  const look = (index: number, ...more: string[]): string =>
    mergeClasses(
      styles.cell,
      (columns[index].means !== null || columns[index].keep.length > 0 || isPeriod(index)) && styles.read,
      ...more,
    );
  const meaning = (
    { header, means, reason }: ColumnMatch,
    index: number,
    meanings: readonly string[],
  ): ReactElement => (
    <>
      <Select
        size="small"
        select={{ className: styles.select }}
        aria-label={`${header} means`}
        value={means ?? ''}
        onChange={(_, { value }) => onChange({ ...proposal, columns: withMeaning(columns, index, value || null) })}
      >
        <option value="">{NOT_READ}</option>
        {[...new Set([...meanings, ...(means === null ? [] : [means])])].map((each) => (
          <option key={each}>{each}</option>
        ))}
      </Select>
      {reason}
    </>
  );
  return (
    <div className={styles.scroller} role="group" aria-label={`The first rows of ${sheet}`} tabIndex={0}>
      <table className={styles.table}>
        <thead>
          <tr>
            {columns.map(({ header }, index) => (
              <th key={index} scope="col" className={look(index, styles.header)} title={header}>
                {header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {target && (
            <tr>
              {columns.map((column, index) => (
                <td key={index} className={look(index, styles.meaning)}>
                  {isPeriod(index) ? 'A period' : meaning(column, index, meaningsIn(target))}
                </td>
              ))}
            </tr>
          )}
          {preview[0].cells.map((_, row) => (
            <tr key={row}>
              {preview.map(({ cells }, index) => (
                <td key={index} className={look(index)}>
                  {cells[row]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** Chooses lines by a column with few values, such as a status. */
function KeptLines({ proposal, onChange }: SheetProps): ReactElement | null {
  const styles = useStyles();
  const { columns, preview } = proposal;
  const keep = (index: number, values: readonly string[]): void =>
    onChange({
      ...proposal,
      columns: columns.map((column, at) => (at === index ? { ...column, keep: values } : column)),
    });
  const filtering = [...columns.keys()].filter((index) => columns[index].keep.length > 0);
  const others = [...columns.keys()].filter((index) => preview[index].values.length > 1 && !filtering.includes(index));
  if (filtering.length + others.length === 0) return null;
  return (
    <>
      {filtering.map((index) => {
        const { header, keep: kept } = columns[index];
        return (
          <div key={index} role="group" aria-label={`Only lines whose ${header} is`}>
            <Note>Only lines whose {header} is</Note>
            <div className={styles.values}>
              {[...new Set([...preview[index].values, ...kept])].map((value) => (
                <Checkbox
                  key={value}
                  label={value}
                  checked={kept.includes(value)}
                  onChange={(_, { checked }) =>
                    keep(index, checked ? [...kept, value] : kept.filter((each) => each !== value))
                  }
                />
              ))}
            </div>
          </div>
        );
      })}
      {others.length > 0 && (
        <Controls>
          <DropDown
            label="Count only some lines, by"
            options={[null, ...others]}
            value={null}
            onChange={(index) => index !== null && keep(index, preview[index].values)}
            nameOf={(index) => (index === null ? 'Choose a column' : columns[index].header)}
          />
        </Controls>
      )}
    </>
  );
}
