/** An object with a value for each of these keys. */
export const recordFor = <Key extends string, Value>(
  keys: readonly Key[],
  valueAt: (key: Key, place: number) => Value,
): Record<Key, Value> => Object.fromEntries(keys.map((key, place) => [key, valueAt(key, place)])) as Record<Key, Value>;
