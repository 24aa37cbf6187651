import { type Archive, pathKey } from '../archive';
import { folderOf, relationshipsOf, relationshipsPath } from '../relationships';
import { XML_DECLARATION, escapeXml } from '../xml';
import { Editable } from './editable';

export const CONTENT_TYPES = '[Content_Types].xml';
export const PACKAGE_NAMESPACE = 'http://schemas.openxmlformats.org/package/2006';

const RELATIONSHIPS_TYPE =
  '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>';
const OFFICE = 'application/vnd.openxmlformats-officedocument';
const PART_KINDS = {
  worksheet: { stem: 'worksheets/sheet', type: `${OFFICE}.spreadsheetml.worksheet+xml` },
  table: { stem: 'tables/table', type: `${OFFICE}.spreadsheetml.table+xml` },
  styles: { stem: 'styles', type: `${OFFICE}.spreadsheetml.styles+xml` },
  drawing: { stem: 'drawings/drawing', type: `${OFFICE}.drawing+xml` },
  chart: { stem: 'charts/chart', type: `${OFFICE}.drawingml.chart+xml` },
};

type Vocabulary = 'spreadsheetml/main' | `drawingml/${string}` | 'officeDocument/relationships';

export interface NewPart {
  readonly path: string;
  /** The id of its owner's relationship to it. */
  readonly link: string;
}

/** Adds, changes and removes an archive's parts, keeping its content types and relationships true. */
export class Package {
  /** `folder` is that of the workbook's own part, under which new parts go. */
  constructor(
    readonly archive: Archive,
    readonly isStrict: boolean,
    private readonly folder: string,
  ) {}

  /** Strict workbooks have other addresses for the same vocabularies. */
  namespace(vocabulary: Vocabulary): string {
    return this.isStrict
      ? `http://purl.oclc.org/ooxml/${vocabulary}`
      : `http://schemas.openxmlformats.org/${vocabulary.replace('/', '/2006/')}`;
  }

  /** The attribute by which an element under `root` names a relationship. */
  linkAttribute(root: Editable, link: string): string {
    const namespace = this.namespace('officeDocument/relationships');
    return `${root.attribute('xmlns:r') === namespace ? '' : `xmlns:r="${namespace}" `}r:id="${escapeXml(link)}"`;
  }

  edit(path: string, change: (root: Editable) => void): void {
    this.archive.change(path, (xml) => Editable.change(xml, change));
  }

  add(owner: string, kind: keyof typeof PART_KINDS, xml: string): NewPart {
    const { stem, type } = PART_KINDS[kind];
    // Some readers look for the styles by their usual path.
    const numbered = (number: number): string =>
      `${this.folder}${stem}${kind === 'styles' && number === 1 ? '' : number}.xml`;
    const path = firstFree(numbered, (each) => this.archive.has(each) || this.archive.has(relationshipsPath(each)));
    this.archive.set(path, XML_DECLARATION + xml);
    this.edit(CONTENT_TYPES, (types) => {
      types.remove((each) => isTypeOf(each, path));
      // Older LibreOffice gives each list of relationships its type by name, which would leave new lists without one.
      if (!types.children('Default').some((each) => each.attribute('Extension')?.toLowerCase() === 'rels')) {
        types.add(RELATIONSHIPS_TYPE, types.children()[0]);
      }
      types.add(`<Override PartName="/${escapeXml(path)}" ContentType="${type}"/>`);
    });
    return { path, link: this.link(owner, kind, path) };
  }

  remove(owner: string, { path, link }: NewPart): void {
    this.edit(relationshipsPath(owner), (links) => links.remove((each) => each.attribute('Id') === link));
    // Excel gives each chart that it saves two parts of its own.
    const own = relationshipsOf(this.archive, path).filter(({ kind }) => /^chart(Color)?Style$/.test(kind));
    for (const gone of [path, relationshipsPath(path), ...own.map((each) => each.path)]) {
      this.archive.delete(gone);
      this.edit(CONTENT_TYPES, (types) => types.remove((each) => isTypeOf(each, gone)));
    }
  }

  private link(owner: string, kind: string, path: string): string {
    const list = relationshipsPath(owner);
    if (!this.archive.has(list)) {
      this.archive.set(list, `${XML_DECLARATION}<Relationships xmlns="${PACKAGE_NAMESPACE}/relationships"/>`);
    }
    const used = new Set(this.archive.elements(list, 'Relationship').map((each) => each.attributes.Id));
    const id = firstFree(
      (number) => `rId${number}`,
      (each) => used.has(each),
    );
    const type = `${this.namespace('officeDocument/relationships')}/${kind}`;
    const target = escapeXml(relativePath(folderOf(owner), path));
    this.edit(list, (links) => links.add(`<Relationship Id="${id}" Type="${type}" Target="${target}"/>`));
    return id;
  }
}

export function firstFree<Value>(numbered: (number: number) => Value, isUsed: (value: Value) => boolean): Value {
  let number = 1;
  while (isUsed(numbered(number))) number++;
  return numbered(number);
}

function isTypeOf(entry: Editable, path: string): boolean {
  return pathKey(entry.attribute('PartName') ?? '') === pathKey(path);
}

function relativePath(folder: string, path: string): string {
  return path.startsWith(folder)
    ? path.slice(folder.length)
    : `../${relativePath(folderOf(folder.slice(0, -1)), path)}`;
}
