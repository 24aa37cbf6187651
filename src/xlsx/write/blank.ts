import { Archive } from '../archive';
import type { Codec } from '../codec';
import { relationshipsPath } from '../relationships';
import { XML_DECLARATION } from '../xml';
import { CONTENT_TYPES, PACKAGE_NAMESPACE, Package } from './package';

const WORKBOOK = 'xl/workbook.xml';

/** A workbook that has no sheet yet. */
export function blankArchive(codec: Codec): Archive {
  const archive = new Archive(codec);
  const parts = new Package(archive, false, 'xl/');
  const links = parts.namespace('officeDocument/relationships');
  const main = parts.namespace('spreadsheetml/main');
  archive.set(
    CONTENT_TYPES,
    `${XML_DECLARATION}<Types xmlns="${PACKAGE_NAMESPACE}/content-types">` +
      '<Default Extension="xml" ContentType="application/xml"/>' +
      `<Override PartName="/${WORKBOOK}" ` +
      'ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>',
  );
  archive.set(
    relationshipsPath(''),
    `${XML_DECLARATION}<Relationships xmlns="${PACKAGE_NAMESPACE}/relationships">` +
      `<Relationship Id="rId1" Type="${links}/officeDocument" Target="${WORKBOOK}"/></Relationships>`,
  );
  archive.set(
    WORKBOOK,
    `${XML_DECLARATION}<workbook xmlns="${main}" xmlns:r="${links}"><workbookPr/><sheets/></workbook>`,
  );
  parts.add(
    WORKBOOK,
    'styles',
    `<styleSheet xmlns="${main}"><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`,
  );
  return archive;
}
