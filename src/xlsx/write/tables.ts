import type { ColumnAddition, TableLayout } from '../../workbook/edits';
import { TABLE_STYLE, tableArea } from '../../workbook/look';
import { WorkbookError } from '../../workbook/workbook';
import { formatArea } from '../references';
import { readTableParts, type TablePart } from '../table-parts';
import type { WorkbookPart } from '../workbook-part';
import { XML_DECLARATION, escapeExcelAttribute } from '../xml';
import { firstFree, type Package } from './package';

/** A workbook's Excel tables, whose ids must differ, and whose names must differ from all other names. */
export class ExcelTables {
  private readonly ids = new Set<number>();
  private readonly names: Set<string>;

  constructor(
    private readonly parts: Package,
    workbook: WorkbookPart,
  ) {
    this.names = new Set(workbook.definedNames.map(({ name }) => name.toLowerCase()));
    for (const { id, table } of workbook.sheets.flatMap((sheet) => readTableParts(parts.archive, sheet.path))) {
      this.ids.add(id);
      this.names.add(table.name.toLowerCase());
    }
  }

  /**
   * Replaces a sheet's tables, and returns the links to the new ones. A table that stays keeps its id and its part,
   * to which slicers and pivot tables refer.
   */
  replace(sheetPath: string, layouts: readonly TableLayout[]): string[] {
    const old = new Map(readTableParts(this.parts.archive, sheetPath).map((part) => [part.table.name, part]));
    for (const [name, part] of old) {
      if (layouts.some((layout) => layout.name === name)) continue;
      this.parts.remove(sheetPath, part);
      this.names.delete(name.toLowerCase());
    }
    return layouts.map((layout) => {
      const part = old.get(layout.name);
      if (!part) return this.add(sheetPath, layout);
      this.parts.archive.set(part.path, XML_DECLARATION + this.tableXml(layout, part.id));
      return part.link;
    });
  }

  /** Takes a new column into the table that ends just left of it, if there is one. */
  widen(sheetPath: string, addition: ColumnAddition): void {
    const part = readTableParts(this.parts.archive, sheetPath).find(
      ({ table }) => table.hasHeader && table.area.top === addition.row && table.area.right === addition.column - 1,
    );
    if (part) this.appendColumn(part, addition.layout.header);
  }

  private appendColumn({ path, table }: TablePart, header: string): void {
    const refuse = (reason: string): WorkbookError =>
      new WorkbookError(`The column "${header}" cannot be added to the table ${table.name}: ${reason}.`);
    if (table.headers.some((each) => each.toLowerCase() === header.toLowerCase())) throw refuse('it has one already');
    this.parts.edit(path, (root) => {
      if (root.attribute('tableType') === 'queryTable') throw refuse('a query fills it, so add the column in Excel');
      const area = { ...table.area, right: table.area.right + 1 };
      root.setAttribute('ref', formatArea(area));
      root
        .child('autoFilter')
        ?.setAttribute('ref', formatArea({ ...area, bottom: area.bottom - (table.hasTotals ? 1 : 0) }));
      const columns = root.ensure('tableColumns', ['autoFilter', 'sortState', 'tableColumns']);
      const id = columns.children().reduce((most, each) => Math.max(most, Number(each.attribute('id')) || 0), 0) + 1;
      columns.add(columnXml(id, header));
      columns.recount();
    });
  }

  private add(sheetPath: string, layout: TableLayout): string {
    const id = firstFree(Number, (each) => this.ids.has(each));
    const name = firstFree(
      (number) => (number === 1 ? layout.name : `${layout.name}_${number}`),
      (each) => this.names.has(each.toLowerCase()),
    );
    this.ids.add(id);
    this.names.add(name.toLowerCase());
    return this.parts.add(sheetPath, 'table', this.tableXml({ ...layout, name }, id)).link;
  }

  private tableXml(layout: TableLayout, id: number): string {
    const name = escapeExcelAttribute(layout.name);
    const ref = formatArea(tableArea(layout));
    const columns = layout.columns.map((column, index) => columnXml(index + 1, column.header));
    return (
      `<table xmlns="${this.parts.namespace('spreadsheetml/main')}" id="${id}" name="${name}" displayName="${name}" ` +
      `ref="${ref}" totalsRowShown="0">${layout.plain ? '' : `<autoFilter ref="${ref}"/>`}` +
      `<tableColumns count="${columns.length}">${columns.join('')}</tableColumns>` +
      `<tableStyleInfo name="${TABLE_STYLE}" showFirstColumn="0" showLastColumn="0" showRowStripes="1" ` +
      'showColumnStripes="0"/></table>'
    );
  }
}

function columnXml(id: number, header: string): string {
  return `<tableColumn id="${id}" name="${escapeExcelAttribute(header)}"/>`;
}
