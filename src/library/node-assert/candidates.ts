// Finds the likely partners of an item by the primitives that it holds. It is only a guess, which
// spares comparing each object of a set with every other.
import { tryOrUndefined, isFunction, isObject } from '../language/realm';

const DEEPEST = 3;
const MOST_KEYS = 32;

/** Such as `.id=7`. A number reads as its text does, since they may be compared loosely. */
function factsOf(value: unknown, path: string, depth: number): string[] {
  if (!isObject(value)) return isFunction(value) ? [] : [`${path}=${String(value)}`];
  if (depth === DEEPEST || ArrayBuffer.isView(value)) return [];
  if (value instanceof Date) return [`${path}=${Date.prototype.getTime.call(value)}`];
  return Object.keys(value)
    .slice(0, MOST_KEYS)
    .flatMap((key) => factsOf(value[key], `${path}.${key}`, depth + 1));
}

/** Each fact, for a partial match, and all of them as one. */
function cluesOf(item: unknown): string[] {
  const facts = tryOrUndefined(() => factsOf(item, '', 0)) ?? [];
  return facts.concat(facts.sort().join());
}

/** For an item, it gives the smallest group of `items` that shares a clue with it. */
export function candidateFinder<T>(items: Set<T>): (wanted: T) => Set<T> | undefined {
  const groups = new Map<string, Set<T>>();
  items.forEach((item) =>
    cluesOf(item).forEach((clue) => groups.set(clue, (groups.get(clue) ?? new Set<T>()).add(item))),
  );
  return (wanted) =>
    cluesOf(wanted).reduce<Set<T> | undefined>((least, clue) => {
      const group = groups.get(clue);
      return group && group.size < (least?.size ?? Infinity) ? group : least;
    }, undefined);
}
