// The checks that take parameters, such as `inRange(value, min, max)`. Every export is one check. A
// bad parameter throws a `TypeError`, but no checked value can make a check throw.
import * as catalogue from '.';
import { createComparison, formatBound, getBoundKind, isInRange } from './bounds';
import { isOneOf, listChoices, requireLength, type ParameterisedCheck } from './parameters';
import { getLength } from './sizes';
import { tryOrUndefined, isFunction, isReference } from '../language/values';
import { describe } from '../failure/describe';
import type { Failure } from '../failure/message';
import { quote, requireArgument } from '../failure/arguments';

const isSet = catalogue.set.check as (value: unknown) => value is Set<unknown>;

function checkOrFalse<T>(
  predicate: (value: never, parameter: T) => boolean,
  value: unknown,
  parameter: T,
): boolean {
  try {
    return predicate(value as never, parameter);
  } catch {
    return false;
  }
}

const isInstance = (value: unknown, Class: unknown): boolean =>
  value instanceof (Class as ObjectConstructor);

const hasLength = (value: unknown, length: unknown): boolean => getLength(value) === length;

function hasAllKeys(value: unknown, keys: PropertyKey[]): boolean {
  if (!isReference(value)) return false;
  for (const key of keys) if (!Object.hasOwn(value, key)) return false;
  return true;
}

const listKeys = (keys: PropertyKey[]): string => keys.map((key) => quote(String(key))).join(', ');

function describeMissingKeys(value: unknown, keys: PropertyKey[]): string {
  const missing = isReference(value)
    ? keys.filter((key) => !checkOrFalse(hasAllKeys, value, [key]))
    : [];
  return missing.length > 0 ? `, which lacks ${listKeys(missing)}` : '';
}

/** Adds the size to a message. The description of a string or an array already has its length. */
function describeSize(value: unknown): string {
  const size = tryOrUndefined(
    () => isReference(value) && !Array.isArray(value) && getLength(value),
  );
  return catalogue.uint.check(size) ? `, of size ${size}` : '';
}

function includes(value: unknown, item: unknown): boolean {
  if (typeof value === 'string') return typeof item === 'string' && value.includes(item);
  if (Array.isArray(value) || catalogue.typedArray.check(value)) {
    // The array's own `includes` is tried too. Vue's reactive array holds proxies of its items, and
    // only its own method finds the original item.
    return Array.prototype.includes.call(value, item) || (value as unknown[]).includes(item);
  }
  return isFunction((value as { has?: unknown }).has) && isSet(value) && value.has(item);
}

export const instanceOf: ParameterisedCheck = {
  arity: 1,
  check(value: unknown, Class: unknown): boolean {
    const isClass =
      isFunction(Class) &&
      // An arrow function has no prototype and is rejected. A bound class has none but is valid.
      (isReference(Class.prototype) || Class.name.startsWith('bound '));
    requireArgument(isClass, 'Class', 'a class');
    return checkOrFalse(isInstance, value, Class);
  },
  expected: (Class: unknown): string =>
    `instance of ${(Class as ObjectConstructor).name || 'a class'}`,
};

export const oneOf: ParameterisedCheck = {
  arity: 1,
  check: isOneOf,
  // The message counts the choices and does not list them, because they may be secret tokens.
  expected: (choices: unknown): string => `one of ${listChoices(choices).length} choices`,
  failureDetails: (choices: unknown): Partial<Failure> => ({
    sensitive: ['choices', listChoices(choices)],
  }),
};

export const inRange: ParameterisedCheck = {
  arity: 2,
  check: isInRange,
  expected: (min: unknown, max: unknown): string =>
    `${getBoundKind(min)} from ${formatBound(min)} to ${formatBound(max)}`,
};

export const lessThan = createComparison('less than', (value, bound) => value < bound);

export const lessThanOrEqual = createComparison(
  'less than or equal to',
  (value, bound) => value <= bound,
);

export const greaterThan = createComparison('greater than', (value, bound) => value > bound);

export const greaterThanOrEqual = createComparison(
  'greater than or equal to',
  (value, bound) => value >= bound,
);

export const closeTo: ParameterisedCheck = {
  arity: 2,
  check(value: unknown, expected: unknown, tolerance: unknown): boolean {
    requireArgument(catalogue.number.check(expected), 'expected', 'a number');
    requireArgument(catalogue.nonNegative.check(tolerance), 'tolerance', 'a number from 0 up');
    // The distance between two equal infinities is NaN.
    return (
      value === expected ||
      (typeof value === 'number' && Math.abs(value - (expected as number)) <= (tolerance as number))
    );
  },
  expected: (expected: unknown, tolerance: unknown): string =>
    `number within ${tolerance as number} of ${expected as number}`,
};

export const lengthOf: ParameterisedCheck = {
  arity: 1,
  check(value: unknown, length: unknown): boolean {
    requireLength(length, 'length');
    return checkOrFalse(hasLength, value, length);
  },
  expected: (length: unknown): string => `length ${length as number}`,
  failureDetails: (): Partial<Failure> => ({ detail: describeSize }),
};

export const hasKeys: ParameterisedCheck = {
  arity: 1,
  check(value: unknown, keys: unknown): boolean {
    const areKeys = Array.isArray(keys) && keys.every(catalogue.propertyKey.check);
    requireArgument(areKeys, 'keys', 'an array of property keys');
    return checkOrFalse(hasAllKeys, value, keys as PropertyKey[]);
  },
  expected: (keys: unknown): string => `object with keys ${listKeys(keys as PropertyKey[])}`,
  failureDetails: (keys: unknown): Partial<Failure> => ({
    detail: (value) => describeMissingKeys(value, keys as PropertyKey[]),
  }),
};

export const contains: ParameterisedCheck = {
  arity: 1,
  check: (value: unknown, item: unknown): boolean => checkOrFalse(includes, value, item),
  expected: (item: unknown): string => `containing ${describe(item)}`,
  failureDetails: (item: unknown): Partial<Failure> => ({ sensitive: ['item', item] }),
};
