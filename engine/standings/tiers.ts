/** The items in groups of equal `key`, the highest first. Equals keep their order. */
export function tiers<Item>(items: Item[], key: (item: Item) => number): Item[][] {
  const groups = new Map<number, Item[]>();
  for (const item of items) {
    const group = groups.get(key(item));
    if (group) group.push(item);
    else groups.set(key(item), [item]);
  }
  return [...groups].sort(([a], [b]) => b - a).map(([, group]) => group);
}
