// Pairing the items of two collections.
import { createCandidateFinder } from './candidates';

type Matches<T> = (actual: T, expected: T) => boolean;

/** The index of the first expected item that does not follow the others, in order, in `actual`. */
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
 * The first expected item that can get no actual one to itself. Where one item may match several
 * unlike ones, `repairs` has an earlier pair give way if it has another choice.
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

  // Collections that are in one order need no guessing.
  const isInOrder = (expectedItem: T, index: number): boolean =>
    !findCandidates && index < actual.length && tryPair(actual[index] as T, expectedItem);
  return expected.find(
    (expectedItem, index) =>
      !isInOrder(expectedItem, index) && !findPartner(expectedItem, new Set()),
  );
}
