// Pairs each expected item with an actual item, to compare sets, maps and partial arrays.
import { createCandidateFinder } from './candidates';

type Matches<T> = (actual: T, expected: T) => boolean;

/**
 * Looks for `expected` as a subsequence of `actual`. Returns the index of the first expected item
 * that is not found, or `undefined` if all are.
 */
export function findFirstOutOfOrder<T>(
  actual: ArrayLike<T>,
  expected: ArrayLike<T>,
  matches: Matches<T>,
): number | undefined {
  let matchedCount = 0;
  for (let index = 0; index < actual.length && matchedCount < expected.length; index++) {
    if (matches(actual[index] as T, expected[matchedCount] as T)) matchedCount++;
  }
  return matchedCount < expected.length ? matchedCount : undefined;
}

/**
 * Gives each expected item an actual item of its own, and returns the first that gets none. In a
 * partial comparison, one item may match several different ones. `mayReassign` then lets an earlier
 * expected item give up its partner, if it can find another.
 */
export function findFirstUnpaired<T>(
  actual: T[],
  expected: T[],
  matches: Matches<T>,
  mayReassign: boolean,
): T | undefined {
  const unpaired = new Set<T>();
  actual.forEach((item) => unpaired.add(item));
  const partners = new Map<T, T>();
  let findCandidates: ((expectedItem: T) => Set<T> | undefined) | undefined;

  const tryPair = (item: T, expectedItem: T): boolean =>
    matches(item, expectedItem) && (partners.set(item, expectedItem), unpaired.delete(item));

  function pairWithAny(expectedItem: T, items: Set<T> = new Set()): boolean {
    for (const item of items) {
      if (!unpaired.has(item)) items.delete(item);
      else if (tryPair(item, expectedItem)) return true;
    }
    return false;
  }

  function findPartner(expectedItem: T, tried: Set<T>): boolean {
    findCandidates ??= createCandidateFinder(unpaired);
    if (
      pairWithAny(expectedItem, findCandidates(expectedItem)) ||
      pairWithAny(expectedItem, unpaired)
    )
      return true;
    const paired = mayReassign ? Array.from(partners.keys()) : [];
    return paired.some((item) => {
      const isReassigned =
        !tried.has(item) &&
        matches(item, expectedItem) &&
        findPartner(partners.get(item) as T, tried.add(item));
      return isReassigned && partners.set(item, expectedItem);
    });
  }

  // While both collections are in the same order, no search is needed.
  const isInOrder = (expectedItem: T, index: number): boolean =>
    !findCandidates && index < actual.length && tryPair(actual[index] as T, expectedItem);
  return expected.find(
    (expectedItem, index) =>
      !isInOrder(expectedItem, index) && !findPartner(expectedItem, new Set()),
  );
}
