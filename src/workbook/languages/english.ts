import type { Language } from './language';

const DUE_DATES =
  'Due date, Due, Date due, Delivery date, Requested delivery date, Req delivery date, Requested date, Required date, ' +
  'Requirement date, Need date, Need by, Need by date, Ship date, Shipping date, Shipment date, Requested ship date, ' +
  'Promised date, Promise date, Confirmed date, Confirmed delivery date, Scheduled date, Planned delivery date, ' +
  'Expected date, Expected delivery date, Expected receipt date, Receipt date, Arrival date, ETA, Deliv date';
const OPEN_QUANTITY =
  'Open quantity, Open order quantity, Outstanding quantity, Remaining quantity, Quantity due, Quantity to deliver, ' +
  'Balance quantity, Still to be delivered, Outstanding, Remaining';
const ORDERED = 'Order quantity, Ordered quantity, Ordered';
const ORDER_NUMBER =
  'Order, Sales order, Customer order, Purchase order, Work order, Production order, Order reference, Order ref, SO, PO, ' +
  'Document, Sales document, Purchasing document';

/** The names that ERP systems and Excel's own tools use, beside those that each table declares. */
export const ENGLISH: Language = {
  tables: {
    Materials: 'Product, Item master, Material master, Part master',
    Demand: 'Forecast, Forecasts, Sales forecast, Demand forecast, Demand plan',
    Orders: 'Sales orders, Customer orders, Open orders, Open sales orders, Order lines, Sales order lines, Order book',
    Receipts:
      'Purchase orders, Open POs, Open PO, Open purchase orders, POs, Purchase order lines, Scheduled receipts, ' +
      'Goods in transit, In transit, On order',
    Stock: 'Inventory, Stocks, Stock on hand, On hand, Inventory on hand, Opening stock, Stock levels, Current stock',
    Routings: 'Routing',
  },
  columns: {
    Period: `${DUE_DATES}, Week starting, Week commencing, Week of, Bucket, Attribute`,
    Date: DUE_DATES,
    Location: 'Branch',
    Resource: 'Workcenter, Workcentre, Work station, Workstation',
    Quantity: `${OPEN_QUANTITY}, ${ORDERED}, Total quantity`,
    Order: ORDER_NUMBER,
    'Materials.Opening stock': 'In stock, Unrestricted, Unrestricted stock',
    'Sales.Price': 'Net price',
    'Purchases.Price': 'Net price, Direct unit cost',
    'Sales.Demand': `${OPEN_QUANTITY}, ${ORDERED}, Total demand`,
    'Recipes.Item': 'Child item, Child, Component item, Work centre, Work center, Machine',
    'Recipes.Uses': 'Quantity per, Quantity per unit, Run time',
    'Periods.Start': 'Start date, From, Begin, First day, Week starting, Week commencing',
    'Periods.End': 'End date, To, Last day, Week ending',
    'Orders.Customer': 'Sold-to, Sold-to party, Account',
    'Orders.Quantity': `${OPEN_QUANTITY}, ${ORDERED}, Total demand, Demand, Total quantity, Units`,
    'Stock.Quantity':
      'On hand, Quantity on hand, Stock on hand, Stock, Stock quantity, In stock, Quantity in stock, Opening stock, ' +
      'Current stock, Unrestricted, Unrestricted stock, Available, Total quantity, Total stock, Balance, Units',
    'Stock.Expires':
      'Expiry, Expiry date, Exp date, BBD, Expiration, Expiration date, Best before, Best before date, Use by, SLED',
    'BOM.Parent':
      'Parent item, Parent part, Parent material, Parent product, Assembly, Product assembly, Finished product, ' +
      'Finished good',
    'BOM.Component': 'Child item, Child, Child part, Component item, Component part, Ingredient',
    'BOM.Quantity':
      'Quantity per, Quantity per unit, Quantity per assembly, Component quantity, Required quantity, Usage, Uses',
    'BOM.Scrap': 'Scrap rate, Scrap factor, Scrap percent, Scrap pct, Component scrap, Waste',
    'Routings.Material': 'Parent, Parent item, Assembly',
    'Routings.Run time':
      'Machine time, Processing time, Process time, Cycle time, Operation time, Standard time, Time, Run, Duration, ' +
      'Uses, Hours, Minutes, Seconds',
    'Routings.Rate': 'Run rate, Production rate, Output rate, Speed, Throughput, Units per hour, Pieces per hour',
    'Routings.Setup time': 'Setup, Set-up time, Changeover time',
    'Base quantity': 'Base amount, Parent quantity, BOM quantity, Output quantity, Per, Per series',
    Alternative: 'Alt, Alternative BOM, Alternate, Production version, Variant',
    'Valid from': 'Effective from, Eff from, Effective date, Eff date, Start date, From date',
    'Valid to': 'Valid until, Effective to, Eff to, Effective until, End date, To date',
  },
  hints: {
    Material: 'Item, Part, Product, Article, SKU, Internal reference, Stock code',
    Parent: 'Upper, Header, Product, Material, Item, Production BOM, Bill of materials',
    Component: 'Lower, Member, BOM line, Raw material',
    Resource: 'Work ctr, Wrk ctr, Machine, Cell',
    Customer: 'Cust, Client, Bill-to, Sell-to, Ship-to, Partner',
    Supplier: 'Vendor, Vend, Creditor, Business entity, Partner',
    Order: 'Doc, Reference, Sales doc, Purch doc',
    Date: 'Dlv, Deliv, Delivery, Req, Ship, Receipt, Receive by, Commitment, Expected, Arrival',
    Quantity: 'Bal quantity, Backordered, Quantity',
    'Stock.Quantity': 'Physical, Phys, Free',
    'BOM.Scrap': 'Scrap, Loss',
    'Run time': 'Mins, Machine, Labor, Labour, Manual duration',
    Capacity: 'Availability, Available, Hours',
    'Sell price': 'List price, Sales price, Base price, Unit price, Net price',
    'Purchases.Price': 'Standard price, Direct unit cost, Cost, Rate',
    'Holding cost': 'Carry cost, Carrying cost',
    'Stock min': 'Safety stock level, Safety stock quantity',
    'Lead time': 'Lead, Dlv days, Delivery time, Deliv time, Delay',
    'Min order': 'Minimum quantity, Minimum order quantity',
    Notes:
      'Created, Modified, Changed, Entered, Entry, Last, Posting, Order date, Document date, Doc date, Weight, Value, Level, Flag',
  },
  sheetHints: {
    Materials: 'Items, Item, Products, Parts, Articles, SKUs',
    Orders: 'Sales, Sale, SO, Backlog, Customer',
    Receipts: 'Purchase, Purch, PO, Inbound, Incoming',
    Stock: 'Bins, Quant, Quants, Balance, Invent sum',
    BOM: 'Structure, Structures, Components',
    Routings: 'Operations, Route, Steps',
    Resources: 'Work center, Work centre, Workcenter, Machines',
    Purchases: 'Vendor, Vendors, Supplier, Suppliers, Purchase price, Info records',
    Sales: 'Price list, Sales price',
  },
  phrases: {
    total: 'Total, Totals, Grand total, Subtotal, Overall result',
    sumOf: 'Sum of',
    rowLabels: 'Row labels',
    value: 'Value, Quantity, Amount, Volume, Forecast, Forecast quantity, Hours, Units',
    pastDue: 'Past due, Overdue, Backlog, Arrears',
    openQuantity: OPEN_QUANTITY,
    delivered: 'Delivered, Delivered quantity, Shipped, Shipped quantity, Received, Received quantity',
    orderNumber: ORDER_NUMBER,
    lineLabel:
      'Position, Pos, Line, Order line, Line item, Sequence, Seq, Step, Op, Bin, Storage bin, Bin location, Shelf, ' +
      'Storage location, Lot, Batch, Serial',
    notes: 'Notes, Note, Description, Comment, Comments, Remarks',
    unit: 'Unit, Units, UoM, U/M, Unit of measure, Base unit, Base unit of measure, Base UoM, Stock unit, Sales unit',
    unitOf:
      'Order, Component, Quantity, Time, Purchase, Purchasing, Purch, Buying, Sales, Selling, Stock, Base, Product, Item',
    priceUnit: 'Price unit, Price per, Per, Pricing unit, Price quantity',
    currency: 'Currency, Currency code, Crcy, Curr, WAERS',
    status: 'Status, Order status, Line status, State, Stock status, Stock type, Inventory status, Quality status',
    finished:
      'Closed, Cancelled, Canceled, Complete, Completed, Delivered, Done, Finished, Invoiced, Shipped, Received',
    blocked:
      'Blocked, Quarantine, Quarantined, On hold, Hold, Rejected, Scrapped, Obsolete, Inactive, Draft, Cancelled, Canceled',
    bucket: 'Period, Week, Month, Snapshot, Snapshot date, As of',
    version: 'Version, Version code, Revision, Rev, BOM version, Routing version, BOM usage',
    stocktaking: 'Date, Stock date, Count date, As of date',
    lotSize: 'Lot size, Batch size, Batch quantity',
    yield: 'Yield, Efficiency, OEE',
    per: 'per',
    perCent: 'percent, percentage, pct',
    hundred: 'hundred',
    thousand: 'thousand',
    scale: 'k, thousands, millions',
    periods: 'period, periods, bucket, buckets',
  },
  units: {
    mg: 'milligram, milligrams',
    g: 'gr, gram, grams, gramme, grammes',
    kg: 'kgs, kgm, kilo, kilos, kilogram, kilograms',
    t: 'tonne, tonnes, mt, tne',
    lb: 'lbs, pound, pounds',
    oz: 'ounce, ounces',
    ml: 'millilitre, millilitres, milliliter, milliliters',
    hl: 'hectolitre, hectolitres',
    l: 'lt, ltr, litre, litres, liter, liters',
    m3: 'cbm',
    mm: 'millimetre, millimetres, millimeter, millimeters',
    cm: 'centimetre, centimetres, centimeter, centimeters',
    m: 'mtr, metre, metres, meter, meters',
    inch: 'inches',
    ft: 'foot, feet',
    yd: 'yard, yards',
    m2: 'sqm',
    ms: 'msec, millisecond, milliseconds',
    s: 'sec, secs, second, seconds',
    min: 'mins, minute, minutes',
    h: 'hr, hrs, hour, hours',
    pcs: 'pc, pce, piece, pieces, ea, each',
    dozen: 'dz, doz',
    ton: 'tons',
    gal: 'gallon, gallons',
    cwt: 'hundredweight',
    case: 'cases, cs',
    box: 'boxes, bx',
    carton: 'cartons, ctn',
    pallet: 'pallets, pal',
    bag: 'bags',
    drum: 'drums',
    roll: 'rolls',
    pack: 'packs, pk',
    bottle: 'bottles',
    shift: 'shifts',
    workday: 'workdays, wd',
    day: 'd, days',
    week: 'w, wk, wks, weeks',
    month: 'mo, mos, mth, mths, months',
    quarter: 'qtr, qtrs, quarters',
    year: 'y, yr, yrs, years, annum',
  },
  weekdays: 'Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday',
  months: 'January, February, March, April, May, June, July, August, September, October, November, December',
};
