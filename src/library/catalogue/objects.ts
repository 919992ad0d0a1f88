import { date } from './classic';
import type { AnyFunction, Methods } from './shapes';
import { classType, guardedType, type Check, type Refinement } from './built-in-type';
import {
  createClassSearch,
  inheritsNative,
  isError,
  isFunction,
  isNative,
  isObject,
  isReference,
  getConstructor,
  functionSource,
  type Constructor,
} from '../language/realm';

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

/** A generator's constructor is the prototype of all generator functions. */
function createGeneratorCheck(className: string): Check {
  const inherits = createClassSearch((Class) => isNative(getConstructor(Class), className));
  return (value: unknown): boolean => isObject(value) && inherits(value);
}

/** An object whose prototype is `Object.prototype` or `null`. */
export const plainObject = guardedType<Refinement<Record<PropertyKey, unknown>>>(isPlainObject);
/** An `Error`, or an instance of a subclass. */
export const error = classType<Error>(isError);
/** A `Date` that holds a time. */
export const validDate = classType<Refinement<Date>>(
  (value) => date.check(value) && Number.isFinite((value as Date).getTime()),
);
/** An object or function with a `then` method. */
export const thenable = guardedType<PromiseLike<unknown>>(
  (value) => isReference(value) && isFunction(value.then),
);
/** A function written with `class`. */
const class_ = classType<Refinement<new (...args: Arguments) => unknown>>(
  // A method that is named `class` has the same start, but no prototype.
  (value) => isFunction(value) && 'prototype' in value && /^class\b/.test(functionSource(value)),
);
export { class_ as class };
/** What a generator function returns. */
export const generator = classType<Generator<unknown, unknown, unknown>>(
  createGeneratorCheck('GeneratorFunction'),
);
/** A `function*`. */
export const generatorFunc = classType<
  Refinement<(...args: Arguments) => Generator<unknown, unknown, unknown>>
>(createFunctionCheck('GeneratorFunction'));
/** What an async generator function returns. */
export const asyncGenerator = classType<AsyncGenerator<unknown, unknown, unknown>>(
  createGeneratorCheck('AsyncGeneratorFunction'),
);
/** An `async function*`. */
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
