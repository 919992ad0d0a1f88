// Finds the likely partners of an item by the primitives that it holds. It is only a guess, which
// spares comparing each object of a set with every other.
import { tryOrUndefined, isFunction, isObject } from '../language/realm';

const MAX_DEPTH = 3;
const MAX_KEYS = 32;

/** Such as `.id=7`. A number reads as its text does, since they may be compared loosely. */
function listPrimitives(value: unknown, path: string, depth: number): string[] {
  if (!isObject(value)) return isFunction(value) ? [] : [`${path}=${String(value)}`];
  if (depth === MAX_DEPTH || ArrayBuffer.isView(value)) return [];
  if (value instanceof Date) return [`${path}=${Date.prototype.getTime.call(value)}`];
  return Object.keys(value)
    .slice(0, MAX_KEYS)
    .flatMap((key) => listPrimitives(value[key], `${path}.${key}`, depth + 1));
}

/** Each fact, for a partial match, and all of them as one. */
function listIndexKeys(item: unknown): string[] {
  const primitives = tryOrUndefined(() => listPrimitives(item, '', 0)) ?? [];
  return primitives.concat(primitives.sort().join());
}

/** For an item, it gives the smallest group of `items` that shares a clue with it. */
export function createCandidateFinder<T>(items: Set<T>): (expected: T) => Set<T> | undefined {
  const groups = new Map<string, Set<T>>();
  items.forEach((item) =>
    listIndexKeys(item).forEach((indexKey) =>
      groups.set(indexKey, (groups.get(indexKey) ?? new Set<T>()).add(item)),
    ),
  );
  return (expected) =>
    listIndexKeys(expected).reduce<Set<T> | undefined>((smallest, indexKey) => {
      const group = groups.get(indexKey);
      return group && group.size < (smallest?.size ?? Infinity) ? group : smallest;
    }, undefined);
}
