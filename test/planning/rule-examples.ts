export interface RuleExample {
  /** Tables as text. Between them the examples of a rule use each of its kinds of row and column. */
  readonly workbook: string;
  /** Inputs, as `table field`, each of which the plan depends on. A plan made without one must fail verification. */
  readonly inputs: readonly string[];
  /** The rule that objects, where that is neither this one nor the profit. */
  readonly caughtBy?: string;
  /** It is here only for a kind that leaves no plan. */
  readonly hasNoPlan?: true;
}

const desks = (activity: string, more = ''): string => `
  Periods: Jan Feb Mar
  Materials:
  Material | Holding cost
  Desk | 1
  Demand:
  Material | Jan | Feb | Mar
  Desk | 10 | 30 | 5
  Activities:
  ${activity}
  ${more}`;

const buying = (purchases: string, more = ''): string => `
  Periods: Jan Feb
  Materials:
  Material | Holding cost
  Oak | 1
  Sales:
  Material | Demand
  Oak | 10
  Purchases:
  ${purchases}
  ${more}`;

const sending = (routes: string, weight = ''): string => `
  Periods: Jan Feb
  Locations: Mill Shop
  Materials:
  Material | Location | Buy price | Sell price | Sell max | Disposal cost | Shipping weight
  Oak | Mill | 1 | | | | ${weight}
  Oak | Shop | | 5 | 10
  Ash | Mill | 1
  Ash | Shop | | 4 | 10 | 0
  Routes:
  ${routes}`;

const blending = (blends: string, more = ''): string => `
  Materials:
  Material | Buy price | Sell price | Sell max
  Mix | | 10 | 100
  Bran | 1
  Oats | 2
  Soya | 5
  Blends:
  ${blends}
  ${more}`;

const painting = (changeovers: string, minRun = ''): string => `
  Periods: Jan Feb
  Materials:
  Material | Holding cost
  White paint | 9
  Grey paint | 9
  Black paint | 9
  Sales:
  Material | Demand
  White paint | 4
  Grey paint | 4
  Black paint | 4
  Resources:
  Resource | Capacity | Opening setup | Keeps setup
  Mixer | 30 | Black | ${minRun ? 'yes' : 'no'}
  Activities:
  Activity | White paint | Grey paint | Black paint | Mixer | Min run
  White | 1 | | | 1 | ${minRun}
  Grey | | 1 | | 1
  Black | | | 1 | 1
  Changeovers:
  ${changeovers}`;

/** By the name of the rule. */
export const RULE_EXAMPLES: Readonly<Record<string, readonly RuleExample[]>> = {
  Groups: [
    {
      workbook: `
        Materials:
        Material | Group | Buy price | Sell price | Sell max
        Navy | Dark | 1 | 5 | 10
        Limits:
        Limit | Kind | Name | Max
        Tins | Sale | Dark | 4`,
      inputs: ['materials group'],
      caughtBy: 'Limits',
    },
  ],
  'First period and Last period': [
    {
      workbook: desks('Activity | Desk \n Make | 1', 'Settings: \n Setting | Value \n Last period | Feb'),
      inputs: ['settings lastPeriod'],
      caughtBy: 'Activities',
    },
  ],
  'Balances and stock': [
    {
      workbook: `
        Periods: Jan Feb
        Materials:
        Material | Buy price | Opening stock | Holding cost | Stock min | Stock max | Stock loss | Final stock | Final value | Disposal cost
        Oak | 1 | | 1 | 5 | | 0.1 | 8
        Ash | | 30 | 0.1 | | 20 | | | 2 | 1`,
      inputs: ['openingStock', 'holdingCost', 'stockMin', 'stockMax', 'stockLoss', 'finalStock', 'finalValue'].map(
        (field) => `materials ${field}`,
      ),
    },
  ],
  Capacities: [
    {
      workbook: desks(
        'Activity | Desk | Saw \n Make | 1 | 1',
        'Resources: \n Resource | Capacity | Cost | Overtime max | Overtime cost \n Saw | 18 | 1 | 4 | 0.5',
      ),
      inputs: ['resources cost', 'resources overtimeMax', 'resources overtimeCost'],
    },
  ],
  Activities: [
    {
      workbook: desks('Activity | Desk | Cost | Min | Max \n Make | 1 | 2 | 8 | 25'),
      inputs: ['activities cost', 'activities min', 'activities max'],
    },
    {
      workbook: desks('Activity | Desk | Min run | Batch size \n Make | 1 | 15 | 4'),
      inputs: ['activities minRun', 'activities batchSize'],
    },
    {
      workbook: desks(
        'Activity | Desk | Setup cost \n Make | 1 | 3',
        'Resources: \n Resource | Capacity \n Saw | 40 \n Recipes: \n Activity | Item | Uses | Setup \n Make | Saw | 1 | 2',
      ),
      inputs: ['activities setupCost', 'recipes uses', 'recipes setup'],
      caughtBy: 'Capacities',
    },
  ],
  Changeovers: [
    {
      workbook: painting(
        'Resource | From | To | Time | Cost \n Mixer | | | 1 | 2 \n Mixer | Black | White | never \n Mixer | Grey | White | 3 | 5',
        '2',
      ),
      inputs: ['changeovers', 'changeovers time', 'changeovers cost'],
    },
    {
      workbook: painting('Resource | To | Time | Cost \n Mixer | | 1 | 2 \n Mixer | White | 1 | 7', '2'),
      inputs: ['resources openingSetup'],
    },
    { workbook: painting('Resource | Time | Cost \n Mixer | 1 | 2'), inputs: ['resources keepsSetup'] },
  ],
  Sales: [
    {
      workbook: `
        Periods: Jan Feb
        Materials:
        Material | Period | Buy price | Buy max
        Desk | Jan | 4 | 2
        Desk | Feb | 4 | 100
        Sales:
        Material | Market | Price | Min | Max | Shortfall cost | Late cost
        Desk | Shops | 9 | 5 | 8 | 20 | 1
        Desk | Trade | 1 | 3 | 9 | 1
        Desk | Staff | 2 | 1`,
      inputs: ['sales price', 'sales min', 'sales max'],
    },
  ],
  Purchases: [
    {
      workbook: buying(
        'Material | Supplier | Price | Min | Max | Lead time | Order multiple \n Oak | Near | 9 | 2 \n Oak | Far | 1 | | 7 | 1 | 3 \n Oak | | | | 50',
      ),
      inputs: ['purchases max', 'purchases leadTime', 'purchases orderMultiple'],
    },
    { workbook: buying('Material | Price | Min \n Oak | 1 | 12'), inputs: ['purchases min'] },
  ],
  Routes: [
    {
      workbook: sending(
        'From | To | Material | Cost | Min | Max | Lead time \n Mill | Shop | | 1 | | 12 | 1 \n Mill | Shop | Ash | | 4',
      ),
      inputs: ['routes cost', 'routes min', 'routes max', 'routes leadTime'],
    },
  ],
  Blends: [
    {
      workbook: blending(
        'Product | Component | Cost | Min share | Max share \n Mix | Bran | 0.1 | | 0.5 \n Mix | Oats \n Mix | Soya | | 0.1',
      ),
      inputs: ['blends cost', 'blends minShare', 'blends maxShare'],
    },
  ],
  Qualities: [
    {
      workbook: blending(
        'Product | Component \n Mix | Bran \n Mix | Oats \n Mix | Soya',
        `Qualities:
        Material | Property | Value | Min | Max
        Mix | Protein | | 15
        Mix | Fibre | | | 12
        Bran | Protein | 10
        Oats | Protein | 10
        Soya | Protein | 40
        Bran | Fibre | 30
        Oats | Fibre | 5
        Soya | Fibre | 5`,
      ),
      inputs: ['qualities min', 'qualities max'],
    },
  ],
  Investments: [
    {
      workbook: desks(
        'Activity | Desk | Saw | Cost \n Make | 1 | 1 \n Hire | 1 | | 50',
        `Resources:
        Resource | Capacity
        Saw | 0
        Investments:
        Investment | Resource | Adds | Cost | Running cost | Lead time | Life | Max | Batch size
        New saw | Saw | 10 | 20 | 3 | 1 | 1 | 2.5 | 1`,
      ),
      inputs: ['cost', 'runningCost', 'leadTime', 'life', 'max', 'batchSize'].map((field) => `investments ${field}`),
      caughtBy: 'Capacities',
    },
  ],
  Limits: [
    {
      workbook: desks(
        'Activity | Desk \n Make | 1',
        `Limits:
        Limit | Kind | Weight | Min | Max | Penalty
        Crew | Activity | 2 | | 50
        Steady | Activity | | 12 | 20 | 0.1`,
      ),
      inputs: ['limits weight', 'limits min', 'limits max'],
    },
  ],
  Receipts: [
    {
      workbook: buying('Material | Price \n Oak | 2', 'Receipts: \n Material | Period | Quantity \n Oak | Feb | 4'),
      inputs: ['receipts quantity'],
      caughtBy: 'Balances and stock',
    },
  ],
  'Order cost and Min order': [
    {
      workbook: buying('Material | Price | Order cost | Min order \n Oak | 2 | 3 | 25'),
      inputs: ['purchases orderCost', 'purchases minOrder'],
    },
  ],
  'Price breaks': [
    {
      workbook: buying(
        'Material | Price \n Oak | 9',
        'Price breaks: \n Material | Quantity | Price | Discount \n Oak | 0 | | 0.1 \n Oak | 5 | 8 \n Oak | 15 | 3',
      ),
      inputs: ['priceBreaks'],
    },
  ],
  Ramps: [
    {
      workbook: desks('Activity | Desk | Ramp up max | Ramp down max | Opening level \n Make | 1 | 8 | 9 | 35'),
      inputs: ['activities rampDownMax', 'activities openingLevel'],
    },
    {
      workbook: desks('Activity | Desk | Ramp up max | Ramp up cost | Ramp down cost \n Make | 1 | 8 | 0.1 | 0.1'),
      inputs: ['activities rampUpMax', 'activities rampUpCost', 'activities rampDownCost'],
    },
  ],
  Loads: [
    {
      workbook: sending('From | To | Load size | Load cost \n Mill | Shop | 7 | 2', '2'),
      inputs: ['routes loadCost', 'materials shippingWeight'],
    },
  ],
  'Shelf life': [
    {
      workbook: `
        Periods: Jan Feb Mar
        Locations: Farm Shop
        Materials:
        Material | Shelf life | Disposal cost
        Milk | 1 | 1
        Purchases:
        Material | Location | Period | Price
        Milk | Farm | | 5
        Milk | Farm | Jan | 1
        Routes:
        From | To | Cost
        Farm | Shop | 1
        Sales:
        Material | Location | Demand
        Milk | Shop | 10`,
      inputs: ['materials shelfLife'],
    },
  ],
  Cover: [
    {
      workbook: `
        Periods: Jan Feb Mar
        Materials:
        Material | Buy price | Sell price | Sell max | Opening stock | Holding cost | Stock min | Cover min | Cover max | Stock penalty | Disposal cost
        Oak | 1 | 5 | 10 | | 1 | | 1.5
        Ash | | 5 | 10 | 50 | 0 | | | 1 | | 1
        Elm | 1 | 5 | 10 | 25 | 1 | 8 | | 1 | 0.1 | 9`,
      inputs: ['materials coverMin', 'materials coverMax'],
    },
  ],
  Orders: [
    {
      workbook:
        'Materials: \n Material | Buy price | Sell price | Sell max \n Desk | 5 | 4 | 2 \n Orders: \n Material | Quantity \n Desk | 7',
      inputs: ['orders'],
    },
  ],
  'Unmet demand': [
    {
      workbook: desks(
        'Activity | Desk | Max \n Make | 1 | 10',
        'Sales: \n Material | Priority \n Desk | 1 \n Settings: \n Setting | Value \n Unmet demand | short',
      ),
      inputs: [],
    },
  ],
  'Current plan': [
    {
      workbook: desks(
        'Activity | Period | Desk | Change cost \n Make | | 1 | 0.1 \n Hire | Mar | 1',
        'Current plan: \n Activity | Period | Level \n Make | Jan | 20 \n Make | Feb | 5 \n Settings: \n Setting | Value \n Frozen periods | 1',
      ),
      inputs: ['settings frozenPeriods', 'activities changeCost'],
    },
    {
      workbook: desks(
        'Activity | Period | Desk \n Make | Feb | 1',
        'Current plan: \n Activity | Period | Level \n Make | Jan | 20 \n Settings: \n Setting | Value \n Frozen periods | 1',
      ),
      inputs: [],
      hasNoPlan: true,
    },
  ],
};
