// The most basic tests of values, which nearly every file uses.

export type Check = (value: unknown) => boolean;

export type AnyRecord = Record<PropertyKey, unknown>;

export const isObject = (value: unknown): value is AnyRecord =>
  value !== null && typeof value === 'object';

export const isFunction = (value: unknown): value is (...args: unknown[]) => unknown =>
  typeof value === 'function';

/** Whether a value is an object or a function, and so not a primitive. */
export const isReference = (value: unknown): value is AnyRecord =>
  isObject(value) || isFunction(value);

/** Returns the action's result, or `undefined` if it throws. */
export function tryOrUndefined<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export const areSameLists = <T>(
  a: readonly T[],
  b: readonly T[],
  areSame: (a: T, b: T) => boolean = Object.is,
): boolean => a.length === b.length && a.every((item, index) => areSame(item, b[index] as T));
