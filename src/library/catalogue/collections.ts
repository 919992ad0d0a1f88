// The types for collections and other values that have a size or can be iterated.
import {
  classType,
  guardedType,
  type BuiltInType,
  type GlobalClass,
  type Refinement,
} from './built-in-type';
import type { Sized } from './shapes';
import { readOrCall, createDuckTypeCheck } from './instances';
import { isArrayLike, isMap, isSet, getSize } from './sizes';
import { isFunction, type AnyRecord } from '../language/values';

const hasMethod = (value: unknown, key: symbol): boolean =>
  isFunction((value as AnyRecord | null | undefined)?.[key]);

const sizeType = (predicate: (size: number) => boolean): BuiltInType<Refinement<Sized>> => ({
  ...guardedType((value) => predicate(getSize(value))),
  countsKeys: true,
});

/** A `Map`. */
export const map = classType<Map<unknown, unknown>>(isMap);
/** A `Set`. */
export const set = classType<Set<unknown>>(isSet);
/** A `WeakMap`. */
export const weakMap = classType<WeakMap<object, unknown>>(
  createDuckTypeCheck(
    'WeakMap',
    'has',
    (v) =>
      isFunction(v.get) &&
      isFunction(v.set) &&
      isFunction(v.delete) &&
      typeof readOrCall(v, v.has) === 'boolean',
  ),
);
/** A `WeakSet`. */
export const weakSet = classType<WeakSet<object>>(
  createDuckTypeCheck(
    'WeakSet',
    'has',
    (v) => isFunction(v.add) && isFunction(v.delete) && typeof readOrCall(v, v.has) === 'boolean',
  ),
);
/** A `WeakRef`. */
export const weakRef = classType<GlobalClass<'WeakRef'>>(
  createDuckTypeCheck('WeakRef', 'deref', (v) => typeof readOrCall(v, v.deref) === 'object'),
);
/** Any value with a `Symbol.iterator` method, including a string. */
export const iterable = guardedType<Iterable<unknown>>((value) =>
  hasMethod(value, Symbol.iterator),
);
/** Any value with a `Symbol.asyncIterator` method. */
export const asyncIterable = guardedType<AsyncIterable<unknown>>((value) =>
  hasMethod(value, Symbol.asyncIterator),
);
/** A string, or an object whose `length` is an integer that is 0 or greater. */
export const arrayLike = guardedType<Refinement<ArrayLike<unknown>>>(isArrayLike);
/** An empty string, array, map, set or plain object. */
export const empty = sizeType((size) => size === 0);
/** A string, array, map, set or plain object that is not empty. */
export const nonEmpty = sizeType((size) => size > 0);
/** An array with at least one element. */
export const nonEmptyArray = guardedType<Refinement<[unknown, ...unknown[]]>>(
  (value) => Array.isArray(value) && value.length > 0,
);
