// Guesses which items of a collection could equal a given item, from the primitive values inside
// them. Trying those first avoids comparing each object of one set with every object of the other.
// A wrong guess costs only time.
import { tryOrUndefined, isFunction, isObject } from '../language/values';

const MAX_DEPTH = 3;
const MAX_KEYS = 32;

/**
 * Lists the primitives in a value with their paths, such as `.id=7`. The number 7 and the string
 * `'7'` give the same text, because the comparison may be loose.
 */
function listPrimitives(value: unknown, path: string, depth: number): string[] {
  if (!isObject(value)) return isFunction(value) ? [] : [`${path}=${String(value)}`];
  if (depth === MAX_DEPTH || ArrayBuffer.isView(value)) return [];
  if (value instanceof Date) return [`${path}=${Date.prototype.getTime.call(value)}`];
  return Object.keys(value)
    .slice(0, MAX_KEYS)
    .flatMap((key) => listPrimitives(value[key], `${path}.${key}`, depth + 1));
}

/** Lists one key for each primitive, for a partial match, and one key for all of them together. */
function listIndexKeys(item: unknown): string[] {
  const primitives = tryOrUndefined(() => listPrimitives(item, '', 0)) ?? [];
  return primitives.concat(primitives.sort().join());
}

/** Creates a function that returns the smallest group of `items` sharing a key with an item. */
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
