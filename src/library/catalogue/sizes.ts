// How much a value holds. Any of these may throw on a proxy or a getter.
import { isObject } from '../language/realm';
import { workingAs } from './instances';
import { plainObject } from './objects';

export const isMap = workingAs('Map', 'size', 'number', 'get set has delete entries');
export const isSet = workingAs('Set', 'size', 'number', 'add has delete values');

export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  if (!isObject(value)) return typeof value === 'string';
  const { length } = value;
  return Number.isSafeInteger(length) && (length as number) >= 0;
}

/** The length of an array-like or the size of a map or set; `NaN` for anything else. */
export function lengthOf(value: unknown): number {
  if (isArrayLike(value)) return value.length;
  return isMap(value) || isSet(value) ? (value as Set<unknown>).size : NaN;
}

export const keyCountOf = (value: unknown): number =>
  plainObject.check(value) ? Object.keys(value as object).length : 0;

export function sizeOf(value: unknown): number {
  if (plainObject.check(value)) return Object.keys(value as object).length;
  const counts = typeof value === 'string' || Array.isArray(value) || isMap(value) || isSet(value);
  return counts ? lengthOf(value) : NaN;
}
