// Finds where two objects first differ. Unlike an assertion's comparison, it runs no getters, and
// it gives up on a very large value.
import { readInternalSlot } from '../language/internals';
import { typedArrayName } from '../language/realm';
import { tryOrUndefined, isObject } from '../language/values';
import {
  ABSENT,
  areLooselyEqual,
  type Difference,
  type EqualityMode,
} from '../node-assert/difference';
import { readDataProperty } from './data-property';
import { countItems, readContents, printPattern, type Pair } from './contents';

const MAX_STEPS = 200_000;
const MAX_DEPTH = 100;
const GETTER = Symbol();

/** With `isMember`, the path leads to two sets, and the actual one lacks `expected`. */
export type FoundDifference = (Difference & { isMember?: boolean }) | undefined;

const isPlain = (value: object): boolean =>
  isList(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value) as null);

const readEntries = (value: object): Pair[] | undefined =>
  tryOrUndefined(() => Array.from(Map.prototype.entries.call(value) as Iterable<Pair>)) ??
  tryOrUndefined(() => Array.from(Set.prototype.entries.call(value) as Iterable<Pair>));

const readComparable = (value: object): unknown =>
  tryOrUndefined(() => readInternalSlot('Date', value)) ??
  tryOrUndefined(() => printPattern(value)) ??
  readContents(value);

const isList = (value: object): boolean =>
  Array.isArray(value) || typedArrayName(value) !== undefined;

const readOwn = (object: object, key: PropertyKey): unknown =>
  Object.hasOwn(object, key) ? readDataProperty(object, key, GETTER) : ABSENT;

/** The enumerable keys, and an error's `message` and `cause`, which are not enumerable. */
const comparedKeys = (value: object): PropertyKey[] =>
  Reflect.ownKeys(value).filter(
    (key) =>
      /^(?:message|cause)$/.test(String(key)) ||
      Object.prototype.propertyIsEnumerable.call(value, key),
  );

export class SafeDiff {
  /** Whether a difference may have been missed, because a part was unreadable or too large. */
  isUnsure = false;
  #steps = 0;
  readonly #seen = new Map<object, object>();

  constructor(private readonly mode: EqualityMode) {}

  find(a: unknown, b: unknown, path: PropertyKey[] = []): FoundDifference {
    if (a === GETTER || b === GETTER || path.length > MAX_DEPTH || ++this.#steps > MAX_STEPS)
      return void (this.isUnsure = true);
    if (Object.is(a, b)) return undefined;
    const here = { path, actual: a, expected: b };
    if (!isObject(a) || !isObject(b)) {
      const arePrimitive = Object(a) !== a && Object(b) !== b;
      return this.mode === 'loose' && arePrimitive && areLooselyEqual(a, b) ? undefined : here;
    }
    if (this.#seen.get(a) === b) return undefined;
    this.#seen.set(a, b);
    if (isList(a) !== isList(b)) return here;
    const found =
      (isPlain(a) && isPlain(b) ? undefined : this.#compareContents(a, b, here)) ??
      this.#compareKeys(a, b, here);
    return (
      found ??
      (this.mode === 'strict' && Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)
        ? here
        : undefined)
    );
  }

  #compareContents(a: object, b: object, here: Difference): FoundDifference {
    // Reading an object's contents is slow, so it counts as many steps.
    this.#steps += 100;
    const [actual, expected] = [readEntries(a), readEntries(b)];
    if (actual && expected) return this.#compareEntries(actual, expected, here);
    const [left, right] = [actual ?? readComparable(a), expected ?? readComparable(b)];
    // Private fields, and the state of a promise, are out of reach.
    this.isUnsure ||= left === undefined && comparedKeys(a).length === 0;
    const found = this.find(left, right, here.path);
    return (
      found &&
      (typeof found.actual === 'string' && !('entries' in Object(left))
        ? { ...found, path: here.path }
        : here)
    );
  }

  #compareEntries(actual: Pair[], expected: Pair[], here: Difference): FoundDifference {
    const own = new Map(actual);
    for (const [index, [key, value]] of expected.entries()) {
      const path = value === key || isObject(key) ? here.path : [...here.path, String(key)];
      const isExact = !isObject(key) && this.mode !== 'loose';
      if (isExact && value === key && !own.has(key))
        return { path, actual: ABSENT, expected: key, isMember: true };
      if (own.has(key) || isExact) {
        const found = this.find(own.has(key) ? own.get(key) : ABSENT, value, path);
        if (found) return found;
      } else if (this.find(actual[index], expected[index], path)) {
        // An equal entry may be at another position.
        this.isUnsure = true;
      }
    }
    return this.mode === 'partial' || actual.length === expected.length ? undefined : here;
  }

  #compareKeys(a: object, b: object, { path }: Difference): FoundDifference {
    const isPartial = this.mode === 'partial';
    const [actual = 0, expected = 0] = [a, b].map((each) => (isList(each) ? countItems(each) : 0));
    // The expected elements may be anywhere in a longer array.
    if (isPartial && actual > expected) return void (this.isUnsure = true);
    const at = (key: PropertyKey): FoundDifference =>
      this.find(readOwn(a, key), readOwn(b, key), [...path, key]);
    for (let index = 0; index < Math.max(actual, expected); index++) {
      const found = at(index);
      if (found || this.#steps > MAX_STEPS) return found;
    }
    for (const key of new Set(
      isPartial ? comparedKeys(b) : [...comparedKeys(b), ...comparedKeys(a)],
    )) {
      const found = Number(String(key)) < actual ? undefined : at(key);
      if (found || this.#steps > MAX_STEPS) return found;
    }
    return this.find(actual, expected, [...path, 'length']);
  }
}
