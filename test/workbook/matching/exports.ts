// One small maker of pumps, as four systems would export it. Each gives the same plan once its columns are matched.

const ITEMS = [
  ['P-100', 'Pump', 'PC', 120],
  ['P-200', 'Twin pump', 'PC', 210],
  ['C-10', 'Housing', 'PC', null],
  ['C-20', 'Impeller', 'PC', null],
  ['R-30', 'Sealant', 'KG', null],
];
const ORDERS = [
  ['500101', 'Nordwerk', 'P-100', '2027-01-11', '2027-02-03', 14],
  ['500102', 'Aqua Sud', 'P-200', '2027-01-12', '2027-02-05', 6],
  ['500103', 'Nordwerk', 'P-100', '2027-01-18', '2027-02-10', 21],
  ['500104', 'Baltic', 'P-200', '2027-01-19', '2027-02-18', 9],
];
const STRUCTURES = [
  ['P-100', 10, 'C-10', 1, 'PC'],
  ['P-100', 20, 'C-20', 1, 'PC'],
  ['P-100', 30, 'R-30', 50, 'G'],
  ['P-200', 10, 'C-10', 1, 'PC'],
  ['P-200', 20, 'C-20', 2, 'PC'],
  ['P-200', 30, 'R-30', 80, 'G'],
];
const BINS = [
  ['C-10', 'A-01', 12],
  ['C-10', 'A-02', 3],
  ['C-20', 'B-01', 25],
  ['P-100', 'F-01', 4],
];
const PRICES = [
  ['C-10', 'Gussa', 22.5],
  ['C-20', 'Rotora', 14.25],
  ['R-30', 'Chemie Ost', 8.5],
];

/** Revenue, less 31 housings, 36 impellers and 2.75 kg of sealant for the 31 pumps and 15 twins that are made. */
export const PROFIT = 35 * 120 + 15 * 210 - (31 * 22.5 + 36 * 14.25 + 2.75 * 8.5);
export const TABLES = ['Materials', 'Orders', 'BOM', 'Stock', 'Purchases'];

function exported(headers: Record<string, string>) {
  const bodies = [ITEMS, ORDERS, STRUCTURES, BINS, PRICES];
  return Object.entries(headers).map(([name, header], index) => ({
    name,
    rows: [header.split(', '), ...bodies[index]],
  }));
}

export const SYSTEMS = {
  'technical names': exported({
    MARA: 'MATNR, MAKTX, MEINS, Sales price',
    VBBE: 'VBELN, KUNNR, MATNR, ERDAT, EDATU, OMENG',
    STPO: 'MATNR, POSNR, IDNRK, MENGE, MEINS',
    MARD: 'MATNR, LGPBE, LABST',
    EINE: 'MATNR, LIFNR, NETPR',
  }),
  'English reports': exported({
    'Item master': 'No., Description, Base Unit of Measure, Unit Price',
    'Open sales lines': 'Document No., Sell-to Customer, No., Order Date, Shipment Date, Outstanding Quantity',
    'Production BOM lines': 'Production BOM No., Line No., No., Quantity per, Unit of Measure Code',
    'Bin contents': 'Item No., Bin Code, Quantity (Base)',
    'Vendor prices': 'Item No., Vendor No., Direct Unit Cost',
  }),
  'German reports': exported({
    Teilestamm: 'Teile-Nr., Benennung, Basis-ME, VK-Preis',
    Auftragsbestand_KW05: 'Beleg, Auftraggeber, Teile-Nr., Erfasst am, Wunschtermin, Restmenge',
    Erzeugnisstruktur: 'Oberteil, Pos., Unterteil, Einsatzmenge, ME',
    Lagerliste: 'Teile-Nr., Lagerplatz, Frei verwendbar',
    Einkaufskonditionen: 'Teile-Nr., Kreditor, EK-Preis',
  }),
  'French reports': exported({
    'Fiches articles': 'Réf. article, Désignation, Unité de stock, Tarif de vente',
    'Carnet de commandes': 'N° cde, Client livré, Réf. article, Date de saisie, Date demandée, Reste à livrer',
    'Liens de nomenclature': 'Composé, Ligne, Composant, Qté lien, Unité',
    'État du stock': 'Réf. article, Emplacement, Qté physique',
    'Tarifs fournisseurs': 'Réf. article, Code fournisseur, Prix net',
  }),
};

/** No header or name of a sheet says anything. */
export const UNKNOWN_LANGUAGE = exported({
  Nimikkeet: 'Tunnus, Kuvaus, Yksikkö, Myyntihinta',
  Tilaukset: 'Tosite, Asiakas, Nimike, Kirjattu, Toimitus, Avoinna',
  Rakenteet: 'Ylätaso, Rivi, Alataso, Tarve, Yksikkö',
  Varasto: 'Nimike, Hylly, Saldo',
  Ostohinnat: 'Nimike, Toimittaja, Hinta',
});
