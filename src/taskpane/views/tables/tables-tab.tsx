import { Field, Input, makeStyles } from '@fluentui/react-components';
import { type ReactElement, useState } from 'react';
import type { TableRequest } from '../../worker/result-tables';
import { Answered } from '../parts/answered';
import { Card, Cards, Controls } from '../parts/card';
import { DataTable } from '../parts/data-table';
import { DropDown } from '../parts/drop-down';
import { Pager } from '../parts/pager';
import { useWorker } from '../session-context';

const ROWS_ON_A_PAGE = 25;

const useStyles = makeStyles({ search: { flex: '1 1 160px', maxWidth: '420px' } });

/** The result sheets, for the web page, a page of rows at a time. */
export function TablesTab(): ReactElement {
  const styles = useStyles();
  const titles = useWorker((worker) => worker.tableTitles(), null).value ?? [];
  const [request, setRequest] = useState<TableRequest>({ table: 0, search: '', first: 0, count: ROWS_ON_A_PAGE });
  const page = useWorker((worker) => worker.tablePage(request), request);
  const change = (changes: Partial<TableRequest>): void => setRequest({ ...request, first: 0, ...changes });
  return (
    <Cards>
      <Card wide title="Result tables" lead="The same tables are on the Plan sheets of the download.">
        <Controls>
          <DropDown
            label="Table"
            options={[...titles.keys()]}
            value={request.table}
            nameOf={(table) => titles[table]}
            onChange={(table) => change({ table })}
          />
          <Field className={styles.search} label={{ children: 'Find rows', size: 'small' }}>
            <Input
              type="search"
              placeholder="A name, place or period"
              value={request.search}
              onChange={(_, { value }) => change({ search: value })}
            />
          </Field>
        </Controls>
        <Answered answer={page}>
          {({ headers, rows, rowCount }) =>
            rowCount === 0 ? (
              <p>No rows match.</p>
            ) : (
              <>
                <DataTable label={titles[request.table] ?? 'Results'} headers={headers} rows={rows} />
                <Pager
                  first={request.first}
                  size={ROWS_ON_A_PAGE}
                  total={rowCount}
                  onChange={(first) => change({ first })}
                />
              </>
            )
          }
        </Answered>
      </Card>
    </Cards>
  );
}
