import type { CellEdit, Edits } from '../../workbook/edits';
import { WorkbookError } from '../../workbook/workbook';
import type { Archive } from '../archive';
import { refreshFormulas } from '../formulas/refresh-formulas';
import { folderOf, relatedPath, relationshipsOf } from '../relationships';
import { readTableParts } from '../table-parts';
import { readWorkbookPart, type SheetPart, type WorkbookPart } from '../workbook-part';
import { Editable } from './editable';
import { writeLayout, type Writing } from './layout-sheet';
import { editOwnSheet } from './own-sheet';
import { Package } from './package';
import { SheetList } from './sheet-list';
import { Styles } from './styles';
import { ExcelTables } from './tables';

/** Makes the edits in the archive, changing only the parts that they concern. */
export async function writeXlsxEdits(archive: Archive, edits: Edits): Promise<void> {
  const workbook = readWorkbookPart(archive);
  const parts = new Package(archive, workbook.isStrict, folderOf(workbook.path));
  const sheets = new SheetList(parts, workbook);
  const replacing = [...edits.resultSheets, ...edits.newSheets.filter(({ replaces }) => replaces)];
  const rewritten = replacing.flatMap(({ name }) => sheets.find(name) ?? []);
  const oldTables = rewritten.flatMap(({ path }) => readTableParts(archive, path).map(({ table }) => table.name));
  const styles = stylesPath(parts, workbook);
  const styleSheet = Editable.open(archive.text(styles));
  const writing = { parts, styles: new Styles(styleSheet.root), tables: new ExcelTables(parts, workbook) };
  for (const layout of edits.newSheets) {
    const old = layout.replaces ? sheets.find(layout.name)?.path : null;
    await writeLayout(writing, old ?? sheets.add(layout.name, false), layout);
  }
  for (const layout of edits.resultSheets) {
    await writeLayout(writing, sheets.resultSheet(layout.name, edits.resultFormat ?? 1), layout);
  }
  const cells = editOwnSheets(writing, sheets, edits);
  archive.change(styles, styleSheet.text);
  sheets.defineNames(edits.names ?? []);
  forgetFormulasOn(rewritten, parts, workbook);
  refreshFormulas(archive, {
    sheets: replacing.map(({ name }) => name),
    tables: oldTables,
    names: edits.names?.map(({ name }) => name) ?? [],
    cells,
  });
  if (replacing.length > 0 || edits.cells.length > 0) sheets.recalculateOnOpening();
}

export function addEmptySheet(archive: Archive, name: string): void {
  const workbook = readWorkbookPart(archive);
  new SheetList(new Package(archive, workbook.isStrict, folderOf(workbook.path)), workbook).add(name, false);
}

function stylesPath(parts: Package, workbook: WorkbookPart): string {
  const empty = `<styleSheet xmlns="${parts.namespace('spreadsheetml/main')}"/>`;
  return relatedPath(parts.archive, workbook.path, 'styles') ?? parts.add(workbook.path, 'styles', empty).path;
}

function editOwnSheets(writing: Writing, sheets: SheetList, { cells, newColumns }: Edits): CellEdit[] {
  return [...new Set([...cells, ...newColumns].map((edit) => edit.sheet))].flatMap((name) => {
    const path = sheets.find(name)?.path;
    if (!path) throw new WorkbookError(`The workbook has no sheet called "${name}" to write to. Optimise again.`);
    const isHere = (edit: { sheet: string }): boolean => edit.sheet === name;
    return editOwnSheet(writing, path, cells.filter(isHere), newColumns.filter(isHere));
  });
}

/** Excel lists the cells that hold formulas, and repairs a list with one that does not. It rebuilds a missing list. */
function forgetFormulasOn(rewritten: readonly SheetPart[], parts: Package, workbook: WorkbookPart): void {
  const chain = relationshipsOf(parts.archive, workbook.path).find((link) => link.kind === 'calcChain');
  if (!chain || rewritten.length === 0 || !parts.archive.has(chain.path)) return;
  const xml = parts.archive.text(chain.path);
  if (rewritten.some(({ id }) => new RegExp(`\\si=["']${id}["']`).test(xml))) {
    parts.remove(workbook.path, { path: chain.path, link: chain.id });
  }
}
