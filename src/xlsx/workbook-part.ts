import type { DefinedName } from '../workbook/cells';
import { resultStatus, type ResultStatus } from '../workbook/result-mark';
import type { CalculationDoubt } from '../workbook/stale-formulas';
import { WorkbookError } from '../workbook/workbook';
import type { Archive } from './archive';
import { damaged, otherFormat } from './refusals';
import { relatedPath, relationshipsOf } from './relationships';
import { decodeExcelText, isTrue, type Attributes } from './xml';

export interface SheetPart extends ResultStatus {
  readonly name: string;
  readonly id: number;
  /** Null for a chart sheet, or any other that has no cells. */
  readonly path: string | null;
}

/** What the workbook's own part says: its sheets in order, and how to understand them. */
export interface WorkbookPart {
  readonly path: string;
  readonly sheets: readonly SheetPart[];
  readonly definedNames: readonly DefinedName[];
  readonly date1904: boolean;
  /** Why the stored values of formulas may be old. */
  readonly calculationDoubt: CalculationDoubt | null;
  readonly isStrict: boolean;
  /** Saved by a library that stores 0 for each formula unless it is told the result. */
  readonly mayHoldDummyResults: boolean;
}

/** XlsxWriter and its ports give this calculation engine, and ask for a full calculation. */
const DUMMY_ENGINE = '124519';

export function readWorkbookPart(archive: Archive): WorkbookPart {
  const path = findWorkbook(archive);
  const xml = archive.elements(path, 'workbook', 'workbookPr', 'sheet', 'definedName', 'calcPr');
  const childrenOf = (parent: string, name: string): Attributes[] =>
    xml.filter((each) => each.name === name && each.parent === parent).map((each) => each.attributes);
  const [root] = childrenOf('', 'workbook');
  if (!root) throw notAWorkbook();
  const names = xml.filter((each) => each.parent === 'definedNames');
  const namesBySheet = new Map<string | undefined, DefinedName[]>();
  for (const { attributes, text } of names) {
    const { name = '', localSheetId } = attributes;
    namesBySheet
      .set(localSheetId, namesBySheet.get(localSheetId) ?? [])
      .get(localSheetId)
      ?.push({ name, formula: text });
  }
  const links = new Map(relationshipsOf(archive, path).map((link) => [link.id, link]));
  const sheets = childrenOf('sheets', 'sheet').map((sheet, index): SheetPart => {
    const name = decodeExcelText(sheet.name ?? '');
    const link = links.get(sheet.id ?? '');
    // Excel lists the macro modules of old workbooks as sheets with an empty link.
    if (name === '' || (!link && sheet.id !== '')) throw damaged(`the sheet "${name}" is listed but missing`);
    const cells = link?.kind === 'worksheet' ? link.path : null;
    const status = resultStatus(name, cells === null ? [] : (namesBySheet.get(String(index)) ?? []));
    return { name, id: Number(sheet.sheetId) || 0, path: cells, ...status };
  });
  requireDistinct(sheets);
  const [calculation] = childrenOf('workbook', 'calcPr');
  return {
    path,
    sheets,
    definedNames: names.map(({ attributes, text }) => ({
      name: attributes.name ?? '',
      formula: text,
      isLocal: attributes.localSheetId !== undefined,
    })),
    date1904: isTrue(childrenOf('workbook', 'workbookPr')[0]?.date1904),
    calculationDoubt: calculationDoubt(calculation),
    isStrict: Object.values(root).includes('http://purl.oclc.org/ooxml/spreadsheetml/main'),
    mayHoldDummyResults: calculation?.calcId === DUMMY_ENGINE && isTrue(calculation.fullCalcOnLoad),
  };
}

function calculationDoubt({ calcMode, calcCompleted }: Attributes = {}): CalculationDoubt | null {
  if (calcMode === 'manual') return 'manual';
  return calcCompleted === undefined || isTrue(calcCompleted) ? null : 'interrupted';
}

function requireDistinct(sheets: readonly SheetPart[]): void {
  const names = new Set(sheets.map((sheet) => sheet.name.toLowerCase()));
  const paths = new Set(sheets.map((sheet) => sheet.path ?? sheet));
  if (Math.min(names.size, paths.size) < sheets.length) throw damaged('it lists a sheet twice');
}

function findWorkbook(archive: Archive): string {
  const path = relatedPath(archive, '', 'officeDocument') ?? 'xl/workbook.xml';
  if (path.endsWith('.bin') || archive.has('xl/workbook.bin')) throw otherFormat('an Excel binary workbook (.xlsb)');
  if (archive.has(path)) return path;
  if (archive.has('content.xml')) throw otherFormat('an OpenDocument file (.ods)');
  throw archive.has('xl/_rels/workbook.xml.rels') ? damaged(`the part ${path} is missing`) : notAWorkbook();
}

function notAWorkbook(): WorkbookError {
  return new WorkbookError(
    'This file is a zip archive, but not an Excel workbook. Etaplan reads .xlsx and .xlsm files.',
  );
}
