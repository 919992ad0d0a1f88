// Compares two values deeply, by the rules in Node's documentation, and returns the first
// difference. In this file, `a` is the actual value and `b` is the expected one.
import {
  toBytes,
  primitiveContent,
  builtInClassName,
  readViewProperty,
} from '../language/internals';
import { globals } from '../language/realm';
import { tryOrUndefined, isObject, isReference, type AnyRecord } from '../language/values';
import { findFirstOutOfOrder, findFirstUnpaired } from './pairing';
import { chooseStrategy } from './hidden-state';

/**
 * `anyClass` is like `strict`, but ignores prototypes. `partial` ignores them too, and also lets
 * the actual value have more than the expected one.
 */
export type EqualityMode = 'loose' | 'strict' | 'anyClass' | 'partial';

export interface Difference {
  readonly path: PropertyKey[];
  readonly actual: unknown;
  readonly expected: unknown;
}

/** Used in a `Difference` for the side that does not have the key or the item. */
export const ABSENT = Symbol();

type MaybeDifference = Difference | undefined;
type Entry = [key: unknown, value: unknown];
type Collection = Map<unknown, unknown>;

const createDifference = (
  actual: unknown,
  expected: unknown,
  ...path: PropertyKey[]
): Difference => ({
  path,
  actual,
  expected,
});

export const areLooselyEqual = (a: unknown, b: unknown): boolean => a == b || (a !== a && b !== b);

const isEnumerable = (value: object, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(value, key);

const isIndex = (key: PropertyKey): boolean =>
  typeof key === 'string' && String(+key >>> 0) === key;

/** Compares the constructors if `a` inherits one, and otherwise the prototypes. */
const haveSameClass = (a: object, b: object): boolean =>
  a.constructor !== undefined && !Object.hasOwn(a, 'constructor')
    ? a.constructor === b.constructor
    : Object.getPrototypeOf(a) === Object.getPrototypeOf(b);

/**
 * Returns the elements of an array that has no holes and no named keys, and otherwise `undefined`.
 * This is faster than listing the keys, which creates a string for each index.
 */
function getDenseElements(list: unknown[]): unknown[] | undefined {
  const elements = Object.values(list);
  return elements.length === list.length && !Array.prototype.includes.call(list, undefined)
    ? elements
    : undefined;
}

class Comparison {
  readonly #mode: EqualityMode;
  readonly #actualAncestors = new Set<object>();
  readonly #expectedAncestors = new Set<object>();

  constructor(mode: EqualityMode) {
    this.#mode = mode;
  }

  compare(a: unknown, b: unknown): MaybeDifference {
    if (Object.is(a, b)) return undefined;
    if (!isObject(a) || !isObject(b)) {
      const areAlike =
        this.#mode === 'loose' && !isObject(a) && !isObject(b) && areLooselyEqual(a, b);
      return areAlike ? undefined : createDifference(a, b);
    }
    const className = builtInClassName(a);
    const haveSameTag = ArrayBuffer.isView(a) || a[Symbol.toStringTag] === b[Symbol.toStringTag];
    if (
      className !== builtInClassName(b) ||
      !haveSameTag ||
      (this.#mode === 'strict' && !haveSameClass(a, b))
    )
      return createDifference(a, b);

    // If one side returns to an ancestor here, the other must too. As in Node, it does not have to be
    // the matching ancestor.
    const isCycle = this.#actualAncestors.has(a);
    if (isCycle !== this.#expectedAncestors.has(b)) return createDifference(a, b);
    if (isCycle) return undefined;
    this.#actualAncestors.add(a);
    this.#expectedAncestors.add(b);
    const difference =
      className === 'Array'
        ? this.#compareArrays(a, b)
        : (this.#compareContents(a, b, className) ?? this.#compareKeys(a, b));
    this.#actualAncestors.delete(a);
    this.#expectedAncestors.delete(b);
    return difference;
  }

  readonly #matches = (a: unknown, b: unknown): boolean => !this.compare(a, b);

  #compareAt(key: PropertyKey, a: unknown, b: unknown): MaybeDifference {
    const difference = this.compare(a, b);
    difference?.path.unshift(key);
    return difference;
  }

  /** Compares the data that is not in enumerable properties, such as the entries of a map. */
  #compareContents(a: AnyRecord, b: AnyRecord, className: string): MaybeDifference {
    if (className === 'Object') return this.#compareHiddenState(a, b);
    if (className === 'Error') return this.#compareErrors(a, b);
    if (/Array|View/.test(className)) return this.#compareBytes(a, b, className);
    if (className === 'Map' || className === 'Set') {
      return this.#compareEntries(
        a as never,
        b as never,
        className,
        globals[className]?.prototype as Collection,
      );
    }
    const areEqual =
      !/Weak/.test(className) &&
      Object.is(primitiveContent(a, className), primitiveContent(b, className)) &&
      (className !== 'RegExp' || a.lastIndex === b.lastIndex);
    return areEqual ? undefined : createDifference(a, b);
  }

  #compareHiddenState(a: AnyRecord, b: AnyRecord): MaybeDifference {
    const strategy = chooseStrategy(a);
    if (strategy === 'opaque' || strategy !== chooseStrategy(b)) return createDifference(a, b);
    if (strategy === 'keys') return undefined;
    if (strategy === 'href') return this.#compareAt(strategy, a.href, b.href);
    if (strategy === 'Error') return this.#compareErrors(a, b);
    if (strategy === 'Map' || strategy === 'Set')
      return this.#compareEntries(a as never, b as never, strategy);
    const listEntries = (value: AnyRecord): unknown =>
      Array.from((value as unknown as Collection).entries());
    const areEqual = tryOrUndefined(() =>
      strategy === 'entries'
        ? this.#matches(listEntries(a), listEntries(b))
        : (a.equals as (other: unknown) => boolean)(b),
    );
    return areEqual ? undefined : createDifference(a, b);
  }

  #compareArrays(a: AnyRecord, b: AnyRecord): MaybeDifference {
    if (this.#mode === 'partial')
      return this.#compareSubsequence(a as never, b as never) ?? this.#compareKeys(a, b);
    const actual = a.length === b.length && getDenseElements(a as never);
    const expected = actual && getDenseElements(b as never);
    if (!expected) return this.#compareKeys(a, b) ?? this.#compareAt('length', a.length, b.length);
    for (let index = 0; index < expected.length; index++) {
      const difference = this.#compareAt(index, actual[index], expected[index]);
      if (difference) return difference;
    }
    return this.#compareKeys(a, b, this.#listSymbols(a), this.#listSymbols(b));
  }

  #compareSubsequence(a: unknown[], b: unknown[]): MaybeDifference {
    if (a.length < b.length) return createDifference(a, b);
    const listIndexes = (list: unknown[]): number[] =>
      Object.keys(list).filter(isIndex).map(Number);
    const expected = listIndexes(b);
    const position = findFirstOutOfOrder(listIndexes(a), expected, (i, j) =>
      this.#matches(a[i], b[j]),
    );
    const index = expected[position ?? -1];
    return index === undefined
      ? undefined
      : (this.#compareAt(index, a[index], b[index]) ?? createDifference(ABSENT, b[index], index));
  }

  #compareBytes(a: AnyRecord, b: AnyRecord, className: string): MaybeDifference {
    const actual = toBytes(a);
    const expected = toBytes(b);
    if (this.#mode === 'partial') {
      return findFirstOutOfOrder(actual, expected, Object.is) === undefined
        ? undefined
        : createDifference(a, b);
    }
    if (actual.length !== expected.length) return createDifference(a, b);
    const bytesPerElement = /Array$/.test(className)
      ? actual.length / readViewProperty(a, 'length')
      : 0;
    const comparesNumbers = this.#mode === 'loose' && /Float/.test(className);
    const toElementIndex = (position: number): number => Math.floor(position / bytesPerElement);
    const position = actual.findIndex((byte, at) =>
      comparesNumbers ? a[toElementIndex(at)] !== b[toElementIndex(at)] : byte !== expected[at],
    );
    if (position < 0) return undefined;
    const index = toElementIndex(position);
    return bytesPerElement
      ? createDifference(a[index], b[index], index)
      : createDifference(actual[position], expected[position], position);
  }

  #compareErrors(a: AnyRecord, b: AnyRecord): MaybeDifference {
    const isPartial = this.#mode === 'partial';
    const at = (key: string): MaybeDifference =>
      isPartial && (b[key] === undefined || (key === 'message' && b[key] === ''))
        ? undefined
        : this.#compareAt(key, a[key], b[key]);
    const difference = at('name') ?? at('message') ?? at('cause') ?? at('errors');
    const getCause = (error: AnyRecord): unknown =>
      Object.hasOwn(error, 'cause') ? error.cause : ABSENT;
    const actual = getCause(a);
    const expected = getCause(b);
    const areAlike = expected === ABSENT ? isPartial || actual === ABSENT : actual !== ABSENT;
    return difference ?? (areAlike ? undefined : createDifference(actual, expected, 'cause'));
  }

  /**
   * Compares two maps or two sets. A set is treated as a map with no values. For real instances,
   * `methods` is the built-in prototype, so that overridden methods are not called.
   */
  #compareEntries(
    a: Collection,
    b: Collection,
    className: string,
    methods?: Collection,
  ): MaybeDifference {
    const isPartial = this.#mode === 'partial';
    const isMap = className === 'Map';
    const getSize = (collection: Collection): number =>
      Reflect.get(methods ?? collection, 'size', collection);
    const listKeys = (collection: Collection): unknown[] =>
      Array.from((methods ?? collection).keys.call(collection));
    const has = (collection: Collection, key: unknown): boolean =>
      (methods ?? collection).has.call(collection, key);
    const get = (collection: Collection, key: unknown): unknown =>
      isMap && (methods ?? collection).get.call(collection, key);
    if (isPartial ? getSize(a) < getSize(b) : getSize(a) !== getSize(b))
      return createDifference(a, b);

    // Entries are first looked up by key. Those that may equal an entry with another key (an
    // object, or any key in loose mode) are paired afterwards.
    const unmatchedExpected = new Map<unknown, Entry>();
    const keys = listKeys(b);
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      const isShared = has(a, key) && !(isReference(key) && (isMap || isPartial));
      const difference = isShared
        ? isMap && this.compare(get(a, key), get(b, key))
        : createDifference(ABSENT, key);
      if (!difference) continue;
      if (this.#mode === 'loose' || isReference(key))
        unmatchedExpected.set(key, [key, get(b, key)]);
      else return isShared ? (difference.path.unshift(String(key)), difference) : difference;
    }
    if (unmatchedExpected.size === 0) return undefined;
    const unmatchedActual = listKeys(a).filter((key) => !has(b, key) || unmatchedExpected.has(key));
    const unpaired = findFirstUnpaired(
      unmatchedActual.map((key): Entry => [key, get(a, key)]),
      Array.from(unmatchedExpected.values()),
      (x, y) => this.#matches(x[0], y[0]) && this.#matches(x[1], y[1]),
      isPartial,
    );
    return unpaired && createDifference(ABSENT, isMap ? unpaired : unpaired[0]);
  }

  #listSymbols(value: AnyRecord): PropertyKey[] {
    return this.#mode === 'loose'
      ? []
      : Object.getOwnPropertySymbols(value).filter((key) => isEnumerable(value, key));
  }

  #listKeys(value: AnyRecord): PropertyKey[] {
    let keys: PropertyKey[] = Object.keys(value);
    if (ArrayBuffer.isView(value)) keys = keys.slice(readViewProperty(value, 'length'));
    else if (this.#mode === 'partial' && Array.isArray(value))
      keys = keys.filter((key) => !isIndex(key));
    return keys.concat(this.#listSymbols(value));
  }

  #compareKeys(
    a: AnyRecord,
    b: AnyRecord,
    actual = this.#listKeys(a),
    expected = this.#listKeys(b),
  ): MaybeDifference {
    const isArray = Array.isArray(a);
    const toPathKey = (key: PropertyKey): PropertyKey =>
      isArray && isIndex(key) ? Number(key) : key;
    for (let index = 0; index < expected.length; index++) {
      const key = expected[index] as PropertyKey;
      if (key !== actual[index] && !isEnumerable(a, key))
        return createDifference(ABSENT, b[key], toPathKey(key));
      const difference = this.compare(a[key], b[key]);
      difference?.path.unshift(toPathKey(key));
      if (difference) return difference;
    }
    const mayHaveMore = this.#mode !== 'partial' && actual.length > expected.length;
    const extra = mayHaveMore ? actual.find((key) => !isEnumerable(b, key)) : undefined;
    return extra === undefined ? undefined : createDifference(a[extra], ABSENT, toPathKey(extra));
  }
}

export const findDifference = (
  actual: unknown,
  expected: unknown,
  mode: EqualityMode,
): MaybeDifference => new Comparison(mode).compare(actual, expected);
