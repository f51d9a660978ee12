/** Does the work once for each key. Work that failed is tried again. */
export function remember<Key, Value>(work: (key: Key) => Promise<Value>): (key: Key) => Promise<Value> {
  const results = new Map<Key, Promise<Value>>();
  return (key) => {
    let result = results.get(key);
    if (!result) {
      result = work(key);
      results.set(key, result);
      result.catch(() => results.delete(key));
    }
    return result;
  };
}
