import { Field, makeStyles, Select } from '@fluentui/react-components';
import type { ReactElement } from 'react';

const useStyles = makeStyles({
  field: { flex: '1 1 120px', minWidth: 0, maxWidth: '420px', gridTemplateColumns: 'minmax(0, 1fr)' },
  select: { minWidth: 0, width: '100%', textOverflow: 'ellipsis' },
});

interface DropDownProps<Value> {
  readonly label: string;
  readonly options: readonly Value[];
  readonly value: Value;
  readonly onChange: (value: Value) => void;
  readonly nameOf?: (value: Value) => string;
  readonly hint?: string;
}

/** A labelled drop-down list. The browser's own copes with thousands of names, and finds them as one types. */
export function DropDown<Value>(props: DropDownProps<Value>): ReactElement {
  const { label, options, value, onChange, nameOf = String, hint } = props;
  const styles = useStyles();
  return (
    <Field className={styles.field} label={{ children: label, size: 'small' }} hint={hint}>
      <Select
        select={{ className: styles.select }}
        value={options.indexOf(value)}
        onChange={(_, data) => onChange(options[Number(data.value)])}
      >
        {options.map((option, index) => (
          <option key={index} value={index}>
            {nameOf(option)}
          </option>
        ))}
      </Select>
    </Field>
  );
}

interface OneOrAllProps extends Omit<DropDownProps<string | null>, 'options' | 'nameOf'> {
  readonly names: readonly string[];
  /** The words for null, which is all of them. */
  readonly all: string;
}

/** Not shown where there is nothing to choose between. */
export function OneOrAll({ names, all, ...props }: OneOrAllProps): ReactElement | null {
  return names.length > 1 ? <DropDown {...props} options={[null, ...names]} nameOf={(name) => name ?? all} /> : null;
}
