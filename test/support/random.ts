/** A seeded source of test data: the Lehmer generator of Park and Miller. */
export function seeded(seed) {
  let state = ((seed * 7919 + 104729) % 2147483646) + 1;
  const next = () => (state = (state * 48271) % 2147483647) / 2147483647;
  for (let warmUp = 0; warmUp < 4; warmUp++) next();
  const int = (least, most) => least + Math.floor(next() * (most - least + 1));
  return {
    next,
    int,
    chance: (probability) => next() < probability,
    pick: (items) => items[int(0, items.length - 1)],
    list: (count, make) => Array.from({ length: count }, (_, index) => make(index)),
    shuffle: (items) =>
      items
        .map((item) => [next(), item])
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item),
  };
}
