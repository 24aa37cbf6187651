import { type ReactElement, useState } from 'react';
import { MRP_NOTE } from '../../../workbook/results/mrp';
import { formatAmount } from '../../numbers';
import type { ScenarioSummary } from '../../worker/run-summary';
import { Answered } from '../parts/answered';
import { Card, Controls } from '../parts/card';
import { OneOrAll } from '../parts/drop-down';
import { DataTable, numberCell, words } from '../parts/data-table';
import { DropDown } from '../parts/drop-down';
import { Note } from '../parts/note';
import { useWorker } from '../session-context';

export function MrpCard({
  scenario: { name, materials, locations, periods },
}: {
  scenario: ScenarioSummary;
}): ReactElement {
  const [material, setMaterial] = useState(materials[0]);
  const [location, setLocation] = useState<string | null>(null);
  const answer = useWorker((worker) => worker.mrpGrid(name, material, location), [name, material, location]);
  return (
    <Card wide title="Material requirements">
      <Controls>
        <DropDown label="Requirements of" options={materials} value={material} onChange={setMaterial} />
        <OneOrAll label="Needed at" names={locations} all="All locations" value={location} onChange={setLocation} />
      </Controls>
      <Answered answer={answer}>
        {({ opening, lines }) =>
          lines.length === 0 ? (
            <p>None is needed or stocked{location === null ? '' : ' there'}.</p>
          ) : (
            <DataTable
              label={`Requirements of ${material}`}
              headers={[
                words('Line'),
                numberCell('Opening'),
                ...(periods.length > 0 ? periods : ['Amount']).map(numberCell),
              ]}
              rows={lines.map(({ line, amounts }) => [
                words(line),
                numberCell(line === 'Left' ? formatAmount(opening) : ''),
                ...amounts.map((amount) => numberCell(formatAmount(amount))),
              ])}
              strongRows={[lines.findIndex(({ line }) => line === 'Left')]}
            />
          )
        }
      </Answered>
      <Note>{MRP_NOTE}</Note>
    </Card>
  );
}
