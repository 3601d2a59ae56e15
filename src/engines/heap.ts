/** A binary heap, least first. No item is less than its parent, which stands at half its place. */
export class Heap<Item> {
  private readonly items: Item[] = [];

  /** `compare` is as for sorting. With `passesEquals`, a new item also rises above those that it ties with. */
  constructor(
    private readonly compare: (one: Item, another: Item) => number,
    private readonly passesEquals: boolean = false,
  ) {}

  get size(): number {
    return this.items.length;
  }

  get least(): Item | undefined {
    return this.items[0];
  }

  push(item: Item): void {
    const { items, compare, passesEquals } = this;
    let place = items.length;
    while (place > 0) {
      const parent = (place - 1) >> 1;
      const excess = compare(items[parent], item);
      if (passesEquals ? excess < 0 : excess <= 0) break;
      items[place] = items[parent];
      place = parent;
    }
    items[place] = item;
  }

  pop(): Item | undefined {
    const { items, compare } = this;
    const first = items[0];
    const last = items.pop();
    if (last === undefined || items.length === 0) return last;
    let place = 0;
    for (let child = 1; child < items.length; child = 2 * place + 1) {
      if (child + 1 < items.length && compare(items[child + 1], items[child]) < 0) child++;
      if (compare(items[child], last) >= 0) break;
      items[place] = items[child];
      place = child;
    }
    items[place] = last;
    return first;
  }
}
