import { Field, Input } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import type { Overview } from '../../worker/overview';
import { DropDown } from '../parts/drop-down';
import { AddDialog } from './add-dialog';

/** The option last chosen if it is still on offer, else the first. */
function useOption<Option>(
  options: readonly Option[],
  keyOf: (option: Option) => string,
): [Option | undefined, (option: Option) => void] {
  const [key, setKey] = useState<string>();
  return [options.find((option) => keyOf(option) === key) ?? options.at(0), (option) => setKey(keyOf(option))];
}

export function AddTable({ overview }: { overview: Overview }): ReactElement {
  const options = overview.missingTables;
  const [table, setTable] = useOption(options, ({ id }) => id);
  return (
    <AddDialog title="Add a table" addition={table ? { kind: 'table', table: table.id } : null}>
      {table && (
        <DropDown
          label="Table"
          options={options}
          value={table}
          onChange={setTable}
          nameOf={({ name }) => name}
          hint={table.help}
        />
      )}
    </AddDialog>
  );
}

export function AddColumn({ overview }: { overview: Overview }): ReactElement {
  const tables = overview.tables.filter(({ missingColumns }) => missingColumns.length > 0);
  const [table, setTable] = useOption(tables, ({ cell }) => cell);
  const [column, setColumn] = useOption(table?.missingColumns ?? [], ({ id }) => id);
  return (
    <AddDialog
      title="Add a column"
      addition={table && column ? { kind: 'column', table: table.cell, header: column.id } : null}
    >
      {table && column && (
        <>
          <DropDown label="Table" options={tables} value={table} onChange={setTable} nameOf={({ name }) => name} />
          <DropDown
            label="Column"
            options={table.missingColumns}
            value={column}
            onChange={setColumn}
            nameOf={({ id }) => id}
            hint={column.help}
          />
        </>
      )}
    </AddDialog>
  );
}

export function NewScenario({ overview }: { overview: Overview }): ReactElement {
  const [typed, setTyped] = useState<string>();
  const name = typed ?? overview.freeScenarioName;
  return (
    <AddDialog title="New scenario" addition={{ kind: 'scenario', name }} onAdded={() => setTyped(undefined)}>
      <Field
        label="Name"
        hint="A new sheet lists what differs from your own figures, such as a price 10% lower or a week’s shutdown."
      >
        <Input value={name} onChange={(_, { value }) => setTyped(value)} onFocus={({ target }) => target.select()} />
      </Field>
    </AddDialog>
  );
}
