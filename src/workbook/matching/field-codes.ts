import type { Words } from '../languages/language';

// The technical names that a download from SAP's tables and reports bears, in any language. They are hints, keyed as a
// language's are.

export const FIELD_CODES: Readonly<Record<string, Words>> = {
  Material: 'MATNR',
  Parent: 'MATNR',
  Component: 'IDNRK',
  Resource: 'ARBPL',
  Location: 'WERKS',
  Customer: 'KUNNR',
  Supplier: 'LIFNR',
  Order: 'VBELN, EBELN, AUFNR',
  Date: 'EDATU, EINDT, VDATU, LFDAT',
  Quantity: 'OMENG, KWMENG, MENGE, LABST, CLABS',
  'Base quantity': 'BMENG, BMSCH',
  Alternative: 'STLAL',
  'Valid from': 'DATUV',
  Scrap: 'AUSCH',
  Expires: 'VFDAT',
  Price: 'NETPR',
  'Lead time': 'PLIFZ, APLFZ',
  'Min order': 'MINBM',
  'Stock min': 'EISBE',
  Unit: 'MEINS, VRKME',
  'Price unit': 'PEINH',
  Notes: 'ERDAT, AEDAT, AUDAT, BEDAT, POSNR, EBELP, VORNR, NETWR',
};

export const TABLE_CODES: Readonly<Record<string, Words>> = {
  Materials: 'MARA, MARC, MM60',
  Orders: 'VBAP, VBEP, VBBE, VA05',
  Receipts: 'EKPO, EKET, ME2M, ME2N, ME2L',
  Stock: 'MARD, MCHB, MB52',
  BOM: 'STPO, CS11, CS12',
  Routings: 'PLPO',
  Resources: 'CRHD',
  Purchases: 'EINE, ME1M',
};
