// Pairing the items of two collections.
import { candidateFinder } from './candidates';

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
  const free = new Set<T>();
  actual.forEach((item) => free.add(item));
  const partners = new Map<T, T>();
  let likelyFor: ((wanted: T) => Set<T> | undefined) | undefined;

  const join = (item: T, wanted: T): boolean =>
    matches(item, wanted) && (partners.set(item, wanted), free.delete(item));

  function take(wanted: T, items: Set<T> = new Set()): boolean {
    for (const item of items) {
      if (!free.has(item)) items.delete(item);
      else if (join(item, wanted)) return true;
    }
    return false;
  }

  function pair(wanted: T, tried: Set<T>): boolean {
    likelyFor ??= candidateFinder(free);
    if (take(wanted, likelyFor(wanted)) || take(wanted, free)) return true;
    const held = repairs ? Array.from(partners.keys()) : [];
    return held.some((item) => {
      const givesWay =
        !tried.has(item) && matches(item, wanted) && pair(partners.get(item) as T, tried.add(item));
      return givesWay && partners.set(item, wanted);
    });
  }

  // Collections that are in one order need no guessing.
  const isInOrder = (wanted: T, index: number): boolean =>
    !likelyFor && index < actual.length && join(actual[index] as T, wanted);
  return expected.find((wanted, index) => !isInOrder(wanted, index) && !pair(wanted, new Set()));
}
