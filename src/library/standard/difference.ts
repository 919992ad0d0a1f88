// Deep comparison by the rules of Node's documentation. It gives the first place where values differ.
import * as catalogue from '../catalogue';
import { getClassname } from '../catalogue/entry';
import { trueInstance } from '../catalogue/instances';
import { attempt, isObject, isReference, type Members } from '../language/realm';
import { firstOutOfOrder, firstUnpaired } from './matching';

/** `partial` lets the actual value hold more. It ignores prototypes, as `anyClass` does. */
export type Rule = 'loose' | 'strict' | 'anyClass' | 'partial';

export interface Difference {
  readonly path: PropertyKey[];
  readonly actual: unknown;
  readonly expected: unknown;
}

/** Stands for what one side lacks. */
export const ABSENT = Symbol();

type Found = Difference | undefined;
type Entry = [key: unknown, value: unknown];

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

const bytesOf = (value: unknown): Uint8Array =>
  ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value as ArrayBuffer);

const isBinary = (value: unknown): boolean =>
  ArrayBuffer.isView(value) ||
  catalogue.arrayBuffer.check(value) ||
  catalogue.sharedArrayBuffer.check(value);

const BOXES = ['Number', 'String', 'Boolean', 'BigInt', 'Symbol'].map((name) =>
  trueInstance(name, 'valueOf'),
);

/** What a date, a pattern, a URL or a boxed value holds. */
function contentOf(value: Members): unknown {
  if (catalogue.regexp.check(value)) return [value.source, value.flags, value.lastIndex].join();
  if (catalogue.url.check(value)) return value.href;
  const isBoxed = catalogue.date.check(value) || BOXES.some((isBox) => attempt(() => isBox(value)));
  return isBoxed ? attempt(() => value.valueOf()) : undefined;
}

/** What these hold cannot be read, so each equals only itself. */
const OPAQUE = /^(?:WeakMap|WeakSet|Promise|CryptoKey)$/;

class Comparison {
  readonly #rule: Rule;
  readonly #openActual = new Set<object>();
  readonly #openExpected = new Set<object>();

  constructor(rule: Rule) {
    this.#rule = rule;
  }

  of(a: unknown, b: unknown): Found {
    if (Object.is(a, b)) return undefined;
    if (!isObject(a) || !isObject(b)) {
      const areAlike =
        this.#rule === 'loose' && !isObject(a) && !isObject(b) && areLooselyEqual(a, b);
      return areAlike ? undefined : differ(a, b);
    }
    const tag = getClassname(a);
    const areAlike = tag === getClassname(b) && Array.isArray(a) === Array.isArray(b);
    if (!areAlike || (this.#rule === 'strict' && !areOfOneClass(a, b))) return differ(a, b);

    // A cycle must close on both sides at once.
    const [closesActual, closesExpected] = [this.#openActual.has(a), this.#openExpected.has(b)];
    if (closesActual || closesExpected)
      return closesActual === closesExpected ? undefined : differ(a, b);
    this.#openActual.add(a);
    this.#openExpected.add(b);
    const found =
      (tag === 'Object' ? undefined : this.#ofContents(a, b, tag)) ?? this.#ofKeys(a, b);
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
  #ofContents(a: Members, b: Members, tag: string): Found {
    if (Array.isArray(a))
      return this.#rule === 'partial' ? this.#ofSequence(a, b as never) : undefined;
    if (isBinary(a)) return isBinary(b) ? this.#ofBytes(a, b, tag) : differ(a, b);
    if (catalogue.error.check(a)) return this.#ofErrors(a, b);
    for (const { check } of [catalogue.set, catalogue.map]) {
      if (check(a)) return check(b) ? this.#ofEntries(a as never, b as never) : differ(a, b);
    }
    const areEqual =
      tag === 'KeyObject'
        ? (a as { equals(other: unknown): boolean }).equals(b)
        : !OPAQUE.test(tag) && Object.is(contentOf(a), contentOf(b));
    return areEqual ? undefined : differ(a, b);
  }

  #ofSequence(a: unknown[], b: unknown[]): Found {
    if (a.length < b.length) return differ(a, b);
    const [actual, expected] = [a, b].map((list) =>
      Object.keys(list).filter(isIndex).map(Number),
    ) as [number[], number[]];
    const place = firstOutOfOrder(actual, expected, (i, j) => this.#matches(a[i], b[j]));
    const index = expected[place ?? -1];
    return index === undefined
      ? undefined
      : (this.#at(index, a[index], b[index]) ?? differ(ABSENT, b[index], index));
  }

  #ofBytes(a: Members, b: Members, tag: string): Found {
    const isByNumber = this.#rule === 'loose' && tag.startsWith('Float');
    const [actual, expected] = (isByNumber ? [a, b] : [a, b].map(bytesOf)) as [
      Uint8Array,
      Uint8Array,
    ];
    if (this.#rule === 'partial') {
      return firstOutOfOrder(actual, expected, Object.is) === undefined ? undefined : differ(a, b);
    }
    if (actual.length !== expected.length) return differ(a, b);
    const place = actual.findIndex((item, index) => item !== expected[index]);
    if (place < 0) return undefined;
    const index = Math.floor(place / ((!isByNumber && (a.BYTES_PER_ELEMENT as number)) || 1));
    return index in a
      ? differ(a[index], b[index], index)
      : differ(actual[place], expected[place], place);
  }

  #ofErrors(a: Members, b: Members): Found {
    const isPartial = this.#rule === 'partial';
    for (const key of ['name', 'message', 'cause', 'errors']) {
      const isLeftOpen =
        isPartial && (b[key] === undefined || (key === 'message' && b[key] === ''));
      const found = isLeftOpen ? undefined : this.#at(key, a[key], b[key]);
      if (found) return found;
    }
    const [actual, expected] = [a, b].map((error) =>
      Object.hasOwn(error, 'cause') ? error.cause : ABSENT,
    );
    const areAlike = expected === ABSENT ? isPartial || actual === ABSENT : actual !== ABSENT;
    return areAlike ? undefined : differ(actual, expected, 'cause');
  }

  /** A set is a map with no values. */
  #ofEntries(a: Map<unknown, unknown>, b: Map<unknown, unknown>): Found {
    const isPartial = this.#rule === 'partial';
    if (isPartial ? a.size < b.size : a.size !== b.size) return differ(a, b);
    const isMap = 'get' in a;
    const entryOf = (holder: typeof a, key: unknown): Entry => [key, isMap && holder.get(key)];
    const wanted: Entry[] = [];
    for (const key of b.keys()) {
      const isShared = a.has(key) && !(isReference(key) && (isMap || isPartial));
      const found = isShared ? isMap && this.of(a.get(key), b.get(key)) : differ(ABSENT, key);
      if (!found) continue;
      if (this.#rule === 'loose' || isReference(key)) wanted.push(entryOf(b, key));
      else return isShared ? (found.path.unshift(String(key)), found) : found;
    }
    if (wanted.length === 0) return undefined;
    const stillWanted = new Set(wanted.map(([key]) => key));
    const left = [...a.keys()].filter((key) => !b.has(key) || stillWanted.has(key));
    const matches = (x: Entry, y: Entry): boolean =>
      this.#matches(x[0], y[0]) && this.#matches(x[1], y[1]);
    const unpaired = firstUnpaired(
      left.map((key) => entryOf(a, key)),
      wanted,
      matches,
      isPartial,
    );
    return unpaired && differ(ABSENT, isMap ? unpaired : unpaired[0]);
  }

  #keysOf(value: Members): PropertyKey[] {
    let keys: PropertyKey[] = Object.keys(value);
    if (ArrayBuffer.isView(value)) keys = keys.slice((value.length as number | undefined) ?? 0);
    else if (this.#rule === 'partial' && Array.isArray(value))
      keys = keys.filter((key) => !isIndex(key));
    if (this.#rule === 'loose') return keys;
    for (const key of Object.getOwnPropertySymbols(value))
      if (isEnumerable(value, key)) keys.push(key);
    return keys;
  }

  #ofKeys(a: Members, b: Members): Found {
    const [actual, expected] = [this.#keysOf(a), this.#keysOf(b)];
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
    if (this.#rule === 'partial') return undefined;
    const extra =
      actual.length > expected.length ? actual.find((key) => !isEnumerable(b, key)) : undefined;
    if (extra !== undefined) return differ(a[extra], ABSENT, stepOf(extra));
    return isList ? this.#at('length', a.length, b.length) : undefined;
  }
}

export const findDifference = (actual: unknown, expected: unknown, rule: Rule): Found =>
  new Comparison(rule).of(actual, expected);
