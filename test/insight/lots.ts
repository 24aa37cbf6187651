import { Chance } from '../planning/chance';

/** Lot sizing with setup times, whose best plan takes long to prove once there are many products. */
export function lots(products: number, periods: number) {
  const chance = new Chance(products);
  const names = Array.from({ length: products }, (_, at) => `P${at}`);
  const weeks = Array.from({ length: periods }, (_, at) => `W${at}`);
  return {
    Periods: weeks.map((Period) => ({ Period })),
    Materials: names.map((Material) => ({ Material, 'Holding cost': chance.amount(0.5, 2) })),
    Resources: [{ Resource: 'Line', Capacity: 62 * products, 'Overtime cost': 200 }],
    Activities: names.map((name) => ({ Activity: `Make ${name}`, 'Setup cost': chance.whole(100, 900) })),
    Recipes: names.flatMap((name) => [
      { Activity: `Make ${name}`, Item: name, Makes: 1 },
      { Activity: `Make ${name}`, Item: 'Line', Uses: 1, Setup: chance.whole(10, 50) },
    ]),
    Sales: names.flatMap((Material) => weeks.map((Period) => ({ Material, Period, Demand: chance.whole(10, 90) }))),
    Settings: [{ Setting: 'Gap', Value: 0 }],
  };
}
