// Pairing the items of two collections.

type Matches<T> = (actual: T, expected: T) => boolean;

/** The index of the first expected item that does not follow the others, in order, in `actual`. */
export function firstOutOfOrder<T>(
  actual: ArrayLike<T>,
  expected: ArrayLike<T>,
  matches: Matches<T>,
): number | undefined {
  let found = 0;
  for (let index = 0; index < actual.length && found < expected.length; index++) {
    if (matches(actual[index] as T, expected[found] as T)) found++;
  }
  return found < expected.length ? found : undefined;
}

/**
 * The first expected item that can get no actual one to itself. Where one item may match several
 * unlike ones, `repairs` has an earlier pair give way if it has another choice.
 */
export function firstUnpaired<T>(
  actual: T[],
  expected: T[],
  matches: Matches<T>,
  repairs: boolean,
): T | undefined {
  const free = new Set(actual);
  const partners = new Map<T, T>();

  function pair(wanted: T, tried: Set<T>): boolean {
    for (const item of free) {
      if (!matches(item, wanted)) continue;
      partners.set(item, wanted);
      return free.delete(item);
    }
    for (const [item, partner] of repairs ? partners : []) {
      if (tried.has(item) || !matches(item, wanted) || !pair(partner, tried.add(item))) continue;
      partners.set(item, wanted);
      return true;
    }
    return false;
  }

  return expected.find((wanted) => !pair(wanted, new Set()));
}
