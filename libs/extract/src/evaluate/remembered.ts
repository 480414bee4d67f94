/** How many results are kept before all are dropped, so that a long-lived process does not grow without end. */
const CAPACITY = 50_000;

/** For a function that is asked the same few things again and again, and always gives the same answers. */
export function remembered<Key, Result>(make: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    if (results.size >= CAPACITY) results.clear();
    const result = make(key);
    results.set(key, result);
    return result;
  };
}
