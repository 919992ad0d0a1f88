import { kind, trait, type Entry, type GlobalClass, type Some } from './entry';
import { objects } from './objects';
import type { Sized } from './shapes';
import { workingAs } from './instances';
import { isFunction, isObject, type Members } from '../language/realm';

const map = kind<Map<unknown, unknown>>(
  workingAs('Map', 'size', 'number', 'get set has delete entries'),
);
const set = kind<Set<unknown>>(workingAs('Set', 'size', 'number', 'add has delete values'));

const hasMethod = (value: unknown, key: symbol): boolean =>
  isFunction((value as Members | null | undefined)?.[key]);

function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  if (!isObject(value)) return typeof value === 'string';
  const { length } = value;
  return Number.isSafeInteger(length) && (length as number) >= 0;
}

/** The length of an array-like or the size of a map or set; `NaN` for anything else. */
export function lengthOf(value: unknown): number {
  if (isArrayLike(value)) return value.length;
  return map.check(value) || set.check(value) ? (value as Set<unknown>).size : NaN;
}

export const keyCountOf = (value: unknown): number =>
  objects.plainObject.check(value) ? Object.keys(value as object).length : 0;

function sizeOf(value: unknown): number {
  if (objects.plainObject.check(value)) return Object.keys(value as object).length;
  const counts =
    typeof value === 'string' || Array.isArray(value) || map.check(value) || set.check(value);
  return counts ? lengthOf(value) : NaN;
}

const sizeThat = (holds: (size: number) => boolean): Entry<Some<Sized>> => ({
  ...trait((value) => holds(sizeOf(value))),
  countsKeys: true,
});

export const collections = {
  /** A `Map`. */
  map,
  /** A `Set`. */
  set,
  /** A `WeakMap`. */
  weakMap: kind<WeakMap<object, unknown>>(workingAs('WeakMap', 'has', 'boolean', 'get set delete')),
  /** A `WeakSet`. */
  weakSet: kind<WeakSet<object>>(workingAs('WeakSet', 'has', 'boolean', 'add delete')),
  /** A `WeakRef`. */
  weakRef: kind<GlobalClass<'WeakRef'>>(workingAs('WeakRef', 'deref', 'object')),
  /** Anything with a `Symbol.iterator` method, strings included. */
  iterable: trait<Iterable<unknown>>((value) => hasMethod(value, Symbol.iterator)),
  /** Anything with a `Symbol.asyncIterator` method. */
  asyncIterable: trait<AsyncIterable<unknown>>((value) => hasMethod(value, Symbol.asyncIterator)),
  /** A string, or an object whose `length` is a whole number from 0 up. */
  arrayLike: trait<Some<ArrayLike<unknown>>>(isArrayLike),
  /** A string, array, map, set or plain object with nothing in it. */
  empty: sizeThat((size) => size === 0),
  /** A string, array, map, set or plain object with something in it. */
  nonEmpty: sizeThat((size) => size > 0),
  /** An array with at least one element. */
  nonEmptyArray: trait<Some<[unknown, ...unknown[]]>>(
    (value) => Array.isArray(value) && value.length > 0,
  ),
};
