/** Tells names and locations apart whatever characters they hold. */
export function placeKey(name: string, location: string | null): string {
  return `${name.length} ${name}${location ?? ''}`;
}

export function sum<Item>(items: readonly Item[], amountOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + amountOf(item), 0);
}

/** The items of the greatest size above 0. */
export function topOf<Item>(items: readonly Item[], sizeOf: (item: Item) => number, most: number): Item[] {
  return items
    .map((item) => ({ item, size: sizeOf(item) }))
    .filter(({ size }) => size > 0)
    .sort((a, b) => b.size - a.size)
    .slice(0, most)
    .map(({ item }) => item);
}
