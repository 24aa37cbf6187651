/** What Etaplan uses that is newer than ExcelApi 1.7, with the version that brought it. */
const VERSIONS = {
  validation: '1.8',
  gridlines: '1.8',
  chartDetails: '1.8',
  copyFormats: '1.9',
  indent: '1.9',
  calculationState: '1.9',
  /** Subscribing to the events of all sheets, in a request that is not flagged as a write. */
  quietEvents: '1.12',
  mergedAreas: '1.13',
  resizeTable: '1.13',
  renameEvent: '1.17',
} as const;

export type Feature = keyof typeof VERSIONS;

/** The newest ExcelApi that the host has. */
export function apiVersion(): string {
  let minor = 1;
  while (minor < 99 && Office.context.requirements.isSetSupported('ExcelApi', `1.${minor + 1}`)) minor++;
  return `1.${minor}`;
}

export function excelHas(feature: Feature): boolean {
  return Office.context.requirements.isSetSupported('ExcelApi', VERSIONS[feature]);
}
