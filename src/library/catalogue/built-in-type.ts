import type { Check } from '../language/realm';

export type { Check };

/** One built-in type. `T` is what TypeScript knows of a value that passes. */
export interface BuiltInType<T = unknown> {
  readonly check: Check;
  readonly operator?: string;
  readonly actual?: (value: unknown) => unknown;
  /** Whether `kindOf` may give this name to an object or a function. */
  readonly isKind?: boolean;
  /** Whether the check takes time by the number of an object's keys. */
  readonly countsKeys?: boolean;
  /** Never set: it only carries `T`. */
  readonly passes?: T;
}

/** Marks a check that only some values of `T` pass, so that a failure narrows nothing. */
export interface Refinement<T> {
  readonly '~some': T;
}

/** Marks an instance of a global class that the user's compiler may not know. */
export interface GlobalClass<Name extends string> {
  readonly '~global': Name;
}

export const getTypeof = (value: unknown): string => typeof value;

export function getClassname(value: unknown): string {
  try {
    return Object.prototype.toString.call(value).slice(8, -1);
  } catch {
    return typeof value === 'function' ? 'Function' : 'Object';
  }
}

/** Revoked proxies, getters and traps can throw; such a value fails the check. */
export const neverThrowing =
  (check: Check): Check =>
  (value: unknown): boolean => {
    try {
      return check(value);
    } catch {
      return false;
    }
  };

/** A type whose check cannot throw, as it never looks inside an object. */
export const primitiveType = <T>(check: Check): BuiltInType<T> => ({ check });

/** A type whose check looks inside the value. */
export const guardedType = <T>(check: Check): BuiltInType<T> => ({ check: neverThrowing(check) });

/** A class of objects or functions. */
export const classType = <T>(check: Check): BuiltInType<T> => ({
  check: neverThrowing(check),
  operator: 'instanceof',
  actual: getClassname,
  isKind: true,
});

export const stringType = (predicate: (text: string) => boolean): BuiltInType<Refinement<string>> =>
  guardedType((value) => typeof value === 'string' && predicate(value));

/** The built-in types by name. Loops at load go by keys, as `Object.entries` is slow cold. */
export type BuiltInTypes = Readonly<Record<string, BuiltInType>>;
