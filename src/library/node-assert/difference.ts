// Deep comparison by the rules of Node's documentation. It gives the first place where values differ.
import {
  toBytes,
  primitiveContent,
  builtInClassName,
  readViewProperty,
} from '../language/internals';
import { tryOrUndefined, globals, isObject, isReference, type AnyRecord } from '../language/realm';
import { firstOutOfOrder, firstUnpaired } from './matching';
import { readingOf } from './hidden-state';

/** `partial` lets the actual value hold more. It ignores prototypes, as `anyClass` does. */
export type EqualityMode = 'loose' | 'strict' | 'anyClass' | 'partial';

export interface Difference {
  readonly path: PropertyKey[];
  readonly actual: unknown;
  readonly expected: unknown;
}

/** Stands for what one side lacks. */
export const ABSENT = Symbol();

type Found = Difference | undefined;
type Entry = [key: unknown, value: unknown];
type Collection = Map<unknown, unknown>;

const differ = (actual: unknown, expected: unknown, ...path: PropertyKey[]): Difference => ({
  path,
  actual,
  expected,
});

export const areLooselyEqual = (a: unknown, b: unknown): boolean => a == b || (a !== a && b !== b);

const isEnumerable = (value: object, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(value, key);

const isIndex = (key: PropertyKey): boolean =>
  typeof key === 'string' && String(+key >>> 0) === key;

/** An inherited constructor stands for the prototype. */
const areOfOneClass = (a: object, b: object): boolean =>
  a.constructor !== undefined && !Object.hasOwn(a, 'constructor')
    ? a.constructor === b.constructor
    : Object.getPrototypeOf(a) === Object.getPrototypeOf(b);

/** The elements of an array that has no hole and no named key. Listing its keys would make a string of each index. */
function denseElementsOf(list: unknown[]): unknown[] | undefined {
  const elements = Object.values(list);
  return elements.length === list.length && !Array.prototype.includes.call(list, undefined)
    ? elements
    : undefined;
}

class Comparison {
  readonly #rule: EqualityMode;
  readonly #openActual = new Set<object>();
  readonly #openExpected = new Set<object>();

  constructor(rule: EqualityMode) {
    this.#rule = rule;
  }

  of(a: unknown, b: unknown): Found {
    if (Object.is(a, b)) return undefined;
    if (!isObject(a) || !isObject(b)) {
      const areAlike =
        this.#rule === 'loose' && !isObject(a) && !isObject(b) && areLooselyEqual(a, b);
      return areAlike ? undefined : differ(a, b);
    }
    const make = builtInClassName(a);
    const areTaggedAlike = ArrayBuffer.isView(a) || a[Symbol.toStringTag] === b[Symbol.toStringTag];
    if (
      make !== builtInClassName(b) ||
      !areTaggedAlike ||
      (this.#rule === 'strict' && !areOfOneClass(a, b))
    )
      return differ(a, b);

    // A cycle must close on both sides at once.
    const closes = this.#openActual.has(a);
    if (closes !== this.#openExpected.has(b)) return differ(a, b);
    if (closes) return undefined;
    this.#openActual.add(a);
    this.#openExpected.add(b);
    const found =
      make === 'Array'
        ? this.#ofArrays(a, b)
        : (this.#ofContents(a, b, make) ?? this.#ofKeys(a, b));
    this.#openActual.delete(a);
    this.#openExpected.delete(b);
    return found;
  }

  readonly #matches = (a: unknown, b: unknown): boolean => !this.of(a, b);

  #at(key: PropertyKey, a: unknown, b: unknown): Found {
    const found = this.of(a, b);
    found?.path.unshift(key);
    return found;
  }

  /** Compares what no enumerable key shows. */
  #ofContents(a: AnyRecord, b: AnyRecord, make: string): Found {
    if (make === 'Object') return this.#ofStandIns(a, b);
    if (make === 'Error') return this.#ofErrors(a, b);
    if (/Array|View/.test(make)) return this.#ofBytes(a, b, make);
    if (make === 'Map' || make === 'Set') {
      return this.#ofEntries(a as never, b as never, make, globals[make]?.prototype as Collection);
    }
    const areEqual =
      !/Weak/.test(make) &&
      Object.is(primitiveContent(a, make), primitiveContent(b, make)) &&
      (make !== 'RegExp' || a.lastIndex === b.lastIndex);
    return areEqual ? undefined : differ(a, b);
  }

  #ofStandIns(a: AnyRecord, b: AnyRecord): Found {
    const reading = readingOf(a);
    if (reading === 'opaque' || reading !== readingOf(b)) return differ(a, b);
    if (reading === 'keys') return undefined;
    if (reading === 'href') return this.#at(reading, a.href, b.href);
    if (reading === 'Error') return this.#ofErrors(a, b);
    if (reading === 'Map' || reading === 'Set')
      return this.#ofEntries(a as never, b as never, reading);
    const entriesOf = (value: AnyRecord): unknown =>
      Array.from((value as unknown as Collection).entries());
    const areEqual = tryOrUndefined(() =>
      reading === 'entries'
        ? this.#matches(entriesOf(a), entriesOf(b))
        : (a.equals as (other: unknown) => boolean)(b),
    );
    return areEqual ? undefined : differ(a, b);
  }

  #ofArrays(a: AnyRecord, b: AnyRecord): Found {
    if (this.#rule === 'partial')
      return this.#ofSequence(a as never, b as never) ?? this.#ofKeys(a, b);
    const actual = a.length === b.length && denseElementsOf(a as never);
    const expected = actual && denseElementsOf(b as never);
    if (!expected) return this.#ofKeys(a, b) ?? this.#at('length', a.length, b.length);
    for (let index = 0; index < expected.length; index++) {
      const found = this.#at(index, actual[index], expected[index]);
      if (found) return found;
    }
    return this.#ofKeys(a, b, this.#symbolsOf(a), this.#symbolsOf(b));
  }

  #ofSequence(a: unknown[], b: unknown[]): Found {
    if (a.length < b.length) return differ(a, b);
    const indexesOf = (list: unknown[]): number[] => Object.keys(list).filter(isIndex).map(Number);
    const expected = indexesOf(b);
    const place = firstOutOfOrder(indexesOf(a), expected, (i, j) => this.#matches(a[i], b[j]));
    const index = expected[place ?? -1];
    return index === undefined
      ? undefined
      : (this.#at(index, a[index], b[index]) ?? differ(ABSENT, b[index], index));
  }

  #ofBytes(a: AnyRecord, b: AnyRecord, make: string): Found {
    const actual = toBytes(a);
    const expected = toBytes(b);
    if (this.#rule === 'partial') {
      return firstOutOfOrder(actual, expected, Object.is) === undefined ? undefined : differ(a, b);
    }
    if (actual.length !== expected.length) return differ(a, b);
    const width = /Array$/.test(make) ? actual.length / readViewProperty(a, 'length') : 0;
    const isByNumber = this.#rule === 'loose' && /Float/.test(make);
    const indexOf = (place: number): number => Math.floor(place / width);
    const place = actual.findIndex((byte, at) =>
      isByNumber ? a[indexOf(at)] !== b[indexOf(at)] : byte !== expected[at],
    );
    if (place < 0) return undefined;
    const index = indexOf(place);
    return width
      ? differ(a[index], b[index], index)
      : differ(actual[place], expected[place], place);
  }

  #ofErrors(a: AnyRecord, b: AnyRecord): Found {
    const isPartial = this.#rule === 'partial';
    const at = (key: string): Found =>
      isPartial && (b[key] === undefined || (key === 'message' && b[key] === ''))
        ? undefined
        : this.#at(key, a[key], b[key]);
    const found = at('name') ?? at('message') ?? at('cause') ?? at('errors');
    const causeOf = (error: AnyRecord): unknown =>
      Object.hasOwn(error, 'cause') ? error.cause : ABSENT;
    const actual = causeOf(a);
    const expected = causeOf(b);
    const areAlike = expected === ABSENT ? isPartial || actual === ABSENT : actual !== ABSENT;
    return found ?? (areAlike ? undefined : differ(actual, expected, 'cause'));
  }

  /** A set is a map with no values. A true one is read through `methods`, those of its built-in class. */
  #ofEntries(a: Collection, b: Collection, make: string, methods?: Collection): Found {
    const isPartial = this.#rule === 'partial';
    const isMap = make === 'Map';
    const sizeOf = (holder: Collection): number => Reflect.get(methods ?? holder, 'size', holder);
    const keysOf = (holder: Collection): unknown[] =>
      Array.from((methods ?? holder).keys.call(holder));
    const has = (holder: Collection, key: unknown): boolean =>
      (methods ?? holder).has.call(holder, key);
    const get = (holder: Collection, key: unknown): unknown =>
      isMap && (methods ?? holder).get.call(holder, key);
    if (isPartial ? sizeOf(a) < sizeOf(b) : sizeOf(a) !== sizeOf(b)) return differ(a, b);

    const wanted = new Map<unknown, Entry>();
    const keys = keysOf(b);
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      const isShared = has(a, key) && !(isReference(key) && (isMap || isPartial));
      const found = isShared ? isMap && this.of(get(a, key), get(b, key)) : differ(ABSENT, key);
      if (!found) continue;
      if (this.#rule === 'loose' || isReference(key)) wanted.set(key, [key, get(b, key)]);
      else return isShared ? (found.path.unshift(String(key)), found) : found;
    }
    if (wanted.size === 0) return undefined;
    const left = keysOf(a).filter((key) => !has(b, key) || wanted.has(key));
    const unpaired = firstUnpaired(
      left.map((key): Entry => [key, get(a, key)]),
      Array.from(wanted.values()),
      (x, y) => this.#matches(x[0], y[0]) && this.#matches(x[1], y[1]),
      isPartial,
    );
    return unpaired && differ(ABSENT, isMap ? unpaired : unpaired[0]);
  }

  #symbolsOf(value: AnyRecord): PropertyKey[] {
    return this.#rule === 'loose'
      ? []
      : Object.getOwnPropertySymbols(value).filter((key) => isEnumerable(value, key));
  }

  #keysOf(value: AnyRecord): PropertyKey[] {
    let keys: PropertyKey[] = Object.keys(value);
    if (ArrayBuffer.isView(value)) keys = keys.slice(readViewProperty(value, 'length'));
    else if (this.#rule === 'partial' && Array.isArray(value))
      keys = keys.filter((key) => !isIndex(key));
    return keys.concat(this.#symbolsOf(value));
  }

  #ofKeys(a: AnyRecord, b: AnyRecord, actual = this.#keysOf(a), expected = this.#keysOf(b)): Found {
    const isList = Array.isArray(a);
    const stepOf = (key: PropertyKey): PropertyKey => (isList && isIndex(key) ? Number(key) : key);
    for (let index = 0; index < expected.length; index++) {
      const key = expected[index] as PropertyKey;
      if (key !== actual[index] && !isEnumerable(a, key))
        return differ(ABSENT, b[key], stepOf(key));
      const found = this.of(a[key], b[key]);
      found?.path.unshift(stepOf(key));
      if (found) return found;
    }
    const mayHaveMore = this.#rule !== 'partial' && actual.length > expected.length;
    const extra = mayHaveMore ? actual.find((key) => !isEnumerable(b, key)) : undefined;
    return extra === undefined ? undefined : differ(a[extra], ABSENT, stepOf(extra));
  }
}

export const findDifference = (actual: unknown, expected: unknown, rule: EqualityMode): Found =>
  new Comparison(rule).of(actual, expected);
