// `npm run generate` writes what comes from the schema and the starters: examples/ and parts of docs/reference/workbook.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { STARTERS } from '../src/workbook/starters/catalogue';
import { starterEdits } from '../src/workbook/starters/starter-edits';
import { XlsxWorkbook } from '../src/xlsx/xlsx-workbook';
import { withReferenceParts } from './reference-tables';

const REFERENCE = 'docs/reference/workbook.md';

async function generate(): Promise<void> {
  for (const { name } of STARTERS) {
    const workbook = XlsxWorkbook.blank();
    await workbook.write(starterEdits(name));
    writeFileSync(`examples/${name}.xlsx`, workbook.bytes());
  }
  const page = withReferenceParts(readFileSync(REFERENCE, 'utf8'));
  writeFileSync(REFERENCE, await format(page, { ...(await resolveConfig(REFERENCE)), parser: 'markdown' }));
}

void generate();
