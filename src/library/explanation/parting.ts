// Where two objects first differ. Unlike an assertion's comparison, it reads data properties only, and
// gives up on a large value.
import { readInternalSlot } from '../language/internals';
import { tryOrUndefined, isObject, typedArrayName } from '../language/realm';
import {
  ABSENT,
  areLooselyEqual,
  type Difference,
  type EqualityMode,
} from '../node-assert/difference';
import { read } from './data';
import { countOf, heldBy, patternOf, type Pair } from './held';

const MOST_STEPS = 200_000;
const DEEPEST = 100;
const GETTER = Symbol();

/** With `isMember`, the path leads to a set, which on one side lacks `expected`. */
export type Found = (Difference & { isMember?: boolean }) | undefined;

const isPlain = (value: object): boolean =>
  isList(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value) as null);

const entriesOf = (value: object): Pair[] | undefined =>
  tryOrUndefined(() => Array.from(Map.prototype.entries.call(value) as Iterable<Pair>)) ??
  tryOrUndefined(() => Array.from(Set.prototype.entries.call(value) as Iterable<Pair>));

const contentOf = (value: object): unknown =>
  tryOrUndefined(() => readInternalSlot('Date', value)) ??
  tryOrUndefined(() => patternOf(value)) ??
  heldBy(value);

const isList = (value: object): boolean =>
  Array.isArray(value) || typedArrayName(value) !== undefined;

const valueOf = (holder: object, key: PropertyKey): unknown =>
  Object.hasOwn(holder, key) ? read(holder, key, GETTER) : ABSENT;

/** An error's message is no enumerable key. */
const keysOf = (value: object): PropertyKey[] =>
  Reflect.ownKeys(value).filter(
    (key) =>
      /^(?:message|cause)$/.test(String(key)) ||
      Object.prototype.propertyIsEnumerable.call(value, key),
  );

export class Parting {
  /** Whether there was something that could not be read, or too much. */
  isUnsure = false;
  #steps = 0;
  readonly #seen = new Map<object, object>();

  constructor(private readonly rule: EqualityMode) {}

  of(a: unknown, b: unknown, path: PropertyKey[] = []): Found {
    if (a === GETTER || b === GETTER || path.length > DEEPEST || ++this.#steps > MOST_STEPS)
      return void (this.isUnsure = true);
    if (Object.is(a, b)) return undefined;
    const here = { path, actual: a, expected: b };
    if (!isObject(a) || !isObject(b)) {
      const arePrimitive = Object(a) !== a && Object(b) !== b;
      return this.rule === 'loose' && arePrimitive && areLooselyEqual(a, b) ? undefined : here;
    }
    if (this.#seen.get(a) === b) return undefined;
    this.#seen.set(a, b);
    if (isList(a) !== isList(b)) return here;
    const found =
      (isPlain(a) && isPlain(b) ? undefined : this.#ofContents(a, b, here)) ??
      this.#ofKeys(a, b, here);
    return (
      found ??
      (this.rule === 'strict' && Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)
        ? here
        : undefined)
    );
  }

  #ofContents(a: object, b: object, here: Difference): Found {
    // Asking what an object holds is slow.
    this.#steps += 100;
    const [actual, expected] = [entriesOf(a), entriesOf(b)];
    if (actual && expected) return this.#ofEntries(actual, expected, here);
    const [left, right] = [actual ?? contentOf(a), expected ?? contentOf(b)];
    // Private fields, and the state of a promise, are out of reach.
    this.isUnsure ||= left === undefined && keysOf(a).length === 0;
    const found = this.of(left, right, here.path);
    return (
      found &&
      (typeof found.actual === 'string' && !('entries' in Object(left))
        ? { ...found, path: here.path }
        : here)
    );
  }

  #ofEntries(actual: Pair[], expected: Pair[], here: Difference): Found {
    const own = new Map(actual);
    for (const [index, [key, value]] of expected.entries()) {
      const path = value === key || isObject(key) ? here.path : [...here.path, String(key)];
      const isExact = !isObject(key) && this.rule !== 'loose';
      if (isExact && value === key && !own.has(key))
        return { path, actual: ABSENT, expected: key, isMember: true };
      if (own.has(key) || isExact) {
        const found = this.of(own.has(key) ? own.get(key) : ABSENT, value, path);
        if (found) return found;
      } else if (this.of(actual[index], expected[index], path)) {
        // Its like may be elsewhere among them.
        this.isUnsure = true;
      }
    }
    return this.rule === 'partial' || actual.length === expected.length ? undefined : here;
  }

  #ofKeys(a: object, b: object, { path }: Difference): Found {
    const isPartial = this.rule === 'partial';
    const [actual = 0, expected = 0] = [a, b].map((each) => (isList(each) ? countOf(each) : 0));
    // The expected elements may be anywhere in a longer array.
    if (isPartial && actual > expected) return void (this.isUnsure = true);
    const at = (key: PropertyKey): Found =>
      this.of(valueOf(a, key), valueOf(b, key), [...path, key]);
    for (let index = 0; index < Math.max(actual, expected); index++) {
      const found = at(index);
      if (found || this.#steps > MOST_STEPS) return found;
    }
    for (const key of new Set(isPartial ? keysOf(b) : [...keysOf(b), ...keysOf(a)])) {
      const found = Number(String(key)) < actual ? undefined : at(key);
      if (found || this.#steps > MOST_STEPS) return found;
    }
    return this.of(actual, expected, [...path, 'length']);
  }
}
