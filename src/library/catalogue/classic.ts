// The types that assert-plus and assert-enhanced have. A program may register its own type under
// the name of any other built-in type, but it can never replace one of these.
import {
  classType,
  primitiveType,
  guardedType,
  type BuiltInType,
  type Refinement,
} from './built-in-type';
import type { AnyFunction, Methods } from './shapes';
import { readOrCall, createBrandCheck, createDuckTypeCheck } from './instances';
import { globals, createClassSearch, inheritsNative, typedArrayName } from '../language/realm';
import { isFunction, isObject, isReference, type AnyRecord } from '../language/values';

const UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i;

const LocalBuffer = globals.Buffer as ObjectConstructor | undefined;
const isDate = createDuckTypeCheck(
  'Date',
  'getTime',
  (v) =>
    isFunction(v.toISOString) &&
    isFunction(v.getUTCFullYear) &&
    isFunction(v.setTime) &&
    typeof readOrCall(v, v.getTime) === 'number',
);
const isRegExp = createBrandCheck('RegExp', 'source');

// Accepts a buffer of the `buffer` package, and Node's own if the global is missing or replaced.
const isForeignBuffer = (value: unknown): boolean =>
  typedArrayName(value) === 'Uint8Array' &&
  ((value as object).constructor as { isBuffer?: AnyFunction }).isBuffer?.(value) === true;

const hasStreamMethods = (value: unknown): boolean =>
  isReference(value) && isFunction(value.pipe) && isFunction(value.on);
const inheritsStream = createClassSearch(
  (Class) => Class.name === 'Stream' && hasStreamMethods(Class.prototype),
);
const isReadable = (value: unknown): boolean =>
  hasStreamMethods(value) && isFunction((value as AnyRecord).read);
const isWritable = (value: unknown): boolean =>
  hasStreamMethods(value) &&
  isFunction((value as AnyRecord).write) &&
  isFunction((value as AnyRecord).end);

// JavaScript has no brand check for a promise that is free of side effects. A host that has one, as
// Node does, replaces this type.
const isPromise = inheritsNative('Promise');
const isAsync = inheritsNative('AsyncFunction');

/** assert-plus gives these types their own `operator`, and reports `typeof` as `actual`. */
const withOperator = <T>(operator: string, type: BuiltInType<T>): BuiltInType<T> => ({
  ...type,
  operator,
  isKind: true,
});

/** `true` or `false`. */
export const bool = primitiveType<boolean>((value) => value === true || value === false);
/** Any function or class. */
export const func = primitiveType<AnyFunction>(isFunction);
/** A string. */
export const string = primitiveType<string>((value) => typeof value === 'string');
/** Any object, including an array. `null` and functions do not pass. */
export const object = primitiveType<Record<PropertyKey, unknown>>(isObject);
/** A number other than `NaN`. `Infinity` and `-Infinity` pass. */
export const number = primitiveType<Refinement<number>>(
  (value) => typeof value === 'number' && value === value,
);
/** A number other than `NaN`, `Infinity` and `-Infinity`. */
export const finite = primitiveType<Refinement<number>>(Number.isFinite);
/** A `Buffer`. */
export const buffer = withOperator(
  'Buffer.isBuffer',
  guardedType<Refinement<Uint8Array>>(
    (value) =>
      (LocalBuffer !== undefined && value instanceof LocalBuffer) || isForeignBuffer(value),
  ),
);
/** An array. */
export const array = withOperator('Array.isArray', guardedType<unknown[]>(Array.isArray));
/** A Node stream, or any object with `pipe` and `on` methods. */
export const stream = classType<Methods<'pipe' | 'on'>>(
  (value) => hasStreamMethods(value) || inheritsStream(value),
);
/** A `Date`, even an invalid one. */
// assert-plus accepts whatever is `instanceof Date`, so we must accept it too.
export const date = classType<Date>((value) => value instanceof Date || isDate(value));
/** A `RegExp`. */
export const regexp = classType<RegExp>((value) => value instanceof RegExp || isRegExp(value));
/** A UUID string: groups of 8, 4, 4, 4 and 12 hex digits, in upper or lower case. */
export const uuid = {
  ...primitiveType<Refinement<string>>((value) => typeof value === 'string' && UUID.test(value)),
  operator: 'isUUID',
} as BuiltInType<Refinement<string>>;
/** A symbol. */
export const symbol = primitiveType<symbol>((value) => typeof value === 'symbol');
/** A function declared with `async`. An async generator function does not pass. */
export const asyncFunc = classType<
  Refinement<(...args: Parameters<AnyFunction>) => Promise<unknown>>
>((value) => isFunction(value) && isAsync(value));
/** A native promise, or an instance of the global `Promise` if a library such as zone.js has replaced it. */
export const promise = classType<Promise<unknown>>(
  (value) => isObject(value) && (value instanceof Promise || isPromise(value)),
);
/** A stream with a `read` method. */
export const readable = classType<Methods<'pipe' | 'on' | 'read'>>(isReadable);
/** A stream with `write` and `end` methods, such as an HTTP response. */
export const writable = classType<Methods<'pipe' | 'on' | 'write' | 'end'>>(isWritable);
/** A stream that is both `readable` and `writable`. */
export const duplex = classType<Methods<'pipe' | 'on' | 'read' | 'write' | 'end'>>(
  (value) => isWritable(value) && isFunction((value as AnyRecord).read),
);
