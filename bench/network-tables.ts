import type { PlainTables, PlainValue } from '../src/workbook/plain-tables';
import { Dice } from '../test/solver/random-lp';

export interface NetworkSize {
  readonly products: number;
  readonly plants: number;
  readonly periods: number;
  /** Whether each activity has a setup cost and a least run. */
  readonly setups?: boolean;
}

const HEADERS = {
  Periods: ['Period'],
  Locations: ['Location'],
  Materials: ['Material', 'Holding cost'],
  Resources: ['Resource', 'Location', 'Capacity', 'Overtime max', 'Overtime cost'],
  Activities: ['Activity', 'Location', 'Cost', 'Setup cost', 'Min run'],
  Recipes: ['Activity', 'Item', 'Makes', 'Uses'],
  Purchases: ['Material', 'Period', 'Price', 'Max'],
  Sales: ['Material', 'Market', 'Location', 'Period', 'Price', 'Max'],
  Routes: ['From', 'To', 'Material', 'Cost', 'Lead time'],
};
const MARKETS = names('Region', 3);
/** In one market and period. */
const MEAN_DEMAND = 50;
/** Capacities and supplies cover this share of the mean demand, so that they bind in the high season. */
const COVER = 0.85;

function names(stem: string, count: number): string[] {
  return Array.from({ length: Math.max(1, Math.round(count)) }, (_, at) => `${stem} ${at + 1}`);
}

/**
 * A seeded planning network: plants make parts from raw materials, send them to each other, and assemble products for
 * seasonal markets. Stocks tie the periods together, and shared capacities the products.
 */
export function networkTables(size: NetworkSize, seed: number): PlainTables {
  return new Network(size, new Dice(seed)).tables;
}

class Network {
  readonly tables = Object.fromEntries(
    Object.entries(HEADERS).map(([name, header]): [string, PlainValue[][]] => [name, [header]]),
  );
  private readonly plants: string[];
  private readonly periods: string[];
  /** What the mean demand takes of each material and resource in a period, over all plants. */
  private readonly needed = new Map<string, number>();

  constructor(
    private readonly size: NetworkSize,
    private readonly dice: Dice,
  ) {
    this.plants = names('Plant', size.plants);
    this.periods = names('Week', size.periods);
    const [products, parts, raws] = [
      names('Product', size.products),
      names('Part', size.products / 2),
      names('Raw', size.products / 3),
    ];
    const [lines, shops] = [names('Line', size.products / 10), names('Shop', size.products / 10)];
    for (const period of this.periods) this.add('Periods', period);
    for (const plant of this.plants) this.add('Locations', plant);
    for (const material of [...raws, ...parts, ...products]) this.add('Materials', material, this.between(0.05, 0.6));
    for (const product of products) this.sell(product);
    for (const product of products) this.make(product, parts, lines);
    for (const part of parts.filter((name) => this.needed.has(name))) this.make(part, raws, shops);
    for (const part of parts.filter((name) => this.needed.has(name))) this.send(part);
    for (const raw of raws) this.buy(raw);
    for (const resource of [...lines, ...shops, 'Labour']) this.provide(resource);
  }

  private add(table: keyof typeof HEADERS, ...row: PlainValue[]): void {
    this.tables[table].push(row);
  }

  private between(from: number, to: number): number {
    return Math.round(100 * (from + (to - from) * this.dice.share())) / 100;
  }

  private need(item: string): number {
    return this.needed.get(item) ?? 0;
  }

  private sell(product: string): void {
    const price = this.between(80, 160);
    const peak = this.between(0, 2 * Math.PI);
    this.needed.set(product, MARKETS.length * MEAN_DEMAND);
    for (const market of MARKETS) {
      for (const plant of this.plants) this.add('Sales', product, market, plant, null, price - this.between(0, 8));
      this.periods.forEach((period, at) => {
        const season = 1 + 0.5 * Math.sin(peak + at / 3);
        this.add(
          'Sales',
          product,
          market,
          null,
          period,
          null,
          Math.round(MEAN_DEMAND * season * this.between(0.7, 1.3)),
        );
      });
    }
  }

  private make(material: string, inputs: readonly string[], machines: readonly string[]): void {
    const { dice } = this;
    const activity = `Make ${material}`;
    const home = dice.pick(this.plants);
    const setup = (): number[] => (this.size.setups ? [50 * dice.whole(4, 16), 30 * dice.whole(1, 2)] : []);
    for (const plant of this.plants)
      if (plant === home || dice.chance(0.7)) this.add('Activities', activity, plant, this.between(2, 6), ...setup());
    this.add('Recipes', activity, material, this.between(0.9, 1));
    for (const item of new Set([dice.pick(inputs), dice.pick(inputs), dice.pick(machines), 'Labour'])) {
      const uses = inputs.includes(item) ? this.between(0.5, 2) : this.between(0.05, 0.5);
      this.add('Recipes', activity, item, null, uses);
      this.needed.set(item, this.need(item) + uses * this.need(material));
    }
  }

  /** To the plants on either side, in a ring. */
  private send(part: string): void {
    this.plants.forEach((from, at) => {
      const neighbours = new Set([this.plants.at(at - 1), this.plants[(at + 1) % this.plants.length]]);
      for (const to of neighbours)
        if (to !== from) this.add('Routes', from, to, part, this.between(0.3, 1.5), this.dice.whole(0, 1));
    });
  }

  private buy(raw: string): void {
    const price = this.between(3, 9);
    this.add('Purchases', raw, null, null, Math.ceil(this.need(raw) * this.between(COVER, 1.5)));
    for (const period of this.periods) this.add('Purchases', raw, period, price + this.between(0, 1.5));
  }

  private provide(resource: string): void {
    for (const plant of this.plants) {
      const capacity = Math.ceil((COVER * this.between(0.7, 1.3) * this.need(resource)) / this.plants.length);
      this.add('Resources', resource, plant, capacity, Math.round(0.15 * capacity), this.between(20, 50));
    }
  }
}
