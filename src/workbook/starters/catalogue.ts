export interface StarterEntry {
  readonly name: string;
  readonly title: string;
  readonly description: string;
}

export const STARTERS: readonly StarterEntry[] = [
  {
    name: 'product-mix',
    title: 'Product mix',
    description: 'Which furniture earns the most from one month of workshop hours and oak.',
  },
  {
    name: 'multi-period',
    title: 'Months ahead',
    description: 'When to build stock and when to work overtime for a summer peak in bicycles.',
  },
  {
    name: 'multi-plant',
    title: 'Several plants',
    description: 'Where to make paint, and how to ship it to three depots over six months.',
  },
  {
    name: 'lot-sizing',
    title: 'Setups and batches',
    description: 'Which sauces to bottle in which week, when every changeover costs time and money.',
  },
  {
    name: 'paint-line',
    title: 'Changeovers',
    description: 'In what order to mix five paints, when dark to light takes a full clean.',
  },
  {
    name: 'fresh-food',
    title: 'Fresh food',
    description: 'What a dairy should make on which day, when nothing keeps and lorries cost by the load.',
  },
  {
    name: 'blending',
    title: 'Blending',
    description: 'The cheapest mixes of grain and meal that meet the specifications of three feeds.',
  },
  {
    name: 'investment',
    title: 'Investment',
    description: 'Which machines a carton maker should buy, and in which year, within a budget.',
  },
  {
    name: 'from-erp',
    title: 'From your ERP system',
    description: 'Which lamp orders can be on time, straight from exports of orders, stock and bills of materials.',
  },
  {
    name: 'weekly',
    title: 'The weekly routine',
    description: 'Which pump orders will be late, and what to change in the plan that the factory already has.',
  },
  {
    name: 'scenarios',
    title: 'What if?',
    description: 'A bakery with a breakdown, dearer butter and a new contract, side by side.',
  },
  {
    name: 'hedge',
    title: 'Hedge',
    description: 'How many fans to build in spring, before anyone knows how hot the summer will be.',
  },
];
