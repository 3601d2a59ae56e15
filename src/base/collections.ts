/** The last of a list that is known to have a first. */
export function lastOf<Item>(items: ArrayLike<Item>): Item {
  return items[items.length - 1];
}

/** The items before the first that fails the test. */
export function takeWhile<Item>(items: readonly Item[], test: (item: Item) => boolean): Item[] {
  const end = items.findIndex((item) => !test(item));
  return items.slice(0, end < 0 ? items.length : end);
}

interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** What a map holds for a key. If it holds nothing yet, that is made and kept. */
export function getOrAdd<Key, Value>(store: Store<Key, Value>, key: Key, make: (key: Key) => NoInfer<Value>): Value {
  const known = store.get(key);
  if (known !== undefined) return known;
  const made = make(key);
  store.set(key, made);
  return made;
}

/** Takes the items off a stack, the last first, until it is empty. More may be pushed meanwhile. */
export function* drained<Item>(stack: Item[]): Iterable<Item> {
  for (let item = stack.pop(); item !== undefined; item = stack.pop()) yield item;
}

const MOST_REMEMBERED = 20_000;

/** A search asks about the same few texts thousands of times. The answers are shared, and must not be changed. */
export function remembering<Answer>(work: (text: string) => Answer): (text: string) => Answer {
  const answers = new Map<string, Answer>();
  return (text) => {
    let answer = answers.get(text);
    if (answer === undefined) {
      if (answers.size >= MOST_REMEMBERED) answers.clear();
      answer = work(text);
      answers.set(text, answer);
    }
    return answer;
  };
}

/** Whether two pieces of plain data, typed arrays included, hold the same. A field that is null counts as missing. */
export function isSameData(a: unknown, b: unknown): boolean {
  if ((a ?? null) === (b ?? null)) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (ArrayBuffer.isView(a) || ArrayBuffer.isView(b)) return isSameList(a as Float64Array, b as Float64Array);
  const fields = new Set([...Object.keys(a), ...Object.keys(b)]);
  return [...fields].every((field) =>
    isSameData((a as Record<string, unknown>)[field], (b as Record<string, unknown>)[field]),
  );
}

function isSameList(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}
