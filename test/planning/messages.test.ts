import { build, tables } from './planner';

function messages(text: string): string[] {
  return build(tables(text)).messages.map(({ severity, cell, text }) => `${severity} ${cell} ${text}`);
}

const SHOP = `
  Materials:
  Material | Buy price | Sell price
  Wood | 1
  Desk | | 9
  Resources:
  Resource | Capacity
  Saw | 5
  Activities:
  Activity | Wood | Desk | Saw
  Make | -2 | 1 | 1`;

const STOCKED = `${SHOP}
  Periods: Jan Feb
  Locations: North South
  Materials:
  Material | Buy price | Sell price | Holding cost
  Wood | 1
  Desk | | 9 | 1`;

const BLEND = `${SHOP} \n Blends: \n Product | Component \n Desk | Wood \n Qualities: \n Material | Property | Value | Min | Max`;
const LIMITS = `${STOCKED} \n Limits: \n Limit | Location | Kind | Max | Per | Min`;

// A later table of the same name stands in for the earlier one.
test.each([
  [
    'a Period row that overrides a Location row',
    `${STOCKED} \n Resources: \n Resource | Location | Period | Capacity \n Saw | | | 5 \n Saw | South | | 0 \n Saw | | Feb | 4`,
    /^warning Resources!D4 .*Resources!D3.* at South in Feb it is 4, not 0/,
  ],
  [
    'a negative Overtime cost',
    `${SHOP} \n Resources: \n Resource | Capacity | Overtime cost | Overtime max \n Saw | 5 | -1 | 2`,
    /^warning Resources!C2 .*even if it is not worked/,
  ],
  [
    'a negative Shortfall cost',
    `${SHOP} \n Sales: \n Material | Min | Shortfall cost \n Desk | 1 | -1`,
    /^warning Sales!C2 .*as short, even if/,
  ],
  [
    'a negative Late cost',
    `${STOCKED} \n Sales: \n Material | Demand | Late cost \n Desk | 1 | -1`,
    /^warning Sales!C2 .*as owed, even if/,
  ],
  [
    'a negative Penalty',
    `${SHOP} \n Limits: \n Limit | Kind | Max | Penalty \n Cap | Sale | 1 | -1`,
    /^warning Limits!D2 .*even if it is kept/,
  ],
  [
    'a purchase with a Max for only some periods',
    `${STOCKED} \n Purchases: \n Material | Period | Max \n Wood | Jan | 4`,
    /^warning Purchases!C2 .*cannot be bought in Feb/,
  ],
  [
    'a purchase with a Price for only some periods',
    `${STOCKED} \n Purchases: \n Material | Period | Price \n Desk | Feb | 40`,
    /^warning Purchases!C2 .*cannot be bought in Jan/,
  ],
  [
    'a purchase with no price where others have one',
    `${SHOP} \n Purchases: \n Material | Max \n Desk | 4`,
    /^warning Purchases!A2 .*it is free/,
  ],
  [
    'a Sell price whose only markets are named and limited',
    `${SHOP} \n Sales: \n Material | Market | Max \n Desk | School | 4`,
    /^warning Materials!C3 .*only to School.*Sales!C2/,
  ],
  [
    'a Shortfall cost that applies to no limit',
    `${STOCKED} \n Sales: \n Material | Location | Min | Shortfall cost \n Desk | | 1 \n Desk | North | | 5`,
    /^warning Sales!D3 .*applies to no/,
  ],
  [
    'a capacity that is needed but not given',
    `${STOCKED} \n Resources: \n Resource | Location | Capacity \n Saw | North | 5`,
    /^warning Resources!A2 Saw has no Capacity at South,/,
  ],
  [
    'a material with no source',
    SHOP.replace('Wood | 1', 'Wood'),
    /^warning Activities!B2 Wood is needed but has no source/,
  ],
  ['a material with no outlet', SHOP.replace('| | 9', ''), /^warning Activities!C2 Desk is made but has no outlet/],
  ['an input written as positive', SHOP.replace('-2', '2'), /^warning Activities!B2 .*reversed: write -2/],
  ['an output written as negative', SHOP.replace('-2 | 1', '-2 | -1'), /^warning Activities!C2 .*reversed: write 1/],
  ['an activity with no recipe', `${SHOP} \n Rest`, /^warning Activities!A3 Rest has no recipe/],
  [
    'periods with nothing to stock',
    `${SHOP} \n Periods: Jan Feb`,
    /^warning Materials!A2 .*no material can be stocked/,
  ],
  [
    'a Min run above the Max',
    `${SHOP} \n Activities: \n Activity | Wood | Desk | Min run | Max \n Make | -2 | 1 | 9 | 8`,
    /^warning Activities!D2 .*Activities!E2/,
  ],
  [
    'a setup that pays with nothing made',
    `${SHOP} \n Activities: \n Activity | Wood | Desk | Saw | Setup cost \n Make | -2 | 1 | 1 | -5`,
    /^warning Activities!E2 .*Give it a Min run/,
  ],
  ['a component with no Value', `${BLEND} \n Desk | Knots | | | 3`, /^error Qualities!E2 .*Wood has no Value/],
  [
    'a quality whose Min is above its Max',
    `${BLEND} \n Desk | Knots | | 4 | 3 \n Wood | Knots | 1`,
    /^warning Qualities!D2 No Desk can be blended/,
  ],
  [
    'a quality limit on what is not blended',
    `${BLEND} \n Wood | Knots | | | 3`,
    /^warning Qualities!E2 .*not a Product in Blends/,
  ],
  [
    'an investment that adds nothing',
    `${STOCKED} \n Investments: \n Investment | Resource | Cost \n New | Saw | 5`,
    /^error Investments!A2 New has no Adds/,
  ],
  [
    'a limit with two kinds of Per',
    `${LIMITS} \n Cap | North | Sale | 5 | Period \n Cap | South | Sale | | Horizon`,
    /^error Limits!E3 .*Limits!E2/,
  ],
  [
    'two Max for one sum',
    `${LIMITS} \n Cap | North | Sale | 5 \n Cap | South | Sale | 6`,
    /^error Limits!D3 .*set Per to Location/,
  ],
  ['a limit with no term', `${LIMITS} \n Cap | | | 5`, /^warning Limits!A2 Cap counts nothing/],
  ['a limit with no Min or Max', `${LIMITS} \n Cap | | Sale`, /^warning Limits!A2 .*limits nothing/],
  ['a limit on what never happens', `${LIMITS} \n Cap | | Transfer | 5`, /^warning Limits!C2 .*always 0/],
])('%s gets one message', (_, text, expected) => {
  expect(messages(text)).toEqual([expect.stringMatching(expected)]);
});

test.each([
  ['a product mix', SHOP],
  ['plants with stock', STOCKED],
  [
    'a Location row restated for the period',
    `${STOCKED} \n Resources: \n Resource | Location | Period | Capacity \n Saw | | | 5 \n Saw | South | | 0 \n Saw | | Feb | 4 \n Saw | South | Feb | 0`,
  ],
  [
    'a named market beside an open one',
    `${SHOP} \n Sales: \n Material | Market | Max \n Desk | School | 4 \n Desk | Open`,
  ],
  ['a part that is made or bought', `${SHOP} \n Fell | 1 | | 1`],
  [
    'an activity that only a limit counts',
    `${SHOP} \n Rest \n Limits: \n Limit | Kind | Name | Min \n Breaks | Activity | Rest | 1`,
  ],
])('%s gets none', (_, text) => {
  expect(messages(text)).toEqual([]);
});

test('a model that would be too large is refused', () => {
  const names = (stem: string, count: number): string => Array.from({ length: count }, (_, k) => stem + k).join(' ');
  const text = `Periods: ${names('W', 500)} \n Locations: ${names('L', 500)} \n Materials: \n Material | Sell price \n Desk | 1 \n Activities: \n Activity | Period \n ${'ABCDEFGHIJKLM'.replace(/./g, 'Make $& | W0 \n')}`;
  expect(messages(text)).toEqual([expect.stringMatching(/^error null The model is too large/)]);
});

test('many messages on one topic are cut short', () => {
  const found = messages(`${SHOP} ${Array.from({ length: 50 }, (_, k) => `\n Rest ${k}`).join('')}`);
  expect(found).toHaveLength(21);
  expect(found[20]).toMatch(/There are 30 more activities with no recipe: Activities!A23, /);
});
