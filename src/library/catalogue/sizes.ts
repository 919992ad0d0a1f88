// How much a value holds. Any of these may throw on a proxy or a getter.
import { isFunction, isObject, type AnyRecord } from '../language/realm';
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

/** The length of an array-like or the size of a map or set; `NaN` for anything else. */
export function getLength(value: unknown): number {
  if (isArrayLike(value)) return value.length;
  const size = (value as Set<unknown> | undefined)?.size;
  return size !== undefined && (isMap(value) || isSet(value)) ? size : NaN;
}

export const countKeys = (value: unknown): number =>
  plainObject.check(value) ? Object.keys(value as object).length : 0;

export function getSize(value: unknown): number {
  if (typeof value === 'string' || Array.isArray(value)) return getLength(value);
  // The test for a plain object is slow on any other.
  const mayBePlain = !(value instanceof Map || value instanceof Set);
  if (mayBePlain && plainObject.check(value)) return Object.keys(value as object).length;
  if (!isMap(value) && !isSet(value)) return NaN;
  const { length, size } = value as AnyRecord;
  return length === undefined ? (size as number) : getLength(value);
}
