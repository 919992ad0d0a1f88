// What an entry of the catalogue is, and the functions that create one.
import type { Check } from '../language/values';

/** One built-in type. `T` is what TypeScript knows of a value that passes. */
export interface BuiltInType<T = unknown> {
  readonly check: Check;
  /** The `operator` field of the error, if it is not the default. */
  readonly operator?: string;
  /** Computes the `actual` field of the error. The default is the value's `typeof`. */
  readonly actual?: (value: unknown) => unknown;
  /** Whether `kindOf` may return this type's name for an object or a function. */
  readonly isKind?: boolean;
  /** Whether the time of the check grows with the number of an object's keys. */
  readonly countsKeys?: boolean;
  /** Never set at run time. It exists so that the compiler can read `T`. */
  readonly passes?: T;
}

/**
 * Marks a type that only some values of `T` pass, as `port` is for `number`. TypeScript must not
 * conclude that a value which fails is not a `T`.
 */
export interface Refinement<T> {
  readonly '~some': T;
}

/** Marks an instance of a global class that the user's `lib` setting may not declare. */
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

/** Wraps a check so that it fails instead of throwing, as a getter or a proxy can make it do. */
export const neverThrowing =
  (check: Check): Check =>
  (value: unknown): boolean => {
    try {
      return check(value);
    } catch {
      return false;
    }
  };

/** Creates a type whose check cannot throw, because it never looks inside an object. */
export const primitiveType = <T>(check: Check): BuiltInType<T> => ({ check });

/** Creates a type whose check looks inside the value. If the check throws, the value fails. */
export const guardedType = <T>(check: Check): BuiltInType<T> => ({ check: neverThrowing(check) });

/** Creates a type for the instances of a class. Its errors give the class name as `actual`. */
export const classType = <T>(check: Check): BuiltInType<T> => ({
  check: neverThrowing(check),
  operator: 'instanceof',
  actual: getClassname,
  isKind: true,
});

/** Creates a type for the strings that pass a predicate. If it throws, the string fails. */
export const stringType = (predicate: (text: string) => boolean): BuiltInType<Refinement<string>> =>
  guardedType((value) => typeof value === 'string' && predicate(value));

/**
 * The built-in types by name. Code that runs at load time loops over `Object.keys`, because
 * `Object.entries` is slow on its first calls.
 */
export type BuiltInTypes = Readonly<Record<string, BuiltInType>>;
