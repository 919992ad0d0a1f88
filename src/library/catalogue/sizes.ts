// Measures the length or size of a value. Each of these functions may throw on a proxy or a getter.
import { isFunction, isObject, type AnyRecord } from '../language/values';
import { readOrCall, createDuckTypeCheck } from './instances';
import { plainObject } from './objects';

export const isMap = createDuckTypeCheck(
  'Map',
  'size',
  (v) =>
    isFunction(v.get) &&
    isFunction(v.set) &&
    isFunction(v.has) &&
    isFunction(v.delete) &&
    isFunction(v.entries) &&
    typeof readOrCall(v, v.size) === 'number',
);
export const isSet = createDuckTypeCheck(
  'Set',
  'size',
  (v) =>
    isFunction(v.add) &&
    isFunction(v.has) &&
    isFunction(v.delete) &&
    isFunction(v.values) &&
    typeof readOrCall(v, v.size) === 'number',
);

export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  if (!isObject(value)) return typeof value === 'string';
  const { length } = value;
  return Number.isSafeInteger(length) && (length as number) >= 0;
}

/** Returns the length of an array-like or the size of a map or set, and otherwise `NaN`. */
export function getLength(value: unknown): number {
  if (isArrayLike(value)) return value.length;
  const size = (value as Set<unknown> | undefined)?.size;
  return size !== undefined && (isMap(value) || isSet(value)) ? size : NaN;
}

export const countKeys = (value: unknown): number =>
  plainObject.check(value) ? Object.keys(value as object).length : 0;

/** Returns the size of a string, an array, a map, a set or a plain object, and otherwise `NaN`. */
export function getSize(value: unknown): number {
  if (typeof value === 'string' || Array.isArray(value)) return getLength(value);
  // The check for a plain object is slow on other objects, so maps and sets skip it.
  const mayBePlain = !(value instanceof Map || value instanceof Set);
  if (mayBePlain && plainObject.check(value)) return Object.keys(value as object).length;
  if (!isMap(value) && !isSet(value)) return NaN;
  const { length, size } = value as AnyRecord;
  return length === undefined ? (size as number) : getLength(value);
}
