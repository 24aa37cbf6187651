import type { WorkbookFormat } from '../../workbook/cells';
import { figureFormula } from '../../workbook/defined-names';
import type { NamedFigure } from '../../workbook/edits';
import { isResultMark, resultMark } from '../../workbook/result-mark';
import { WorkbookError } from '../../workbook/workbook';
import type { SheetPart, WorkbookPart } from '../workbook-part';
import { escapeExcelAttribute, escapeXml } from '../xml';
import { newSheetXml } from './layout-sheet';
import type { Package } from './package';

const WORKBOOK_ORDER = (
  'fileVersion fileSharing workbookPr AlternateContent revisionPtr workbookProtection bookViews sheets functionGroups ' +
  'externalReferences definedNames calcPr'
).split(' ');
const SHEET_NAME = /^(?!')[^:\\/?*[\]\p{Cc}]{1,31}(?<!')$/u;

/** A workbook's sheets. New ones go last, since names and views refer to sheets by their position. */
export class SheetList {
  private readonly sheets: SheetPart[];

  constructor(
    private readonly parts: Package,
    private readonly workbook: WorkbookPart,
  ) {
    this.sheets = [...workbook.sheets];
  }

  find(name: string): SheetPart | undefined {
    return this.sheets.find((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
  }

  /** Returns the path of the new, empty sheet. */
  add(name: string, isResult: boolean): string {
    if (this.find(name)) {
      throw new WorkbookError(`The workbook already has a sheet called "${name}". Rename it, and try again.`);
    }
    if (!SHEET_NAME.test(name) || name.length > 31) {
      throw new WorkbookError(`"${name}" cannot name a sheet: use 1 to 31 characters, and none of : \\ / ? * [ ]`);
    }
    const { path, link } = this.parts.add(this.workbook.path, 'worksheet', newSheetXml(this.parts, isResult));
    const id = this.sheets.reduce((most, sheet) => Math.max(most, sheet.id), 0) + 1;
    this.parts.edit(this.workbook.path, (root) => {
      // A sheet's view needs a window to be in.
      if (!root.child('bookViews')) root.addInOrder('<bookViews><workbookView/></bookViews>', WORKBOOK_ORDER);
      const identity = `name="${escapeExcelAttribute(name)}" sheetId="${id}" ${this.parts.linkAttribute(root, link)}`;
      root.ensure('sheets', WORKBOOK_ORDER).add(`<sheet ${identity}/>`);
    });
    this.sheets.push({ name, id, path, isResult });
    return path;
  }

  /** Returns the path of the result sheet of this name, which is added if need be, and marked with this format. */
  resultSheet(name: string, format: WorkbookFormat): string {
    const old = this.find(name);
    const path = old?.isResult && old.path !== null ? old.path : this.add(name, true);
    if (old?.resultFormat === format) return path;
    const scope = String(this.sheets.findIndex((sheet) => sheet.path === path));
    this.parts.edit(this.workbook.path, (root) => {
      const names = root.ensure('definedNames', WORKBOOK_ORDER);
      names.remove(
        (each) => each.attribute('localSheetId') === scope && isResultMark(name, each.attribute('name') ?? ''),
      );
      names.add(`<definedName name="${resultMark(name)}" localSheetId="${scope}" hidden="1">${format}</definedName>`);
    });
    return path;
  }

  defineNames(figures: readonly NamedFigure[]): void {
    if (figures.length === 0) return;
    const replaced = new Set<string | undefined>(figures.map(({ name }) => name.toLowerCase()));
    this.parts.edit(this.workbook.path, (root) => {
      const names = root.ensure('definedNames', WORKBOOK_ORDER);
      names.remove(
        (each) => each.attribute('localSheetId') === undefined && replaced.has(each.attribute('name')?.toLowerCase()),
      );
      for (const figure of figures) {
        names.add(`<definedName name="${escapeXml(figure.name)}">${escapeXml(figureFormula(figure))}</definedName>`);
      }
    });
  }

  recalculateOnOpening(): void {
    this.parts.edit(this.workbook.path, (root) => {
      root.ensure('calcPr', WORKBOOK_ORDER).setAttribute('fullCalcOnLoad', 1);
    });
  }
}
