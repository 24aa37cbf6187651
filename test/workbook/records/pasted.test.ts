import { AS_RECORDS, AS_TABLES, soldBy, works } from './bike-works';

const { earns, refuses, run } = works(AS_TABLES);
const profitOf = async (changes) => (await run(changes)).scenarios[0].profit;

describe('dates fall in their period', () => {
  test('in a Period column under any usual header, where lines add up', async () => {
    const Sales = 'Item | Due date | Order qty; Bike | @2027-02-02 | 4; Bike | @2027-02-05 | 6; Bike | @2027-02-21 | 5';
    expect(soldBy(await earns(1050, { Sales }))).toEqual({ W1: 10, W3: 5 });
  });

  test('across the columns, with what is past due and what lies beyond', async () => {
    const Forecast =
      'Material | Past due | @2027-02-01 | @2027-02-04 | @2027-02-15 | @2027-03-01; Bike | 2 | 3 | 5 | 5 | 9';
    const plan = await earns(
      1050,
      { Sales: undefined, Forecast },
      ['Forecast!B2', 'overdue'],
      ['Forecast!F2', 'after the last'],
    );
    expect(soldBy(plan)).toEqual({ W1: 10, W3: 5 });
  });

  test('a material whose only demand lies after the plan sells nothing', () =>
    earns(0, { Sales: 'Material | Date | Demand; Bike | @2027-06-01 | 10' }, ['Sales!C2', 'after the last period']));
});

describe('lines add up where something tells them apart', () => {
  test.each([
    ['an order number', 'Order | Material | Period | Demand; 1 | Bike | W1 | 5; 2 | Bike | W1 | 5'],
    ['a note', 'Material | Period | Demand | Notes; Bike | W1 | 5 | Ann; Bike | W1 | 5 | Bo'],
    ['a minus sign', 'Material | Period | Demand; Bike | W1 | 12; Bike | W1 | -2'],
  ])('%s', (_, Sales) => earns(700, { Sales }));

  test('alike rows are still an error', () =>
    refuses({ Sales: 'Order | Material | Period | Demand; 1 | Bike | W1 | 5; 1 | Bike | W1 | 5' }, [
      'Sales!D3',
      'Sales!D2',
    ]));

  test('a bin', () =>
    earns(1050 + 70, {
      Materials: `Material | Bin | Opening stock | Sell price | Buy price
        ; Bike | | | 100; Tube | | | | 2; Wheel | A | 3 | | 10; Wheel | B | 4 | | 10`,
    }));

  test('a position, which Item is beside Component', () =>
    earns(1050, {
      Activities: 'Activity | Bike; Make | 1',
      Recipes:
        'Activity | Item | Component | Qty per; Make | 10 | Tube | 5; Make | 20 | Wheel | 1; Make | 30 | Wheel | 1; Make | 40 | Welding | 0.5',
    }));

  test('lines with different prices sell at their average', () =>
    earns(
      2 * 120 + 8 * 90 - 300,
      {
        Materials: 'Material | Buy price; Bike; Tube | 2; Wheel | 10',
        Sales: 'Order | Material | Period | Demand | Price; 1 | Bike | W1 | 2 | 120; 2 | Bike | W1 | 8 | 90',
      },
      ['Sales!E3', 'average'],
    ));

  test.each([
    ['an unlabelled subtotal', 'Bike | @2027-02-02 | 4; Bike | @2027-02-03 | 6; Bike | | 10'],
    ['a group row', 'Bike (2) | | 10; Bike | @2027-02-02 | 4; Bike | @2027-02-03 | 6'],
    ['a key that is written once', 'Bike | @2027-02-02 | 4; | @2027-02-03 | 6'],
    ['a total in French', 'Bike | @2027-02-02 | 4; Bike | @2027-02-03 | 6; Total général | | 10'],
  ])('%s does not change the sum', async (_, lines) => {
    expect(await profitOf({ Sales: `Material | Date | Demand; ${lines}` })).toBeCloseTo(700, 6);
  });

  test('among dated lines, one without a date does not mean each period', () =>
    refuses({ Sales: 'Material | Date | Demand; Bike | @2027-02-02 | 4; Bike | | 3' }, ['Sales!B3', 'has no date']));
});

describe('units', () => {
  const recipes = (tube, welding = '0.5') => ({
    Recipes: `Activity | Item | Makes | Uses | Unit; Make | Bike | 1; Make | Tube | | ${tube}; Make | Wheel | | 2 | EA; Make | Welding | | ${welding}`,
  });
  const bought = (columns, cells) => ({
    Materials: 'Material | Unit | Sell price | Buy price; Bike | pcs | 100; Tube | kg; Wheel | pcs | | 10',
    Purchases: `Material | ${columns}; Tube | ${cells}`,
  });

  test.each(['5000 | g', '0.005 | t', '0.005 | TO', '11.02311310924388 | lb'])('%s is 5 kg', (tube) =>
    earns(1050, recipes(tube)),
  );

  test('minutes are turned into the hours of Capacity', () => earns(1050, recipes('5', '30 | min')));

  test.each([
    ['Price per 100', '200'],
    ['Price (EUR/t)', '2000'],
    ['Price (€ per 100 kg)', '200'],
    ['Price | Price unit', '2000 | 1000'],
    ['Price | Unit', '0.002 | g'],
    ['Price | Per | UoM', '2 | 1000 | g'],
  ])('%s of %s is 2 a kg', (columns, cells) => earns(1050, bought(columns, cells)));

  test.each(['5 | m', '5 | box', '5 | ton'])('%s cannot be turned into kg', (tube) =>
    refuses(recipes(tube), ['Recipes!E3', 'cannot convert']),
  );

  test('a capacity per day in weekly periods gets a warning', () =>
    earns(1050, { Resources: 'Resource | Capacity (h/day); Welding | 10' }, ['Resources!B1', 'not for each day']));

  test("a text number's own column decides its decimal mark", () =>
    earns(1500 - 15 * (5 * 1.5 + 2 * 10.25), {
      Materials: "Material | Sell price | Buy price; Bike | '100.00; Tube | | '1,500; Wheel | | '10,25",
    }));
});

describe('0 for blank', () => {
  test('a Batch size of 0 is none', () => earns(1050, { Activities: 'Activity | Batch size; Make | 0' }));

  test('a Buy price of 0 on what is made gets a warning', () =>
    earns(1500, { Materials: 'Material | Sell price | Buy price; Bike | 100 | 0; Tube | | 2; Wheel | | 10' }, [
      'Materials!C2',
      'for nothing',
    ]));

  test('negative stock is 0', () =>
    earns(
      1050,
      { Materials: 'Material | Sell price | Buy price | On hand; Bike | 100; Tube | | 2 | -4; Wheel | | 10' },
      ['Materials!D3', 'counts as 0'],
    ));
});

describe('nothing that is passed over quietly changes the plan', () => {
  test.each([
    [{ Sales: 'Material | Wanted on | Demand; Bike | @2027-02-02 | 4' }, 'Sales!B1', 'holds dates'],
    [{ Sales: 'Material | Period | Pieces wanted; Bike | W1 | 4' }, 'Sales!C1', 'no other quantity'],
    [{ Resources: 'Resource | Shift time; Welding | 10' }, 'Resources!B1', 'no other quantity'],
    [
      { Purchases: 'PO | Material | Delivery date | Quantity; 45 | Tube | @2027-02-02 | 40' },
      'Purchases!A1',
      'Receipts',
    ],
  ])('%j', (changes, cell, text) => refuses(changes, [cell, text]));

  test('Min qty in Purchases gets a warning that names Min order', async () => {
    const { messages } = await run({ Purchases: 'Material | Supplier | Price | Min qty; Tube | Mill | 1 | 0' });
    expect(messages).toMatchObject([{ cell: 'Purchases!D1', text: expect.stringContaining('Min order') }]);
  });

  test('a workbook of which nothing is understood is an error', async () => {
    const outcome = await works({ Materials: 'Material | Cena; Rower | 100' }).run({});
    expect(outcome.scenarios[0].status).toBe('invalid');
  });
});

describe('other languages', () => {
  const inWords = (names, headers) => {
    const bodies = [
      'W1 | @2027-02-01; W2 | @2027-02-08',
      'Bike | 100; Tube | | 2',
      'Welding | 10',
      'Bike | Tube | 5',
      'Bike | Welding | 30',
      'Bike | @2027-02-09 | 10',
      'Tube | 20',
    ];
    return Object.fromEntries(names.split(', ').map((name, k) => [name, `${headers.split('; ')[k]}; ${bodies[k]}`]));
  };

  test.each([
    [
      'Perioden, Artikel, Ressourcen, Stückliste, Arbeitsplan, Aufträge, Bestand',
      'Periode | Beginn; Artikel | Verkaufspreis | Einkaufspreis; Arbeitsplatz | Kapazität (Std); Baugruppe | Komponente | Menge; Material | Arbeitsplatz | Bearbeitungszeit (min); Artikelnummer | Liefertermin | Menge; Artikel | Bestand',
    ],
    [
      'Périodes, Articles, Ressources, Nomenclature, Gammes, Commandes, Stock',
      "Période | Début; Article | Prix de vente | Prix d'achat; Ressource | Capacité (heures); Parent | Composant | Quantité; Article | Poste de charge | Temps opératoire (min); Article | Date de livraison | Qté; Article | Quantité",
    ],
    [
      'Periodos, Materiales, Recursos, Lista de materiales, Hojas de ruta, Pedidos, Inventario',
      'Periodo | Inicio; Material | Precio de venta | Precio de compra; Recurso | Capacidad (horas); Padre | Componente | Cantidad; Artículo | Centro de trabajo | Tiempo (minutos); Artículo | Fecha de entrega | Cantidad; Artículo | Existencias',
    ],
  ])('%s', (names, headers) => works(inWords(names, headers)).earns(940, {}));
});

describe('an item master that prices more than is ordered', () => {
  const { earns, run, refuses } = works({
    ...AS_RECORDS,
    Materials: 'Material | Sell price | Buy price; Bike | 100; Tube | 0 | 2; Wheel | 15 | 10',
  });
  const Settings = 'Setting | Value; Sell without demand | no';

  test('would sell it without limit, and says so', async () => {
    const { messages, scenarios } = await run({});
    expect(messages).toEqual([
      expect.objectContaining({ text: expect.stringMatching(/"Tube" and "Wheel".*Sell without demand/) }),
    ]);
    expect(scenarios[0].status).toBe('unbounded');
  });

  test('sells only what is ordered where Settings says so', () => earns(15 * 70, { Settings }));

  test('keeps a forecast beside that setting', () =>
    earns(15 * 70 + 4 * 5, { Settings, Sales: 'Material | Period | Max; Wheel | W2 | 4' }));

  test('cannot have the setting changed by a row of changes', async () => {
    const { scenarios, messages } = await run({
      Settings,
      'Scenario All': 'Table | Name | Set; Settings | Sell without demand | yes',
    });
    expect(scenarios.map(({ status }) => status)).toEqual(['optimal', 'invalid']);
    expect(messages[0].text).toContain('copy the Settings sheet');
  });

  test('takes a word that it knows', () =>
    refuses({ Settings: Settings.replace('no', 'maybe') }, ['Settings!B2', 'yes']));
});

describe('units that differ, where Materials states none', () => {
  const { earns, refuses } = works({
    ...AS_RECORDS,
    Materials: 'Material | Sell price; Bike | 100; Tube; Wheel',
    BOM: 'Parent | Component | Quantity | Unit; Bike | Tube | 5 | kg; Bike | Wheel | 2 | pcs',
  });
  const prices = (header) => ({ Purchases: `Material | Price | ${header}; Tube | 2 | kg; Wheel | 10 | case` });

  test('are an error under a usual header', () => refuses(prices('UoM'), ['Purchases!C3', 'cannot convert']));
  test('get a warning under a header that only looks like one', () =>
    earns(15 * 70, prices('UnitMeasureCode'), ['Purchases!C3', 'taken as they stand']));
});

test('a sheet Location of numbered bins is not the locations, though parts have the same numbers', () => {
  const { locations } = works({}).read({
    Materials: 'Material | Sell price | Sell max; 1 | 5 | 1; 2 | 5 | 1',
    Location: 'Location | Notes; 1 | Paint shop; 2 | Tool crib',
  });
  expect(locations).toEqual([]);
});

describe('periods across the columns, with no Field column', () => {
  test('are the levels of Current plan, which has no other field', async () => {
    const { currentPlan, messages } = await run({
      'Current plan': 'Activity | W1 | W3; Make | 10 | 5',
    });
    expect(messages).toEqual([]);
    expect(currentPlan.profit).toBeCloseTo(1050, 6);
  });

  test('need that column in a table of several fields', () =>
    refuses({ Sales: 'Material | W1; Bike | 10' }, ['Sales!B1', 'one period. Add a column Field']));
});
