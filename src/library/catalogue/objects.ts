// The types for objects and functions that are not collections.
import { date } from './classic';
import type { AnyFunction, Methods } from './shapes';
import { classType, guardedType, type Refinement } from './built-in-type';
import {
  createClassSearch,
  inheritsNative,
  isError,
  isNative,
  getConstructor,
  functionSource,
  type Constructor,
} from '../language/realm';
import { isFunction, isObject, isReference, type Check } from '../language/values';

type Arguments = Parameters<AnyFunction>;

function isPlainObject(value: unknown): boolean {
  if (!isObject(value) || Array.isArray(value)) return false;
  const prototype = Object.getPrototypeOf(value) as Constructor | null;
  return (
    prototype === Object.prototype ||
    prototype === null ||
    isNative(getConstructor(prototype), 'Object')
  );
}

function createFunctionCheck(className: string): Check {
  const inherits = inheritsNative(className);
  return (value: unknown): boolean => isFunction(value) && inherits(value);
}

/** A generator's `constructor` is not a class: it is `GeneratorFunction.prototype`. */
function createGeneratorCheck(className: string): Check {
  const inherits = createClassSearch((Class) => isNative(getConstructor(Class), className));
  return (value: unknown): boolean => isObject(value) && inherits(value);
}

/** An object whose prototype is `Object.prototype` or `null`. */
export const plainObject = guardedType<Refinement<Record<PropertyKey, unknown>>>(isPlainObject);
/** An `Error`, or an instance of a subclass. */
export const error = classType<Error>(isError);
/** A `Date` whose time is not `NaN`. */
export const validDate = classType<Refinement<Date>>(
  (value) => date.check(value) && Number.isFinite((value as Date).getTime()),
);
/** An object or function with a `then` method. */
export const thenable = guardedType<PromiseLike<unknown>>(
  (value) => isReference(value) && isFunction(value.then),
);
/** A function written with `class`. */
const class_ = classType<Refinement<new (...args: Arguments) => unknown>>(
  // The source of a method named `class` starts the same way, but a method has no prototype.
  (value) => isFunction(value) && 'prototype' in value && /^class\b/.test(functionSource(value)),
);
export { class_ as class };
/** The object that a generator function returns. */
export const generator = classType<Generator<unknown, unknown, unknown>>(
  createGeneratorCheck('GeneratorFunction'),
);
/** A generator function, declared with `function*`. */
export const generatorFunc = classType<
  Refinement<(...args: Arguments) => Generator<unknown, unknown, unknown>>
>(createFunctionCheck('GeneratorFunction'));
/** The object that an async generator function returns. */
export const asyncGenerator = classType<AsyncGenerator<unknown, unknown, unknown>>(
  createGeneratorCheck('AsyncGeneratorFunction'),
);
/** An async generator function, declared with `async function*`. */
export const asyncGeneratorFunc = classType<
  Refinement<(...args: Arguments) => AsyncGenerator<unknown, unknown, unknown>>
>(createFunctionCheck('AsyncGeneratorFunction'));
/** An object or function with `on`, `emit` and `removeListener` methods. */
export const eventEmitter = guardedType<Methods<'on' | 'emit' | 'removeListener'>>(
  (value) =>
    isReference(value) &&
    isFunction(value.on) &&
    isFunction(value.emit) &&
    isFunction(value.removeListener),
);
