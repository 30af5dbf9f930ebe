import { memoize } from 'es-toolkit';

/** Works a result out once for each object, and keeps it only for as long as that object lives. */
export const onceFor = <Key extends object, Result>(work: (key: Key) => Result): ((key: Key) => Result) =>
  memoize(work, { cache: new WeakMap() as Map<Key, Result> });
