export type Some<Item> = [Item, ...Item[]];

export function isSome<Item>(items: Item[]): items is Some<Item> {
  return items.length > 0;
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Some<Item>> {
  const groups = new Map<Key, Some<Item>>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Neighbours with the same key. */
export function runsOf<Item>(items: Item[], keyOf: (item: Item) => unknown): Some<Item>[] {
  const runs: Some<Item>[] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && keyOf(run[0]) === keyOf(item)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

/** Every list's first item, then every second item, and so on. */
export function inTurns<Item>(lists: Item[][]): Some<Item>[] {
  const ranked = lists.flatMap((list) => list.map((item, rank) => ({ item, rank })));
  return [...groupBy(ranked, ({ rank }) => rank).values()].map((turn) => turn.map(({ item }) => item) as Some<Item>);
}

export function distinct<Item>(items: Item[]): Item[] {
  return [...new Set(items)];
}

export function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

export function largest(numbers: number[], atLeast = 0): number {
  return numbers.reduce((most, number) => Math.max(most, number), atLeast);
}
