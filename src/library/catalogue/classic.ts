import {
  classType,
  primitiveType,
  guardedType,
  type BuiltInType,
  type Refinement,
} from './built-in-type';
import type { AnyFunction, Methods } from './shapes';
import { readOrCall, createBrandCheck, createDuckTypeCheck } from './instances';
import {
  globals,
  createClassSearch,
  inheritsNative,
  isFunction,
  isObject,
  isReference,
  typedArrayName,
  type AnyRecord,
} from '../language/realm';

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

// Covers the `buffer` package, and Node's Buffer where the global is missing or replaced.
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

// The language has no harmless proof of a promise. A host that has one brings its own entry.
const isPromise = inheritsNative('Promise');
const isAsync = inheritsNative('AsyncFunction');

/** assert-plus reports these with an operator of their own, and `typeof` as `actual`. */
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
/** Any object, arrays included; not `null` or a function. */
export const object = primitiveType<Record<PropertyKey, unknown>>(isObject);
/** A number other than `NaN`; the infinities pass. */
export const number = primitiveType<Refinement<number>>(
  (value) => typeof value === 'number' && value === value,
);
/** A number other than `NaN` and the infinities. */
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
/** A `Date`, valid or not. */
// `instanceof` is assert-plus's rule, which must go on passing.
export const date = classType<Date>((value) => value instanceof Date || isDate(value));
/** A `RegExp`. */
export const regexp = classType<RegExp>((value) => value instanceof RegExp || isRegExp(value));
/** A string of 8-4-4-4-12 hex digits, in either case. */
export const uuid = {
  ...primitiveType<Refinement<string>>((value) => typeof value === 'string' && UUID.test(value)),
  operator: 'isUUID',
} as BuiltInType<Refinement<string>>;
/** A symbol. */
export const symbol = primitiveType<symbol>((value) => typeof value === 'symbol');
/** A function declared `async`, other than a generator. */
export const asyncFunc = classType<
  Refinement<(...args: Parameters<AnyFunction>) => Promise<unknown>>
>((value) => isFunction(value) && isAsync(value));
/** A native promise. */
export const promise = classType<Promise<unknown>>((value) => isObject(value) && isPromise(value));
/** A stream with a `read` method. */
export const readable = classType<Methods<'pipe' | 'on' | 'read'>>(isReadable);
/** A stream with `write` and `end` methods, such as an HTTP response. */
export const writable = classType<Methods<'pipe' | 'on' | 'write' | 'end'>>(isWritable);
/** A stream that is both `readable` and `writable`. */
export const duplex = classType<Methods<'pipe' | 'on' | 'read' | 'write' | 'end'>>(
  (value) => isWritable(value) && isFunction((value as AnyRecord).read),
);
