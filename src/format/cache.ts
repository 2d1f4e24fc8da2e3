const CAPACITY = 500;

/** Remembers what `make` gave. It is bounded, because locales and patterns can come from requests. */
export function cached<Keys extends string[], T>(make: (...keys: Keys) => T): (...keys: Keys) => T {
  const results = new Map<string, T>();
  return (...keys) => {
    const key = keys.join('\0');
    let result = results.get(key);
    if (result === undefined) {
      if (results.size >= CAPACITY) results.clear();
      results.set(key, (result = make(...keys)));
    }
    return result;
  };
}
